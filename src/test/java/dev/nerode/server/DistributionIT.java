package dev.nerode.server;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.restassured.path.json.JsonPath;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The archive that {@code mvn package} makes, unpacked far from the checkout. */
class DistributionIT {
  @Test
  void itServesAndGradesThroughALinkInAnyFolder(@TempDir Path folder) throws Exception {
    Path home = Files.createDirectory(folder.resolve("my programs"));
    Process tar =
        new ProcessBuilder("tar", "-xzf", archive(), "-C", home.toString(), "--strip-components=1")
            .start();
    assertEquals(0, tar.waitFor());
    assertTrue(Files.exists(home.resolve("exercises/regular/minimize-dfa.yaml")));
    Path link = Files.createSymbolicLink(folder.resolve("nerode"), home.resolve("nerode"));

    try (ServerProcess server = new ServerProcess(folder).through(link).start()) {
      String admin = server.token("admin", ServerProcess.ADMIN_PASSWORD);
      server.api(admin).body(Map.of("name", "Automata")).post("/courses");
      server
          .api(admin)
          .body(Map.of("title", "Homework", "exercises", List.of("regular/minimize-dfa")))
          .post("/courses/1/assignments");
      String given = server.api(admin).get("/assignments/1/problems").path("[0].given");
      assertEquals(
          "not-minimal",
          server
              .api(admin)
              .body(Map.of("answer", given))
              .post("/problems/1/submissions")
              .path("feedback[0].code"));
      server.stop();

      assertEquals(0, server.run("generate", "regular/nfa-to-dfa", "--json"), server::output);
      Files.writeString(
          folder.resolve("answer.txt"), JsonPath.from(server.output()).getString("solution"));
      assertEquals(0, server.run("grade", "regular/nfa-to-dfa", "answer.txt"), server::output);
    }
  }

  private static String archive() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("target"))) {
      return files
          .filter(file -> file.toString().endsWith(".tar.gz"))
          .max(Comparator.comparing(file -> file.toFile().lastModified()))
          .orElseThrow(() -> new AssertionError("-Dquick makes no archive: add -Pdistribution"))
          .toString();
    }
  }
}
