package dev.nerode.cli;

import dev.nerode.server.Backups;
import dev.nerode.server.Settings;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    header = "Save the whole database in one file.",
    description =
        "It uses the settings of 'serve', and works whether or not the server is running. The file holds everyone's work and the server's keys: keep it private.")
final class BackupCommand implements Callable<Integer> {
  private static final DateTimeFormatter NAME =
      DateTimeFormatter.ofPattern("'nerode-'uuuu-MM-dd-HHmmss'.zip'").withZone(ZoneOffset.UTC);

  @Parameters(
      paramLabel = "FILE",
      arity = "0..1",
      description =
          "A new file, a folder to put one in, or - for standard output. The default is this folder.")
  Path file = Path.of("");

  @Override
  public Integer call() {
    Backups.backUp(
        Settings.read(System.getenv()),
        Files.isDirectory(file) ? file.resolve(NAME.format(Instant.now())) : file);
    return 0;
  }
}
