package dev.nerode.lms.platform;

import dev.nerode.store.Input;
import dev.nerode.store.Refusal;
import dev.nerode.text.Text;
import java.time.Duration;

/** A call to an LMS that failed, or that was not made. */
public final class LmsFailure extends RuntimeException {
  private static final long serialVersionUID = 1L;
  private static final int LONGEST_DETAIL = 200;

  private final Trouble trouble;
  private final String detail;
  private final Duration retryAfter;

  public LmsFailure(Trouble trouble, String detail) {
    this(trouble, detail, Duration.ZERO);
  }

  LmsFailure(Trouble trouble, String detail, Duration retryAfter) {
    super(trouble.name(), null, false, false);
    this.trouble = trouble;
    this.detail = Input.tidy(detail.substring(0, Math.min(detail.length(), LONGEST_DETAIL)));
    this.retryAfter = retryAfter;
  }

  public Trouble trouble() {
    return trouble;
  }

  /** The host, or what the LMS said. */
  public String detail() {
    return detail;
  }

  /** The rest that the LMS asked for, if any. */
  public Duration retryAfter() {
    return retryAfter;
  }

  public Text text() {
    return trouble.text(detail);
  }

  /** For someone who is waiting for the call. */
  public Refusal refusal() {
    return Refusal.conflict("lms.call-failed", text());
  }
}
