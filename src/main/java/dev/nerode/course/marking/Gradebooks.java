package dev.nerode.course.marking;

import dev.nerode.account.User;
import dev.nerode.course.Access;
import dev.nerode.course.Assignment;
import dev.nerode.course.Assignments;
import dev.nerode.course.Members;
import dev.nerode.course.Members.Person;
import dev.nerode.course.Role;
import dev.nerode.course.marking.Gradebook.Cell;
import dev.nerode.course.marking.Gradebook.Column;
import dev.nerode.course.marking.Gradebook.Line;
import dev.nerode.store.Sql;
import dev.nerode.text.Text;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads gradebooks, in a number of queries that does not grow with the class. */
@Singleton
public final class Gradebooks {
  /** How many students have points in an assignment, and their mean. */
  public record Progress(Assignment assignment, int students, @Nullable Double mean) {}

  private record Count(long assignmentId, int students, @Nullable Double mean) {}

  private record Mark(long accountId, Cell cell) {}

  private record Total(long accountId, double points) {}

  private final Sql sql;
  private final Access access;
  private final Members members;
  private final Assignments assignments;

  Gradebooks(Sql sql, Access access, Members members, Assignments assignments) {
    this.sql = sql;
    this.access = access;
    this.members = members;
    this.assignments = assignments;
  }

  /** Every assignment of a course, drafts too. */
  public List<Progress> progress(User user, long courseId) {
    List<Assignment> all = assignments.of(user, courseId);
    Map<Long, Count> counts =
        sql
            .list(
                Count.class,
                """
   select g.assignment_id, count(g.points), avg(g.points)
   from assignment a
   join grade g on g.assignment_id = a.id
   join member m on m.course_id = a.course_id and m.account_id = g.account_id
   where a.course_id = ? and m.role = 'STUDENT' and m.active group by g.assignment_id""",
                courseId)
            .stream()
            .collect(Collectors.toMap(Count::assignmentId, count -> count));
    List<Progress> progress = new ArrayList<>();
    for (Assignment assignment : all) {
      Count count = counts.getOrDefault(assignment.id, new Count(assignment.id, 0, null));
      progress.add(new Progress(assignment, count.students(), count.mean()));
    }
    return progress;
  }

  /** A column for each assignment that is published, or in which some student has points. */
  public Gradebook ofCourse(User user, long courseId) {
    List<Assignment> all = assignments.of(user, courseId);
    List<Person> students = members.students(user, courseId);
    List<Mark> marks =
        sql.list(
            Mark.class,
            """
            select g.account_id, a.id, g.points, g.points >= a.max_points,
              sum(s.attempts), bool_or(s.override is not null)
            from assignment a
            join grade g on g.assignment_id = a.id and g.points is not null
            join member m on m.course_id = a.course_id and m.account_id = g.account_id
            join item i on i.assignment_id = a.id
            join standing s on s.item_id = i.id and s.account_id = g.account_id
            where a.course_id = ? and m.role = 'STUDENT' and m.active
            group by a.id, g.assignment_id, g.account_id""",
            courseId);
    Set<Long> marked = new HashSet<>();
    Map<Long, Double> totals = new HashMap<>();
    for (Mark mark : marks) {
      marked.add(mark.cell().columnId());
      totals.merge(mark.accountId(), Objects.requireNonNull(mark.cell().points()), Double::sum);
    }
    totals.replaceAll((student, total) -> Gradebook.rounded(total));
    List<Column> columns =
        all.stream()
            .filter(assignment -> assignment.published || marked.contains(assignment.id))
            .map(
                assignment ->
                    new Column(assignment.id, Text.literal(assignment.title), assignment.maxPoints))
            .toList();
    return new Gradebook(
        columns,
        lines(students, columns, marks, totals),
        Gradebook.rounded(columns.stream().mapToDouble(Column::maxPoints).sum()));
  }

  /** A column for each exercise. Of a pool, only the best are in the total. */
  public Gradebook ofAssignment(User user, long assignmentId) {
    Assignment assignment = access.assignment(user, assignmentId, Role.ASSISTANT);
    List<Column> columns =
        assignments.entries(user, assignmentId).stream()
            .map(
                entry -> new Column(entry.item().id, entry.exercise().title(), entry.item().points))
            .toList();
    List<Mark> marks =
        sql.list(
            Mark.class,
            """
            select s.account_id, i.id, round((i.points * coalesce(s.override, s.score))::numeric, 2),
              coalesce(s.override, s.score, 0) = 1, s.attempts, s.override is not null
            from item i join standing s on s.item_id = i.id where i.assignment_id = ?""",
            assignmentId);
    Map<Long, Double> totals =
        sql
            .list(
                Total.class,
                "select account_id, points from grade where assignment_id = ? and points is not null",
                assignmentId)
            .stream()
            .collect(Collectors.toMap(Total::accountId, Total::points));
    return new Gradebook(
        columns,
        lines(members.students(user, assignment.courseId), columns, marks, totals),
        assignment.maxPoints);
  }

  private static List<Line> lines(
      List<Person> students, List<Column> columns, List<Mark> marks, Map<Long, Double> totals) {
    Map<Long, Map<Long, Cell>> cells = new HashMap<>();
    for (Mark mark : marks) {
      cells
          .computeIfAbsent(mark.accountId(), unused -> new HashMap<>())
          .put(mark.cell().columnId(), mark.cell());
    }
    List<Line> lines = new ArrayList<>();
    for (Person student : students) {
      Map<Long, Cell> own = cells.getOrDefault(student.id(), Map.of());
      List<Cell> row =
          columns.stream()
              .map(column -> own.getOrDefault(column.id(), Cell.empty(column.id())))
              .toList();
      lines.add(new Line(student, row, totals.get(student.id())));
    }
    return lines;
  }
}
