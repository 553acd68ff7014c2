package dev.nerode.cli;

import dev.nerode.server.PasswordReset;
import dev.nerode.server.Settings;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    header = "Give an admin a new password, and print it.",
    description =
        "Run it with the server's NERODE_DATA or NERODE_DB_* settings; the server may be running or not. It ends that admin's sessions and tokens.")
final class ResetPasswordCommand implements Callable<Integer> {
  @Parameters(
      arity = "0..1",
      paramLabel = "USERNAME",
      description = "Which admin (default: admin).")
  String username = "admin";

  @Override
  public Integer call() {
    PasswordReset.run(Settings.read(System.getenv()), username);
    return 0;
  }
}
