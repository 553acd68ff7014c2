package dev.nerode.theory.turing;

import dev.nerode.theory.Budget;
import dev.nerode.theory.turing.Program.Rule;

/** Runs one branch for as long as it has no choice to make. */
final class Stretch {
  /** Why a stretch ended. */
  enum End {
    HALT,
    CHOICE,
    LOOP,
    PAUSE
  }

  /** Looking for loops is slow, so it gets one part of the work to this many for plain running. */
  private static final int PLAIN_PARTS = 4;

  /** In a long stretch its share shrinks, to this many times the square root of the steps. */
  private static final int ROOT_PARTS = 8;

  private Stretch() {}

  /** Takes up to that many steps at full speed, and then looks for a loop. */
  static End advance(Program program, Snapshot now, long steps, Budget budget) {
    boolean paused =
        now.tapes.length == 1
            ? runOneTape(program, now, steps, budget)
            : runTapes(program, now, steps, budget);
    if (paused && Recurrence.watch(program, now, watching(steps), budget)) {
      return End.LOOP;
    }
    if (now.isHalted(program)) {
      return End.HALT;
    }
    return now.onlyRule(program, budget) == null ? End.CHOICE : End.PAUSE;
  }

  private static long watching(long steps) {
    return Math.min(steps / PLAIN_PARTS, ROOT_PARTS * (long) Math.sqrt((double) steps));
  }

  private static boolean runTapes(Program program, Snapshot now, long steps, Budget budget) {
    for (long step = 0; step < steps; step++) {
      Rule rule = now.onlyRule(program, budget);
      if (rule == null) {
        return false;
      }
      now.take(rule, budget);
    }
    return true;
  }

  private static boolean runOneTape(Program program, Snapshot now, long steps, Budget budget) {
    long until = now.steps + steps;
    do {
      long before = now.steps;
      runToEdge(program, now, Math.min(until - before - 1, budget.left()) + 1);
      budget.spend(now.steps - before);
    } while (now.tapes[0].growIfAtEdge(budget));
    return now.steps >= until;
  }

  /** The inner loop. A sweep is run to its end, so a few more steps may be taken than asked. */
  private static void runToEdge(Program program, Snapshot now, long steps) {
    long[] table = program.table;
    char[] cells = now.tapes[0].cells;
    int head = now.tapes[0].head;
    int row = now.state * program.width;
    long left = steps;
    while (left > 0) {
      char symbol = cells[head];
      long entry = table[row + symbol];
      if (entry == Program.STOP) {
        break;
      }
      int shift = (((int) entry >> 16) & 3) - 1;
      if ((entry & Program.SWEEP) != 0) {
        int from = head;
        do {
          head += shift;
        } while (cells[head] == symbol);
        left -= Math.abs(head - from);
      } else {
        cells[head] = (char) entry;
        // A branch, which the processor can predict, lets it fetch the next cell early.
        if (shift > 0) {
          head++;
        } else if (shift < 0) {
          head--;
        }
        row = (int) (entry >> 32);
        left--;
      }
    }
    now.tapes[0].head = head;
    now.state = row / program.width;
    now.steps += steps - left;
  }
}
