package dev.nerode.store;

import dev.nerode.text.Text;

/** A request that is turned down for a reason that its sender can understand. */
public final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** The sort of reason. */
  public enum Reason {
    BAD_INPUT,
    NOT_SIGNED_IN,
    FORBIDDEN,
    /** It does not exist, or the caller may not know that it does. */
    NOT_FOUND,
    /** It is not possible as things stand. */
    CONFLICT,
    TOO_LARGE,
    TOO_MANY,
    UNAVAILABLE
  }

  private final Reason reason;
  private final String key;
  private final transient Text text;
  private final int retryAfterSeconds;

  private Refusal(Reason reason, int retryAfterSeconds, String key, Object... arguments) {
    super(key, null, false, false);
    this.reason = reason;
    this.retryAfterSeconds = retryAfterSeconds;
    this.key = key;
    this.text = Text.of(key, arguments);
  }

  public static Refusal badInput(String key, Object... arguments) {
    return new Refusal(Reason.BAD_INPUT, 0, key, arguments);
  }

  public static Refusal notSignedIn(String key) {
    return new Refusal(Reason.NOT_SIGNED_IN, 0, key);
  }

  public static Refusal forbidden() {
    return forbidden("refusal.forbidden");
  }

  public static Refusal forbidden(String key, Object... arguments) {
    return new Refusal(Reason.FORBIDDEN, 0, key, arguments);
  }

  public static Refusal notFound() {
    return notFound("refusal.not-found");
  }

  public static Refusal notFound(String key, Object... arguments) {
    return new Refusal(Reason.NOT_FOUND, 0, key, arguments);
  }

  public static Refusal conflict(String key, Object... arguments) {
    return new Refusal(Reason.CONFLICT, 0, key, arguments);
  }

  public static Refusal tooLarge(String key, Object... arguments) {
    return new Refusal(Reason.TOO_LARGE, 0, key, arguments);
  }

  public static Refusal tooMany(String key, int retryAfterSeconds) {
    return new Refusal(Reason.TOO_MANY, retryAfterSeconds, key, retryAfterSeconds);
  }

  public static Refusal unavailable(String key, int retryAfterSeconds) {
    return new Refusal(Reason.UNAVAILABLE, retryAfterSeconds, key, retryAfterSeconds);
  }

  public Reason reason() {
    return reason;
  }

  /** A stable name for programs, such as {@code no-attempts-left}. */
  public String code() {
    return key.substring(key.indexOf('.') + 1);
  }

  public Text text() {
    return text;
  }

  /** When to try again; 0 if that would not help. */
  public int retryAfterSeconds() {
    return retryAfterSeconds;
  }
}
