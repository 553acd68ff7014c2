package dev.nerode.exercise.bank;

import dev.nerode.exercise.Counterexample;
import dev.nerode.exercise.Keywords;
import dev.nerode.exercise.Result;
import dev.nerode.text.Voice;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A result in one voice, with the fields and names that its JSON has. Null fields are left out. */
public record ResultView(
    String verdict,
    double score,
    @Nullable String certainty,
    @Nullable Integer testedUpTo,
    List<Counterexample> counterexamples,
    List<Remark> feedback,
    @Nullable String readAs) {
  /** One line of feedback. */
  public record Remark(String code, String message) {}

  public static ResultView of(Result result, Voice voice) {
    return new ResultView(
        Keywords.of(result.verdict()),
        result.score(),
        result.certainty().orElse(null),
        result.testedUpTo().isPresent() ? result.testedUpTo().getAsInt() : null,
        result.counterexamples(),
        result.remarks().stream()
            .map(remark -> new Remark(remark.code(), remark.message().in(voice)))
            .toList(),
        result.readAs().map(reading -> reading.in(voice)).orElse(null));
  }
}
