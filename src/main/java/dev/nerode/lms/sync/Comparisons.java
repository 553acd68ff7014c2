package dev.nerode.lms.sync;

import dev.nerode.account.User;
import dev.nerode.lms.platform.LmsFailure;
import dev.nerode.lms.platform.Platform;
import dev.nerode.lms.platform.Platforms;
import dev.nerode.lms.platform.Trouble;
import dev.nerode.store.Refusal;
import dev.nerode.store.Sql;
import dev.nerode.text.Text;
import dev.nerode.text.internal.Names;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads a course's results back from the LMS, and lists where they are not our grades. */
@Singleton
public final class Comparisons {
  /** Both are on our scale, and absent where that side has no grade. */
  public record Difference(
      long userId, String name, @Nullable Double points, @Nullable Double lmsPoints) {}

  /**
   * What was found in one column.
   *
   * @param strangers results of people who are no students here
   * @param failure why the column could not be read; nothing is then known about it
   */
  public record Finding(
      SyncReports.Column column,
      int agreeing,
      List<Difference> differences,
      int strangers,
      @Nullable Text failure) {}

  private record Student(long id, String name, @Nullable String subject, Score score) {}

  private final Sql sql;
  private final SyncReports reports;
  private final Platforms platforms;
  private final Columns columns;
  private final GradeService service;

  Comparisons(
      Sql sql, SyncReports reports, Platforms platforms, Columns columns, GradeService service) {
    this.sql = sql;
    this.reports = reports;
    this.platforms = platforms;
    this.columns = columns;
    this.service = service;
  }

  public List<Finding> of(User user, long courseId) {
    SyncReports.Connection connection =
        reports
            .connection(user, courseId)
            .orElseThrow(() -> Refusal.conflict("sync.not-connected"));
    if (!connection.active()) {
      throw Refusal.conflict("sync.switched-off");
    }
    Platform platform = platforms.get(connection.platformId());
    List<Finding> findings = new ArrayList<>();
    for (SyncReports.Column column : reports.columns(user, courseId)) {
      try {
        findings.add(
            compare(
                courseId, column, service.results(platform, columns.find(platform, column.id()))));
      } catch (LmsFailure failure) {
        if (failure.trouble().remedy() == Trouble.Remedy.REST_PLATFORM) {
          throw failure.refusal();
        }
        findings.add(new Finding(column, 0, List.of(), 0, failure.text()));
      }
    }
    return findings;
  }

  private Finding compare(long courseId, SyncReports.Column column, Map<String, Score> results) {
    Map<String, Score> unclaimed = new HashMap<>(results);
    List<Difference> differences = new ArrayList<>();
    int agreeing = 0;
    for (Student student : students(courseId, column.assignmentId())) {
      Score theirs = Objects.requireNonNullElse(unclaimed.remove(student.subject()), Score.NONE);
      if (!student.score().isHeldAs(theirs)) {
        differences.add(
            new Difference(
                student.id(),
                student.name(),
                student.score().points(),
                theirs.outOf(column.maxPoints())));
      } else if (theirs.points() != null) {
        agreeing++;
      }
    }
    return new Finding(column, agreeing, differences, unclaimed.size(), null);
  }

  private List<Student> students(long courseId, long assignmentId) {
    List<Student> students =
        sql.list(
            Student.class,
            "select s.id, s.name, u.subject, "
                + Score.COLUMNS
                + """

            from lti_course c join member m on m.course_id = c.course_id and m.role = 'STUDENT'
            join account s on s.id = m.account_id
            left join lti_user u on u.account_id = s.id and u.platform_id = c.platform_id
            left join grade g on g.account_id = s.id and g.assignment_id = ?
            where c.course_id = ? order by s.id""",
            assignmentId,
            courseId);
    return Names.sorted(students, Student::name);
  }
}
