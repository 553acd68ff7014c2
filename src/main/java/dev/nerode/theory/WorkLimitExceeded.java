package dev.nerode.theory;

/** A {@link Budget} ran out. Callers turn this into an honest "not decided", never a guess. */
public final class WorkLimitExceeded extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public WorkLimitExceeded() {
    super("the work budget ran out", null, false, false);
  }
}
