package dev.nerode.server;

import dev.nerode.account.Account.CreatesCourses;
import dev.nerode.account.Accounts;
import dev.nerode.account.Passwords;
import dev.nerode.account.User;
import dev.nerode.course.Assignments;
import dev.nerode.course.Courses;
import dev.nerode.course.Members;
import dev.nerode.course.Plan;
import dev.nerode.course.Role;
import dev.nerode.course.authoring.Banks;
import dev.nerode.course.authoring.Publishing;
import dev.nerode.course.roster.Joining;
import dev.nerode.store.Jobs;
import dev.nerode.store.Secrets;
import dev.nerode.store.Sql;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;

/** The course that {@code serve --demo} adds, once. Everyone in it is named as a sample. */
@Singleton
final class SampleCourse {
  static final String INSTRUCTOR = "demo-instructor";
  static final String STUDENT = "demo-student";
  static final int CLASSMATES = 24;

  /** Any fixed number: servers that start together take this lock in turn. */
  private static final long LOCK = 0x64656d6f;

  /** The sample instructor's own. It is fixed, so its wrong answers fall into groups. */
  private static final String OWN_EXERCISE =
      """
      kind: construct
      answer: dfa
      level: easy
      title: {en: Never three in a row, es: Nunca tres seguidas}
      description:
        en: the words over {a, b} that do not contain `aaa`
        es: las palabras sobre {a, b} que no contienen `aaa`
      reference: |
        type: regex
        (b + ab + aab)*(ε + a + aa)
      """;

  private final Sql sql;
  private final Accounts accounts;
  private final Courses courses;
  private final Members members;
  private final Assignments assignments;
  private final Joining joining;
  private final Jobs jobs;
  private final SampleWork work;
  private final Banks banks;
  private final Publishing publishing;

  SampleCourse(
      Sql sql,
      Accounts accounts,
      Courses courses,
      Members members,
      Assignments assignments,
      Joining joining,
      Jobs jobs,
      SampleWork work,
      Banks banks,
      Publishing publishing) {
    this.sql = sql;
    this.accounts = accounts;
    this.courses = courses;
    this.members = members;
    this.assignments = assignments;
    this.joining = joining;
    this.jobs = jobs;
    this.work = work;
    this.banks = banks;
    this.publishing = publishing;
  }

  /** Adds it unless it is there, and returns the password of its two logins. */
  String ensure() {
    return QuarkusTransaction.requiringNew()
        .call(
            () -> {
              sql.update("select pg_advisory_xact_lock(?)", LOCK);
              return sql.first(String.class, "select password from sample_course")
                  .orElseGet(this::create);
            });
  }

  private String create() {
    String password = Secrets.readable(10);
    String hash = Passwords.hash(password);
    User instructor =
        accounts.register(INSTRUCTOR, "Sample Instructor", "", hash, CreatesCourses.YES);
    long course =
        courses.create(instructor, Courses.Setup.named("Automata and Formal Languages (sample)"))
            .id;
    joining.open(instructor, course);
    members.enrol(
        course,
        accounts.register(STUDENT, "Sample Student", "", hash, CreatesCourses.NO).id(),
        Role.STUDENT);
    for (int number = 1; number <= CLASSMATES; number++) {
      String digits = String.format(Locale.ROOT, "%02d", number);
      String username = "demo-classmate-" + digits;
      User classmate =
          accounts.register(
              username,
              "Sample Classmate " + digits,
              username + "@example.org",
              null,
              CreatesCourses.NO);
      members.enrol(course, classmate.id(), Role.STUDENT);
    }
    long bank = banks.create(instructor, "Sample bank").id();
    plans(publishing.publish(instructor, bank, "", OWN_EXERCISE, 0))
        .forEach(plan -> assignments.create(instructor, course, plan));
    sql.update("insert into sample_course (course_id, password) values (?, ?)", course, password);
    jobs.schedule(work.of(course), Instant.now());
    return password;
  }

  /** Two that have closed, two that are open, and one that has not opened. */
  private static List<Plan> plans(String ownExercise) {
    return List.of(
        plan(
            "1. Finite automata",
            -35,
            -21,
            ownExercise,
            "regular/dfa-ends-with",
            "regular/dfa-for-description",
            "regular/trace-dfa"),
        plan(
            "2. Nondeterminism and expressions",
            -21,
            -7,
            "regular/nfa-to-dfa",
            "regular/regex-without-piece"),
        plan("3. Minimization", -6, 30, "regular/minimize-dfa", "regular/pair-table"),
        plan(
            "4. Grammars and pushdown automata",
            -2,
            45,
            "context-free/pda-anbn",
            "context-free/grammar-two-blocks"),
        plan("5. Turing machines", 14, 60, "turing/three-blocks"));
  }

  private static Plan plan(String title, int opensInDays, int dueInDays, String... exercises) {
    LocalDate today = LocalDate.now(ZoneOffset.UTC);
    LocalDate due = today.plusDays(dueInDays);
    return new Plan(
        title,
        List.of(exercises),
        null,
        null,
        true,
        today.plusDays(opensInDays).toString(),
        due.toString(),
        due.plusDays(3).toString(),
        20,
        null,
        null,
        null,
        "when-done",
        true);
  }
}
