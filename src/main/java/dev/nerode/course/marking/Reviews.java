package dev.nerode.course.marking;

import dev.nerode.account.User;
import dev.nerode.course.Access;
import dev.nerode.course.Audit;
import dev.nerode.course.Catalog;
import dev.nerode.course.Grades;
import dev.nerode.course.Role;
import dev.nerode.course.StoredResult;
import dev.nerode.course.internal.Excerpts;
import dev.nerode.store.Input;
import dev.nerode.store.Refusal;
import dev.nerode.store.Sql;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The queue of answers that the grader left undecided, for a person to score. */
@ApplicationScoped
public class Reviews {
  public static final int PAGE = 20;

  /**
   * An answer that waits.
   *
   * @param variant as stored, with its reference
   */
  public record Waiting(
      long id,
      long problemId,
      long assignmentId,
      String assignment,
      long versionId,
      long studentId,
      String student,
      String variant,
      String answer,
      Instant receivedAt,
      StoredResult result) {}

  /** An answer that waits, and what its texts take. */
  public record Line(long id, long bytes) {}

  private record Place(long assignmentId, long studentId, long versionId) {}

  private static final String QUEUE =
      """
       from grading g
      join submission s on s.id = g.submission_id
      join problem p on p.id = s.problem_id
      join item i on i.id = p.item_id
      join assignment a on a.id = i.assignment_id
      join member m on m.course_id = a.course_id and m.account_id = p.account_id
      join account student on student.id = p.account_id
      where g.current and g.verdict = 'UNDECIDED' and s.reviewed_score is null
        and m.role = 'STUDENT' and m.active and a.course_id = ?
      """;

  private final Sql sql;
  private final Access access;
  private final Catalog catalog;
  private final Grades grades;
  private final Audit audit;

  Reviews(Sql sql, Access access, Catalog catalog, Grades grades, Audit audit) {
    this.sql = sql;
    this.access = access;
    this.catalog = catalog;
    this.grades = grades;
    this.audit = audit;
  }

  public int count(User user, long courseId) {
    access.course(user, courseId, Role.ASSISTANT);
    return sql.one(Integer.class, "select count(*)" + QUEUE, courseId);
  }

  /** A page of the queue, oldest first, with every text in memory at once. */
  public List<Waiting> queue(User user, long courseId, int page) {
    return whole(user, courseId, lines(user, courseId, page));
  }

  /** The same page, with only the start of a long answer: see {@link Excerpts}. */
  public List<Waiting> excerpts(User user, long courseId, int page) {
    return waiting(courseId, Excerpts.ANSWER, Excerpts.RESULT, lines(user, courseId, page));
  }

  /** The same page, with no texts. */
  public List<Line> lines(User user, long courseId, int page) {
    access.course(user, courseId, Role.ASSISTANT);
    return sql.list(
        Line.class,
        "select s.id, octet_length(s.answer) + octet_length(g.remarks)"
            + QUEUE
            + "order by s.id limit ? offset ?",
        courseId,
        PAGE,
        Input.offset(page, PAGE));
  }

  /** Those of them that still wait. */
  public List<Waiting> whole(User user, long courseId, List<Line> lines) {
    access.course(user, courseId, Role.ASSISTANT);
    return waiting(courseId, "s.answer", StoredResult.COLUMNS, lines);
  }

  private List<Waiting> waiting(long courseId, String answer, String result, List<Line> lines) {
    return sql.list(
        Waiting.class,
        "select s.id, p.id, a.id, a.title, p.version_id, student.id, student.name, p.variant, %s, s.received_at, %s"
                .formatted(answer, result)
            + QUEUE
            + "and s.id = any (?) order by s.id",
        courseId,
        lines.stream().map(Line::id).toArray(Long[]::new));
  }

  /** Scores an undecided answer from 0 to 1. It counts as any answer does, but costs no attempt. */
  @Transactional
  public void review(
      User user, long submissionId, @Nullable Double score, @Nullable String comment) {
    Place place =
        sql.first(
                Place.class,
                """
                select i.assignment_id, p.account_id, p.version_id
                from submission s join problem p on p.id = s.problem_id join item i on i.id = p.item_id
                where s.id = ?""",
                submissionId)
            .orElseThrow(Refusal::notFound);
    access.assignment(user, place.assignmentId(), Role.ASSISTANT);
    double given = Input.between(Input.required(score, "score"), "score", 0, 1);
    String said = Input.text(comment, "comment", Adjustments.LONGEST_COMMENT);
    grades.lock(place.assignmentId(), place.studentId());
    if (!sql.exists(
        "select from grading where submission_id = ? and current and verdict = 'UNDECIDED'",
        submissionId)) {
      throw Refusal.conflict("course.already-decided");
    }
    sql.update(
        "update submission set reviewed_score = ?, comment = ? where id = ?",
        given,
        said,
        submissionId);
    audit.record(
        user.id(),
        Audit.Action.REVIEW,
        place.assignmentId(),
        List.of(grades.recompute(place.assignmentId(), place.studentId())),
        Audit.note(catalog.version(place.versionId()).id(), said));
  }
}
