package dev.nerode.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** What the server asks of the machine and the database that it is given. */
class OperatorTest {
  @Test
  void aPostgresOlderThan13IsRefusedByName() {
    Database database = new Database("jdbc:postgresql://db/nerode?password=secret", "", "");
    Schema.requireRecent(13, database);
    String said =
        assertThrows(CannotStart.class, () -> Schema.requireRecent(12, database)).getMessage();
    assertTrue(
        said.contains("PostgreSQL 12") && said.contains("13") && !said.contains("secret"), said);
  }

  /** Ctrl-C goes to a process group, so a command that leads its own does not get it. */
  @Test
  void withNoSetsidPostgresStillLeavesOurProcessGroup() throws Exception {
    List<String> command =
        new ArrayList<>(
            Cluster.inOwnSession(
                program -> Cluster.find(program).filter(path -> !program.equals("setsid"))));
    command.addAll(List.of("/usr/bin/perl", "-e", "print getpgrp"));
    Process process = new ProcessBuilder(command).start();
    assertEquals(
        String.valueOf(process.pid()), new String(process.getInputStream().readAllBytes(), UTF_8));
  }

  @Test
  void composePassesOnEverySettingThatAContainerCanUse() throws IOException {
    String compose = Files.readString(Path.of("docker-compose.yml"));
    assertEquals(
        List.of("NERODE_DATA", "NERODE_HOST", "NERODE_PORT"),
        Pattern.compile("NERODE_[A-Z_]+")
            .matcher(Files.readString(Path.of("docs/operations.md")))
            .results()
            .map(MatchResult::group)
            .distinct()
            .filter(name -> !compose.contains("\n      " + name + ":"))
            .sorted()
            .toList());
  }
}
