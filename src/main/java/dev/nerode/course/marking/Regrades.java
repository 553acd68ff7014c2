package dev.nerode.course.marking;

import dev.nerode.account.User;
import dev.nerode.course.Access;
import dev.nerode.course.Catalog;
import dev.nerode.course.Grades;
import dev.nerode.course.Item;
import dev.nerode.course.Role;
import dev.nerode.course.Standing;
import dev.nerode.course.Terms;
import dev.nerode.exercise.Verdict;
import dev.nerode.exercise.bank.Exercise;
import dev.nerode.store.Input;
import dev.nerode.store.Jobs;
import dev.nerode.store.Refusal;
import dev.nerode.store.Sql;
import dev.nerode.text.internal.Names;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Starts, shows and applies regrades. The work itself is {@link RegradeJob}'s. */
@Singleton
public final class Regrades {
  /**
   * A student with answers whose verdict or score changes. The scores are what all their answers to
   * the item come to.
   *
   * @param overridden an override stands, so their grade stays as it is
   */
  public record Difference(
      long studentId,
      String student,
      int answers,
      @Nullable Double before,
      @Nullable Double after,
      boolean overridden) {}

  /** A grading that a regrade has replaced. */
  public record Superseded(long submissionId, Verdict verdict, double score, Instant gradedAt) {}

  private record Graded(Verdict verdict, double score) {}

  private record Compared(
      long studentId,
      String student,
      boolean overridden,
      Instant arrived,
      @Nullable Double reviewed,
      Graded before,
      Graded after,
      Terms terms) {}

  private final Sql sql;
  private final Access access;
  private final Catalog catalog;
  private final Grades grades;
  private final Jobs jobs;
  private final RegradeJob job;

  Regrades(Sql sql, Access access, Catalog catalog, Grades grades, Jobs jobs, RegradeJob job) {
    this.sql = sql;
    this.access = access;
    this.catalog = catalog;
    this.grades = grades;
    this.jobs = jobs;
    this.job = job;
  }

  /**
   * Starts to find out what would change, in place of any earlier preview.
   *
   * @param exerciseId a mended copy to grade by; if empty, the latest version of the item's own
   */
  public Regrade preview(User user, long itemId, @Nullable String exerciseId) {
    Item item = access.item(user, itemId, Role.INSTRUCTOR);
    String wanted = Input.optionalLine(exerciseId, "exercise", 300);
    Exercise present = catalog.version(item.versionId);
    long versionId =
        catalog.versionOf(
            wanted.isEmpty()
                ? catalog.find(user, present.id()).orElse(present)
                : catalog.get(user, wanted));
    long id =
        QuarkusTransaction.requiringNew()
            .call(
                () -> {
                  grades.lockAssignment(item.assignmentId);
                  if (sql.exists(
                      "select from regrade where item_id = ? and state = 'APPLYING'", itemId)) {
                    throw Refusal.conflict("course.regrade-running");
                  }
                  sql.update("delete from regrade where item_id = ? and state <> 'DONE'", itemId);
                  long started =
                      sql.one(
                          Long.class,
                          "insert into regrade (item_id, version_id, actor_id, state) values (?, ?, ?, 'PREVIEWING') returning id",
                          itemId,
                          versionId,
                          user.id());
                  jobs.schedule(job.stage(started, Regrade.State.PREVIEWING), Instant.now());
                  return started;
                });
    jobs.wake();
    return get(user, id);
  }

  /**
   * Changes the grades, in the background. Problems handed out from now on have the new version.
   */
  public Regrade apply(User user, long regradeId) {
    Regrade regrade = get(user, regradeId);
    QuarkusTransaction.requiringNew()
        .run(
            () -> {
              grades.lockAssignment(regrade.assignmentId());
              if (sql.update(
                      "update regrade set state = 'APPLYING', actor_id = ? where id = ? and state = 'READY'",
                      user.id(),
                      regradeId)
                  == 0) {
                throw Refusal.conflict("course.regrade-not-ready");
              }
              sql.update(
                  "update item set version_id = ? where id = ?",
                  regrade.versionId(),
                  regrade.itemId());
              jobs.schedule(job.stage(regradeId, Regrade.State.APPLYING), Instant.now());
            });
    jobs.wake();
    return get(user, regradeId);
  }

  /** Forgets a preview. */
  public void discard(User user, long regradeId) {
    get(user, regradeId);
    if (sql.update(
            "delete from regrade where id = ? and state in ('PREVIEWING', 'READY')", regradeId)
        == 0) {
      throw Refusal.conflict("course.regrade-applied");
    }
  }

  public Regrade get(User user, long regradeId) {
    Regrade regrade =
        sql.first(Regrade.class, Regrade.QUERY + "r.id = ?", regradeId)
            .orElseThrow(Refusal::notFound);
    access.assignment(user, regrade.assignmentId(), Role.INSTRUCTOR);
    return regrade;
  }

  /** The assignment's regrades that are not done. */
  public List<Regrade> unfinished(User user, long assignmentId) {
    access.assignment(user, assignmentId, Role.ASSISTANT);
    return sql.list(
        Regrade.class,
        Regrade.QUERY + "i.assignment_id = ? and r.state <> 'DONE' order by r.id",
        assignmentId);
  }

  /** What it would change, or has changed, by the students' names. Empty while it is running. */
  public List<Difference> differences(User user, long regradeId) {
    if (get(user, regradeId).isRunning()) {
      return List.of();
    }
    Map<Long, List<Compared>> byStudent =
        sql
            .list(
                Compared.class,
                """
                select a.id, a.name, st.override is not null, s.received_at, s.reviewed_score,
                  old.verdict, old.score, g.verdict, g.score,
                """
                    + Terms.COLUMNS
                    + """
                     from regrade_result g
                    join grading old on old.id = g.replaces_id
                    join submission s on s.id = g.submission_id
                    join problem p on p.id = s.problem_id
                    join item i on i.id = p.item_id
                    join account a on a.id = p.account_id
                    join terms t on t.assignment_id = i.assignment_id and t.account_id = a.id
                    left join standing st on st.item_id = i.id and st.account_id = a.id
                    where g.regrade_id = ? and t.role = 'STUDENT' order by a.id, s.id""",
                regradeId)
            .stream()
            .collect(
                Collectors.groupingBy(
                    Compared::studentId, LinkedHashMap::new, Collectors.toList()));
    return Names.sorted(
        byStudent.values().stream()
            .map(Regrades::difference)
            .filter(found -> found.answers() > 0)
            .toList(),
        Difference::student);
  }

  /** The earlier gradings of a student's answers in an assignment, newest first. */
  public List<Superseded> superseded(User user, long assignmentId, long studentId) {
    access.assignment(user, assignmentId, Role.ASSISTANT);
    return sql.list(
        Superseded.class,
        """
  select s.id, g.verdict, g.score, g.graded_at
  from item i
  join problem p on p.item_id = i.id
  join submission s on s.problem_id = p.id
  join grading g on g.submission_id = s.id and not g.current
  where i.assignment_id = ? and p.account_id = ? order by g.id desc""",
        assignmentId,
        studentId);
  }

  private static Difference difference(List<Compared> answers) {
    Compared any = answers.get(0);
    return new Difference(
        any.studentId(),
        any.student(),
        (int) answers.stream().filter(answer -> !answer.before().equals(answer.after())).count(),
        score(answers, Compared::before),
        score(answers, Compared::after),
        any.overridden());
  }

  private static @Nullable Double score(List<Compared> answers, Function<Compared, Graded> side) {
    Standing standing = Standing.NONE;
    for (Compared answer : answers) {
      Graded graded = side.apply(answer);
      standing =
          standing.with(
              graded.verdict(),
              graded.score(),
              answer.reviewed(),
              answer.arrived(),
              answer.terms());
    }
    return standing.score();
  }
}
