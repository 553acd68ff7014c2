package dev.nerode.theory.turing;

import dev.nerode.theory.Budget;
import dev.nerode.theory.turing.Program.Rule;
import org.jspecify.annotations.Nullable;

/** One branch of a run as it stands: its state, its tapes and its steps so far. Mutable. */
final class Snapshot {
  final Tape[] tapes;
  int state;
  long steps;

  Snapshot(int state, Tape[] tapes, long steps) {
    this.state = state;
    this.tapes = tapes;
    this.steps = steps;
  }

  Snapshot copy(Budget budget) {
    Tape[] copies = new Tape[tapes.length];
    for (int index = 0; index < tapes.length; index++) {
      budget.spend(16 + tapes[index].cells.length);
      copies[index] = new Tape(tapes[index]);
    }
    return new Snapshot(state, copies, steps);
  }

  boolean fits(Rule rule) {
    for (int index = 1; index < tapes.length; index++) {
      if (tapes[index].read() != rule.read[index]) {
        return false;
      }
    }
    return true;
  }

  Rule[] candidates(Program program) {
    return program.candidates(state, tapes[0].read());
  }

  /** The transition that applies, if there is exactly one. */
  @Nullable Rule onlyRule(Program program, Budget budget) {
    Rule[] candidates = candidates(program);
    budget.spend(3L * tapes.length + candidates.length);
    Rule found = null;
    for (Rule rule : candidates) {
      if (fits(rule)) {
        if (found != null) {
          return null;
        }
        found = rule;
      }
    }
    return found;
  }

  boolean isHalted(Program program) {
    for (Rule rule : candidates(program)) {
      if (fits(rule)) {
        return false;
      }
    }
    return true;
  }

  void take(Rule rule, Budget budget) {
    for (int index = 0; index < tapes.length; index++) {
      tapes[index].apply(rule.write[index], rule.shift[index], budget);
    }
    state = rule.to;
    steps++;
  }

  /** Equal for two snapshots exactly when they differ only in where on the tapes they lie. */
  String key() {
    StringBuilder key = new StringBuilder().append(state).append(':');
    for (Tape tape : tapes) {
      int first = tape.first();
      int length = tape.last() - first + 1;
      int before = tape.position() - first;
      key.append(length).append(':').append(before).append(':');
      key.append(tape.cells, tape.head - before, length);
    }
    return key.toString();
  }
}
