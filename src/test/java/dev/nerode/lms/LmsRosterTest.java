package dev.nerode.lms;

import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.is;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.nerode.account.User;
import dev.nerode.course.Members;
import dev.nerode.course.Role;
import dev.nerode.lms.Campus.Lesson;
import dev.nerode.lms.fake.FakeLms.Mode;
import dev.nerode.lms.fake.FakeServer;
import dev.nerode.lms.fake.FakeServer.Answer;
import dev.nerode.server.Fixtures;
import dev.nerode.store.Sql;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.ValidatableResponse;
import jakarta.inject.Inject;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

@QuarkusTest
class LmsRosterTest {
  @Inject Campus campus;
  @Inject Fixtures fixtures;
  @Inject Members members;
  @Inject Sql sql;

  @AfterEach
  void close() {
    campus.close();
  }

  @ParameterizedTest
  @EnumSource
  void everyPageIsReadAndThoseWhoLeftKeepTheirWork(Mode mode) {
    Lesson lesson = campus.lesson(mode);
    Map<String, String> listed = lesson.activity().course().members;
    User leaver = campus.student(lesson, "5");
    User local = fixtures.member(lesson.courseId(), Role.STUDENT);
    campus.give(lesson, leaver, 4.0);
    listed.remove("5");
    IntStream.range(100, 155).forEach(id -> listed.put(String.valueOf(id), "Learner"));
    listed.putAll(Map.of("6", "TeachingAssistant", "7", "Mentor", Campus.TEACHER, "Learner"));

    read(lesson).body("members", is(57)).body("joined", is(56)).body("left", is(1));
    Map<Role, Long> active =
        members.of(lesson.teacher(), lesson.courseId()).stream()
            .filter(Members.Person::active)
            .collect(Collectors.groupingBy(Members.Person::role, Collectors.counting()));
    assertEquals(Map.of(Role.STUDENT, 56L, Role.ASSISTANT, 1L, Role.INSTRUCTOR, 1L), active);
    assertFalse(person(lesson, leaver).active());
    assertTrue(person(lesson, local).active());
    assertEquals(
        4.0, sql.one(Double.class, "select points from grade where account_id = ?", leaver.id()));
    assertEquals("s154", person(lesson, campus.student(lesson, "154")).studentNumber());

    listed.put("5", "Learner");
    read(lesson).body("joined", is(1)).body("left", is(0));
    assertTrue(person(lesson, leaver).active());
  }

  @Test
  void aListThatIsNotWholeChangesNothing() {
    Lesson lesson = campus.lesson(Mode.CANVAS);
    User student = campus.student(lesson, "5");
    FakeServer server = lesson.lms().server;
    IntStream.range(100, 155)
        .forEach(id -> lesson.activity().course().members.put(String.valueOf(id), "Learner"));
    server.meddle(
        "/members",
        (request, usual) ->
            request.field("from").isEmpty() ? usual.answer(request) : Answer.of(403, "too many"));
    read(lesson).statusCode(409).body("detail", containsString("HTTP 403 too many"));
    server.meddle("/members", (request, usual) -> Answer.of(200, "{\"members\":[]}"));
    read(lesson).statusCode(409).body("code", is("empty-roster"));
    server.meddle(
        "/members",
        (request, usual) ->
            Answer.of(200, "{\"members\":[]}")
                .with("link", "<" + server.origin() + request.path() + ">; rel=next"));
    read(lesson).statusCode(409).body("detail", containsString("cannot be read"));
    assertEquals(2, members.of(lesson.teacher(), lesson.courseId()).size());
    assertTrue(person(lesson, student).active());
  }

  private Members.Person person(Lesson lesson, User user) {
    return members.get(lesson.teacher(), lesson.courseId(), user.id());
  }

  private ValidatableResponse read(Lesson lesson) {
    return fixtures.api(lesson.teacher()).post(lesson.api() + "/roster").then();
  }
}
