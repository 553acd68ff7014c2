package dev.nerode.course.marking;

import org.jspecify.annotations.Nullable;

/**
 * A fresh grading of every answer to one item. It is first tried, which changes nothing, and then
 * applied.
 *
 * @param versionId the version of the exercise to grade by
 * @param done how many of the {@code total} problems the present stage has been through
 * @param kept how many problems keep their own version, because the new one sets another task
 */
public record Regrade(
    long id,
    long itemId,
    long assignmentId,
    long versionId,
    @Nullable Long actorId,
    State state,
    int done,
    int total,
    int kept) {

  /** Where it has got to. */
  public enum State {
    PREVIEWING,
    READY,
    APPLYING,
    DONE
  }

  static final String QUERY =
      """
      select r.id, i.id, i.assignment_id, r.version_id, r.actor_id, r.state,
        (select count(*) from regrade_problem
         where regrade_id = r.id and (applied or r.state in ('PREVIEWING', 'READY'))),
        (select count(*) from problem where item_id = i.id),
        (select count(*) from regrade_problem where regrade_id = r.id and kept)
      from regrade r join item i on i.id = r.item_id where
      """;

  public boolean isRunning() {
    return state == State.PREVIEWING || state == State.APPLYING;
  }
}
