package dev.nerode.exercise.generate.turing;

import static dev.nerode.theory.turing.TuringBuilder.ACCEPT;
import static dev.nerode.theory.turing.TuringMachine.Move.LEFT;
import static dev.nerode.theory.turing.TuringMachine.Move.RIGHT;
import static dev.nerode.theory.turing.TuringMachine.Move.STAY;

import dev.nerode.exercise.Fields;
import dev.nerode.exercise.Level;
import dev.nerode.exercise.internal.Draw;
import dev.nerode.text.Text;
import dev.nerode.theory.Alphabet;
import dev.nerode.theory.turing.TuringBuilder;
import dev.nerode.theory.turing.TuringMachine;
import java.util.List;

/** Languages that compare how often symbols occur, in any order. */
final class SymbolTally {
  private SymbolTally() {}

  static Fields generate(Draw draw) {
    Level level = draw.level();
    String symbols = Made.symbols(level.choose(2, 2, 3), draw.random());
    String relation = draw.random().pick(List.of("=", ">", ">="));
    String first = "count(" + symbols.charAt(0) + ")";
    String last = symbols.substring(symbols.length() - 1);
    String round = symbols + (level == Level.MEDIUM ? last : "");
    String lines =
        "count(" + last + ") " + relation + (level == Level.MEDIUM ? " 2 " : " ") + first;
    if (level == Level.HARD) {
      lines = first + " = count(" + symbols.charAt(1) + ")\n" + lines;
    }
    Text ending =
        Text.of(
            relation.equals("=")
                ? "turingfamily.none-left"
                : relation.equals(">") ? "turingfamily.some-left" : "turingfamily.any-left",
            last);
    Text idea =
        Text.of(
            "turingfamily.tally",
            String.join("`, `", round.split("", 0)),
            symbols.charAt(0),
            ending);
    return Made.language("properties", symbols, lines, machine(symbols, round, relation), idea);
  }

  private static TuringMachine machine(String symbols, String round, String relation) {
    TuringBuilder machine = new TuringBuilder(symbols);
    String cells = Alphabet.of(symbols).symbols() + "X";
    for (int index = 0; index < round.length(); index++) {
      String wanted = round.substring(index, index + 1);
      machine
          .skip("find " + index, cells.replace(wanted, ""), RIGHT)
          .write("find " + index, wanted.charAt(0), "rewind " + index, 'X', LEFT);
      machine
          .skip("rewind " + index, cells, LEFT)
          .onBlank("rewind " + index, "find " + ((index + 1) % round.length()), RIGHT);
    }
    String spare = round.substring(round.length() - 1);
    machine.onBlank("find 0", "check", LEFT).skip("check", "X", LEFT);
    if (relation.equals(">")) {
      machine
          .pass("check", spare, "spare seen", LEFT)
          .skip("spare seen", spare + "X", LEFT)
          .onBlank("spare seen", ACCEPT, STAY);
    } else {
      machine.skip("check", relation.equals("=") ? "" : spare, LEFT).onBlank("check", ACCEPT, STAY);
    }
    return machine.build();
  }
}
