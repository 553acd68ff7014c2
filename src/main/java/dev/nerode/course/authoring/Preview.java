package dev.nerode.course.authoring;

import dev.nerode.exercise.Block;
import dev.nerode.exercise.Result;
import dev.nerode.exercise.bank.Variant;
import dev.nerode.text.Text;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A variant with all that its author wants to see.
 *
 * @param words null if the task is not about one language or translation
 * @param trial the result for a trial answer, if there was one
 */
public record Preview(
    Variant variant,
    Text solution,
    List<Block> steps,
    @Nullable SampleWords words,
    @Nullable Result trial) {

  public long nextSeed() {
    return variant.seed() + 1;
  }
}
