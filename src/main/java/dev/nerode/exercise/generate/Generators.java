package dev.nerode.exercise.generate;

import dev.nerode.exercise.Fields;
import dev.nerode.exercise.Level;
import dev.nerode.exercise.generate.contextfree.ContextFreeGenerators;
import dev.nerode.exercise.generate.described.DescribedGenerators;
import dev.nerode.exercise.generate.regular.RegularGenerators;
import dev.nerode.exercise.generate.turing.TuringGenerators;
import dev.nerode.exercise.internal.Draw;
import dev.nerode.text.Text;
import dev.nerode.theory.Budget;
import dev.nerode.theory.SeededRandom;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Every family, by name. */
public final class Generators {
  private static final List<Generator> ALL =
      Stream.of(
              RegularGenerators.all(),
              ContextFreeGenerators.all(),
              TuringGenerators.all(),
              DescribedGenerators.all())
          .flatMap(List::stream)
          .toList();

  private Generators() {}

  public static List<Generator> all() {
    return ALL;
  }

  /** Runs the family that the block names, and puts its machine into the field {@code into}. */
  public static Fields generate(
      Fields block, String into, Level level, SeededRandom random, Budget budget) {
    Generator generator = named(block);
    Fields settings = block.without("family");
    settings.allowOnly(generator.settings());
    Fields made = generator.generate(settings, level, random, budget);
    return made.without("machine").with(into, made.text("machine"));
  }

  /** Draws until a draw is worth solving. */
  public static <T> T firstGood(Budget budget, Supplier<T> draw, Predicate<T> good) {
    return Draw.until(budget, draw, good);
  }

  private static Generator named(Fields block) {
    String family = block.text("family").strip();
    return ALL.stream()
        .filter(generator -> generator.family().equals(family))
        .findFirst()
        .orElseThrow(
            () ->
                block.fault(
                    "family",
                    Text.of(
                        "fields.not-among",
                        "family",
                        family,
                        String.join(", ", ALL.stream().map(Generator::family).toList()))));
  }
}
