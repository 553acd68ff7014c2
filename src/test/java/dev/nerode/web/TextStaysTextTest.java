package dev.nerode.web;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.nerode.account.User;
import dev.nerode.course.Submissions;
import dev.nerode.server.Fixtures;
import dev.nerode.store.Sql;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import jakarta.inject.Inject;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hamcrest.Matchers;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;

/** Puts markup in what people type, and follows the links to one page of every shape. */
@QuarkusTest
class TextStaysTextTest {
  /** It would close an attribute of either quoting, a title or a textarea, and add an element. */
  private static final String TYPED = "'\"></title></textarea><ins id=typed>{0}";

  @Inject Fixtures fixtures;
  @Inject Submissions submissions;
  @Inject Sql sql;

  @Test
  void noPageOfACourseTakesAUsersTextForMarkup() {
    String exercise =
        Fixtures.ENDS_IN_A.replaceAll("(?m)^(title|statement): .*", "$1: |\n  x" + TYPED);
    Fixtures.Classroom room = fixtures.classroom(fixtures.exercise(exercise));
    User student = room.student();
    long problem = fixtures.problem(student, room.assignmentId());
    for (String answer : List.of(TYPED, Fixtures.WRONG.replace("q", "\"<ins id=typed>\""))) {
      submissions.submit(student, problem, answer, null, Instant.now());
    }
    fixtures.undecided(student, problem);
    long item = sql.one(Long.class, "select item_id from problem where id = ?", problem);
    fixtures
        .api(room.instructor())
        .body(Map.of("points", 7, "comment", TYPED))
        .put("/api/v1/items/" + item + "/overrides/" + student.id())
        .then()
        .statusCode(Matchers.lessThan(300));
    sql.update(
        "update account set name = ?, email = ? where id in (?, ?)",
        TYPED,
        TYPED,
        student.id(),
        room.instructor().id());
    sql.update(
        "update member set section = ?, student_number = ? where course_id = ?",
        TYPED,
        TYPED,
        room.courseId());
    sql.update("update course set name = ? where id = ?", TYPED, room.courseId());
    sql.update("update assignment set title = ? where id = ?", TYPED, room.assignmentId());
    sql.update("update submission set comment = ? where problem_id = ?", TYPED, problem);

    assertTrue(visitAll(student, "/").contains("/problems/0"));
    assertTrue(
        visitAll(room.instructor(), "/teach")
            .containsAll(List.of("/teach/courses/0/log", "/teach/assignments/0/students/0")));
  }

  /** Returns the shapes of the addresses whose pages show the text. */
  private Set<String> visitAll(User user, String start) {
    Set<String> seen = new HashSet<>(Set.of(start));
    Set<String> showing = new HashSet<>();
    Deque<String> waiting = new ArrayDeque<>(seen);
    String session = fixtures.session(user);
    while (!waiting.isEmpty()) {
      String address = waiting.remove();
      Response reply =
          fixtures
              .visitor()
              .cookie("nerode-session", session)
              .urlEncodingEnabled(false)
              .get(address);
      assertTrue(reply.statusCode() < 500, address);
      if (reply.contentType().startsWith("text/html")) {
        Document page = Jsoup.parse(reply.asString());
        assertEquals("", page.select("ins").outerHtml(), address);
        if (page.select("main").text().contains(TYPED)) {
          showing.add(shape(address));
        }
        page.select("main a[href^=/]").eachAttr("href").stream()
            .map(link -> link.replaceFirst("#.*", ""))
            .filter(link -> !link.matches("/(practice|bank).*") && seen.add(shape(link)))
            .forEach(waiting::add);
      }
    }
    return showing;
  }

  private static String shape(String address) {
    return address.replaceAll("=[^&]*", "").replaceAll("\\d+", "0");
  }
}
