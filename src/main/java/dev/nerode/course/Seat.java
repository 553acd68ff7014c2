package dev.nerode.course;

import dev.nerode.account.User;
import dev.nerode.exercise.FeedbackLevel;
import dev.nerode.exercise.bank.Variant;
import dev.nerode.store.Refusal;
import dev.nerode.store.Sql;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A problem with all that bears on it, as one query gives it.
 *
 * @param variant as stored, with its reference
 * @param poolChoose how many of its pool count; null if it is in none, or all that were dealt do
 * @param revision changes whenever the standing is written; null until it first is
 */
record Seat(
    long problemId,
    long accountId,
    long itemId,
    long versionId,
    String variant,
    boolean current,
    double points,
    @Nullable Long poolId,
    @Nullable Integer poolChoose,
    long assignmentId,
    String assignmentTitle,
    long courseId,
    Notation notation,
    boolean published,
    Role role,
    boolean active,
    Terms terms,
    Standing standing,
    @Nullable String revision) {

  /** To be followed by a condition on {@code p}, {@code i} or {@code a}. */
  static final String QUERY =
      """
      select p.id, p.account_id, i.id, p.version_id, p.variant, p.current, i.points, i.pool_id,
        (select choose from pool where id = i.pool_id and not drawn),
        a.id, a.title, c.id, c.empty_word, c.union_sign, a.published, t.role, t.active,
      """
          + Terms.COLUMNS
          + ", "
          + Standing.COLUMNS
          + """
          , s.xmin::text
          from problem p
          join item i on i.id = p.item_id
          join assignment a on a.id = i.assignment_id
          join course c on c.id = a.course_id
          join terms t on t.assignment_id = a.id and t.account_id = p.account_id
          left join standing s on s.account_id = p.account_id and s.item_id = i.id
          where
          """;

  /** The user's own problem. Anyone else's does not exist. */
  static Seat own(Sql sql, User user, long problemId) {
    return sql.first(Seat.class, QUERY + "p.id = ? and p.account_id = ?", problemId, user.id())
        .filter(Seat::isVisible)
        .orElseThrow(Refusal::notFound);
  }

  boolean isVisible() {
    return active && (role != Role.STUDENT || (published && terms.hasOpened(Instant.now())));
  }

  /** Why an answer that arrived then cannot be taken. Staff may always try their own assignment. */
  Optional<Refusal> obstacle(Instant arrived) {
    if (!current) {
      return Optional.of(Refusal.conflict("course.replaced"));
    }
    if (terms.isClosed(arrived) && role == Role.STUDENT) {
      return Optional.of(Refusal.conflict("course.closed"));
    }
    return terms.allowsAnother(standing.attempts())
        ? Optional.empty()
        : Optional.of(Refusal.conflict("course.no-attempts-left"));
  }

  /** The stricter of what the assignment and the exercise allow. */
  FeedbackLevel feedbackLevel(Variant opened) {
    return Collections.min(List.of(terms.feedback(), opened.feedbackLevel()));
  }
}
