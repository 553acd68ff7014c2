package dev.nerode.exercise.generate.turing;

import static dev.nerode.theory.turing.TuringBuilder.ACCEPT;
import static dev.nerode.theory.turing.TuringBuilder.BLANK;
import static dev.nerode.theory.turing.TuringMachine.Move.LEFT;
import static dev.nerode.theory.turing.TuringMachine.Move.RIGHT;
import static dev.nerode.theory.turing.TuringMachine.Move.STAY;

import dev.nerode.exercise.Fields;
import dev.nerode.exercise.internal.Draw;
import dev.nerode.text.Text;
import dev.nerode.theory.Alphabet;
import dev.nerode.theory.turing.TuringBuilder;
import dev.nerode.theory.turing.TuringMachine;
import java.util.List;

/** A word and then its reversal (easy), its copy after a separator (medium), or its copy (hard). */
final class MatchingHalves {
  private static final String FIRST_MARKS = "AB";
  private static final String SECOND_MARKS = "CD";

  private MatchingHalves() {}

  static Fields generate(Draw draw) {
    String all = Made.symbols(3, draw.random());
    String pair = Alphabet.of(all.substring(0, 2)).symbols();
    String range = " | w in {" + pair.charAt(0) + ", " + pair.charAt(1) + "}*";
    return switch (draw.level()) {
      case EASY -> {
        String middle = draw.random().pick(List.of("", all.substring(0, 1), all.substring(2)));
        String symbols = Alphabet.of(pair + middle).symbols();
        yield Made.language(
            "pattern",
            symbols,
            "w " + middle + " w^R" + range,
            mirror(pair, middle),
            Text.of(
                middle.isEmpty() ? "turingfamily.mirror" : "turingfamily.mirror-middle", middle));
      }
      case MEDIUM -> {
        String middle = all.substring(2).repeat(draw.random().between(1, 2));
        yield Made.language(
            "pattern",
            all,
            "w " + middle + " w" + range,
            separatedCopy(pair, middle),
            Text.of("turingfamily.separated-copy", middle));
      }
      case HARD ->
          Made.language(
              "pattern",
              pair,
              "w w",
              copy(pair),
              Text.of("turingfamily.copy", pair.charAt(0), pair.charAt(1)));
    };
  }

  private static TuringMachine mirror(String pair, String middle) {
    String symbols = Alphabet.of(pair + middle).symbols();
    TuringBuilder machine = new TuringBuilder(symbols);
    for (char symbol : Alphabet.of(pair).asList()) {
      machine
          .write("take", symbol, "carry " + symbol, BLANK, RIGHT)
          .skip("carry " + symbol, symbols, RIGHT);
      machine
          .onBlank("carry " + symbol, "match " + symbol, LEFT)
          .write("match " + symbol, symbol, "back", BLANK, LEFT);
    }
    machine.skip("back", symbols, LEFT).onBlank("back", "take", RIGHT);
    if (middle.isEmpty()) {
      machine.onBlank("take", ACCEPT, STAY);
    } else if (pair.contains(middle)) {
      machine.onBlank("match " + middle, ACCEPT, STAY);
    } else {
      machine.pass("take", middle, "end", RIGHT).onBlank("end", ACCEPT, STAY);
    }
    return machine.build();
  }

  private static TuringMachine separatedCopy(String pair, String middle) {
    String separator = middle.substring(0, 1);
    TuringBuilder machine = new TuringBuilder(pair + separator);
    for (char symbol : Alphabet.of(pair).asList()) {
      machine
          .write("take", symbol, "carry " + symbol, 'X', RIGHT)
          .skip("carry " + symbol, pair, RIGHT);
      machine.pass("carry " + symbol, separator, "match " + symbol, RIGHT);
      machine
          .skip("match " + symbol, middle.length() > 1 ? separator + "Y" : "Y", RIGHT)
          .write("match " + symbol, symbol, "back", 'Y', LEFT);
    }
    machine.skip("back", pair + separator + "Y", LEFT).pass("back", "X", "take", RIGHT);
    if (middle.length() > 1) {
      machine.pass("take", separator, "second", RIGHT);
    }
    machine.pass(middle.length() > 1 ? "second" : "take", separator, "end", RIGHT);
    return machine.skip("end", "Y", RIGHT).onBlank("end", ACCEPT, STAY).build();
  }

  private static TuringMachine copy(String pair) {
    TuringBuilder machine = new TuringBuilder(pair);
    for (int index = 0; index < 2; index++) {
      machine.write("first", pair.charAt(index), "right", FIRST_MARKS.charAt(index), RIGHT);
    }
    machine.onBlank("first", ACCEPT, STAY).pass("first", SECOND_MARKS, "rewind", LEFT);
    machine.skip("right", pair, RIGHT).pass("right", SECOND_MARKS + BLANK, "last", LEFT);
    for (int index = 0; index < 2; index++) {
      machine.write("last", pair.charAt(index), "left", SECOND_MARKS.charAt(index), LEFT);
    }
    machine.skip("left", pair, LEFT).pass("left", FIRST_MARKS, "first", RIGHT);
    machine.skip("rewind", FIRST_MARKS + "Y", LEFT).pass("rewind", "X" + BLANK, "take", RIGHT);
    for (int index = 0; index < 2; index++) {
      machine.write("take", FIRST_MARKS.charAt(index), "match " + index, 'X', RIGHT);
      machine
          .skip("match " + index, FIRST_MARKS + "Y", RIGHT)
          .write("match " + index, SECOND_MARKS.charAt(index), "rewind", 'Y', LEFT);
    }
    return machine.pass("take", "Y", ACCEPT, STAY).build();
  }
}
