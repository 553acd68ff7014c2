package dev.nerode.exercise;

import dev.nerode.text.Feedback;
import dev.nerode.text.Text;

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
        ? Feedback.of("rejects-too-much", "result.rejects-too-much", Text.word(word))
        : Feedback.of("accepts-too-much", "result.accepts-too-much", Text.word(word));
  }
}
