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
import dev.nerode.theory.turing.TuringBuilder;
import dev.nerode.theory.turing.TuringMachine;
import java.util.ArrayList;
import java.util.List;

/** The functions kn + c on numerals in a small base, worked from the right with a carry. */
final class NumeralFunctions {
  private static final String DIGITS = "0123";

  private NumeralFunctions() {}

  static Fields generate(Draw draw) {
    int base = draw.count("base", 2, DIGITS.length(), "2..3", "2..3", "2..3");
    int factor = draw.level().choose(1, base == 3 ? 2 : 3, 5);
    int added =
        draw.level() == Level.EASY ? draw.random().between(1, 3) : draw.random().between(0, factor);
    int example = draw.random().between(5, 11);
    Text description =
        Text.of(
            "turingfamily.numeral",
            (factor == 1 ? "" : factor) + "n" + (added == 0 ? "" : " + " + added),
            base,
            Integer.toString(example, base),
            Integer.toString(factor * example + added, base));
    return Made.function(
        machine(base, factor, added),
        description,
        Text.of("turingfamily.numeral-idea", (factor == 1 ? "" : factor) + "d + c", base, added));
  }

  private static TuringMachine machine(int base, int factor, int added) {
    String digits = DIGITS.substring(0, base);
    TuringBuilder machine = new TuringBuilder(digits);
    machine
        .pass("first", digits.substring(1), "right", RIGHT)
        .skip("right", digits, RIGHT)
        .onBlank("right", "carry " + added, LEFT);
    List<Integer> carries = new ArrayList<>(List.of(added));
    for (int index = 0; index < carries.size(); index++) {
      int carry = carries.get(index);
      for (int digit = 0; digit < base; digit++) {
        int sum = factor * digit + carry;
        machine.write(
            "carry " + carry,
            digits.charAt(digit),
            "carry " + (sum / base),
            digits.charAt(sum % base),
            LEFT);
        if (!carries.contains(sum / base)) {
          carries.add(sum / base);
        }
      }
      if (carry == 0) {
        machine.onBlank("carry 0", ACCEPT, STAY);
      } else {
        machine.write(
            "carry " + carry, BLANK, "carry " + (carry / base), digits.charAt(carry % base), LEFT);
      }
    }
    return machine.build();
  }
}
