package dev.nerode.exercise.kind.run;

import dev.nerode.exercise.Fields;
import dev.nerode.exercise.Kind;
import dev.nerode.exercise.Level;
import dev.nerode.exercise.Task;
import dev.nerode.theory.Budget;
import dev.nerode.theory.SeededRandom;
import dev.nerode.theory.turing.BusyBeavers;
import java.util.List;
import java.util.Set;

/** Build a small machine that halts from a blank tape with many ones. */
final class BusyBeaverKind implements Kind {
  /** A machine that leaves exactly so many ones is found by search, which reaches this far. */
  private static final List<Integer> MOST_EXACT = List.of(1, 4, 6, 9, 10);

  @Override
  public String name() {
    return "busy-beaver";
  }

  @Override
  public Set<String> settings() {
    return Set.of("states", "ones", "exactly");
  }

  @Override
  public Fields generate(Fields exercise, Level level, SeededRandom random, Budget budget) {
    Fields block = exercise.section("generate");
    block.allowOnly(Set.of("states", "ones"));
    // With up to four states, whether an answer halts is always decided.
    int fewest = level.choose(2, 3, 3);
    int states =
        block
            .range("states", new Fields.Range(fewest, fewest + 1), 2, BusyBeavers.MOST_STATES)
            .pick(random);
    int most = mostOnes(states, exercise);
    // With no more ones than states, each state just writes one and moves on.
    Fields.Range worthwhile =
        new Fields.Range(
            states + level.choose(1, 1, 2), Math.min(most, states + level.choose(2, 3, 5)));
    int ones = block.range("ones", worthwhile, 1, most).pick(random);
    return Fields.NONE
        .with("states", states)
        .with("ones", ones)
        .with(
            "exactly",
            exercise.flag("exactly", ones <= MOST_EXACT.get(states - 1) && random.percent(50)));
  }

  @Override
  public Task task(Fields exercise) {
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
