package dev.nerode.text;

/**
 * One remark to the author of an answer.
 *
 * @param code a stable name that programs can rely on, such as {@code not-minimal}
 */
public record Feedback(String code, Text message) {
  public static Feedback of(String code, String key, Object... arguments) {
    return new Feedback(code, Text.of(key, arguments));
  }
}
