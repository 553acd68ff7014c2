package dev.nerode.exercise.generate.turing;

import static dev.nerode.theory.turing.TuringBuilder.ACCEPT;
import static dev.nerode.theory.turing.TuringBuilder.BLANK;
import static dev.nerode.theory.turing.TuringMachine.Move.LEFT;
import static dev.nerode.theory.turing.TuringMachine.Move.RIGHT;
import static dev.nerode.theory.turing.TuringMachine.Move.STAY;

import dev.nerode.exercise.Fields;
import dev.nerode.exercise.Level;
import dev.nerode.exercise.internal.Draw;
import dev.nerode.text.Text;
import dev.nerode.theory.SeededRandom;
import dev.nerode.theory.turing.TuringBuilder;
import dev.nerode.theory.turing.TuringMachine;
import java.util.List;

/** Arithmetic in unary: a sum (easy), a multiple (medium), a multiple of a quotient (hard). */
final class UnaryFunctions {
  private UnaryFunctions() {}

  static Fields generate(Draw draw) {
    SeededRandom random = draw.random();
    int added = random.between(0, 3);
    String plus = added == 0 ? "" : " + " + added;
    if (draw.level() == Level.EASY) {
      char separator = random.pick(List.of('0', '+', 'x'));
      return Made.function(
          sum(separator, added),
          Text.of("turingfamily.unary-sum", "n + m" + plus, separator),
          Text.of("turingfamily.unary-sum-idea", separator, "n + m" + plus));
    }
    int divisor = draw.level() == Level.MEDIUM ? 1 : random.between(2, 3);
    int factor =
        random.pick(draw.level() == Level.MEDIUM ? List.of(2, 3, 4) : List.of(1, 5 - divisor));
    String formula =
        (factor == 1 ? "" : factor) + (divisor == 1 ? "n" : "⌊n/" + divisor + "⌋") + plus;
    return Made.function(
        scaling(divisor, factor, added),
        Text.of("turingfamily.unary", formula),
        Text.of(
            added == 0 ? "turingfamily.unary-idea" : "turingfamily.unary-idea-plus",
            divisor,
            factor,
            added));
  }

  private static TuringMachine sum(char separator, int added) {
    TuringBuilder machine = new TuringBuilder("1" + separator);
    machine
        .skip("first", "1", RIGHT)
        .write("first", separator, "add 0", '1', RIGHT)
        .skip("add 0", "1", RIGHT);
    if (added == 0) {
      return machine
          .onBlank("add 0", "erase", LEFT)
          .write("erase", '1', ACCEPT, BLANK, STAY)
          .build();
    }
    return append(machine, added - 1).build();
  }

  private static TuringMachine scaling(int divisor, int factor, int added) {
    TuringBuilder machine = new TuringBuilder("1");
    for (int taken = 0; taken < divisor; taken++) {
      machine.write(
          "take " + taken,
          '1',
          taken + 1 < divisor ? "take " + (taken + 1) : "put 0",
          BLANK,
          RIGHT);
      machine
          .write("take " + taken, 'X', "add 0", '1', RIGHT)
          .onBlank("take " + taken, "add 0", STAY);
    }
    machine.skip("put 0", "1X", RIGHT);
    for (int put = 0; put < factor; put++) {
      machine.write(
          "put " + put,
          BLANK,
          put + 1 < factor ? "put " + (put + 1) : "back",
          'X',
          put + 1 < factor ? RIGHT : LEFT);
    }
    machine
        .skip("back", "1X", LEFT)
        .onBlank("back", "take 0", RIGHT)
        .write("add 0", 'X', "add 0", '1', RIGHT);
    return append(machine, added).build();
  }

  /** From the state "add 0", writes that many more ones and accepts. */
  private static TuringBuilder append(TuringBuilder machine, int ones) {
    for (int done = 0; done < ones; done++) {
      machine.write(
          "add " + done, BLANK, done + 1 < ones ? "add " + (done + 1) : ACCEPT, '1', RIGHT);
    }
    return ones == 0 ? machine.onBlank("add 0", ACCEPT, STAY) : machine;
  }
}
