package dev.nerode.theory.turing;

import dev.nerode.theory.Budget;
import dev.nerode.theory.Outcome;
import dev.nerode.theory.WorkLimitExceeded;

/**
 * Runs one machine on many words, from compiled tables. A step on one tape costs one unit of work.
 * {@link Outcome#LOOP} is proved; a run whose budget ends is {@link Outcome#CUT_OFF}, and nothing
 * is thrown. Immutable.
 */
public final class Simulator {
  private static final int FIRST_STEPS = 128;
  private static final int START_COST = 24;

  private final Program program;

  public Simulator(TuringMachine machine, Acceptance acceptance, Budget budget) {
    program = new Program(machine, acceptance, budget);
  }

  public TuringMachine machine() {
    return program.machine;
  }

  Program program() {
    return program;
  }

  /** Runs one word, for at most the whole budget. A symbol outside the alphabet rejects. */
  public Execution run(String word, Budget budget) {
    if (!machine().alphabet().spells(word)) {
      return new Execution(Outcome.REJECT, program, program.start(""));
    }
    Snapshot now = program.start(word);
    try {
      budget.spend(START_COST + 2L * word.length());
      return finish(now, FIRST_STEPS + 8L * word.length(), budget);
    } catch (WorkLimitExceeded e) {
      return new Execution(Outcome.CUT_OFF, program, now);
    }
  }

  private Execution finish(Snapshot now, long firstSteps, Budget budget) {
    for (long steps = firstSteps; ; steps *= 2) {
      switch (Stretch.advance(program, now, steps, budget)) {
        case HALT -> {
          return new Execution(Outcome.of(program.accepts(now.state)), program, now);
        }
        case LOOP -> {
          return new Execution(Outcome.LOOP, program, now);
        }
        case CHOICE -> {
          return Branches.search(program, now, budget);
        }
        case PAUSE -> {}
      }
    }
  }
}
