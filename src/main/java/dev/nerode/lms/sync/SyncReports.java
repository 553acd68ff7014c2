package dev.nerode.lms.sync;

import dev.nerode.account.User;
import dev.nerode.course.Access;
import dev.nerode.course.Members;
import dev.nerode.course.Role;
import dev.nerode.lms.platform.Trouble;
import dev.nerode.lms.sync.GradeQueue.State;
import dev.nerode.store.Input;
import dev.nerode.store.Refusal;
import dev.nerode.store.Sql;
import dev.nerode.text.Text;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** For staff: how a course's grades stand with the LMS, and what they can do about it. */
@Singleton
public final class SyncReports {
  public static final int PAGE = 200;

  /** A course's tie to an LMS. */
  public record Connection(
      long platformId,
      String platform,
      boolean active,
      boolean offersRoster,
      @Nullable Instant rosterReadAt) {}

  /** The grade column of one activity in the LMS. */
  public record Column(
      long id,
      long assignmentId,
      String assignment,
      String activity,
      double maxPoints,
      int sent,
      int waiting,
      int failed) {}

  /** One student's grade for one column. */
  public record Delivery(
      long columnId,
      String assignment,
      long userId,
      String name,
      @Nullable Double points,
      double maxPoints,
      State state,
      @Nullable Trouble trouble,
      String detail,
      @Nullable Instant triedAt) {
    public Text reason() {
      return trouble == null ? Text.NONE : trouble.text(detail);
    }
  }

  private final Sql sql;
  private final Access access;
  private final Members members;
  private final GradeQueue queue;

  SyncReports(Sql sql, Access access, GradeQueue queue, Members members) {
    this.members = members;
    this.sql = sql;
    this.access = access;
    this.queue = queue;
  }

  /** Absent for a course that did not come from an LMS. */
  public Optional<Connection> connection(User user, long courseId) {
    access.course(user, courseId, Role.ASSISTANT);
    return sql.first(
        Connection.class,
        """
        select p.id, p.name, p.active, c.members_url <> '', c.roster_read_at
        from lti_course c join lti_platform p on p.id = c.platform_id where c.course_id = ?""",
        courseId);
  }

  public List<Column> columns(User user, long courseId) {
    access.course(user, courseId, Role.ASSISTANT);
    return sql.list(
        Column.class,
        """
        select l.id, a.id, a.title, l.title, a.max_points, count(*) filter (where d.state = 'SENT'),
          count(*) filter (where d.state = 'WAITING'), count(*) filter (where d.state = 'FAILED')
        from lti_link l join assignment a on a.id = l.assignment_id
        left join lti_delivery d on d.link_id = l.id
        where l.course_id = ? group by l.id, a.id order by a.id, l.id""",
        courseId);
  }

  /** Those that failed come first, then those that wait. */
  public List<Delivery> deliveries(User user, long courseId, @Nullable Long columnId, int page) {
    Long[] byName =
        members.of(user, courseId).stream().map(Members.Person::id).toArray(Long[]::new);
    return sql.list(
        Delivery.class,
        """
        select l.id, a.title, s.id, s.name, g.points, a.max_points, d.state, d.trouble, d.detail, d.tried_at
        from lti_link l join assignment a on a.id = l.assignment_id
        join lti_delivery d on d.link_id = l.id join account s on s.id = d.account_id
        left join grade g on g.assignment_id = a.id and g.account_id = s.id
        left join unnest(?::bigint[]) with ordinality as by_name (id, place) on by_name.id = s.id
        where l.course_id = ? and l.id = coalesce(?::bigint, l.id)
        order by d.state = 'SENT', d.state = 'WAITING', a.id, l.id, place, s.id limit ? offset ?""",
        byName,
        courseId,
        columnId,
        PAGE,
        Input.offset(page, PAGE));
  }

  /** Queues the present grades again, of one column or student if given, and says how many. */
  public int resend(
      User user,
      long courseId,
      @Nullable Long columnId,
      @Nullable Long accountId,
      boolean sentToo) {
    access.course(user, courseId, Role.ASSISTANT);
    return queue.resend(courseId, columnId, accountId, sentToo);
  }

  /** For an activity that was deleted in the LMS. Opening one that was not brings it back. */
  public void forget(User user, long courseId, long columnId) {
    access.course(user, courseId, Role.INSTRUCTOR);
    if (sql.update("delete from lti_link where id = ? and course_id = ?", columnId, courseId)
        == 0) {
      throw Refusal.notFound();
    }
  }
}
