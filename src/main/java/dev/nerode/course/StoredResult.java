package dev.nerode.course;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.nerode.exercise.Counterexample;
import dev.nerode.exercise.Result;
import dev.nerode.exercise.Verdict;
import dev.nerode.text.Feedback;
import dev.nerode.text.Lang;
import dev.nerode.text.Text;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * A result as the table {@code grading} holds it. Its sentences are kept in every language and
 * sorted by feedback level, so that it can be shown later in any, whatever has become of the
 * grader.
 *
 * @param remarks JSON
 */
public record StoredResult(
    Verdict verdict, double score, @Nullable Integer testedUpTo, String remarks) {
  /** The components, from {@code grading g}. */
  public static final String COLUMNS = "g.verdict, g.score, g.tested_up_to, g.remarks";

  private static final ObjectMapper JSON = new ObjectMapper();

  private record Words(String en, String es) {
    static Words of(Text text, Notation notation) {
      return new Words(text.in(notation.voice(Lang.EN)), text.in(notation.voice(Lang.ES)));
    }

    Text text() {
      return Text.both(en, es);
    }
  }

  private record Remark(String code, Words message) {}

  private record Remarks(
      List<Counterexample> counterexamples,
      List<Remark> feedback,
      List<Remark> hints,
      List<Remark> notices,
      @Nullable Words readAs) {}

  /** The same with its sentences written out, so that storing and showing it share that work. */
  static Result writtenOut(Result result, Notation notation) {
    return new Result(
        result.verdict(),
        result.score(),
        result.testedUpTo(),
        result.counterexamples(),
        feedback(written(result.feedback(), notation)),
        feedback(written(result.hints(), notation)),
        feedback(written(result.notices(), notation)),
        result.readAs().map(text -> Words.of(text, notation).text()));
  }

  public static StoredResult of(Result result, Notation notation) {
    Remarks remarks =
        new Remarks(
            result.counterexamples(),
            written(result.feedback(), notation),
            written(result.hints(), notation),
            written(result.notices(), notation),
            result.readAs().map(text -> Words.of(text, notation)).orElse(null));
    try {
      return new StoredResult(
          result.verdict(),
          result.score(),
          result.testedUpTo().isPresent() ? result.testedUpTo().getAsInt() : null,
          JSON.writeValueAsString(remarks));
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }

  public Result result() {
    try {
      Remarks read = JSON.readValue(remarks, Remarks.class);
      return new Result(
          verdict,
          score,
          testedUpTo == null ? OptionalInt.empty() : OptionalInt.of(testedUpTo),
          read.counterexamples(),
          feedback(read.feedback()),
          feedback(read.hints()),
          feedback(read.notices()),
          Optional.ofNullable(read.readAs()).map(Words::text));
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static List<Remark> written(List<Feedback> feedback, Notation notation) {
    return feedback.stream()
        .map(one -> new Remark(one.code(), Words.of(one.message(), notation)))
        .toList();
  }

  private static List<Feedback> feedback(List<Remark> remarks) {
    return remarks.stream().map(one -> new Feedback(one.code(), one.message().text())).toList();
  }
}
