package dev.nerode.cli;

import dev.nerode.server.Backups;
import dev.nerode.server.Settings;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    header = "Put a backup into a database.",
    description =
        "It uses the settings of 'serve', so NERODE_DB_URL moves an embedded database to an outside one. Stop the servers first. It restores everything or changes nothing.")
final class RestoreCommand implements Callable<Integer> {
  @Parameters(paramLabel = "FILE", description = "What 'backup' wrote, or - for standard input.")
  Path file;

  @Option(names = "--replace", description = "Erase what Nerode already has in the database.")
  boolean replace;

  @Override
  public Integer call() {
    Backups.restore(Settings.read(System.getenv()), file, replace);
    return 0;
  }
}
