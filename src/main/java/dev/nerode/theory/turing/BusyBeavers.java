package dev.nerode.theory.turing;

import dev.nerode.theory.Alphabet;
import dev.nerode.theory.Budget;
import dev.nerode.theory.SeededRandom;
import dev.nerode.theory.turing.TuringMachine.Action;
import dev.nerode.theory.turing.TuringMachine.Move;
import dev.nerode.theory.turing.TuringMachine.Transition;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Machines over a blank and 1 that halt from a blank tape with many ones (Radó, 1962). */
public final class BusyBeavers {
  public static final Alphabet ONES = Alphabet.of("1");
  public static final int MOST_STATES = 5;

  /** The most ones for 1, 2, 3 and 4 states; for five, Schult's record of 1983. */
  private static final List<Integer> RECORDS = List.of(1, 4, 6, 13, 501);

  /** For each state, on a blank and on a one: what it writes, its move and the next state. */
  private static final List<String> HOLDERS =
      List.of(
          "1RH1RH",
          "1RB1LB 1LA1RH",
          "1RB1RH 0RC1RB 1LC1LA",
          "1RB1LB 1LA0LC 1RH1LD 1RD0RA",
          "1RB0LC 1RC1RD 1LA0RB 0RE1RH 1LC1RA");

  private static final int SEARCH_STEPS = 60;

  private BusyBeavers() {}

  /** The most ones for which a machine of that many states is at hand. */
  public static int record(int states) {
    return RECORDS.get(states - 1);
  }

  public static TuringMachine recordHolder(int states) {
    return machine(HOLDERS.get(states - 1).replace(" ", ""));
  }

  /**
   * Draws machines, each transition when it is first needed, until one leaves just that many ones.
   */
  public static TuringMachine leaving(int ones, int states, SeededRandom random, Budget budget) {
    while (true) {
      budget.spend(3 * SEARCH_STEPS);
      Optional<String> table = draw(ones, states, random);
      if (table.isPresent()) {
        return machine(table.get());
      }
    }
  }

  private static Optional<String> draw(int wanted, int states, SeededRandom random) {
    char[] table = "-".repeat(6 * states).toCharArray();
    BitSet tape = new BitSet();
    for (int step = 0, head = SEARCH_STEPS, state = 0; step < SEARCH_STEPS; step++) {
      int cell = 6 * state + (tape.get(head) ? 3 : 0);
      if (table[cell] == '-') {
        boolean halts = tape.cardinality() + (tape.get(head) ? 0 : 1) == wanted;
        table[cell] = (halts || random.percent(85)) ? '1' : '0';
        table[cell + 1] = (halts || step == 0 || random.percent(50)) ? 'R' : 'L';
        table[cell + 2] =
            halts
                ? 'H'
                : (char) ('A' + (step == 0 ? Math.min(1, states - 1) : random.below(states)));
        if (halts) {
          return Optional.of(new String(table));
        }
      }
      tape.set(head, table[cell] == '1');
      head += table[cell + 1] == 'R' ? 1 : -1;
      state = table[cell + 2] - 'A';
    }
    return Optional.empty();
  }

  private static TuringMachine machine(String table) {
    int halt = table.length() / 6;
    List<Transition> transitions = new ArrayList<>();
    for (int cell = 0; cell < table.length(); cell += 3) {
      if (table.charAt(cell) != '-') {
        Action action =
            new Action(
                cell % 6 == 0 ? "_" : "1",
                table.charAt(cell) == '0' ? "_" : "1",
                table.charAt(cell + 1) == 'R' ? Move.RIGHT : Move.LEFT);
        transitions.add(
            new Transition(
                cell / 6, Math.min(halt, table.charAt(cell + 2) - 'A'), List.of(action)));
      }
    }
    List<String> names = List.of(("ABCDE".substring(0, halt) + "H").split("", 0));
    return new TuringMachine(ONES, names, 0, Set.of(halt), "_", 1, false, transitions);
  }
}
