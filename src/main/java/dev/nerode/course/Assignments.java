package dev.nerode.course;

import dev.nerode.account.User;
import dev.nerode.exercise.bank.Exercise;
import dev.nerode.store.Input;
import dev.nerode.store.Refusal;
import dev.nerode.store.Row;
import dev.nerode.store.Sql;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Sets and changes assignments. */
@ApplicationScoped
@Transactional
public class Assignments {
  private static final String PLANNED =
      "title, published, opens, due, late_until, late_penalty, max_attempts, scoring, feedback, solutions, redraw";

  /** An item with its exercise, and its pool if it is in one. */
  public record Entry(Item item, Exercise exercise, @Nullable Pool pool) {}

  private final Sql sql;
  private final Access access;
  private final Catalog catalog;
  private final Grades grades;
  private final Audit audit;

  Assignments(Sql sql, Access access, Catalog catalog, Grades grades, Audit audit) {
    this.sql = sql;
    this.access = access;
    this.catalog = catalog;
    this.grades = grades;
    this.audit = audit;
  }

  public Assignment create(User user, long courseId, Plan plan) {
    Course course = access.course(user, courseId, Role.INSTRUCTOR);
    long id = insert(courseId, titleOf(plan), isPublished(plan), plan.terms(course.zone()));
    contents(user, id).replaceWith(plan);
    return reread(id);
  }

  /**
   * Replaces the whole plan. Problems that were handed out stay, and grades follow the new terms.
   */
  public Assignment change(User user, long assignmentId, Plan plan) {
    long courseId = access.assignment(user, assignmentId, Role.INSTRUCTOR).courseId;
    String title = titleOf(plan);
    Terms terms = plan.terms(Course.<Course>findById(courseId).zone());
    grades.lockAssignment(assignmentId);
    Terms before = reread(assignmentId).terms();
    sql.update(
        "update assignment set (" + PLANNED + ") = (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?) where id = ?",
        planned(title, isPublished(plan), terms, assignmentId));
    boolean reweighed = contents(user, assignmentId).replaceWith(plan);
    Assignment after = reread(assignmentId);
    audit.record(
        user.id(),
        Audit.Action.EDIT,
        assignmentId,
        grades.followEdit(assignmentId, before, after.terms(), reweighed),
        "");
    return after;
  }

  /** Shows an assignment to students, or hides it. Their work stays. */
  public void publish(User user, long assignmentId, boolean published) {
    access.assignment(user, assignmentId, Role.INSTRUCTOR);
    sql.update("update assignment set published = ? where id = ?", published, assignmentId);
  }

  /** Only an assignment that no student has answered can be deleted. */
  public void delete(User user, long assignmentId) {
    access.assignment(user, assignmentId, Role.INSTRUCTOR);
    grades.lockAll(assignmentId);
    if (Item.of(assignmentId).stream().anyMatch(item -> Contents.hasWork(sql, item))) {
      throw Refusal.conflict("course.assignment-has-work");
    }
    sql.update("delete from assignment where id = ?", assignmentId);
  }

  /** For staff: all of them, drafts too, in the order in which they are due. */
  public List<Assignment> of(User user, long courseId) {
    access.course(user, courseId, Role.ASSISTANT);
    return Assignment.list("courseId = ?1 order by due nulls last, id", courseId);
  }

  public List<Entry> entries(User user, long assignmentId) {
    access.assignment(user, assignmentId, Role.ASSISTANT);
    Map<Long, Pool> pools =
        Pool.of(assignmentId).stream().collect(Collectors.toMap(pool -> pool.id, pool -> pool));
    return Item.of(assignmentId).stream()
        .map(item -> new Entry(item, catalog.version(item.versionId), pools.get(item.poolId)))
        .toList();
  }

  /** The plan that would make this assignment as it is now. */
  public Plan planOf(User user, long assignmentId) {
    Assignment assignment = access.assignment(user, assignmentId, Role.ASSISTANT);
    ZoneId zone = Course.<Course>findById(assignment.courseId).zone();
    List<Entry> entries = entries(user, assignmentId);
    List<String> exercises = new ArrayList<>();
    Map<String, Double> points = new LinkedHashMap<>();
    for (Entry entry : entries) {
      if (entry.pool() == null) {
        exercises.add(entry.exercise().id());
        points.put(entry.exercise().id(), entry.item().points);
      }
    }
    return new Plan(
        assignment.title,
        exercises,
        points,
        Pool.of(assignmentId).stream().map(pool -> planOf(pool, entries)).toList(),
        assignment.published,
        written(assignment.opens, zone),
        written(assignment.due, zone),
        written(assignment.lateUntil, zone),
        assignment.latePenalty,
        assignment.maxAttempts,
        Input.keyword(assignment.scoring),
        Input.keyword(assignment.feedback),
        Input.keyword(assignment.solutions),
        assignment.redraw);
  }

  /**
   * Puts a copy, with no one's work, into a course, for a caller that has decided that it may. Its
   * times move by so many days, to the same time on the clock.
   */
  public Assignment copy(long assignmentId, long toCourseId, int days) {
    Assignment original = Assignment.findById(assignmentId);
    ZoneId zone = Course.<Course>findById(toCourseId).zone();
    Terms terms =
        new Terms(
            moved(original.opens, zone, days),
            moved(original.due, zone, days),
            moved(original.lateUntil, zone, days),
            original.latePenalty,
            original.maxAttempts,
            original.scoring,
            original.feedback,
            original.solutions,
            original.redraw);
    long id = insert(toCourseId, original.title, original.published, terms);
    Contents.copy(sql, original, id);
    return reread(id);
  }

  private long insert(long courseId, String title, boolean published, Terms terms) {
    return sql.one(
        Long.class,
        "insert into assignment ("
            + PLANNED
            + ", course_id, max_points) values (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, 0) returning id",
        planned(title, published, terms, courseId));
  }

  /** The values of {@link #PLANNED}, and then an id. */
  private static @Nullable Object[] planned(String title, boolean published, Terms terms, long id) {
    return new @Nullable Object[] {
      title,
      published,
      terms.opens(),
      terms.due(),
      terms.lateUntil(),
      terms.latePenalty(),
      terms.maxAttempts(),
      terms.scoring(),
      terms.feedback(),
      terms.solutions(),
      terms.redraw(),
      id
    };
  }

  private Contents contents(User user, long assignmentId) {
    return new Contents(sql, catalog, grades, user, assignmentId);
  }

  private static Assignment reread(long id) {
    Row.forgetLoaded();
    return Assignment.<Assignment>findByIdOptional(id).orElseThrow(Refusal::notFound);
  }

  private static String titleOf(Plan plan) {
    return Input.line(plan.title(), "title", 200);
  }

  private static boolean isPublished(Plan plan) {
    return !Boolean.FALSE.equals(plan.published());
  }

  private static Plan.PoolPlan planOf(Pool pool, List<Entry> entries) {
    List<Entry> inside =
        entries.stream().filter(entry -> pool.id.equals(entry.item().poolId)).toList();
    return new Plan.PoolPlan(
        inside.stream().map(entry -> entry.exercise().id()).toList(),
        pool.choose,
        inside.get(0).item().points,
        pool.drawn);
  }

  private static @Nullable String written(@Nullable Instant time, ZoneId zone) {
    return time == null ? null : DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(time.atZone(zone));
  }

  private static @Nullable Instant moved(@Nullable Instant time, ZoneId zone, int days) {
    return time == null ? null : time.atZone(zone).plusDays(days).toInstant();
  }
}
