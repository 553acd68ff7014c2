package dev.nerode.theory.turing;

import dev.nerode.theory.Budget;
import dev.nerode.theory.turing.Program.Rule;
import java.util.Arrays;

/**
 * Proves that a run never halts, because it comes back to a state with all that it will look at
 * unchanged: in the same place (a repeated configuration) or shifted (a drift into blanks). This is
 * the partial recurrence of Lin and Radó (1965), checked on each tape.
 */
final class Recurrence {
  private Recurrence() {}

  /** Runs on for about that much work, or to a halt or a choice; true if a loop was proved. */
  static boolean watch(Program program, Snapshot now, long work, Budget budget) {
    Snapshot then = now.copy(budget);
    int[] least = new int[now.tapes.length];
    Arrays.setAll(least, tape -> now.tapes[tape].position());
    int[] most = least.clone();
    long until = budget.left() - work;
    while (budget.left() > until) {
      Rule rule = now.onlyRule(program, budget);
      if (rule == null) {
        return false;
      }
      now.take(rule, budget);
      boolean recurs = now.state == then.state;
      for (int tape = 0; tape < least.length; tape++) {
        least[tape] = Math.min(least[tape], now.tapes[tape].position());
        most[tape] = Math.max(most[tape], now.tapes[tape].position());
        recurs =
            recurs
                && looksTheSame(then.tapes[tape], now.tapes[tape], least[tape], most[tape], budget);
      }
      if (recurs) {
        return true;
      }
    }
    return false;
  }

  /** Compares the cells visited since, and all that lie ahead of a drift. */
  private static boolean looksTheSame(Tape then, Tape now, int least, int most, Budget budget) {
    int shift = now.position() - then.position();
    int from = shift < 0 ? Math.min(least, Math.min(then.lowest(), now.lowest() - shift)) : least;
    int to = shift > 0 ? Math.max(most, Math.max(then.highest(), now.highest() - shift)) : most;
    for (int away = 0; then.position() - away >= from || then.position() + away <= to; away++) {
      int left = Math.max(from, then.position() - away);
      int right = Math.min(to, then.position() + away);
      if (then.at(left) != now.at(left + shift) || then.at(right) != now.at(right + shift)) {
        budget.spend(1 + away);
        return false;
      }
    }
    budget.spend(to - from);
    return true;
  }
}
