package dev.nerode.course;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.nerode.exercise.Keywords;
import dev.nerode.exercise.bank.Bank;
import dev.nerode.exercise.bank.Exercise;
import dev.nerode.exercise.bank.Variant;
import dev.nerode.exercise.bank.YamlFields;
import dev.nerode.server.Fixtures;
import dev.nerode.server.Fixtures.Classroom;
import dev.nerode.store.Sql;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.http.ContentType;
import jakarta.inject.Inject;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** What a visitor can get from practice while an assignment is open. */
@QuarkusTest
class OpenAnswersTest {
  private static final String QUIZ = "computability/quiz-p-and-np";

  @Inject Fixtures fixtures;
  @Inject Problems problems;
  @Inject Sql sql;

  private final List<Classroom> rooms = new ArrayList<>();

  @AfterEach
  void closeEverything() {
    for (Classroom room : rooms) {
      sql.update("delete from extension where assignment_id = ?", room.assignmentId());
      setTimes(room, "-1 day", null);
    }
  }

  @Test
  void aQuizIsWithheldBeforeAnyoneIsDealtItAndUntilTheLastExtensionEnds() {
    expect(QUIZ, true);
    Classroom room = assign(QUIZ);
    expect(QUIZ, false);
    sql.update("update assignment set published = false where id = ?", room.assignmentId());
    expect(QUIZ, false);
    setTimes(room, "-1 second", null);
    expect(QUIZ, false);
    setTimes(room, "-3 days", "1 hour");
    expect(QUIZ, false);
    setTimes(room, "-3 days", "-2 days");
    expect(QUIZ, true);

    // The extension itself is over, but the late window moves with it.
    sql.update(
        "insert into extension (assignment_id, account_id, due, extra_attempts) values (?, ?, now() - interval '1 hour', 0)",
        room.assignmentId(),
        room.student().id());
    expect(QUIZ, false);
    setTimes(room, "-3 days", null);
    expect(QUIZ, true);
  }

  @Test
  void variantsThatShareAGrammarAreWithheldAndThoseThatDifferAreNot() {
    assign("parsing/ll1-expressions", "parsing/ll1-parse", "parsing/cyk-brackets");
    expect("parsing/ll1-expressions", false);
    expect("parsing/ll1-parse", true);
    expect("parsing/cyk-brackets", true);
  }

  @Test
  void aRewordedCopyWithholdsItsOriginal() {
    for (String id : List.of(QUIZ, "context-free/one-in-the-middle")) {
      expect(id, true);
      assign(copyOf(id));
      expect(id, false);
    }
  }

  @Test
  void aVariantDealtFromACopyIsWithheldAndItsSiblingsAreNot() {
    String id = "transducers/run-lengths";
    Classroom room = assign(copyOf(id));
    Variant dealt = problems.of(room.student(), room.assignmentId()).get(0).variant();
    Map<Boolean, List<Integer>> seeds =
        IntStream.range(0, 200)
            .boxed()
            .collect(
                Collectors.partitioningBy(
                    seed ->
                        bundled(id)
                            .variant(seed)
                            .fields()
                            .text("reference")
                            .equals(dealt.fields().text("reference"))));
    assertEquals(List.of(404, 404, 404, 404), statuses(id, seeds.get(true).get(0)));
    assertTrue(seeds.get(false).stream().anyMatch(seed -> !statuses(id, seed).contains(404)));
    setTimes(room, "-1 day", null);
    assertFalse(statuses(id, seeds.get(true).get(0)).contains(404));
  }

  private static Exercise bundled(String id) {
    return Bank.bundled().find(id).orElseThrow();
  }

  private String copyOf(String id) {
    return fixtures.exercise(
        YamlFields.write(
            bundled(id).fields().with("title", "Exam").with("statement", "No notes. {task}")));
  }

  private Classroom assign(String... ids) {
    Classroom room = fixtures.classroom(ids);
    rooms.add(room);
    return room;
  }

  private void setTimes(Classroom room, String due, String lateUntil) {
    sql.update(
        "update assignment set due = now() + ?::interval, late_until = now() + ?::interval where id = ?",
        due,
        lateUntil,
        room.assignmentId());
  }

  private void expect(String id, boolean open) {
    String level = Keywords.of(bundled(id).level());
    String list = fixtures.visitor().get("/practice?level=" + level).asString();
    assertEquals(open, list.contains(URLEncoder.encode(id, UTF_8) + "&"), id);
    assertEquals(
        open ? 303 : 404,
        fixtures
            .visitor()
            .queryParam("of", id)
            .queryParam("level", level)
            .get("/practice/new")
            .statusCode(),
        id);
    List<Integer> statuses = statuses(id, 5);
    assertTrue(
        statuses.stream().allMatch(status -> open ? status != 404 : status == 404), id + statuses);
  }

  /**
   * Of the task, its solution, feedback on an answer, and the editor, whose calls all open it one
   * way.
   */
  private List<Integer> statuses(String id, int seed) {
    String level = Keywords.of(bundled(id).level());
    String address = "/practice/" + level + "/" + seed + "/" + id;
    return List.of(
        fixtures.visitor().get(address).statusCode(),
        fixtures.visitor().get(address + "?solution=true").statusCode(),
        fixtures.visitor().formParam("answer", "1: a").post(address).statusCode(),
        fixtures
            .visitor()
            .contentType(ContentType.JSON)
            .body(Map.of("task", "practice " + level + " " + seed + " " + id, "text", ""))
            .post("/editor/read")
            .statusCode());
  }
}
