package dev.nerode.lms.sync;

import dev.nerode.course.internal.GradesChanged;
import dev.nerode.store.Sql;
import dev.nerode.store.internal.Ids;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Notes which grades the LMS has yet to get. */
@Singleton
public final class GradeQueue {
  /** Where a grade stands with the LMS. */
  public enum State {
    FAILED,
    WAITING,
    SENT
  }

  private static final String AFRESH =
      "version = lti_delivery.version + 1, state = 'WAITING', trouble = null, detail = '', attempts = 0, due_at = now()";

  /** With no points there is nothing to send, unless an earlier grade must be taken back. */
  private static final String QUEUE =
      """
      insert into lti_delivery (link_id, account_id)
      select l.id, g.account_id from lti_link l
      join grade g on g.assignment_id = l.assignment_id
      join member m on m.course_id = l.course_id and m.account_id = g.account_id and m.role = 'STUDENT'
      left join lti_delivery d on d.link_id = l.id and d.account_id = g.account_id
      where (g.points is not null and g.max_points > 0 or d.state is not null) and (%s)
      order by g.account_id, l.id
      on conflict (link_id, account_id) do update set\s"""
          + AFRESH;

  private final Sql sql;

  GradeQueue(Sql sql) {
    this.sql = sql;
  }

  /**
   * Comes before any change to an assignment's links. A grade that is changing meanwhile is then
   * either seen by {@link #fill}, or sees the link.
   */
  public void lock(long assignmentId) {
    sql.update("select pg_advisory_xact_lock(hashtext('lti grades'), ?::int)", assignmentId);
  }

  /** Queues every grade for a link that is new or has a new column. */
  public void fill(long linkId) {

    queue("l.id = ?", linkId);
  }

  /** A student who comes from the LMS is enrolled there, whatever it said or they were before. */
  public void revive(long courseId, long accountId) {
    queue(
        "l.course_id = ? and g.account_id = ? and coalesce(d.state, 'FAILED') = 'FAILED'",
        courseId,
        accountId);
  }

  int resend(long courseId, @Nullable Long linkId, @Nullable Long accountId, boolean sentToo) {
    return queue(
        """
        l.course_id = ? and l.id = coalesce(?::bigint, l.id)
        and g.account_id = coalesce(?::bigint, g.account_id) and (? or d.state is distinct from 'SENT')""",
        courseId,
        linkId,
        accountId,
        sentToo);
  }

  void on(@Observes GradesChanged change) {
    sql.update(
        "select pg_advisory_xact_lock_shared(hashtext('lti grades'), ?::int)",
        change.assignmentId());
    List<Long> accounts = change.accountIds();
    queue(
        "l.assignment_id = ? and g.account_id = " + Ids.placeholder(accounts),
        change.assignmentId(),
        Ids.value(accounts));
  }

  private int queue(String condition, @Nullable Object... values) {
    return sql.update(QUEUE.replace("%s", condition), values);
  }
}
