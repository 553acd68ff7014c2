package dev.nerode.course.authoring;

import dev.nerode.exercise.Block;
import dev.nerode.exercise.Fields;
import dev.nerode.exercise.Result;
import dev.nerode.exercise.bank.Variant;
import dev.nerode.text.Text;
import dev.nerode.theory.described.DescribedLanguage;
import java.util.List;
import java.util.stream.Stream;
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

  /** Whether the student would have to build a machine for a language that nothing tells them. */
  public boolean isUndescribed() {
    Fields fields = variant.fields();
    return variant.kind().equals("construct")
        && Stream.of("statement", "description", "compose").noneMatch(fields::has)
        && !(fields.machine("reference") instanceof DescribedLanguage);
  }

  public long nextSeed() {
    return variant.seed() + 1;
  }
}
