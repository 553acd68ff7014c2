package dev.nerode.bench.load;

import static dev.nerode.bench.load.Report.say;

import dev.nerode.account.Credential.Purpose;
import dev.nerode.account.Passwords;
import dev.nerode.store.Secrets;
import java.io.IOException;
import java.sql.SQLException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CountDownLatch;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A course whose students use the pages. Their accounts and first sessions are made in SQL. */
final class Hall {
  static final String PASSWORD = "the same for the whole class";
  private static final Pattern PROBLEM = Pattern.compile("href=\"(/problems/\\d+)\"");
  private static final int STACK_BYTES = 256_000;

  record Student(String username, String session) {}

  /** What one person does. */
  interface Part<T> {
    void play(T person) throws Exception;
  }

  private final Rig rig;
  private final String admin;
  private final long course;
  private final List<Student> students;

  Hall(Rig rig, int size) throws IOException, SQLException {
    this.rig = rig;
    admin = rig.adminToken();
    course = rig.create("/courses", admin, "{\"name\":\"Exam hall\"}").get("id").asLong();
    List<String> sessions = Stream.generate(Secrets::random).limit(size).toList();
    students = sessions.stream().map(one -> new Student(Secrets.digest(one), one)).toList();
    rig.enrol(course, sessions, Purpose.SESSION, Passwords.hash(PASSWORD));
  }

  List<Student> students() {
    return students;
  }

  long assign(List<String> exercises, Instant due) throws IOException {
    return rig.create("/courses/" + course + "/assignments", admin, plan("Exam", exercises, due))
        .get("id")
        .asLong();
  }

  void rename(long assignment, List<String> exercises, Instant due) throws IOException {
    try (Wire wire = rig.connect()) {
      wire.put("/api/v1/assignments/" + assignment, admin, plan("Renamed", exercises, due))
          .expect(200);
    }
  }

  /** Waits until the server has dealt that many exercises ahead for everyone. */
  void awaitStock(long assignment, int exercises) throws SQLException, InterruptedException {
    long start = System.nanoTime();
    String made =
        "select count(*) from spare_variant join item i on i.id = item_id where assignment_id = ";
    while (rig.number(made + assignment) < (long) exercises * students.size()) {
      Thread.sleep(1_000);
    }
    say("dealing ahead for %d students took %.0f s", students.size(), secondsSince(start));
  }

  /** The addresses of the problems on an assignment's page. */
  static List<String> problemsOn(String page) {
    return PROBLEM.matcher(page).results().map(found -> found.group(1)).distinct().toList();
  }

  static String task(String problem) {
    return "\"task\":\"problem " + problem.substring(problem.lastIndexOf('/') + 1) + "\"";
  }

  /** Gives each a thread, lets them all go at one moment, and returns how many met an error. */
  static <T> int together(List<T> people, Runnable atStart, Part<T> part)
      throws InterruptedException {
    CountDownLatch go = new CountDownLatch(1);
    Queue<Exception> errors = new ConcurrentLinkedQueue<>();
    List<Thread> threads = new ArrayList<>();
    for (T person : people) {
      Runnable life =
          () -> {
            try {
              go.await();
              part.play(person);
            } catch (Exception e) {
              errors.add(e);
            }
          };
      threads.add(new Thread(null, life, "student", STACK_BYTES));
    }
    threads.forEach(Thread::start);
    atStart.run();
    go.countDown();
    for (Thread thread : threads) {
      thread.join();
    }
    errors.stream().limit(3).forEach(error -> say("error: %.300s", error));
    return errors.size();
  }

  static double secondsSince(long nanos) {
    return (System.nanoTime() - nanos) / 1e9;
  }

  private static String plan(String title, List<String> exercises, Instant due) {
    return "{\"title\":\"%s\",\"exercises\":[\"%s\"],\"due\":\"%s\"}"
        .formatted(title, String.join("\",\"", exercises), due);
  }
}
