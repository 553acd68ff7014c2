package dev.nerode.theory.turing;

import dev.nerode.theory.Alphabet;
import dev.nerode.theory.Budget;
import dev.nerode.theory.Outcome;
import dev.nerode.theory.WorkLimitExceeded;
import dev.nerode.theory.turing.TuringMachine.Transition;
import java.util.List;

/**
 * Runs one machine on many words, from compiled tables. A step on one tape costs one unit of work.
 * {@link Outcome#LOOP} is proved; a run whose budget ends is {@link Outcome#CUT_OFF}, and nothing
 * is thrown. Immutable.
 */
public final class Simulator {
  private static final int FIRST_STEPS = 128;
  private static final int START_COST = 40;

  /** Closed contexts are sought after this many steps, and again when the run is far longer. */
  private static final int FIRST_SEARCH = 1 << 13;

  private static final int SECOND_SEARCH = 1 << 19;
  private static final int FIRST_SEARCH_WORK = 16_000;
  private static final int SECOND_SEARCH_WORK = 500_000;

  private final Program program;

  public Simulator(TuringMachine machine, Acceptance acceptance, Budget budget) {
    this(new Program(machine, acceptance, budget));
  }

  private Simulator(Program program) {
    this.program = program;
  }

  /** Much cheaper than a new simulator. What is added may use only the old states and symbols. */
  public Simulator edited(List<Transition> removed, List<Transition> added, Budget budget) {
    return new Simulator(new Program(program, removed, added, budget));
  }

  /** Runs one word, for at most the whole budget. A symbol outside the alphabet rejects. */
  public Execution run(String word, Budget budget) {
    if (!program.isInput(word)) {
      return new Execution(Outcome.REJECT, program, program.start("", true));
    }
    return run(program.start(word, true), word.length(), budget);
  }

  /** Whether the machine accepts every word that begins so, without reading any further. */
  public boolean acceptsUnread(String prefix, Budget budget) {
    return program.isInput(prefix) && runBeginning(prefix, budget).outcome() == Outcome.ACCEPT;
  }

  /** Runs until the machine would read past the prefix, and then {@link Execution#waits}. */
  Execution runBeginning(String prefix, Budget budget) {
    return run(program.start(prefix, false), prefix.length(), budget);
  }

  Alphabet alphabet() {
    return program.machine.alphabet();
  }

  private Execution run(Snapshot now, int length, Budget budget) {
    try {
      budget.spend(START_COST + 4L * length);
      return finish(now, FIRST_STEPS + 2L * length * length, budget);
    } catch (WorkLimitExceeded e) {
      return new Execution(Outcome.CUT_OFF, program, now);
    }
  }

  private Execution finish(Snapshot now, long firstSteps, Budget budget) {
    for (long steps = firstSteps; ; steps *= 2) {
      switch (Stretch.advance(program, now, steps, budget)) {
        case HALT -> {
          boolean accepted = program.accepts(now.state) && !program.waits(now);
          return new Execution(Outcome.of(accepted), program, now);
        }
        case LOOP -> {
          return new Execution(Outcome.LOOP, program, now);
        }
        case CHOICE -> {
          return Branches.search(program, now, budget);
        }
        case PAUSE -> {
          long work =
              passes(steps, FIRST_SEARCH)
                  ? FIRST_SEARCH_WORK
                  : passes(steps, SECOND_SEARCH) ? SECOND_SEARCH_WORK : 0;
          if (work > 0
              && budget
                  .attempt(work, part -> ClosedContexts.proveLoop(program, now, part))
                  .orElse(false)) {
            return new Execution(Outcome.LOOP, program, now);
          }
        }
      }
    }
  }

  /** Whether it is the first of the doubling stretches that brings the run to about that length. */
  private static boolean passes(long stretch, long length) {
    return stretch < length && length <= 2 * stretch;
  }
}
