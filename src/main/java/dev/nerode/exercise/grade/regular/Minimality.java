package dev.nerode.exercise.grade.regular;

import dev.nerode.text.Feedback;
import dev.nerode.text.internal.Code;
import dev.nerode.theory.Budget;
import dev.nerode.theory.StateMachine;
import dev.nerode.theory.regular.StateTable;
import dev.nerode.theory.transducer.Moore;
import dev.nerode.theory.transducer.TransducerTables;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** Names the states that keep a DFA or a transducer from being minimal. One dead state may stay. */
public final class Minimality {
  private Minimality() {}

  /**
   * The first few unreachable states and pairs that can merge; empty for a minimal machine.
   *
   * @param startOutputCounts if not, a Moore machine's start state that is never entered can merge
   *     with a state of another output
   */
  public static List<Feedback> faults(
      StateMachine machine, boolean startOutputCounts, Budget budget) {
    List<String> names = machine.states();
    StateTable table = TransducerTables.ofAny(machine);
    Set<Integer> lost = new TreeSet<>(table.unreachable());
    List<Feedback> faults = new ArrayList<>();
    // The table of a partial DFA has one more state, which is not the answer's.
    lost.stream()
        .filter(state -> state < names.size())
        .forEach(state -> faults.add(Code.NOT_MINIMAL.of("regular.unreachable", names.get(state))));
    for (List<Integer> members : table.equivalentStates(budget).classes()) {
      List<Integer> own =
          members.stream().filter(state -> state < names.size() && !lost.contains(state)).toList();
      own.stream().skip(1).forEach(state -> faults.add(canMerge(names, own.get(0), state)));
    }
    if (faults.isEmpty() && !startOutputCounts && machine instanceof Moore moore) {
      moore
          .standInForStart(budget)
          .ifPresent(
              state ->
                  faults.add(
                      Code.NOT_MINIMAL.of(
                          "regular.start-can-merge", names.get(moore.start()), names.get(state))));
    }
    return faults.stream().limit(FormFaults.MOST_SHOWN).toList();
  }

  private static Feedback canMerge(List<String> names, int one, int other) {
    return Code.NOT_MINIMAL.of("regular.can-merge", names.get(one), names.get(other));
  }
}
