package dev.nerode.theory.turing;

import dev.nerode.theory.Outcome;
import java.util.List;
import java.util.stream.IntStream;

/** How a run ended, and what its last branch (the accepting one, if any) left behind. */
public final class Execution {
  private final Outcome outcome;
  private final Program program;
  private final Snapshot last;

  Execution(Outcome outcome, Program program, Snapshot last) {
    this.outcome = outcome;
    this.program = program;
    this.last = last;
  }

  public Outcome outcome() {
    return outcome;
  }

  public boolean halted() {
    return outcome == Outcome.ACCEPT || outcome == Outcome.REJECT;
  }

  /** Whether a run on the beginning of an input stopped to read more of it. */
  boolean waits() {
    return outcome == Outcome.REJECT && program.waits(last);
  }

  public long steps() {
    return last.steps;
  }

  public int state() {
    return last.state;
  }

  /** The symbol under each head. */
  public List<String> underHeads() {
    return IntStream.range(0, last.tapes.length)
        .mapToObj(index -> tape(index).underHead())
        .toList();
  }

  /** The tape of that index, from 0, as the run left it. */
  public TapeView tape(int index) {
    Tape tape = last.tapes[index];
    int first = tape.first();
    List<String> cells =
        IntStream.rangeClosed(first, tape.last())
            .mapToObj(position -> program.symbols.get(tape.at(position)))
            .toList();
    return new TapeView(cells, tape.position() - first, first);
  }
}
