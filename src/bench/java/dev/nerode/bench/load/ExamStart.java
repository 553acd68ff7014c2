package dev.nerode.bench.load;

import static dev.nerode.bench.load.Report.text;

import dev.nerode.bench.load.Hall.Student;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;

/** A class opens an exam of six random exercises, all at one moment. */
record ExamStart(Rig rig, Report report, int size) {
  private static final List<String> SIX =
      List.of(
          "regular/minimize-dfa",
          "regular/nfa-to-dfa",
          "regular/regex-to-nfa",
          "regular/dfa-to-regex",
          "regular/dfa-for-description",
          "context-free/chomsky-form");
  private static final int TIMED_ALONE = 60;

  void run() throws Exception {
    Hall hall = new Hall(rig, size);
    long exam = hall.assign(SIX, Instant.now().plusSeconds(3_600));
    hall.awaitStock(exam, SIX.size());
    rush(text("%,d sign in and open six random exercises at once", size), hall, exam, true);
    rush(
        text("%,d who are signed in open six that were set that very moment", size),
        hall,
        hall.assign(SIX, Instant.now().plusSeconds(3_600)),
        false);

    Hall few = new Hall(rig, TIMED_ALONE);
    long ahead = few.assign(SIX, Instant.now().plusSeconds(3_600));
    few.awaitStock(ahead, SIX.size());
    double[] millis = openTwice(few, ahead);
    report.slowdown(
        "a first opening of the six against a second, one student at a time",
        text("%.1f ms against %.1f ms", millis[0], millis[1]),
        millis[0] / millis[1],
        2);
    // Nothing is dealt ahead for an assignment that has closed.
    millis = openTwice(few, few.assign(SIX, Instant.now()));
    report.note(
        "the same with nothing dealt ahead", text("%.1f ms against %.1f ms", millis[0], millis[1]));
  }

  private void rush(String job, Hall hall, long exam, boolean signIn) throws Exception {
    String address = "/assignments/" + exam;
    List<Double> firstSeen = Collections.synchronizedList(new ArrayList<>());
    AtomicInteger waited = new AtomicInteger();
    AtomicLong start = new AtomicLong();
    int errors =
        Hall.together(
            hall.students(),
            () -> start.set(System.nanoTime()),
            student -> {
              try (Laptop laptop = new Laptop(rig)) {
                String page =
                    signIn
                        ? signIn(laptop, student, address)
                        : laptop.withSession(student.session()).open(address);
                List<String> problems = six(page);
                for (String problem : problems) {
                  laptop.open(problem);
                  if (problem.equals(problems.get(0))) {
                    firstSeen.add(Hall.secondsSince(start.get()));
                  }
                  laptop.ask("/editor/read", "{" + Hall.task(problem) + ",\"text\":\"\"}");
                }
                waited.addAndGet(Math.min(1, laptop.delays()));
              }
            });
    report.row(
        job,
        text(
            "%d errors; half see a problem by %.0f s, the last at %.0f s, and all six by %.0f s; %d saw a page to wait on",
            errors,
            Report.percentile(firstSeen, 50),
            Report.percentile(firstSeen, 100),
            Hall.secondsSince(start.get()),
            waited.get()),
        "",
        "no error, nothing retyped",
        errors == 0);
  }

  /** Being handed the form again is an error, as its status is never 200. */
  private static String signIn(Laptop laptop, Student student, String next) throws Exception {
    laptop.open(next);
    return laptop.submitForm(
        "/login", Map.of("username", student.username(), "password", Hall.PASSWORD, "next", next));
  }

  /** The mean times of the first and the second opening. */
  private double[] openTwice(Hall hall, long exam) throws Exception {
    double[] millis = new double[2];
    for (Student student : hall.students()) {
      try (Laptop laptop = new Laptop(rig).withSession(student.session())) {
        laptop.open("/");
        for (int opening = 0; opening < millis.length; opening++) {
          long start = System.nanoTime();
          for (String problem : six(laptop.open("/assignments/" + exam))) {
            laptop.open(problem);
          }
          millis[opening] += 1_000 * Hall.secondsSince(start) / hall.students().size();
        }
      }
    }
    return millis;
  }

  private static List<String> six(String page) {
    List<String> problems = Hall.problemsOn(page);
    if (problems.size() != SIX.size()) {
      throw new IllegalStateException("the page has " + problems.size() + " problems");
    }
    return problems;
  }
}
