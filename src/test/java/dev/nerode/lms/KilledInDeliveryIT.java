package dev.nerode.lms;

import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.nerode.lms.fake.FakeCourse;
import dev.nerode.lms.fake.FakeCourse.Activity;
import dev.nerode.lms.fake.FakeLms;
import dev.nerode.lms.fake.FakeServer.Answer;
import dev.nerode.lms.fake.Tab;
import dev.nerode.lms.fake.Tab.Landing;
import dev.nerode.server.Database;
import dev.nerode.server.EmbeddedPostgres;
import dev.nerode.server.ServerProcess;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.Statement;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The packaged server is killed while the LMS is taking a score. */
class KilledInDeliveryIT {
  private static final Duration PATIENCE = Duration.ofSeconds(90);
  private static final List<String> STUDENTS = List.of("5", "6", "7");

  @Test
  void theNextServerDeliversEveryLatestGradeAndFinishesALaunchOnce(@TempDir Path folder)
      throws Exception {
    try (EmbeddedPostgres postgres = EmbeddedPostgres.start(folder.resolve("database"));
        ServerProcess server = serverOn(postgres.database(), folder).start();
        FakeLms lms = new FakeLms(FakeLms.Mode.MOODLE, server.url())) {
      String admin = server.token("admin", ServerProcess.ADMIN_PASSWORD);
      Tab tab = new Tab();
      tab.get(lms.registrationAddress(server.api(admin).post("/lms/invitations").path("url")));
      FakeCourse course = lms.course();
      tab.submit(
          tab.submit(
              tab.follow(lms.pick(course, "2")), Map.of("exercises", "regular/minimize-dfa")),
          Map.of());
      Activity activity = course.add(lms.lastItem());
      STUDENTS.forEach(student -> new Tab().follow(lms.open(activity, student, "Learner")));
      Landing unfinished = tab.begin(lms.open(activity, "8", "Learner"));

      CountDownLatch killed = new CountDownLatch(1);
      lms.server.meddle(
          "/scores",
          (request, usual) -> {
            Answer answer = usual.answer(request);
            killed.await();
            return answer;
          });
      giveAll(server, admin, 3);
      await().atMost(PATIENCE).until(() -> activity.column().grade("5") != null);
      giveAll(server, admin, 8);
      server.kill();
      killed.countDown();

      // This spares the half minute after which a silent server's jobs are taken over.
      try (Connection connection = postgres.database().connect();
          Statement statement = connection.createStatement()) {
        statement.execute(
            "update scheduled_tasks set last_heartbeat = now() - interval '1 hour' where picked");
      }
      server.start();
      assertEquals(200, tab.submit(unfinished, Map.of()).status());
      assertEquals(403, tab.submit(unfinished, Map.of()).status());
      await()
          .atMost(PATIENCE)
          .until(
              () -> server.api(admin).get("/courses/1/lms").<Integer>path("columns[0].sent") == 3);
      for (String student : STUDENTS) {
        List<Double> history = activity.column().history(student);
        assertEquals(8.0, activity.column().grade(student));
        assertEquals(history.stream().sorted().toList(), history);
      }
    }
  }

  private static ServerProcess serverOn(Database database, Path folder) {
    return new ServerProcess(folder)
        .with("NERODE_DB_URL", database.url())
        .with("NERODE_DB_USER", database.user())
        .with("NERODE_DB_PASSWORD", database.password())
        .with("NERODE_LMS_LOCAL_HOSTS", "127.0.0.1");
  }

  /** The database is new, so its one course and its one item are number 1. */
  private static void giveAll(ServerProcess server, String admin, int points) {
    for (String student : STUDENTS) {
      int id =
          server
              .api(admin)
              .get("/courses/1/members")
              .path("find { it.name == 'Member %s' }.id", student);
      server
          .api(admin)
          .body(Map.of("points", points))
          .put("/items/1/overrides/" + id)
          .then()
          .statusCode(204);
    }
  }
}
