package dev.nerode.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The launcher as it is shipped: beside the built program, with no checkout and no Maven. */
class LauncherIT {
  @TempDir Path folder;

  @Test
  void everyOfflineCommandFindsItsLibrariesFromAnyFolderAndLocale() throws Exception {
    Path home = Files.createDirectory(folder.resolve("with space"));
    Path launcher = Files.copy(Path.of("nerode"), home.resolve("nerode"));
    assertTrue(launcher.toFile().setExecutable(true));
    Files.createSymbolicLink(
        home.resolve("quarkus-app"), Path.of("target/quarkus-app").toAbsolutePath());
    Files.writeString(
        folder.resolve("machine.txt"), "type: nfa\nstart: p\naccept: q\np, a -> r\nr, ε -> q\n");

    assertTrue(output(launcher, "--help").contains("serve"));
    String version = output(launcher, "--version").strip().replaceFirst("^nerode ", "");
    assertTrue(Files.exists(Path.of("target", "nerode-" + version + ".jar")), version);
    assertTrue(output(launcher, "export", "machine.txt").contains("r, ε -> q"));
    assertTrue(output(launcher, "export", "machine.txt", "--as", "svg").contains("</svg>"));
    assertTrue(
        output(launcher, "generate", "regular/minimize-dfa", "--json").startsWith("{\"seed\":0,"));
    assertTrue(
        output(launcher, "generate", "regular/minimize-dfa", "--exam", "latex")
            .contains("key.tex"));
    assertTrue(
        output(launcher, "grade", "regular/minimize-dfa", "machine.txt", "--csv", "grades.csv")
            .contains("machine.txt: in"));
    assertTrue(Files.readString(folder.resolve("grades.csv")).contains("machine.txt"));
  }

  private String output(Path launcher, String... arguments) throws Exception {
    ProcessBuilder call =
        new ProcessBuilder(
            Stream.concat(Stream.of(launcher.toString()), Stream.of(arguments)).toList());
    call.environment().put("LC_ALL", "C");
    Process process = call.directory(folder.toFile()).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertTrue(process.waitFor(1, TimeUnit.MINUTES));
    assertFalse(output.contains("\tat "), output);
    return output;
  }
}
