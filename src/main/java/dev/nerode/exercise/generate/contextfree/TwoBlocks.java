package dev.nerode.exercise.generate.contextfree;

import dev.nerode.exercise.Level;
import dev.nerode.text.Text;
import dev.nerode.theory.SeededRandom;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The languages around aⁿbⁿ: other symbols, ratios, offsets and inequalities. All have a DPDA. */
final class TwoBlocks {
  /** The block of a has {@code a·n + extraA} symbols, and that of b {@code b·n + extraB}. */
  private record Counts(int a, int extraA, int b, int extraB, int least) {
    String round() {
      return "a".repeat(a) + "S" + "b".repeat(b);
    }

    String shortest() {
      String word = "a".repeat(extraA + a * least) + "b".repeat(extraB + b * least);
      return word.isEmpty() ? "_" : word;
    }
  }

  private TwoBlocks() {}

  static Specimen draw(String symbols, Level level, SeededRandom random) {
    String two = symbols.substring(0, 2);
    if (level != Level.EASY && random.percent(35)) {
      String relation =
          random.pick(level == Level.HARD ? List.of("≠", "<", ">") : List.of("≥", "≤", ">", "<"));
      boolean simple = (level == Level.MEDIUM || relation.equals("≠")) && random.percent(50);
      return compared(two, relation, simple ? 1 : level == Level.HARD ? random.between(2, 3) : 2);
    }
    List<Integer> ratio =
        random.pick(
            level.choose(
                List.of(List.of(1, 1), List.of(1, 2), List.of(2, 1)),
                List.of(List.of(1, 2), List.of(2, 1), List.of(1, 3), List.of(3, 1)),
                List.of(List.of(2, 3), List.of(3, 2), List.of(2, 2))));
    boolean even = ratio.get(0).equals(ratio.get(1));
    int extra = level == Level.EASY ? (even ? random.between(0, 2) : 0) : random.between(1, 2);
    boolean onA = random.percent(50);
    return equal(
        two,
        new Counts(
            ratio.get(0), onA ? extra : 0, ratio.get(1), onA ? 0 : extra, random.between(0, 1)));
  }

  private static Specimen equal(String symbols, Counts counts) {
    String pattern =
        Powers.of(symbols.charAt(0), Powers.term(counts.a(), "n", counts.extraA()))
            + Powers.of(symbols.charAt(1), Powers.term(counts.b(), "n", counts.extraB()));
    return Specimen.sketched(
        Text.of("cffamily.pattern", pattern, "n ≥ " + counts.least()),
        symbols,
        List.of("S " + counts.round() + " " + counts.shortest()),
        evenStates(counts),
        counter(counts));
  }

  /** The words aⁿbᵐ in which m stands in that relation to {@code factor·n}. */
  private static Specimen compared(String symbols, String relation, int factor) {
    Counts counts =
        new Counts(1, 0, factor, relation.equals(">") || relation.equals("≠") ? 1 : 0, 0);
    boolean fewer = "<≤≠".contains(relation);
    boolean more = ">≥≠".contains(relation);
    List<String> moves = counter(counts);
    String accepting = relation.equals("<") ? "" : evenStates(counts);
    if (more) {
      moves.add("even" + counts.extraB() + " b Z even" + counts.extraB() + " Z");
      if (counts.extraB() == 0) {
        moves.add("start b Z even0 Z");
      }
    }
    if (relation.equals("≤")) {
      accepting += " pushing popping";
    } else if (fewer) {
      moves.replaceAll(move -> move.equals("popping b A popping _") ? "popping _ A short A" : move);
      moves.add("short b A popping _");
      accepting += " pushing short";
    }
    String pattern = Powers.of(symbols.charAt(0), "n") + Powers.of(symbols.charAt(1), "m");
    return Specimen.sketched(
        Text.of(
            "cffamily.pattern",
            pattern,
            Text.of("cffamily.naturals", "m " + relation + " " + Powers.term(factor, "n", 0))),
        symbols,
        comparingRules(relation, counts),
        accepting,
        moves);
  }

  private static List<String> comparingRules(String relation, Counts counts) {
    String fewer =
        IntStream.range(0, counts.b())
            .mapToObj(bs -> " a?" + "b".repeat(bs))
            .collect(Collectors.joining());
    String exits = fewer.replace("?", "");
    return switch (relation) {
      case "≤" -> List.of("S " + counts.round() + fewer.replace("?", "S") + " _");
      case "<" -> List.of("S " + counts.round() + fewer.replace("?", "S") + exits);
      case "≠" ->
          List.of("S " + counts.round() + " A B", "A" + fewer.replace("?", "A") + exits, "B bB b");
      default -> List.of("S " + counts.round() + " Sb " + counts.shortest());
    };
  }

  /** The states in which the counts agree. */
  private static String evenStates(Counts counts) {
    return "even" + counts.extraB() + (counts.least() == 0 && counts.extraB() == 0 ? " start" : "");
  }

  /** Reads the extra a, pushes for each round of a, pops for each b, and reads the extra b. */
  private static List<String> counter(Counts counts) {
    List<String> moves = new ArrayList<>();
    for (int left = counts.extraA(); left > 0; left--) {
      moves.add("lead" + left + " a Z " + (left == 1 ? "start" : "lead" + (left - 1)) + " Z");
    }
    String pushing = counts.least() == 0 ? "pushing" : "start";
    for (int read = 1; read <= counts.a(); read++) {
      String step =
          read == counts.a() ? pushing + " " + "A".repeat(counts.b()) + "*" : "round" + read + " *";
      moves.addAll(
          read == 1
              ? List.of("start a Z " + step, pushing + " a A " + step)
              : List.of("round" + (read - 1) + " a ZA " + step));
    }
    moves.addAll(
        List.of(pushing + " b A popping _", "popping b A popping _", "popping _ Z even0 Z"));
    for (int read = 0; read < counts.extraB(); read++) {
      moves.add("even" + read + " b Z even" + (read + 1) + " Z");
    }
    if (counts.least() == 0 && counts.extraB() > 0) {
      moves.add("start b Z even1 Z");
    }
    return moves;
  }
}
