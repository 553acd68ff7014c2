package dev.nerode.exercise;

import dev.nerode.text.Feedback;
import dev.nerode.text.Text;
import dev.nerode.text.internal.Code;

/**
 * A word on which an answer is wrong. {@code expected} and {@code actual} are {@code accept},
 * {@code reject} or {@code no-halt}, or outputs.
 */
public record Counterexample(String word, String expected, String actual) {
  public static Counterexample of(String word, boolean shouldAccept) {
    return new Counterexample(
        word, shouldAccept ? "accept" : "reject", shouldAccept ? "reject" : "accept");
  }

  /** The remark for an answer that accepts or rejects this word wrongly. */
  public Feedback feedback() {
    return expected.equals("accept")
        ? Code.REJECTS_TOO_MUCH.of("result.rejects-too-much", Text.word(word))
        : Code.ACCEPTS_TOO_MUCH.of("result.accepts-too-much", Text.word(word));
  }
}
