package dev.nerode.bench.load;

import static dev.nerode.bench.load.Report.say;
import static dev.nerode.bench.load.Report.text;

import dev.nerode.bench.load.Cohort.Desk;
import dev.nerode.bench.load.Rush.Outcome;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;

/** Puts whole classes on the real server, and prints each figure by its target. */
public final class LoadBenchmark {
  private static final List<String> PARTS = List.of("class", "costly", "rate", "scale");
  private static final int WARM_UP_SECONDS = 80;
  private static final int ROUNDS = 3;
  private static final int STEADY_PACE = 30;

  private final Rig rig;
  private final Cohort cohort;
  private final List<Desk> desks;
  private final Rush flatOut;
  private final Report report = new Report();

  private record Speed(double rate, double gradebookMillis) {}

  private LoadBenchmark(Rig rig) throws Exception {
    this.rig = rig;
    cohort = new Cohort(rig);
    desks = cohort.finiteAutomata();
    flatOut = new Rush(rig, desks, List.of(), 0);
  }

  /** Runs the parts that are named, or all of them. */
  public static void main(String[] parts) throws Exception {
    System.setProperty("java.util.logging.manager", "org.jboss.logmanager.LogManager");
    List<String> wanted = parts.length == 0 ? PARTS : List.of(parts);
    if (!PARTS.containsAll(wanted)) {
      throw new IllegalArgumentException("the parts are " + PARTS + ", not " + wanted);
    }
    if (wanted.contains("class")) {
      wholeClass();
    }
    if (wanted.stream().allMatch("class"::equals)) {
      return;
    }
    try (Rig rig = new Rig()) {
      rig.awaitReady();
      if (wanted.contains("rate")) {
        // If pgbench is missing, better to hear of it now.
        rig.pgbench(1, 1);
      }
      new LoadBenchmark(rig).run(wanted);
    }
  }

  /** On a server of its own, which has not been warmed up, as at the start of a real exam. */
  private static void wholeClass() throws Exception {
    try (Rig rig = new Rig()) {
      rig.awaitReady();
      Report report = new Report();
      new ExamStart(rig, report, 1_000).run();
      try (AtWork work = new AtWork(rig, 2_500)) {
        work.run(report, 50);
      }
      report.print(rig);
    }
  }

  private void run(List<String> wanted) throws Exception {
    for (int second = 0; second < WARM_UP_SECONDS; second += 10) {
      say("warming up: %.0f answers a second", flatOut.run(10).rate());
    }
    if (wanted.contains("costly")) {
      List<Desk> dawdling = cohort.costlyMachines();
      new Rush(rig, desks, dawdling, STEADY_PACE).run(4);
      costly("flat out", dawdling, 0, 10);
      costly("at " + STEADY_PACE + " answers a second", dawdling, STEADY_PACE, 20);
    }
    if (wanted.contains("rate")) {
      rate("answers a second, against pgbench");
      rig.sql("update assignment set scoring = 'LAST'");
      flatOut.run(5);
      rate("the same where the last attempt counts, so that most answers change a grade");
      rig.sql("update assignment set scoring = 'BEST'");
    }
    if (wanted.contains("scale")) {
      scale();
    }
    report.print(rig);
  }

  /** The two take turns, so that a change in the machine's mood touches both. */
  private void rate(String job) throws Exception {
    double ours = 0;
    double theirs = 0;
    for (int round = 0; round < ROUNDS; round++) {
      double inserts = rig.pgbench(Rush.CONNECTIONS, 3);
      long before = rig.number("select max(id) from submission");
      Outcome outcome = flatOut.run(5);
      long graded =
          rig.number(
              "select count(*) from grading where verdict in ('CORRECT', 'INCORRECT') and submission_id > "
                  + before);
      if (graded != outcome.accepted()) {
        throw new IllegalStateException(
            outcome.accepted() + " were accepted, " + graded + " graded");
      }
      say("pgbench %.0f, Nerode %.0f", inserts, outcome.rate());
      theirs += inserts / ROUNDS;
      ours += outcome.rate() / ROUNDS;
    }
    double percent = 100 * ours / theirs;
    report.row(
        job,
        text("%,.0f against %,.0f", ours, theirs),
        text("%.1f%%", percent),
        "at least 10%",
        percent >= 10);
  }

  private void costly(String pace, List<Desk> dawdling, int perSecond, int seconds)
      throws Exception {
    Outcome without = new Rush(rig, desks, List.of(), perSecond).run(seconds);
    Outcome with = new Rush(rig, desks, dawdling, perSecond).run(seconds);
    report.slowdown(
        "99th percentile of the others when one answer in twenty takes its whole budget, " + pace,
        text(
            "%.1f ms against %.1f ms, at %,.0f and %,.0f a second",
            with.percentile(99), without.percentile(99), with.rate(), without.rate()),
        with.percentile(99) / without.percentile(99),
        3);
  }

  private void scale() throws Exception {
    PastTerms past = new PastTerms(rig);
    past.growTo(100_000);
    gradebookMillis(past.firstCourse());
    Speed few = speed(past.firstCourse());
    past.growTo(1_000_000);
    say(
        "a million submissions take %d MB",
        rig.number("select pg_database_size(current_database()) / 1000000"));
    Speed many = speed(past.firstCourse());
    report.slowdown(
        "submitting, with 1,000,000 submissions stored against 100,000",
        text("%,.0f against %,.0f a second", many.rate(), few.rate()),
        few.rate() / many.rate(),
        1.5);
    report.slowdown(
        "opening the gradebook of 200 students and 10 assignments, likewise",
        text("%.1f ms against %.1f ms", many.gradebookMillis(), few.gradebookMillis()),
        many.gradebookMillis() / few.gradebookMillis(),
        1.5);
  }

  private Speed speed(long course) throws Exception {
    flatOut.run(2);
    return new Speed(flatOut.run(8).rate(), gradebookMillis(course));
  }

  /** The median. */
  private double gradebookMillis(long course) throws IOException {
    double[] millis = new double[151];
    try (Wire wire = rig.connect()) {
      for (int i = 0; i < millis.length; i++) {
        long start = System.nanoTime();
        wire.get("/teach/courses/" + course + "/grades", cohort.admin()).expect(200);
        millis[i] = (System.nanoTime() - start) / 1e6;
      }
    }
    Arrays.sort(millis);
    return millis[millis.length / 2];
  }
}
