package dev.nerode.server;

import com.github.kagkarlsson.scheduler.task.Task;
import com.github.kagkarlsson.scheduler.task.TaskInstance;
import com.github.kagkarlsson.scheduler.task.helper.OneTimeTask;
import com.github.kagkarlsson.scheduler.task.helper.Tasks;
import dev.nerode.account.User;
import dev.nerode.course.AssignmentView;
import dev.nerode.course.ProblemView;
import dev.nerode.course.Problems;
import dev.nerode.course.Submissions;
import dev.nerode.course.Terms;
import dev.nerode.exercise.bank.Variant;
import dev.nerode.store.Jobs;
import dev.nerode.store.Sql;
import dev.nerode.text.Voice;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;

/**
 * Has the sample classmates do their homework, in the background. They send damaged solutions and
 * right ones, the same way as any student, so their grades are the grader's own.
 */
@Singleton
final class SampleWork implements Jobs.Source {
  private static final int MOST_ATTEMPTS = 4;

  /** On conversions, these first send a classmate's solution, so that there is a flag to see. */
  private static final Set<String> BORROWERS = Set.of("demo-classmate-07", "demo-classmate-15");

  private final OneTimeTask<Void> task =
      Tasks.oneTime("sample-work").execute((job, context) -> run(Long.parseLong(job.getId())));

  private final Sql sql;
  private final Problems problems;
  private final Submissions submissions;

  SampleWork(Sql sql, Problems problems, Submissions submissions) {
    this.sql = sql;
    this.problems = problems;
    this.submissions = submissions;
  }

  @Override
  public List<Task<?>> tasks() {
    return List.of(task);
  }

  TaskInstance<Void> of(long courseId) {
    return task.instance(String.valueOf(courseId));
  }

  private void run(long courseId) {
    List<User> classmates =
        sql.list(
            User.class,
            """
            select a.id, a.username, a.name, a.admin from account a join member m on m.account_id = a.id
            where m.course_id = ? and m.active and a.username like 'demo-%' and m.role = 'STUDENT' order by a.id""",
            courseId);
    Random chance = new Random(courseId);
    Map<Long, Variant> lastDealt = new HashMap<>();
    // Those who have the same task share its slips, as in a real class.
    Map<String, List<String>> slips = new HashMap<>();
    for (User classmate : classmates) {
      double skill = 0.2 + 0.6 * chance.nextDouble();
      for (AssignmentView assignment : problems.agenda(classmate)) {
        if (assignment.courseId() == courseId
            && chance.nextDouble() < chanceOfStarting(classmate, assignment, skill)) {
          Instant start = sitsDown(assignment.terms(), chance);
          for (ProblemView problem : problems.of(classmate, assignment.id())) {
            Variant neighbours = lastDealt.put(problem.itemId(), problem.variant());
            // A job that was cut off starts again, and passes over what it had begun.
            if (problem.standing().attempts() == 0) {
              if (neighbours != null
                  && neighbours.kind().equals("convert")
                  && BORROWERS.contains(classmate.username())) {
                submissions.submit(
                    classmate, problem.id(), neighbours.solution().in(Voice.ENGLISH), null, start);
              }
              List<String> wrong =
                  slips.computeIfAbsent(
                      problem.variant().fingerprint(),
                      unused -> problem.variant().damagedSolutions());
              attempt(classmate, problem, wrong, skill, start, chance);
            }
          }
        }
      }
    }
  }

  /** What is still open is left for whoever signs in as the sample student. */
  private static double chanceOfStarting(User student, AssignmentView assignment, double skill) {
    boolean closed = assignment.terms().isClosed(Instant.now());
    if (student.username().equals(SampleCourse.STUDENT)) {
      return closed ? 1 : 0;
    }
    return closed ? 0.96 : 0.3 + 0.8 * skill;
  }

  private void attempt(
      User classmate,
      ProblemView problem,
      List<String> wrong,
      double skill,
      Instant start,
      Random chance) {
    Instant at = start;
    for (int attempt = 0; attempt < MOST_ATTEMPTS; attempt++) {
      at = at.plusSeconds(120 + chance.nextInt(600));
      boolean right = wrong.isEmpty() || chance.nextDouble() < skill;
      // Some slips are commoner than others.
      String answer =
          right
              ? problem.variant().solution().in(Voice.ENGLISH)
              : wrong.get((int) (wrong.size() * chance.nextDouble() * chance.nextDouble()));
      submissions.submit(classmate, problem.id(), answer, null, at);
      if (right || chance.nextDouble() < 0.25) {
        return;
      }
    }
  }

  /** A past moment while the assignment was open: more often near its end, and sometimes late. */
  private static Instant sitsDown(Terms terms, Random chance) {
    Instant now = Instant.now();
    Instant from = Objects.requireNonNullElse(terms.opens(), now.minus(Duration.ofDays(7)));
    Instant due = Objects.requireNonNullElse(terms.due(), now);
    Instant closes = Objects.requireNonNullElse(terms.closes(), now);
    Instant until =
        Collections.min(List.of(now, chance.nextDouble() < 0.25 ? closes : due))
            .minus(Duration.ofHours(1));
    return from.plusSeconds(
        (long) (Duration.between(from, until).toSeconds() * Math.sqrt(chance.nextDouble())));
  }
}
