package dev.nerode.exercise.generate.regular;

import dev.nerode.exercise.Fields;
import dev.nerode.exercise.generate.regular.Behaviour.Step;
import dev.nerode.exercise.internal.Draw;
import dev.nerode.text.Text;
import dev.nerode.theory.Alphabet;
import dev.nerode.theory.SeededRandom;
import dev.nerode.theory.Words;
import java.util.List;

/** Described tasks for Mealy and Moore machines, with random parameters. */
final class Behaviours {
  private static final Alphabet BITS = Alphabet.of("01");
  private static final List<String> PAIRS = List.of("ab", "01", "xy");

  /** What stands after {@code behaviour:}. */
  enum Sort {
    DETECTOR,
    DELAY,
    RUNS,
    REMAINDER,
    ARITHMETIC,
    VENDING
  }

  private Behaviours() {}

  static Fields draw(Draw draw) {
    Behaviour behaviour =
        switch (draw.settings().choice("behaviour", draw.random().pick(List.of(Sort.values())))) {
          case DETECTOR -> detector(draw);
          case DELAY -> delay(draw);
          case RUNS -> runs(draw);
          case REMAINDER -> remainder(draw);
          case ARITHMETIC -> arithmetic(draw);
          case VENDING -> vending(draw);
        };
    return behaviour.toFields(draw);
  }

  /** The pattern can overlap itself, so that it matters whether occurrences may share symbols. */
  private static Behaviour detector(Draw draw) {
    Alphabet inputs = twoSymbols(draw);
    int length = draw.level().choose(3, 4, 5);
    String pattern =
        draw.random()
            .pick(
                Words.upTo(length, inputs).stream()
                    .filter(
                        word ->
                            word.length() == length
                                && word.chars().distinct().count() == 2
                                && !overlap(word.substring(1), word).isEmpty())
                    .toList());
    boolean overlapping = draw.random().percent(50);
    return new Behaviour(
        inputs,
        Text.of(
            overlapping ? "behaviour.detector-overlapping" : "behaviour.detector-afresh", pattern),
        Text.of("behaviour.detector-idea", pattern),
        "q",
        (memory, symbol) -> {
          String seen = memory.substring(1) + symbol;
          boolean found = seen.equals(pattern);
          String kept =
              !found
                  ? overlap(seen, pattern)
                  : overlapping ? overlap(seen.substring(1), pattern) : "";
          return Step.signalling("q" + kept, found);
        });
  }

  /** The longest end of the word that begins the pattern. */
  private static String overlap(String word, String pattern) {
    return pattern.startsWith(word) ? word : overlap(word.substring(1), pattern);
  }

  private static Behaviour delay(Draw draw) {
    Alphabet inputs = twoSymbols(draw);
    int steps = draw.level().choose(1, 2, 3);
    String first =
        draw.random()
            .pick(
                Words.upTo(steps, inputs).stream().filter(word -> word.length() == steps).toList());
    boolean compares = draw.random().percent(50);
    return new Behaviour(
        inputs,
        Text.of(compares ? "behaviour.compare" : "behaviour.delay", steps, first),
        Text.of("behaviour.delay-idea", steps),
        "q" + first,
        (memory, symbol) -> {
          String next = "q" + memory.substring(2) + symbol;
          return compares
              ? Step.signalling(next, symbol == memory.charAt(1))
              : new Step(next, memory.charAt(1));
        });
  }

  private static Behaviour runs(Draw draw) {
    int length = draw.level().choose(2, 3, 4);
    String mode = draw.random().pick(List.of("at-least", "exactly", "multiple"));
    return new Behaviour(
        twoSymbols(draw),
        Text.of("behaviour.runs", Text.of("behaviour.runs-" + mode, length)),
        Text.of("behaviour.runs-idea"),
        "q",
        (memory, symbol) -> {
          int run = memory.endsWith(String.valueOf(symbol)) ? memory.length() : 1;
          int kept =
              switch (mode) {
                case "at-least" -> Math.min(run, length - 1);
                case "exactly" -> Math.min(run, length);
                default -> run % length;
              };
          return Step.signalling("q" + String.valueOf(symbol).repeat(kept), run == length);
        });
  }

  private static Behaviour remainder(Draw draw) {
    SeededRandom random = draw.random();
    int modulus =
        draw.level().choose(random.between(3, 4), random.between(4, 5), random.between(6, 7));
    String question = random.pick(List.of("number", "sum", "quotient"));
    // In base 3, dividing by 3 would only copy digits.
    Alphabet digits =
        Alphabet.of(random.percent(50) && (modulus > 3 || question.equals("sum")) ? "012" : "01");
    int base = question.equals("sum") ? 1 : digits.size();
    return new Behaviour(
        digits,
        Text.of("behaviour.remainder-" + question, modulus, digits.size()),
        Text.of(
            question.equals("sum") ? "behaviour.sum-idea" : "behaviour.remainder-idea",
            modulus,
            base),
        "r0",
        (memory, digit) -> {
          int value = base * numberIn(memory) + (digit - '0');
          return new Step(
              "r" + value % modulus,
              Character.forDigit(
                  question.equals("quotient") ? value / modulus : value % modulus, 10));
        });
  }

  private static Behaviour arithmetic(Draw draw) {
    int factor = draw.level().choose(1, 3, 5);
    int addend = draw.random().between(factor == 1 ? 1 : 0, 7);
    Text result =
        Text.literal((factor == 1 ? "" : factor) + "n" + (addend == 0 ? "" : " + " + addend));
    return new Behaviour(
        BITS,
        Text.of("behaviour.arithmetic", result),
        Text.of("behaviour.arithmetic-idea", addend, factor),
        "c" + addend,
        (memory, bit) -> {
          int sum = numberIn(memory) + factor * (bit - '0');
          return Step.signalling("c" + sum / 2, sum % 2 == 1);
        });
  }

  private static Behaviour vending(Draw draw) {
    SeededRandom random = draw.random();
    int price =
        draw.level().choose(random.between(3, 4), random.between(5, 6), random.between(7, 8));
    Alphabet coins =
        Alphabet.of(
            random.pick(
                draw.level()
                    .choose(
                        List.of("12", "13"),
                        List.of("12", "13", "23", "125"),
                        List.of("125", "135", "235"))));
    boolean keepsChange = random.percent(50);
    return new Behaviour(
        coins,
        Text.of(
            "behaviour.vending",
            price,
            Text.of(keepsChange ? "behaviour.change-kept" : "behaviour.change-lost")),
        Text.of("behaviour.vending-idea"),
        "c0",
        (memory, coin) -> {
          int credit = numberIn(memory) + (coin - '0');
          return Step.signalling(
              "c" + (credit < price ? credit : keepsChange ? credit - price : 0), credit >= price);
        });
  }

  private static Alphabet twoSymbols(Draw draw) {
    return Alphabet.of(draw.random().pick(PAIRS));
  }

  private static int numberIn(String memory) {
    return Integer.parseInt(memory.substring(1));
  }
}
