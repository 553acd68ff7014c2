package dev.nerode.course.authoring;

import java.util.List;

/** Nothing was published, because of these faults. */
public final class Unsound extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient List<Fault> faults;

  Unsound(List<Fault> faults) {
    super(null, null, false, false);
    this.faults = List.copyOf(faults);
  }

  public List<Fault> faults() {
    return faults;
  }
}
