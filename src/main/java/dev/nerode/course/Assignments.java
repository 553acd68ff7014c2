package dev.nerode.course;

import dev.nerode.account.User;
import dev.nerode.exercise.bank.Exercise;
import dev.nerode.store.Input;
import dev.nerode.store.Refusal;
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
    Assignment assignment = new Assignment();
    assignment.courseId = courseId;
    apply(user, plan, course, assignment);
    return assignment;
  }

  /**
   * Replaces the whole plan. Problems that were handed out stay, and grades follow the new terms.
   */
  public Assignment change(User user, long assignmentId, Plan plan) {
    Assignment assignment = access.assignment(user, assignmentId, Role.INSTRUCTOR);
    List<Long> students = grades.lockAll(assignmentId);
    apply(user, plan, Course.findById(assignment.courseId), assignment);
    audit.record(
        user.id(), Audit.Action.EDIT, assignmentId, grades.recompute(assignmentId, students), "");
    return assignment;
  }

  /** Shows an assignment to students, or hides it. Their work stays. */
  public void publish(User user, long assignmentId, boolean published) {
    access.assignment(user, assignmentId, Role.INSTRUCTOR);
    sql.update("update assignment set published = ? where id = ?", published, assignmentId);
  }

  /** Only an assignment that no student has answered can be deleted. */
  public void delete(User user, long assignmentId) {
    Assignment assignment = access.assignment(user, assignmentId, Role.INSTRUCTOR);
    grades.lockAll(assignmentId);
    if (Item.of(assignmentId).stream().anyMatch(item -> Contents.hasWork(sql, item))) {
      throw Refusal.conflict("course.assignment-has-work");
    }
    assignment.delete();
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
    Assignment copy = new Assignment();
    copy.courseId = toCourseId;
    copy.title = original.title;
    copy.published = original.published;
    copy.maxPoints = original.maxPoints;
    copy.set(original.terms());
    copy.opens = moved(original.opens, zone, days);
    copy.due = moved(original.due, zone, days);
    copy.lateUntil = moved(original.lateUntil, zone, days);
    copy.persist();
    Contents.copy(assignmentId, copy.id);
    return copy;
  }

  private void apply(User user, Plan plan, Course course, Assignment assignment) {
    assignment.title = Input.line(plan.title(), "title", 200);
    assignment.published = !Boolean.FALSE.equals(plan.published());
    assignment.set(plan.terms(course.zone()));
    assignment.persist();
    assignment.maxPoints = new Contents(sql, catalog, user, assignment.id).replaceWith(plan);
    Assignment.flush();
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
