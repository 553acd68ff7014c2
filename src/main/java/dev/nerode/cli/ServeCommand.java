package dev.nerode.cli;

import dev.nerode.server.Server;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    header = "Run the server.",
    description =
        "Settings are environment variables: NERODE_HOST, NERODE_PORT, NERODE_URL, NERODE_DATA, NERODE_DB_URL, NERODE_DB_USER, NERODE_DB_PASSWORD, NERODE_ADMIN_PASSWORD. Without NERODE_DB_URL it runs a PostgreSQL of its own.")
final class ServeCommand implements Callable<Integer> {
  @Option(names = "--demo", description = "Add a sample course, and print its logins.")
  boolean demo;

  @Override
  public Integer call() {
    return Server.serve(demo);
  }
}
