package dev.nerode.exercise.kind.finite;

import dev.nerode.exercise.Fields;
import dev.nerode.exercise.Level;
import dev.nerode.exercise.generate.Generators;
import dev.nerode.theory.Budget;
import dev.nerode.theory.Machine;
import dev.nerode.theory.SeededRandom;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/**
 * What the making of one variant has at hand. {@code block} is the exercise's {@code generate:}.
 */
record Sampler(Fields block, Level level, SeededRandom random, Budget budget) {
  /** Without the settings that the kind reads itself, which no family knows. */
  Sampler without(String... keys) {
    return new Sampler(block.without(keys), level, random, budget);
  }

  /**
   * A member of the block's family, or else of this one. Defaults that it does not know are left
   * out.
   */
  Machine member(String family, Fields defaults) {
    String name = block.text("family", family).strip();
    Set<String> known =
        Generators.all().stream()
            .filter(generator -> generator.family().equals(name))
            .flatMap(generator -> generator.settings().stream())
            .collect(Collectors.toSet());
    String[] unknown =
        defaults.values().keySet().stream()
            .filter(key -> !known.contains(key))
            .toArray(String[]::new);
    Fields settings = block.withAll(defaults.without(unknown)).withAll(block).with("family", name);
    budget.spend(20_000);
    return Generators.generate(settings, "given", level, random, budget).machine("given");
  }

  /** A setting that differs by level. */
  Fields byLevel(String key, Object easy, Object medium, Object hard) {
    return Fields.NONE.with(key, level.choose(easy, medium, hard));
  }

  /** A number from the block's range, or else the level's. */
  int count(String key, int least, int most, int easy, int medium, int hard) {
    int usual = level.choose(easy, medium, hard);
    return block.range(key, new Fields.Range(usual, usual), least, most).pick(random);
  }

  <T> T until(Supplier<T> draw, Predicate<T> good) {
    return Generators.firstGood(budget, draw, good);
  }

  static Fields given(Machine machine) {
    return Fields.NONE.with("given", machine);
  }
}
