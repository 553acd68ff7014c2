package dev.nerode.server;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import dev.nerode.exercise.Verdict;
import dev.nerode.exercise.bank.Variant;
import dev.nerode.text.Voice;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Restores the used database of each release, migrates it, and reads every grade. */
class UpgradeIT {
  private static final Path FIXTURES = Path.of("src/test/resources/upgrade");

  /** As the release of the fixture stored them. It is asked before any later migration has run. */
  private static final String GRADINGS =
      """
      select concat_ws(' ', s.problem_id, s.id, lower(g.verdict), round(g.score::numeric, 4), (
        select word from counterexample where grading_id = g.id order by position limit 1))
      from submission s join grading g on g.submission_id = s.id and g.current
      order by s.problem_id, s.id desc""";

  static List<String> releases() throws IOException {
    try (Stream<Path> files = Files.list(FIXTURES)) {
      return files
          .map(file -> file.getFileName().toString())
          .filter(name -> name.endsWith(".zip"))
          .map(name -> name.replaceFirst("\\.zip$", ""))
          .sorted()
          .toList();
    }
  }

  @ParameterizedTest
  @MethodSource("releases")
  void everyGradeCanStillBeRead(String release, @TempDir Path folder) throws Exception {
    try (ServerProcess server = new ServerProcess(folder)) {
      Settings settings = Settings.read(Map.of("NERODE_DATA", server.data().toString()));
      Backups.restore(settings, FIXTURES.resolve(release + ".zip"), false);
      List<String> gradings;
      try (OpenDatabase open = OpenDatabase.shared(settings)) {
        gradings = Databases.column(open.database(), GRADINGS);
        assertStoredVariantsStillGrade(open.database());
      }
      assertTrue(gradings.size() > 100, "the fixture is hardly used");

      String admin = server.start().token("admin", ServerProcess.ADMIN_PASSWORD);
      assertEquals(
          Files.readAllLines(FIXTURES.resolve(release + ".csv")),
          server.api(admin).get("/courses/1/gradebook.csv").asString().lines().toList());
      assertEquals(
          gradings,
          gradings.stream()
              .map(grading -> grading.split(" ", 2)[0])
              .distinct()
              .flatMap(problem -> served(server, admin, problem))
              .toList());
    }
  }

  private static void assertStoredVariantsStillGrade(Database database) throws SQLException {
    for (String stored :
        Databases.column(
            database, "select distinct on (item_id) variant from problem order by item_id, id")) {
      Variant variant = Variant.restore(stored);
      assertEquals(
          Verdict.CORRECT, variant.grade(variant.solution().in(Voice.ENGLISH)).verdict(), stored);
    }
  }

  private static Stream<String> served(ServerProcess server, String token, String problem) {
    JsonNode history =
        server.api(token).get("/problems/" + problem + "/submissions").as(JsonNode.class);
    return StreamSupport.stream(history.spliterator(), false)
        .map(
            one -> {
              JsonNode word = one.at("/counterexamples/0/word");
              return String.format(
                  Locale.ROOT,
                  "%s %s %s %.4f%s",
                  problem,
                  one.get("id"),
                  one.get("verdict").asText(),
                  one.get("score").asDouble(),
                  word.isMissingNode() ? "" : " " + word.asText());
            });
  }
}
