package dev.nerode.text;

/** Makes a failure fit for the log. */
public final class Faults {
  private static final int MOST_CAUSES = 10;

  private Faults() {}

  /**
   * The same classes and stack traces without their messages, which often quote the input: an
   * answer, a reference or a password.
   */
  public static Throwable redacted(Throwable failure) {
    return redacted(failure, MOST_CAUSES);
  }

  private static Throwable redacted(Throwable failure, int causesLeft) {
    Throwable cause = failure.getCause();
    Throwable copy =
        new Throwable(
            failure.getClass().getName() + safeDetail(failure),
            cause == null || causesLeft == 0 ? null : redacted(cause, causesLeft - 1));
    copy.setStackTrace(failure.getStackTrace());
    return copy;
  }

  private static String safeDetail(Throwable failure) {
    // The JVM's own messages name only code.
    return failure instanceof NullPointerException
            || failure instanceof ClassCastException
            || failure instanceof Error
        ? ": " + failure.getMessage()
        : "";
  }
}
