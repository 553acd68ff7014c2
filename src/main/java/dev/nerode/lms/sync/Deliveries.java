package dev.nerode.lms.sync;

import dev.nerode.lms.platform.LmsFailure;
import dev.nerode.lms.platform.Trouble;
import dev.nerode.store.Sql;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The courier's bookkeeping: which grade is next, and how each attempt ended. */
@Singleton
final class Deliveries {
  /** Moodle counts whole seconds, and refuses a second score within one. */
  private static final String DUE =
      """
      from lti_delivery d join lti_link l on l.id = d.link_id
      join lti_course c on c.course_id = l.course_id join lti_platform p on p.id = c.platform_id
      where d.due_at <= now() and (d.tried_at is null or d.tried_at < now() - interval '1.1 seconds')
        and p.active and p.paused_until <= now()
      """;

  private static final String THIS = " where link_id = ? and account_id = ?";

  /**
   * A grade that has been taken up for sending.
   *
   * @param stamp taken in the statement that read the score, so an older score never has a later
   *     time, however long its sender stalls
   * @param inDoubt whether an earlier request for it got no clear answer
   */
  record Parcel(
      long linkId,
      long accountId,
      long version,
      GradeQueue.State state,
      int attempts,
      boolean inDoubt,
      @Nullable String subject,
      Score score,
      Instant stamp) {}

  private final Sql sql;

  Deliveries(Sql sql) {
    this.sql = sql;
  }

  List<Long> platformsWithWork() {
    return sql.list(Long.class, "select distinct p.id " + DUE);
  }

  /** It counts as unanswered from here on, which is how it stays if this server dies. */
  Optional<Parcel> take(long platformId) {
    return sql.first(
        Parcel.class,
        "with next as (select d.link_id, d.account_id, d.version, l.assignment_id "
            + DUE
            + """
              and p.id = ? order by d.due_at limit 1)
            update lti_delivery d set tried_at = now(), unanswered = unanswered + 1
            from next
            left join grade g on g.assignment_id = next.assignment_id and g.account_id = next.account_id
            left join lti_user u on u.account_id = next.account_id and u.platform_id = ?
            where d.link_id = next.link_id and d.account_id = next.account_id
            returning d.link_id, d.account_id, next.version, d.state, d.attempts, d.unanswered > 1, u.subject,
            """
            + Score.COLUMNS
            + ", d.tried_at",
        platformId,
        platformId);
  }

  /** The request is over: the LMS will do nothing more because of it. */
  void answered(Parcel parcel) {
    sql.update(
        "update lti_delivery set tried_at = now(), unanswered = greatest(unanswered - 1, 0)" + THIS,
        parcel.linkId(),
        parcel.accountId());
  }

  /** The grade is there, and it is too late for an older request to replace it. */
  void confirmed(Parcel parcel) {
    sql.update(
        "update lti_delivery set due_at = null, unanswered = 0, trouble = null, detail = ''"
            + THIS
            + " and version = ?",
        parcel.linkId(),
        parcel.accountId(),
        parcel.version());
  }

  /**
   * Does nothing if the grade has changed since it was taken: the new one is still waiting.
   *
   * @param again when to take it up again, if ever
   */
  void settle(
      Parcel parcel,
      GradeQueue.State state,
      @Nullable LmsFailure failure,
      @Nullable Duration again) {
    boolean ownFault =
        failure != null && failure.trouble().remedy() != Trouble.Remedy.REST_PLATFORM;
    sql.update(
        """
        update lti_delivery set state = ?, trouble = ?, detail = ?, attempts = attempts + ?,
          due_at = now() + ?::bigint * interval '1 millisecond'"""
            + THIS
            + " and version = ?",
        state,
        failure == null ? null : failure.trouble(),
        failure == null ? "" : failure.detail(),
        ownFault ? 1 : 0,
        again == null ? null : again.toMillis(),
        parcel.linkId(),
        parcel.accountId(),
        parcel.version());
  }

  /** Counts one more failure of the platform, and returns how many it had had in a row before. */
  int countFailure(long platformId) {
    return sql.one(
        Integer.class,
        "update lti_platform set failures = failures + 1 where id = ? returning failures - 1",
        platformId);
  }

  void forgetFailures(long platformId) {
    sql.update("update lti_platform set failures = 0 where id = ? and failures > 0", platformId);
  }

  void pause(long platformId, Duration rest) {
    sql.update(
        "update lti_platform set paused_until = now() + ? * interval '1 millisecond' where id = ?",
        rest.toMillis(),
        platformId);
  }
}
