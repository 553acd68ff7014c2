package dev.nerode.api;

import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.empty;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.greaterThan;
import static org.hamcrest.Matchers.hasItem;
import static org.hamcrest.Matchers.hasSize;
import static org.hamcrest.Matchers.in;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.nerode.account.User;
import dev.nerode.course.Problems;
import dev.nerode.course.Role;
import dev.nerode.course.Submissions;
import dev.nerode.exercise.bank.Variant;
import dev.nerode.server.Fixtures;
import dev.nerode.store.Sql;
import dev.nerode.text.Voice;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.ValidatableResponse;
import jakarta.inject.Inject;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
class InsightTest {
  /** The language of {@link Fixtures#WRONG}, with other names and one state more. */
  private static final String WRONG_TOO =
      "start: s\naccept: x y\ns, a -> x\nx, a -> y\ny, a -> x\nx, b -> s\ny, b -> s";

  private static final String ENDS_IN_B = Fixtures.RIGHT.replace("accept: q", "accept: p");

  @Inject Fixtures fixtures;
  @Inject Submissions submissions;
  @Inject Problems problems;
  @Inject Sql sql;

  private Fixtures.Classroom room;

  @Test
  void countsStudentsAndGroupsWrongAnswersByLanguage() {
    room = fixtures.classroom();
    User twice = student(Fixtures.WRONG, Fixtures.WRONG, Fixtures.RIGHT);
    student(WRONG_TOO);
    User other = student(ENDS_IN_B, "no machine ->");
    send(room.instructor(), Fixtures.WRONG);

    ValidatableResponse insight =
        insight()
            .body("students", equalTo(4))
            .body("tried", equalTo(3))
            .body("solved", equalTo(1))
            .body("scores.sum()", equalTo(3))
            .body("scores[10]", equalTo(1))
            .body("attempts", contains(2, 0, 1, 0, 0, 0, 0, 0))
            .body(
                "counterexamples[0]",
                equalTo(
                    Map.of("word", "ba", "expected", "accept", "actual", "reject", "students", 2)))
            .body("slips.code", hasItem("accepting-swapped"))
            .body("groups.students*.size()", contains(2, 1))
            .body("groups[0].submissions", hasSize(3))
            .body("groups[0].answer", equalTo(Fixtures.WRONG))
            .body("groups[0].certainty", equalTo("proved"));

    List<Integer> group = insight.extract().path("groups[0].submissions");
    comment(group).body("commented", equalTo(3));
    assertTrue(problemPage(twice).contains("Mind <b>."));
    assertFalse(problemPage(other).contains("Mind <b>."));

    room = fixtures.classroom();
    comment(group).statusCode(404);
  }

  @Test
  void storedCodesThatMeanTheSameCountAsOne() {
    room = fixtures.classroom();
    for (String codes :
        List.of(
            "{complement,where}",
            "{accepting-swapped,complement}",
            "{reversed}",
            "{reversed-language,fault-location}",
            "{complement}")) {
      sql.update(
          """
          update grading set codes = ?::text[], remarks = replace(remarks, '"accepting-swapped"', '"complement"')
          where submission_id in (select s.id from submission s join problem p on p.id = problem_id where account_id = ?)""",
          codes,
          student(ENDS_IN_B).id());
    }
    insight()
        .body("slips.code", contains("accepting-swapped", "reversed-language"))
        .body("slips.students", contains(3, 2))
        .body("slips[0].example.length() > 0", equalTo(true));
  }

  @Test
  void answersThatPartOnlyOnLongWordsAreNotGrouped() {
    room =
        fixtures.classroom(
            fixtures.exercise(Fixtures.ENDS_IN_A.replace("answer: dfa", "answer: regex")));
    student("a*");
    student("a* + " + "b".repeat(40));
    student("(a*)*");
    insight().body("groups.students*.size()", contains(2, 1));
  }

  @Test
  void grammarsThatWereOnlyTestedAreSaidToBe() {
    room =
        fixtures.classroom(
            fixtures.exercise(Fixtures.ENDS_IN_A.replace("answer: dfa", "answer: cfg")));
    // These differ first at length 2^10, which no comparison reaches.
    String counted = "S -> a S b | ε";
    StringBuilder longer = new StringBuilder("T -> S | A\n" + counted + "\nK -> a\n");
    for (char name = 'A'; name < 'K'; name++) {
      longer
          .append(name)
          .append(" -> ")
          .append((char) (name + 1))
          .append(' ')
          .append((char) (name + 1))
          .append('\n');
    }
    student(counted);
    student(longer.toString());
    List<Map<String, Object>> groups = insight().extract().path("groups");
    assertTrue(
        groups.size() == 2 || groups.get(0).get("certainty").equals("tested"), groups::toString);

    room =
        fixtures.classroom(
            fixtures.exercise(Fixtures.ENDS_IN_A.replace("answer: dfa", "answer: tm")));
    student("start: p\naccept: f\np, a -> f, a, R");
    student("start: p\naccept: f\np, a -> q, a, S\nq, a -> f, a, R");
    insight()
        .body("groups.certainty", contains("tested"))
        .body("groups[0].testedUpTo", greaterThan(3));
  }

  @ParameterizedTest
  @ValueSource(strings = {"regular/nfa-to-dfa", "regular/pair-table"})
  void anAnswerThatIsRightForAClassmateIsFlaggedAndCostsNothingMore(String exercise) {
    room = fixtures.classroom(exercise);
    String borrowed = variantOf(room.student()).solution().in(Voice.SPANISH);
    send(room.student(), borrowed);
    List<String> sources = new ArrayList<>(List.of(room.student().name()));
    User borrower = student();
    // Two variants may happen to have one answer.
    for (; variantOf(borrower).grade(borrowed).isCorrect(); borrower = student()) {
      sources.add(borrower.name());
    }
    insight().body("flags", empty());

    long sent = send(borrower, borrowed);
    String grades = gradebook();
    insight()
        .body("groups", empty())
        .body("flags.student.name", contains(borrower.name()))
        .body("flags[0].rightFor.name", contains(in(sources)))
        .body("flags[0].seen", equalTo(false));
    fixtures.api(room.instructor()).put(item() + "/seen-flags/" + sent).then().statusCode(204);
    insight().body("flags[0].seen", equalTo(true));
    String page =
        fixtures
            .browser(room.instructor())
            .get(item().replace("/api/v1", "/teach") + "/insight")
            .asString();
    assertEquals(borrower.name(), Jsoup.parse(page).select(".flag h3").text());
    assertTrue(Jsoup.parse(page).select(".crumbs").text().contains("Homework"));
    assertEquals(grades, gradebook());
  }

  private User student(String... answers) {
    User student = fixtures.member(room.courseId(), Role.STUDENT);
    Stream.of(answers).forEach(answer -> send(student, answer));
    return student;
  }

  private long send(User user, String answer) {
    return submissions
        .submit(user, fixtures.problem(user, room.assignmentId()), answer, null, Instant.now())
        .id();
  }

  private Variant variantOf(User student) {
    return problems.of(student, room.assignmentId()).get(0).variant();
  }

  private String item() {
    return "/api/v1/items/"
        + sql.one(Long.class, "select id from item where assignment_id = ?", room.assignmentId());
  }

  private ValidatableResponse insight() {
    return fixtures
        .api(room.instructor())
        .get(item() + "/insight")
        .then()
        .statusCode(200)
        .body("complete", equalTo(true));
  }

  private ValidatableResponse comment(List<Integer> group) {
    return fixtures
        .api(room.instructor())
        .body(Map.of("submissions", group, "comment", "Mind <b>."))
        .post(item() + "/comments")
        .then();
  }

  private String gradebook() {
    return fixtures
        .api(room.instructor())
        .get("/api/v1/courses/" + room.courseId() + "/gradebook.csv")
        .asString();
  }

  private String problemPage(User student) {
    long problem = fixtures.problem(student, room.assignmentId());
    return Jsoup.parse(fixtures.browser(student).get("/problems/" + problem).asString()).text();
  }
}
