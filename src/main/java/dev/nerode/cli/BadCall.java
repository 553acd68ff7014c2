package dev.nerode.cli;

/** A call that cannot be carried out, with a message for the person who made it. */
final class BadCall extends RuntimeException {
  private static final long serialVersionUID = 1L;

  BadCall(String message) {
    super(message, null, false, false);
  }
}
