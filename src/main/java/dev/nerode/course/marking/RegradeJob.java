package dev.nerode.course.marking;

import com.github.kagkarlsson.scheduler.task.FailureHandler.OnFailureRetryLater;
import com.github.kagkarlsson.scheduler.task.Task;
import com.github.kagkarlsson.scheduler.task.TaskInstance;
import com.github.kagkarlsson.scheduler.task.helper.OneTimeTask;
import com.github.kagkarlsson.scheduler.task.helper.Tasks;
import dev.nerode.course.Audit;
import dev.nerode.course.Catalog;
import dev.nerode.course.Grades;
import dev.nerode.course.Gradings;
import dev.nerode.course.Notation;
import dev.nerode.course.StoredResult;
import dev.nerode.course.Workers;
import dev.nerode.exercise.BadExercise;
import dev.nerode.exercise.bank.Exercise;
import dev.nerode.exercise.bank.Variant;
import dev.nerode.store.Jobs;
import dev.nerode.store.Sql;
import dev.nerode.text.Text;
import dev.nerode.text.Voice;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/**
 * Carries a regrade through its stages, one problem at a time. Each step is stored, so a job that
 * is cut off goes on from there, and students can go on submitting while it runs.
 */
@Singleton
final class RegradeJob implements Jobs.Source {
  private record Problem(long id, long accountId, long versionId, String variant) {}

  /** Texts are read one at a time, since each may be megabytes long. */
  private record Answer(long submissionId, long gradingId) {}

  private final OneTimeTask<Void> task =
      Tasks.oneTime("regrade")
          .onFailure(new OnFailureRetryLater<>(Duration.ofSeconds(10)))
          .execute((stage, context) -> run(Long.parseLong(stage.getId().replaceFirst(" .*", ""))));

  private final Sql sql;
  private final Catalog catalog;
  private final Workers workers;
  private final Grades grades;
  private final Gradings gradings;
  private final Audit audit;

  RegradeJob(
      Sql sql, Catalog catalog, Workers workers, Grades grades, Gradings gradings, Audit audit) {
    this.sql = sql;
    this.catalog = catalog;
    this.workers = workers;
    this.grades = grades;
    this.gradings = gradings;
    this.audit = audit;
  }

  @Override
  public List<Task<?>> tasks() {
    return List.of(task);
  }

  TaskInstance<Void> stage(long regradeId, Regrade.State state) {
    return task.instance(regradeId + " " + state);
  }

  private void run(long regradeId) {
    sql.first(Regrade.class, Regrade.QUERY + "r.id = ?", regradeId)
        .filter(Regrade::isRunning)
        .ifPresent(this::run);
  }

  private void run(Regrade regrade) {
    boolean applying = regrade.state() == Regrade.State.APPLYING;
    Notation notation =
        sql.one(
            Notation.class,
            "select c.empty_word, c.union_sign from course c join assignment a on a.course_id = c.id where a.id = ?",
            regrade.assignmentId());
    for (Problem problem : problemsLeft(regrade, applying)) {
      if (!sql.exists("select from regrade where id = ?", regrade.id())) {
        return;
      }
      Optional<Variant> mended = workers.run(this, budget -> mended(regrade, problem));
      Variant variant = mended.orElseGet(() -> catalog.variant(problem.variant()));
      do {
        gradeAnswers(regrade, problem, variant, notation);
        sql.update(
            "insert into regrade_problem (regrade_id, problem_id, kept) values (?, ?, ?) on conflict do nothing",
            regrade.id(),
            problem.id(),
            mended.isEmpty());
      } while (applying
          && !QuarkusTransaction.requiringNew().call(() -> apply(regrade, problem, mended)));
    }
    sql.update(
        "update regrade set state = ? where id = ? and state = ?",
        applying ? Regrade.State.DONE : Regrade.State.READY,
        regrade.id(),
        regrade.state());
  }

  private List<Problem> problemsLeft(Regrade regrade, boolean applying) {
    return sql.list(
        Problem.class,
        """
        select p.id, p.account_id, p.version_id, p.variant from problem p
        where p.item_id = ? and not exists (
          select from regrade_problem where regrade_id = ? and problem_id = p.id and (applied or not ?))
        order by p.account_id, p.id""",
        regrade.itemId(),
        regrade.id(),
        applying);
  }

  /** The problem in the new version; empty if that is not the task that its student was set. */
  private Optional<Variant> mended(Regrade regrade, Problem problem) {
    Variant old = catalog.variant(problem.variant());
    if (problem.versionId() == regrade.versionId()) {
      return Optional.of(old);
    }
    Exercise exercise = catalog.version(regrade.versionId());
    boolean random = exercise.isRandom() || catalog.version(problem.versionId()).isRandom();
    try {
      return Optional.of(catalog.variant(exercise.variant(old.seed()).stored()))
          .filter(fresh -> shown(fresh, random).equals(shown(old, random)));
    } catch (BadExercise noVariantForThisSeed) {
      return Optional.empty();
    }
  }

  /** What must not change. An author may reword a statement, but a generator may not. */
  private static List<String> shown(Variant variant, boolean random) {
    Text generated =
        variant.fields().has("description")
            ? variant.fields().translated("description")
            : variant.statement();
    return List.of(
        variant.kind(),
        variant.givenText(Voice.ENGLISH).orElse(""),
        random ? generated.in(Voice.ENGLISH) : "");
  }

  private void gradeAnswers(Regrade regrade, Problem problem, Variant variant, Notation notation) {
    for (Answer answer : answersLeft(regrade, problem)) {
      String text =
          sql.one(
              String.class, "select answer from submission where id = ?", answer.submissionId());
      StoredResult result =
          StoredResult.of(workers.run(this, budget -> variant.grade(text, budget)), notation);
      sql.update(
          "insert into regrade_result (regrade_id, submission_id, replaces_id, verdict, score, tested_up_to, remarks) values (?, ?, ?, ?, ?, ?::int, ?) on conflict do nothing",
          regrade.id(),
          answer.submissionId(),
          answer.gradingId(),
          result.verdict(),
          result.score(),
          result.testedUpTo(),
          result.remarks());
    }
  }

  private List<Answer> answersLeft(Regrade regrade, Problem problem) {
    return sql.list(
        Answer.class,
        """
        select s.id, g.id
        from submission s join grading g on g.submission_id = s.id and g.current
        where s.problem_id = ?
          and not exists (select from regrade_result where regrade_id = ? and submission_id = s.id)
        order by s.id""",
        problem.id(),
        regrade.id());
  }

  /** False if an answer has just come in, which must be graded first. */
  private boolean apply(Regrade regrade, Problem problem, Optional<Variant> mended) {
    grades.lock(regrade.assignmentId(), problem.accountId());
    if (!answersLeft(regrade, problem).isEmpty()) {
      return false;
    }
    if (sql.update(
            "update regrade_problem set applied = true where regrade_id = ? and problem_id = ? and not applied",
            regrade.id(),
            problem.id())
        == 0) {
      return true;
    }
    mended.ifPresent(
        variant ->
            sql.update(
                "update problem set version_id = ?, variant = ?, fingerprint = ? where id = ?",
                regrade.versionId(),
                variant.stored(),
                variant.fingerprint(),
                problem.id()));
    long versionId = mended.isPresent() ? regrade.versionId() : problem.versionId();
    for (long submissionId :
        sql.list(
            Long.class,
            "select s.id from regrade_result g join submission s on s.id = g.submission_id where g.regrade_id = ? and s.problem_id = ?",
            regrade.id(),
            problem.id())) {
      gradings.again(
          submissionId,
          versionId,
          sql.one(
              StoredResult.class,
              "select "
                  + StoredResult.COLUMNS
                  + " from regrade_result g where regrade_id = ? and submission_id = ?",
              regrade.id(),
              submissionId));
    }
    audit.record(
        regrade.actorId(),
        Audit.Action.REGRADE,
        regrade.assignmentId(),
        grades.recompute(regrade.assignmentId(), List.of(problem.accountId())),
        catalog.version(versionId).id());
    return true;
  }
}
