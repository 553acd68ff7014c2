package dev.nerode.cli;

import dev.nerode.diagram.Export;
import dev.nerode.notation.ReadOptions;
import dev.nerode.notation.Reading;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(header = "Write a machine in another form.")
final class ExportCommand extends SpokenCommand {
  @Parameters(
      paramLabel = "MACHINE",
      description = "A text or JFLAP file, or - for standard input.")
  Path file;

  @Option(
      names = "--as",
      paramLabel = "text|table|jff|dot|tikz|svg",
      description = "The form (default: text).")
  Export format = Export.TEXT;

  @Option(
      names = "--out",
      paramLabel = "FILE",
      description = "Write there, not to standard output.")
  @Nullable Path target;

  @Override
  public Integer call() {
    Reading reading = machine(file, ReadOptions.NONE);
    format
        .refusal(reading.machine())
        .ifPresent(
            why -> {
              throw new BadCall(why.in(voice()));
            });
    String written = format.write(reading, voice());
    if (target == null) {
      out().println(written.stripTrailing());
    } else {
      save(target, written);
    }
    return 0;
  }
}
