package dev.nerode.exercise.generate;

import dev.nerode.exercise.Fields;
import dev.nerode.exercise.Level;
import dev.nerode.theory.Budget;
import dev.nerode.theory.SeededRandom;
import java.util.Set;

/** One family of random machines or languages. */
public interface Generator {
  /** What stands after {@code family:}. */
  String family();

  /** The other fields that its {@code generate:} block may have. */
  Set<String> settings();

  /**
   * Makes one member of the family. The result has {@code machine}, which becomes the exercise's
   * {@code given} or {@code reference}. It may have {@code description} (a noun phrase in both
   * languages: "the words over {a, b} that end in `ab`"), {@code solution} (a machine, for when
   * none can be worked out from the reference), and settings for a judge.
   */
  Fields generate(Fields settings, Level level, SeededRandom random, Budget budget);
}
