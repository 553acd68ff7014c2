package dev.nerode.exercise.generate;

import dev.nerode.exercise.grade.Demands;
import dev.nerode.exercise.grade.internal.Effort;
import dev.nerode.exercise.grade.turing.TuringSettings;
import dev.nerode.notation.TextWriter;
import dev.nerode.theory.Alphabet;
import dev.nerode.theory.Budget;
import dev.nerode.theory.Machine;
import dev.nerode.theory.Outcome;
import dev.nerode.theory.SeededRandom;
import dev.nerode.theory.Words;
import dev.nerode.theory.contextfree.Recognizer;
import dev.nerode.theory.transducer.Transducer;
import dev.nerode.theory.turing.Execution;
import dev.nerode.theory.turing.Simulator;
import dev.nerode.theory.turing.TuringMachine;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Predicate;

/**
 * Machines with a slip that shows on a short word. They are found by running words, with no judge's
 * help.
 */
public final class Damage {
  private static final int TRIES = 30;
  private static final int WANTED = 3;
  private static final int MOST_WORDS = 300;
  private static final long ONE_RUN = 100_000;
  private static final long ONE_TRY = 1_500_000;

  private Damage() {}

  /** A few damaged copies of a solution, as text. */
  public static List<String> copiesOf(
      Machine solution, Demands demands, SeededRandom random, Budget budget) {
    Set<String> damaged = new LinkedHashSet<>();
    for (int tries = 0; tries < TRIES && damaged.size() < WANTED; tries++) {
      Machine slipped = Slips.in(solution, random);
      if (shows(solution, slipped, demands, budget)) {
        damaged.add(TextWriter.write(slipped));
      }
    }
    return List.copyOf(damaged);
  }

  /** Whether some short word tells the two apart. */
  public static boolean shows(Machine sound, Machine slipped, Budget budget) {
    return budget
        .attempt(
            ONE_TRY,
            part ->
                shortWords(sound.alphabet()).stream().anyMatch(tellsApart(sound, slipped, part)))
        .orElse(false);
  }

  /** The same, by the exercise's rules for how a Turing machine accepts and what it computes. */
  public static boolean shows(Machine sound, Machine slipped, Demands demands, Budget budget) {
    return budget
        .attempt(
            ONE_TRY,
            part ->
                shortWords(sound.alphabet()).stream()
                    .anyMatch(tellsApart(sound, slipped, demands, part)))
        .orElse(false);
  }

  /** All the short words that tell the two apart; empty if finding them takes too long. */
  public static Optional<List<String>> shownBy(
      Machine sound, Machine slipped, Demands demands, Budget budget) {
    Budget part = budget.portion(Effort.WRONG_SHORT_WORDS.units());
    // A run that the budget cuts off tells nothing, so the list is whole only if some is left.
    return part.attempt(
            Long.MAX_VALUE,
            all ->
                shortWords(sound.alphabet()).stream()
                    .filter(tellsApart(sound, slipped, demands, all))
                    .toList())
        .filter(words -> part.left() > 0);
  }

  private static Predicate<String> tellsApart(
      Machine one, Machine other, Demands demands, Budget budget) {
    if (!(one instanceof TuringMachine sound && other instanceof TuringMachine slipped)) {
      return tellsApart(one, other, budget);
    }
    TuringSettings settings = TuringSettings.of(demands);
    Simulator right = new Simulator(sound, settings.accepts(), budget);
    Simulator wrong = new Simulator(slipped, settings.accepts(), budget);
    return word -> {
      Execution expected = right.run(word, budget.portion(ONE_RUN));
      Execution actual = wrong.run(word, budget.portion(ONE_RUN));
      boolean settled =
          expected.outcome() != Outcome.CUT_OFF && actual.outcome() != Outcome.CUT_OFF;
      return settled
          && (settings.computes()
              ? TuringSettings.hasResult(sound, expected.outcome())
                  && !(actual.halted()
                      && settings.output(slipped, actual).equals(settings.output(sound, expected)))
              : (expected.outcome() == Outcome.ACCEPT) != (actual.outcome() == Outcome.ACCEPT));
    };
  }

  /** The first few hundred words, shortest first. */
  public static List<String> shortWords(Alphabet alphabet) {
    int length =
        (int) Math.min(16, Math.log(MOST_WORDS) / Math.log(Math.max(1.1, alphabet.size())));
    return Words.upTo(Math.max(1, length), alphabet);
  }

  private static Predicate<String> tellsApart(Machine sound, Machine slipped, Budget budget) {
    if (sound instanceof Transducer first && slipped instanceof Transducer second) {
      return word -> !first.translate(word).text().equals(second.translate(word).text());
    }
    BiFunction<String, Budget, Outcome> right = Recognizer.runnerOf(sound, budget);
    BiFunction<String, Budget, Outcome> wrong = Recognizer.runnerOf(slipped, budget);
    return word -> {
      Outcome expected = right.apply(word, budget.portion(ONE_RUN));
      Outcome actual = wrong.apply(word, budget.portion(ONE_RUN));
      return expected != Outcome.CUT_OFF
          && actual != Outcome.CUT_OFF
          && (expected == Outcome.ACCEPT) != (actual == Outcome.ACCEPT);
    };
  }
}
