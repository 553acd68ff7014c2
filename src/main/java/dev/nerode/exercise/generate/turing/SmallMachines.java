package dev.nerode.exercise.generate.turing;

import dev.nerode.exercise.Fields;
import dev.nerode.exercise.internal.Draw;
import dev.nerode.theory.Budget;
import dev.nerode.theory.Outcome;
import dev.nerode.theory.SeededRandom;
import dev.nerode.theory.Words;
import dev.nerode.theory.turing.Acceptance;
import dev.nerode.theory.turing.Execution;
import dev.nerode.theory.turing.Simulator;
import dev.nerode.theory.turing.TuringBuilder;
import dev.nerode.theory.turing.TuringMachine;
import dev.nerode.theory.turing.TuringMachine.Move;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Random deterministic machines with no purpose, whose runs can only be found by tracing them. */
final class SmallMachines {
  private static final int SAMPLE_LENGTH = 4;
  private static final long ONE_RUN = 400;

  private SmallMachines() {}

  static Fields generate(Draw draw) {
    int states = draw.count("states", 3, 8, 3, 4, 5);
    String symbols = draw.random().pick(List.of("ab", "01"));
    return Fields.NONE.with(
        "machine",
        draw.until(
            () -> machine(states - 1, symbols, draw.random()),
            machine -> isLively(machine, draw.budget())));
  }

  private static TuringMachine machine(int working, String symbols, SeededRandom random) {
    TuringBuilder machine = new TuringBuilder(symbols);
    String cells = symbols + TuringBuilder.BLANK;
    int accepting = random.between(cells.length(), working * cells.length() - 1);
    for (int cell = 0; cell < working * cells.length(); cell++) {
      char read = cells.charAt(cell % cells.length());
      if (cell < symbols.length() || cell == accepting || random.percent(85)) {
        char write =
            (read == TuringBuilder.BLANK && random.percent(60))
                ? read
                : symbols.charAt(random.below(symbols.length()));
        String to = cell == accepting ? TuringBuilder.ACCEPT : "" + random.below(working);
        machine.write(
            "" + (cell / cells.length()),
            read,
            to,
            write,
            random.percent(60) ? Move.RIGHT : Move.LEFT);
      }
    }
    return machine.build();
  }

  /** It halts on short words, accepts and rejects some, and on several of them turns back. */
  private static boolean isLively(TuringMachine machine, Budget budget) {
    Simulator simulator = new Simulator(machine, Acceptance.ON_ENTRY, budget);
    Set<Outcome> outcomes = EnumSet.noneOf(Outcome.class);
    int turning = 0;
    for (String word : Words.upTo(SAMPLE_LENGTH, machine.alphabet())) {
      Execution run = simulator.run(word, budget.portion(ONE_RUN));
      if (!run.halted()) {
        return false;
      }
      outcomes.add(run.outcome());
      turning += run.steps() > 2L * word.length() + 1 ? 1 : 0;
    }
    Set<Integer> entered = new HashSet<>(Set.of(machine.start()));
    machine.transitions().stream()
        .filter(step -> step.from() != step.to())
        .forEach(step -> entered.add(step.to()));
    return outcomes.size() == 2
        && turning >= SAMPLE_LENGTH
        && entered.size() == machine.states().size();
  }
}
