package dev.nerode.exercise.kind.build;

import dev.nerode.exercise.Result;
import dev.nerode.exercise.grade.regular.Minimality;
import dev.nerode.notation.TextWriter;
import dev.nerode.text.Feedback;
import dev.nerode.text.Text;
import dev.nerode.text.internal.Code;
import dev.nerode.theory.Budget;
import dev.nerode.theory.Machine;
import dev.nerode.theory.SeededRandom;
import dev.nerode.theory.StateMachine;
import dev.nerode.theory.regular.Dfa;
import dev.nerode.theory.regular.Minimization;
import dev.nerode.theory.regular.Nfa;
import dev.nerode.theory.regular.Reachability;
import dev.nerode.theory.regular.RegularLanguage;
import dev.nerode.theory.transducer.Transducer;
import dev.nerode.theory.transducer.TransducerTables;
import java.util.ArrayList;
import java.util.List;

/** A machine task whose answer must also be minimal, and whose credit follows the merging done. */
record MinimizeTask(MachineTask plain) implements RescoredTask {
  private static final double ALL_BUT_MINIMAL = 0.9;
  private static final double ONE_STATE_TOO_MANY = 0.6;
  private static final double SHARE_OF_DROPPING = 0.15;

  @Override
  public List<String> damagedSolutions(SeededRandom random, Budget budget) {
    List<String> damaged = new ArrayList<>(plain.damagedSolutions(random, budget));
    if (!Minimality.faults(original(), true, budget).isEmpty()) {
      damaged.add(TextWriter.write(original()));
    }
    return damaged;
  }

  @Override
  public Result grade(String answer, Budget budget) {
    return plain.grader().grade(answer, machine -> grade(machine, budget));
  }

  private Result grade(Machine written, Budget budget) {
    int fewest =
        original() instanceof Dfa dfa
            ? Minimization.minimize(dfa, budget).size()
            : TransducerTables.ofAny(original()).minimized(budget).size();
    Result result = plain.grader().grade(written, budget);
    if (!(written instanceof StateMachine answer) || !result.verdict().costsAttempt()) {
      return result;
    }
    int needless = countedStates(original()) - fewest;
    int left = countedStates(answer) - fewest;
    int lost = unreachable(original());
    int dropped = Math.max(0, Math.min(needless - left, lost - unreachable(answer)));
    int merged = needless - left - dropped;
    double done =
        left <= 0 ? 1 : left >= needless ? 0 : done(dropped, lost, merged, needless - lost);
    Text progress =
        done == 0
            ? Text.of("minimize.credit-none")
            : Text.of("minimize.credit", needless - left, needless);
    if (!result.isCorrect()) {
      // Few edits mend the language of a copy of the given machine, but that is not the task.
      return done == 1 || result.score() == 0
          ? result
          : result.withCredit(
              done * result.score(),
              done == 0
                  ? progress
                  : Text.of("minimize.credit-and-faults", needless - left, needless));
    }
    StateMachine machine = answer instanceof Nfa nfa ? nfa.asDfa().orElseThrow() : answer;
    // The textbook's method keeps a Moore machine's start state apart even if its output never
    // shows.
    List<Feedback> faults = Minimality.faults(machine, left <= 0, budget);
    if (faults.isEmpty()) {
      return result;
    }
    double score =
        Math.max(ALL_BUT_MINIMAL * done, left <= 1 && merged > 0 ? ONE_STATE_TOO_MANY : 0);
    return Result.incorrect(0, List.of(Code.NOT_MINIMAL.of("minimize.not-minimal")))
        .withCredit(score, done == 1 ? Text.of("minimize.credit-nearly") : progress)
        .plusHints(faults);
  }

  /** Dropping states that nothing reaches is a small part of the work, unless it is all of it. */
  private static double done(int dropped, int lost, int merged, int mergeable) {
    double ofDropping = lost == 0 ? 0 : mergeable <= 0 ? 1 : SHARE_OF_DROPPING;
    return ofDropping * dropped / Math.max(1, lost)
        + (1 - ofDropping) * Math.min(1, merged / (double) Math.max(1, mergeable));
  }

  private static int unreachable(StateMachine machine) {
    return machine instanceof RegularLanguage automaton
        ? machine.states().size() - Reachability.reachable(automaton).size()
        : machine instanceof Transducer ? TransducerTables.ofAny(machine).unreachable().size() : 0;
  }

  /** The states, but for the one reachable dead state that any DFA may keep. */
  private static int countedStates(StateMachine machine) {
    int size = machine.states().size();
    return machine instanceof RegularLanguage automaton
            && !Reachability.live(automaton).containsAll(Reachability.reachable(automaton))
        ? Math.max(1, size - 1)
        : size;
  }

  private StateMachine original() {
    return (StateMachine) plain.grader().reference();
  }
}
