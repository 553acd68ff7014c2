package dev.nerode.exercise.grade.turing;

import dev.nerode.theory.Budget;
import dev.nerode.theory.Machine;
import dev.nerode.theory.Outcome;
import dev.nerode.theory.contextfree.Grammar;
import dev.nerode.theory.contextfree.Grammars;
import dev.nerode.theory.contextfree.Pda;
import dev.nerode.theory.contextfree.Recognizer;
import dev.nerode.theory.regular.Minimization;
import dev.nerode.theory.regular.RegularLanguage;
import dev.nerode.theory.turing.Execution;
import dev.nerode.theory.turing.Simulator;
import dev.nerode.theory.turing.TuringMachine;
import java.util.Optional;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** One side of a comparison, prepared for many words. It learns how long its runs take. */
final class Subject {
  /** What a run gets, until a few such runs have come to nothing. */
  private static final long PATIENT = 3_000_000;

  private static final int PATIENT_FAILURES = 2;
  private static final long BRIEF = 4_000;

  /** A run that is cut off after this many times the work of any other is unlike the rest. */
  private static final int OUTLIER = 64;

  /** How a run ended. A run that did not halt has no output and counts no work. */
  record Behaviour(Outcome outcome, String output, long work) {
    boolean accepts() {
      return outcome == Outcome.ACCEPT;
    }
  }

  private final Machine machine;
  private final @Nullable Simulator simulator;
  private final BiFunction<String, Budget, Behaviour> runner;
  private long slowest;
  private int neededFailures;
  private int otherFailures;

  Subject(Machine machine, TuringSettings settings, Budget budget) {
    this.machine = machine;
    if (machine instanceof TuringMachine turing) {
      Simulator compiled = new Simulator(turing, settings.accepts(), budget);
      simulator = compiled;
      runner = (word, part) -> behaviour(turing, compiled, settings, word, part);
    } else {
      BiFunction<String, Budget, Outcome> decide = decider(machine, budget);
      simulator = null;
      runner =
          (word, part) ->
              new Behaviour(
                  part.attempt(Long.MAX_VALUE, all -> decide.apply(word, all))
                      .orElse(Outcome.CUT_OFF),
                  "",
                  0);
    }
  }

  static Behaviour behaviour(
      TuringMachine machine,
      Simulator simulator,
      TuringSettings settings,
      String word,
      Budget budget) {
    long before = budget.left();
    Execution run = simulator.run(word, budget);
    String output = (settings.computes() && run.halted()) ? settings.output(machine, run) : "";
    budget.spend(Math.min(budget.left(), output.isEmpty() ? 0 : 200 + 20L * output.length()));
    return new Behaviour(run.outcome(), output, run.halted() ? before - budget.left() : 0);
  }

  Machine machine() {
    return machine;
  }

  Optional<Simulator> simulator() {
    return Optional.ofNullable(simulator);
  }

  /**
   * Runs within an allowance. Runs whose end is {@code needed} have a patience of their own, which
   * the endless runs of a recognizer do not use up.
   */
  Behaviour on(String word, boolean needed, Budget budget) {
    boolean patient = (needed ? neededFailures : otherFailures) < PATIENT_FAILURES;
    long before = budget.left();
    Behaviour behaviour =
        runner.apply(word, budget.portion(patient ? PATIENT : Math.min(PATIENT, brief())));
    budget.spend(1);
    long work = before - budget.left();
    if (behaviour.outcome() == Outcome.CUT_OFF
        || (!needed && behaviour.outcome() == Outcome.LOOP && work > brief())) {
      neededFailures += needed ? 1 : 0;
      otherFailures += needed ? 0 : 1;
    } else if (behaviour.outcome() != Outcome.LOOP) {
      slowest = Math.max(slowest, work);
    }
    return behaviour;
  }

  /** Whether its runs have grown so long that one which is cut off is no surprise. */
  boolean isSlow() {
    return slowest * OUTLIER > PATIENT;
  }

  private long brief() {
    return BRIEF + 8 * slowest;
  }

  private static BiFunction<String, Budget, Outcome> decider(Machine machine, Budget budget) {
    if (machine instanceof Grammar || machine instanceof Pda) {
      Recognizer recognizer = Recognizer.of(Grammars.of(machine, budget).orElseThrow(), budget);
      return (word, part) -> Outcome.of(recognizer.accepts(word, part));
    }
    if (machine instanceof RegularLanguage regular) {
      Machine automaton =
          budget
              .<Machine>attempt(PATIENT, part -> Minimization.of(regular, part))
              .orElse(regular.toNfa());
      return automaton::run;
    }
    return machine::run;
  }
}
