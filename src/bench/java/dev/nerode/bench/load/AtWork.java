package dev.nerode.bench.load;

import static dev.nerode.bench.load.Report.percentile;
import static dev.nerode.bench.load.Report.say;
import static dev.nerode.bench.load.Report.text;

import dev.nerode.exercise.bank.Variant;
import dev.nerode.text.Voice;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.random.RandomGenerator;

/**
 * A class at work in the editor. In a minute each student has their answer read 10 times, saves 8
 * drafts and runs a word, and every other minute they submit.
 */
final class AtWork implements AutoCloseable {
  private static final List<String> EXERCISES =
      List.of("regular/minimize-dfa", "regular/regex-to-nfa");

  /** Of the 39 calls in two minutes, up to these are reads, drafts and runs. One is an answer. */
  private static final int READS = 20;

  private static final int DRAFTS = READS + 16;
  private static final int RUNS = DRAFTS + 2;
  private static final int CALLS = RUNS + 1;
  private static final double SECONDS_BETWEEN_CALLS = 120.0 / CALLS;

  /** The others draw. What is typed must also be laid out, at each reading. */
  private static final int TYPES_ONE_IN = 5;

  private static final int EVENT_AT_SECOND = 5;
  private static final int PAUSE_SECONDS = 10;

  private interface Incident {
    void happen() throws Exception;
  }

  private record Desk(Laptop laptop, String problem, Answers answers, String word, boolean types) {}

  /** A call, in seconds from the start of its spell. */
  private record Call(double due, double ended) {}

  private record Spell(List<Call> calls, int errors, int repeated, long lost) {
    double millis(int rank) {
      return percentile(calls.stream().map(call -> 1e3 * (call.ended - call.due)).toList(), rank);
    }

    /** When the last call that took over a second had its answer. */
    double lastSlow() {
      return calls.stream()
          .filter(call -> call.ended - call.due > 1)
          .mapToDouble(Call::ended)
          .max()
          .orElse(0);
    }

    boolean isFlawless() {
      return errors == 0 && lost == 0;
    }

    String faults() {
      return text(
          "%d errors, %d answers lost or doubled, %d calls repeated", errors, lost, repeated);
    }
  }

  private final Rig rig;
  private final Hall hall;
  private final long assignment;
  private final Instant due = Instant.now().plusSeconds(3_600);
  private final List<Desk> desks = new ArrayList<>();

  AtWork(Rig rig, int size) throws Exception {
    this.rig = rig;
    hall = new Hall(rig, size);
    assignment = hall.assign(EXERCISES, due);
    hall.awaitStock(assignment, EXERCISES.size());
    Map<Laptop, String> problems = new LinkedHashMap<>();
    for (Hall.Student student : hall.students()) {
      Laptop laptop = new Laptop(rig).withSession(student.session());
      String problem =
          Hall.problemsOn(laptop.open("/assignments/" + assignment)).get(problems.size() % 2);
      laptop.open(problem);
      problems.put(laptop, problem);
    }
    Map<String, String> variants = new HashMap<>();
    rig.sql(
            "select '/problems/' || p.id, variant from problem p join item i on i.id = item_id where assignment_id = "
                + assignment)
        .forEach(row -> variants.put(row.get(0), row.get(1)));
    problems.forEach(
        (laptop, problem) -> {
          String solution =
              Variant.restore(Objects.requireNonNull(variants.get(problem)))
                  .solution()
                  .in(Voice.ENGLISH);
          Answers answers = new Answers(solution, desks.size() % 2 == 1);
          desks.add(
              new Desk(laptop, problem, answers, answers.word(), desks.size() % TYPES_ONE_IN == 0));
        });
  }

  void run(Report report, int seconds) throws Exception {
    int all = desks.size();
    say("warming up: 99th percentile %.0f ms", spell(all, seconds, () -> {}).millis(99));
    Spell many = spell(all, seconds, () -> {});
    Spell few = spell(all / 10, seconds, () -> {});
    report.row(
        text("%,d at work", all),
        many.faults(),
        "",
        "no error",
        many.isFlawless() && many.repeated() == 0);
    report.slowdown(
        text("their 99th percentile, against that of %d", all / 10),
        text(
            "%.1f ms against %.1f ms; the medians are %.1f and %.1f",
            many.millis(99), few.millis(99), many.millis(50), few.millis(50)),
        many.millis(99) / few.millis(99),
        3);

    int resumed = EVENT_AT_SECOND + PAUSE_SECONDS;
    Spell paused = spell(all, resumed + seconds, () -> rig.pauseDatabase(PAUSE_SECONDS));
    report.row(
        text("the same with PostgreSQL paused for %d s", PAUSE_SECONDS),
        text(
            "%s; no call takes a second from %.0f s after it",
            paused.faults(), paused.lastSlow() - resumed),
        "",
        "recovers unaided",
        paused.isFlawless() && paused.lastSlow() < resumed + seconds);

    Spell renamed = spell(all, EVENT_AT_SECOND * 3, () -> hall.rename(assignment, EXERCISES, due));
    report.row(
        "the same with the assignment renamed",
        text("%s; the slowest call takes %.0f ms", renamed.faults(), renamed.millis(100)),
        "",
        "recovers unaided",
        renamed.isFlawless() && renamed.lastSlow() < EVENT_AT_SECOND * 3);
  }

  @Override
  public void close() throws IOException {
    for (Desk desk : desks) {
      desk.laptop().close();
    }
  }

  /** Time counts from when each call was due, so that a stall hides no wait. */
  private Spell spell(int students, int seconds, Incident event) throws Exception {
    List<Call> calls = Collections.synchronizedList(new ArrayList<>());
    AtomicLong start = new AtomicLong();
    AtomicLong answers = new AtomicLong(rig.number("select count(*) from submission"));
    int delaysBefore = delays();
    FutureTask<?> happening =
        new FutureTask<>(
            () -> {
              event.happen();
              return event;
            });
    int errors =
        Hall.together(
            desks.subList(0, students),
            () -> {
              // All the threads are to be awake and asleep again before the first call is due.
              start.set(System.nanoTime() + TimeUnit.SECONDS.toNanos(1));
              CompletableFuture.delayedExecutor(1 + EVENT_AT_SECOND, TimeUnit.SECONDS)
                  .execute(happening);
            },
            desk -> {
              RandomGenerator chance = new SplittableRandom();
              for (double at = chance.nextDouble(SECONDS_BETWEEN_CALLS);
                  at < seconds;
                  at += SECONDS_BETWEEN_CALLS) {
                TimeUnit.NANOSECONDS.sleep(start.get() + (long) (at * 1e9) - System.nanoTime());
                answers.addAndGet(act(desk, chance) ? 1 : 0);
                calls.add(new Call(at, Hall.secondsSince(start.get())));
              }
              // A thread that ends costs the client time, which must not fall within the spell.
              TimeUnit.NANOSECONDS.sleep(
                  start.get() + TimeUnit.SECONDS.toNanos(seconds + 1) - System.nanoTime());
            });
    happening.get();
    long lost = Math.abs(answers.get() - rig.number("select count(*) from submission"));
    return new Spell(calls, errors, delays() - delaysBefore, lost);
  }

  /** True if it was a submission. */
  private static boolean act(Desk desk, RandomGenerator chance) throws Exception {
    List<String> lines = desk.answers().lines(chance);
    String text = "\"" + String.join("\\n", lines) + "\"";
    String question = "{" + Hall.task(desk.problem()) + ",\"text\":" + text;
    int call = chance.nextInt(CALLS);
    if (call < READS) {
      desk.laptop().ask("/editor/read", question + ",\"sketch\":" + desk.types() + "}");
    } else if (call < DRAFTS) {
      String draft = "{\"answer\":" + text + ",\"model\":" + text + ",\"at\":";
      desk.laptop().ask(desk.problem() + "/draft", draft + Instant.now().toEpochMilli() + "}");
    } else if (call < RUNS) {
      desk.laptop().ask("/editor/run", question + ",\"words\":[\"" + desk.word() + "\"]}");
    } else {
      desk.laptop().submitAnswer(desk.problem(), String.join("\n", lines));
    }
    return call >= RUNS;
  }

  private int delays() {
    return desks.stream().mapToInt(desk -> desk.laptop().delays()).sum();
  }
}
