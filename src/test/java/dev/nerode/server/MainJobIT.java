package dev.nerode.server;

import static org.awaitility.Awaitility.await;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.equalTo;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.nerode.exercise.bank.Exercise;
import dev.nerode.text.Voice;
import io.restassured.path.json.JsonPath;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The whole way, over HTTP, against the packaged server and its embedded database. */
class MainJobIT {

  @Test
  void anAnswerAndItsGradeSurviveAKillAndARestart(@TempDir Path folder) throws Exception {
    try (ServerProcess server = new ServerProcess(folder).start()) {
      String admin = server.token("admin", ServerProcess.ADMIN_PASSWORD);
      for (String username : List.of("teacher", "ann")) {
        post(
            server,
            admin,
            "/users",
            Map.of("username", username, "password", Fixtures.PASSWORD, "name", username));
      }
      String teacher = server.token("teacher", Fixtures.PASSWORD);
      String course =
          "/courses/" + post(server, teacher, "/courses", Map.of("name", "Automata")).getLong("id");
      post(server, teacher, course + "/members", Map.of("username", "ann", "role", "student"));
      long assignment =
          post(
                  server,
                  teacher,
                  course + "/assignments",
                  Map.of("title", "Homework", "exercises", List.of("regular/minimize-dfa")))
              .getLong("id");

      String ann = server.token("ann", Fixtures.PASSWORD);
      String problems = "/assignments/" + assignment + "/problems";
      JsonPath dealt = server.api(ann).get(problems).jsonPath();
      String given = dealt.getString("[0].given");
      String submissions = "/problems/" + dealt.getLong("[0].id") + "/submissions";
      JsonPath wrong =
          post(server, ann, submissions, Map.of("answer", given.replaceFirst("accept:.*\n", "")));
      assertEquals("accept", wrong.getString("counterexamples[0].expected"));
      JsonPath unminimized = post(server, ann, submissions, Map.of("answer", given));
      assertEquals("not-minimal", unminimized.getString("feedback[0].code"));

      server.kill();
      server.start("--demo");

      server.api(ann).get(problems).then().body("[0].given", equalTo(given));
      server
          .api(ann)
          .get(submissions)
          .then()
          .body("id", contains(unminimized.getInt("id"), wrong.getInt("id")))
          .body("[1].counterexamples[0].word", equalTo(wrong.getString("counterexamples[0].word")));
      String solution =
          Exercise.parse("given", "kind: minimize\ngiven: |\n" + given.indent(2))
              .variant(0)
              .solution()
              .in(Voice.ENGLISH);
      assertEquals(
          "correct",
          post(server, ann, submissions, Map.of("answer", solution)).getString("verdict"));
      String password = demoPassword(server);

      List<ProcessHandle> database = server.process().descendants().toList();
      assertFalse(database.isEmpty());
      server.stop();
      await().until(() -> database.stream().noneMatch(ProcessHandle::isAlive));
      server.start("--demo");

      assertEquals(
          List.of("username,name,email,student number,section,Homework,total", "ann,ann,,,,10,10"),
          server.api(teacher).get(course + "/gradebook.csv").asString().lines().toList());
      assertEquals(password, demoPassword(server));
      assertTheSampleClassIsGraded(server, password);
      assertFalse(server.output().contains("ERROR"), server::output);
    }
  }

  private static void assertTheSampleClassIsGraded(ServerProcess server, String password) {
    String instructor = server.token(SampleCourse.INSTRUCTOR, password);
    List<Integer> courses = server.api(instructor).get("/courses").path("id");
    assertEquals(1, courses.size());
    await()
        .atMost(Duration.ofMinutes(1))
        .pollInterval(Duration.ofMillis(500))
        .until(
            () ->
                Set.copyOf(
                            server
                                .api(instructor)
                                .get("/courses/" + courses.get(0) + "/gradebook")
                                .jsonPath()
                                .getList("rows.total.findAll()"))
                        .size()
                    > 3);
  }

  private static String demoPassword(ServerProcess server) {
    Matcher printed =
        Pattern.compile(SampleCourse.STUDENT + " .*password (\\w+)").matcher(server.output());
    assertTrue(printed.find(), server::output);
    return printed.group(1);
  }

  private static JsonPath post(
      ServerProcess server, String token, String path, Map<String, ?> body) {
    return server.api(token).body(body).post(path).then().statusCode(201).extract().jsonPath();
  }
}
