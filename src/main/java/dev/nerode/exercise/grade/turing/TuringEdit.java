package dev.nerode.exercise.grade.turing;

import dev.nerode.text.Text;
import dev.nerode.theory.turing.TuringMachine;
import dev.nerode.theory.turing.TuringMachine.Transition;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** One small change to a Turing machine. */
sealed interface TuringEdit {
  TuringMachine applyTo(TuringMachine machine);

  /** Says where the change is, but not what it is. */
  Text hint(TuringMachine machine);

  /** A transition taken away, added, or both. */
  record OfTransition(List<Transition> removed, List<Transition> added) implements TuringEdit {
    /** Whether it only lets a state pass over one more symbol, in the way that it passes others. */
    boolean addsASkip(TuringMachine machine) {
      return removed.isEmpty()
          && isSkip(added.get(0))
          && machine.transitions().stream()
              .anyMatch(
                  old ->
                      isSkip(old)
                          && old.from() == added.get(0).from()
                          && moves(old).equals(moves(added.get(0))));
    }

    private static boolean isSkip(Transition step) {
      return step.from() == step.to()
          && step.actions().stream().allMatch(action -> action.write().equals(action.read()));
    }

    private static List<TuringMachine.Move> moves(Transition step) {
      return step.actions().stream().map(TuringMachine.Action::move).toList();
    }

    @Override
    public TuringMachine applyTo(TuringMachine machine) {
      return machine.withTransitions(
          Stream.concat(
                  machine.transitions().stream().filter(old -> !removed.contains(old)),
                  added.stream())
              .toList());
    }

    @Override
    public Text hint(TuringMachine machine) {
      String key =
          removed.isEmpty()
              ? "turing.edit-missing"
              : added.isEmpty() ? "turing.edit-extra" : "turing.edit-wrong";
      return Text.of(
          key, machine.states().get((removed.isEmpty() ? added : removed).get(0).from()));
    }
  }

  /** A state made accepting, or no longer so. */
  record OfAcceptance(int state) implements TuringEdit {
    @Override
    public TuringMachine applyTo(TuringMachine machine) {
      Set<Integer> accepting = new TreeSet<>(machine.accepting());
      if (!accepting.remove(state)) {
        accepting.add(state);
      }
      return machine.withAccepting(accepting);
    }

    @Override
    public Text hint(TuringMachine machine) {
      return Text.of("turing.edit-acceptance");
    }
  }

  /** Another start state. */
  record OfStart(int state) implements TuringEdit {
    @Override
    public TuringMachine applyTo(TuringMachine old) {
      return new TuringMachine(
          old.alphabet(),
          old.states(),
          state,
          old.accepting(),
          old.blank(),
          old.tapes(),
          old.bounded(),
          old.transitions());
    }

    @Override
    public Text hint(TuringMachine machine) {
      return Text.of("turing.edit-start");
    }
  }
}
