package dev.nerode.course;

/** What someone is in a course. Each role may do what those before it may. */
public enum Role {
  STUDENT,
  /** Sees all work, gives extensions, overrides scores and reviews answers. */
  ASSISTANT,
  /** Also sets assignments, members and the course itself. */
  INSTRUCTOR;

  public boolean includes(Role other) {
    return compareTo(other) >= 0;
  }
}
