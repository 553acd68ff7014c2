package dev.nerode.exercise.kind.run;

import dev.nerode.exercise.Fields;
import dev.nerode.exercise.Task;
import dev.nerode.exercise.internal.Draw;
import dev.nerode.theory.turing.BusyBeavers;
import java.util.List;

/** Build a small machine that halts from a blank tape with many ones. */
final class BusyBeaverKind {
  /** A machine that leaves exactly so many ones is found by search, which reaches this far. */
  private static final List<Integer> MOST_EXACT = List.of(1, 4, 6, 9, 10);

  private BusyBeaverKind() {}

  static Fields generate(Fields exercise, Draw draw) {
    draw.allowOnly("states", "ones");
    // With up to four states, whether an answer halts is always decided.
    int states = draw.count("states", 2, BusyBeavers.MOST_STATES, "2..3", "3..4", "3..4");
    int most = mostOnes(states, exercise);
    // With no more ones than states, each state just writes one and moves on.
    Fields.Range worthwhile =
        new Fields.Range(
            states + draw.level().choose(1, 1, 2),
            Math.min(most, states + draw.level().choose(2, 3, 5)));
    int ones = draw.settings().range("ones", worthwhile, 1, most).pick(draw.random());
    return Fields.NONE
        .with("states", states)
        .with("ones", ones)
        .with(
            "exactly",
            exercise.flag(
                "exactly", ones <= MOST_EXACT.get(states - 1) && draw.random().percent(50)));
  }

  static Task read(Fields exercise) {
    int states = exercise.integer("states", exercise.integer("states"), 1, BusyBeavers.MOST_STATES);
    int ones = exercise.integer("ones", exercise.integer("ones"), 1, mostOnes(states, exercise));
    return new BusyBeaverTask(
        states, ones, exercise.flag("exactly", false), ones <= MOST_EXACT.get(states - 1));
  }

  private static int mostOnes(int states, Fields exercise) {
    return exercise.flag("exactly", false)
        ? MOST_EXACT.get(states - 1)
        : BusyBeavers.record(states);
  }
}
