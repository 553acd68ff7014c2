package dev.nerode.exercise.generate.internal;

import dev.nerode.exercise.Fields;
import dev.nerode.exercise.Level;
import dev.nerode.exercise.generate.Generator;
import dev.nerode.exercise.internal.Draw;
import dev.nerode.text.Text;
import dev.nerode.theory.Budget;
import dev.nerode.theory.Machine;
import dev.nerode.theory.SeededRandom;
import dev.nerode.theory.WorkLimitExceeded;
import java.util.Set;
import java.util.function.Function;

/** A generator made of its name, its settings and a way to make one member. */
public record Family(String family, Set<String> settings, Function<Draw, Fields> maker)
    implements Generator {
  /** The most states or symbols that a setting may ask for. */
  public static final int LARGEST = 40;

  /** A family whose members are bare machines. */
  public static Family of(String family, Function<Draw, Machine> maker, String... settings) {
    return new Family(
        family, Set.of(settings), draw -> Fields.NONE.with("machine", maker.apply(draw)));
  }

  @Override
  public Fields generate(Fields settings, Level level, SeededRandom random, Budget budget) {
    try {
      return maker.apply(new Draw(settings, level, random, budget));
    } catch (WorkLimitExceeded e) {
      throw settings.fault("family", Text.of("families.impossible"));
    }
  }
}
