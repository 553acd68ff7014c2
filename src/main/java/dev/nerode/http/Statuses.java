package dev.nerode.http;

import dev.nerode.store.Refusal;

/** The HTTP status for each sort of refusal. */
public final class Statuses {
  private Statuses() {}

  public static int of(Refusal refusal) {
    return switch (refusal.reason()) {
      case BAD_INPUT -> 400;
      case NOT_SIGNED_IN -> 401;
      case FORBIDDEN -> 403;
      case NOT_FOUND -> 404;
      case CONFLICT -> 409;
      case TOO_LARGE -> 413;
      case TOO_MANY -> 429;
      case UNAVAILABLE -> 503;
    };
  }
}
