package dev.nerode.theory.run;

import dev.nerode.theory.Budget;
import dev.nerode.theory.turing.Acceptance;
import dev.nerode.theory.turing.TapeView;
import dev.nerode.theory.turing.TuringMachine;
import dev.nerode.theory.turing.TuringMachine.Transition;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Steps a Turing machine or a linear bounded automaton. */
record TuringStepper(TuringMachine machine, String word, Acceptance acceptance) implements Stepper {
  @Override
  public List<Configuration> starts() {
    String input =
        machine.bounded() ? TuringMachine.LEFT_MARKER + word + TuringMachine.RIGHT_MARKER : word;
    List<TapeView> tapes = new ArrayList<>();
    for (int index = 0; index < machine.tapes(); index++) {
      List<String> cells = (index == 0 ? input : "").chars().mapToObj(Character::toString).toList();
      tapes.add(TapeView.of(cells, 0, 0, machine.blank()));
    }
    return List.of(Configuration.on(machine.start(), tapes));
  }

  @Override
  public List<Step> steps(Configuration from, Budget budget) {
    if (accepts(from) || !machine.alphabet().spells(word)) {
      return List.of();
    }
    return Steps.by(
        machine.transitions(),
        transition -> applies(transition, from),
        transition -> after(from, transition),
        budget);
  }

  @Override
  public boolean accepts(Configuration configuration) {
    return machine.accepting().contains(configuration.state())
        && machine.alphabet().spells(word)
        && (acceptance == Acceptance.ON_ENTRY
            || machine.transitions().stream().noneMatch(next -> applies(next, configuration)));
  }

  private boolean applies(Transition transition, Configuration from) {
    return transition.from() == from.state()
        && machine.mayTake(transition)
        && transition.reads().equals(from.tapes().stream().map(TapeView::underHead).toList());
  }

  private Configuration after(Configuration from, Transition transition) {
    return Configuration.on(
        transition.to(),
        IntStream.range(0, machine.tapes())
            .mapToObj(i -> from.tapes().get(i).after(transition.actions().get(i), machine.blank()))
            .toList());
  }
}
