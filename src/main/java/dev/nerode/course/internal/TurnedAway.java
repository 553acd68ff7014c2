package dev.nerode.course.internal;

/** An answer could not be taken just now, for the reason that is this exception's cause. */
public final class TurnedAway extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final RuntimeException reason;
  private final String receipt;

  public TurnedAway(RuntimeException reason, String receipt) {
    super(null, reason, false, false);
    this.reason = reason;
    this.receipt = receipt;
  }

  public RuntimeException reason() {
    return reason;
  }

  /** Sent back with the same answer, it shows when that first arrived. */
  public String receipt() {
    return receipt;
  }
}
