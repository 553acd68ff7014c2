package dev.nerode.lms.sync;

import org.jspecify.annotations.Nullable;

/** Points out of a maximum, on our scale or on the LMS's. With no points there is no grade. */
record Score(@Nullable Double points, double maximum) {
  static final Score NONE = new Score(null, 1);

  /** The components, from {@code grade g}. An assignment that is worth nothing gives no grade. */
  static final String COLUMNS =
      "case when g.max_points > 0 then g.points end, coalesce(g.max_points, 0)";

  /** Our points have two decimals, and an LMS rounds when it rescales. */
  private static final double TOLERANCE = 0.005;

  @Nullable Double outOf(double otherMaximum) {
    if (points == null) {
      return null;
    }
    return maximum > 0 ? points * otherMaximum / maximum : 0;
  }

  boolean isHeldAs(Score theirs) {
    Double rescaled = theirs.outOf(maximum);
    if (points == null || rescaled == null) {
      return points == null && rescaled == null;
    }
    return Math.abs(points - rescaled) < TOLERANCE;
  }
}
