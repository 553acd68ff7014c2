package dev.nerode.server;

import dev.nerode.account.Account.CreatesCourses;
import dev.nerode.account.Accounts;
import dev.nerode.account.Credential.Purpose;
import dev.nerode.account.Credentials;
import dev.nerode.account.Passwords;
import dev.nerode.account.User;
import dev.nerode.course.Assignments;
import dev.nerode.course.Courses;
import dev.nerode.course.Members;
import dev.nerode.course.Plan;
import dev.nerode.course.Problems;
import dev.nerode.course.Role;
import dev.nerode.course.Submissions;
import dev.nerode.exercise.bank.Exercise;
import dev.nerode.store.Secrets;
import dev.nerode.store.Sql;
import io.restassured.RestAssured;
import io.restassured.http.ContentType;
import io.restassured.specification.RequestSpecification;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * Makes people, courses and exercises for a {@code @QuarkusTest}. All tests share one database and
 * never clean it, so each makes its own.
 */
@Singleton
public class Fixtures {
  public static final String PASSWORD = "a test password";

  /** A fixed exercise, with a right and a wrong answer. The wrong one rejects {@code ba}. */
  public static final String ENDS_IN_A =
      """
      kind: construct
      answer: dfa
      title: {en: Ends in a, es: Acaba en a}
      statement: Build a DFA for the words that end in a.
      reference: |
        type: regex
        alphabet: a b
        (a+b)*a
      """;

  public static final String RIGHT =
      "start: p\naccept: q\np, a -> q\np, b -> p\nq, a -> q\nq, b -> p\n";
  public static final String WRONG = "start: p\naccept: q\np, a -> q\nq, a -> q\nq, b -> p\n";

  /** A course with its instructor, one student and one open assignment. */
  public record Classroom(User instructor, User student, long courseId, long assignmentId) {}

  private final AtomicInteger counter = new AtomicInteger();
  private final String passwordHash = Passwords.hash(PASSWORD);

  @Inject Accounts accounts;
  @Inject Credentials credentials;
  @Inject Courses courses;
  @Inject Members members;
  @Inject Assignments assignments;
  @Inject Problems problems;
  @Inject Submissions submissions;
  @Inject Sql sql;
  @Inject TestExercises exercises;

  /** Someone in no course, who may not create one. */
  public User user() {
    return user("Student", CreatesCourses.NO);
  }

  public User instructor() {
    return user("Instructor", CreatesCourses.YES);
  }

  public User admin() {
    return accounts.named("admin").orElseThrow().user();
  }

  public long course(User instructor) {
    return courses.create(instructor, Courses.Setup.named("Course " + counter.incrementAndGet()))
        .id;
  }

  public User member(long courseId, Role role) {
    User user = user();
    members.enrol(courseId, user.id(), role);
    return user;
  }

  /** Makes this YAML assignable, and returns its id. */
  public String exercise(String yaml) {
    return exercise("test/exercise-" + counter.incrementAndGet(), yaml);
  }

  /** Adds an exercise, or a new version of one. */
  public String exercise(String id, String yaml) {
    exercises.put(Exercise.parse(id, yaml));
    return id;
  }

  /** With these exercises, by id; or with {@link #ENDS_IN_A} if none is named. */
  public Classroom classroom(String... exerciseIds) {
    User instructor = instructor();
    long course = course(instructor);
    List<String> ids =
        exerciseIds.length == 0 ? List.of(exercise(ENDS_IN_A)) : List.of(exerciseIds);
    long assignment = assignments.create(instructor, course, Plan.of("Homework", ids)).id;
    return new Classroom(instructor, member(course, Role.STUDENT), course, assignment);
  }

  /** The id of the user's first problem in the assignment. */
  public long problem(User user, long assignmentId) {
    return problems.of(user, assignmentId).get(0).id();
  }

  /** Stores an answer as if the grader had run out of budget on it, and returns its id. */
  public long undecided(User student, long problemId) {
    long id = submissions.submit(student, problemId, "no machine ->", null, Instant.now()).id();
    sql.update("update submission set answer = ? where id = ?", RIGHT, id);
    sql.update("update grading set verdict = 'UNDECIDED' where submission_id = ?", id);
    return id;
  }

  /** The value for the cookie {@code nerode-session}. */
  public String session(User user) {
    return credentials.issue(user.id(), Purpose.SESSION).secret();
  }

  /** A JSON request with the user's bearer token. */
  public RequestSpecification api(User user) {
    return RestAssured.given()
        .header("Authorization", "Bearer " + credentials.issue(user.id(), Purpose.TOKEN).secret())
        .contentType(ContentType.JSON);
  }

  /**
   * A request as the user's browser would send it from one of our pages. It follows no redirect.
   */
  public RequestSpecification browser(User user) {
    String session = session(user);
    return RestAssured.given()
        .redirects()
        .follow(false)
        .cookie("nerode-session", session)
        .header("X-CSRF-Token", Secrets.digest("csrf " + session));
  }

  /** The same for someone who has not signed in. */
  public RequestSpecification visitor() {
    return RestAssured.given()
        .redirects()
        .follow(false)
        .cookie("nerode-visitor", "visitor")
        .header("X-CSRF-Token", Secrets.digest("csrf visitor"));
  }

  private User user(String name, CreatesCourses createsCourses) {
    int number = counter.incrementAndGet();
    return accounts.register(name + number, name + " " + number, "", passwordHash, createsCourses);
  }
}
