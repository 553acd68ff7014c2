package dev.nerode.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.nerode.server.CannotStart;
import io.quarkus.runtime.annotations.QuarkusMain;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The entry point of every command. */
@QuarkusMain
public final class Main {
  /** The exit code of a bad call or a bad exercise. */
  static final int BAD_CALL = 2;

  private static final Map<String, Class<?>> COMMANDS = commands();

  private Main() {}

  @Command(
      name = "nerode",
      description = "Generates and grades exercises in automata theory.",
      synopsisSubcommandLabel = "COMMAND",
      footer = {
        "",
        "EXERCISE is a YAML file, or the id of a bundled exercise (see 'nerode list').",
        "",
        "Examples:",
        "  nerode serve --demo",
        "  nerode generate regular/minimize-dfa --seed 7",
        "  nerode grade regular/minimize-dfa answer.txt --seed 7",
        "  nerode compare key.jff answer.jff",
        "  nerode run machine.jff aabb aab"
      })
  private static final class Nerode {}

  public static void main(String[] arguments) {
    // Java 17 would write in the locale's encoding, and lose ε and λ.
    PrintWriter out = new PrintWriter(new FileOutputStream(FileDescriptor.out), true, UTF_8);
    PrintWriter err = new PrintWriter(new FileOutputStream(FileDescriptor.err), true, UTF_8);
    System.exit(run(out, err, arguments));
  }

  static int run(PrintWriter out, PrintWriter err, String... arguments) {
    CommandLine line = withHelp(new CommandLine(new Nerode()));
    line.getCommandSpec()
        .version("nerode " + version())
        .addOption(
            CommandLine.Model.OptionSpec.builder("-V", "--version")
                .versionHelp(true)
                .description("Show the version.")
                .build());
    // Picocli inspects each command that it is given, so it gets only the one that is called.
    boolean named = arguments.length > 0 && COMMANDS.containsKey(arguments[0]);
    COMMANDS.forEach(
        (name, command) -> {
          if (!named || name.equals(arguments[0])) {
            line.addSubcommand(name, withHelp(new CommandLine(command)));
          }
        });
    line.setOut(out).setErr(err).setCaseInsensitiveEnumValuesAllowed(true).setExpandAtFiles(false);
    line.setExecutionExceptionHandler(
        (failure, command, parsed) -> {
          err.println(
              "nerode: "
                  + (failure instanceof BadCall || failure instanceof CannotStart
                      ? failure.getMessage()
                      : failure.toString()));
          return BAD_CALL;
        });
    int code = line.execute(arguments);
    out.flush();
    err.flush();
    return code;
  }

  /** Maven writes it into the jar's manifest, so loose classes have none. */
  private static String version() {
    return Objects.requireNonNullElse(
        Main.class.getPackage().getImplementationVersion(), "(not packaged)");
  }

  private static CommandLine withHelp(CommandLine command) {
    command
        .getCommandSpec()
        .addOption(
            CommandLine.Model.OptionSpec.builder("-h", "--help")
                .usageHelp(true)
                .description("Show this help.")
                .build());
    return command;
  }

  private static Map<String, Class<?>> commands() {
    Map<String, Class<?>> commands = new LinkedHashMap<>();
    commands.put("serve", ServeCommand.class);
    commands.put("backup", BackupCommand.class);
    commands.put("restore", RestoreCommand.class);
    commands.put("reset-password", ResetPasswordCommand.class);
    commands.put("list", ListCommand.class);
    commands.put("generate", GenerateCommand.class);
    commands.put("explain", ExplainCommand.class);
    commands.put("grade", GradeCommand.class);
    commands.put("compare", CompareCommand.class);
    commands.put("run", RunCommand.class);
    commands.put("export", ExportCommand.class);
    commands.put("check", CheckCommand.class);
    return commands;
  }
}
