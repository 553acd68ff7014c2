package dev.nerode.cli;

import dev.nerode.exercise.BadExercise;
import dev.nerode.exercise.bank.Bank;
import dev.nerode.exercise.bank.Exercise;
import dev.nerode.notation.MachineReader;
import dev.nerode.notation.ReadOptions;
import dev.nerode.notation.Reading;
import dev.nerode.notation.TextDecoder;
import dev.nerode.notation.UnreadableInput;
import dev.nerode.text.Lang;
import dev.nerode.text.Text;
import dev.nerode.text.Voice;
import dev.nerode.text.internal.Code;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.function.Function;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** What the commands share: the reader's voice, the output, and opening files with clear errors. */
@Command
abstract class SpokenCommand implements Callable<Integer> {
  /** One more byte than this is enough to refuse a file as too large. */
  static final int MOST_BYTES = 8 << 20;

  @Spec CommandSpec spec;

  @Option(
      names = "--lang",
      paramLabel = "en|es",
      description = "The language of all text (default: en).")
  Lang lang = Lang.EN;

  @Option(names = "--lambda", description = "Write the empty word as λ, not ε.")
  boolean lambda;

  @Option(names = "--bar", description = "Write union as |, not +.")
  boolean bar;

  Voice voice() {
    return new Voice(lang, lambda ? "λ" : "ε", bar ? "|" : "+");
  }

  PrintWriter out() {
    return spec.commandLine().getOut();
  }

  String say(String key, Object... arguments) {
    return Text.of(key, arguments).in(voice());
  }

  void warn(String message) {
    spec.commandLine().getErr().println(say("cli.warning", message));
  }

  /**
   * Works with an exercise, and turns any fault in it into a bad call that names its file and line.
   */
  <T> T withExercise(String name, Function<Exercise, T> work) {
    try {
      Exercise exercise =
          isFile(name)
              ? Bank.read(Path.of(name))
              : Bank.bundled()
                  .find(name)
                  .orElseThrow(() -> new BadCall(say("cli.no-exercise", name)));
      return work.apply(exercise);
    } catch (BadExercise e) {
      throw new BadCall(placed(name, e));
    }
  }

  String placed(String file, BadExercise fault) {
    return file + (fault.line() > 0 ? ":" + fault.line() : "") + ": " + fault.reason().in(voice());
  }

  /**
   * A file's text, or standard input for {@code -}. Throws {@link UnreadableInput} if it is no
   * text.
   */
  String text(Path file) {
    try (InputStream bytes = file.toString().equals("-") ? System.in : Files.newInputStream(file)) {
      return text(bytes);
    } catch (IOException e) {
      throw new BadCall(say("bank.no-such-file", file));
    }
  }

  static String text(InputStream stream) throws IOException {
    byte[] bytes = stream.readNBytes(MOST_BYTES + 1);
    if (bytes.length > MOST_BYTES) {
      throw new UnreadableInput(Code.TOO_LARGE.of("cli.too-large", MOST_BYTES >> 20));
    }
    return TextDecoder.decode(bytes);
  }

  /** Reads a machine that the call depends on, and warns of what the reader assumed. */
  Reading machine(Path file, ReadOptions options) {
    try {
      Reading reading = MachineReader.read(text(file), options);
      reading.notices().forEach(notice -> warn(file + ": " + notice.message().in(voice())));
      return reading;
    } catch (UnreadableInput e) {
      throw new BadCall(file + ": " + e.feedback().message().in(voice()));
    }
  }

  void save(Path file, String text) {
    try {
      Path folder = file.toAbsolutePath().getParent();
      if (folder != null) {
        Files.createDirectories(folder);
      }
      Files.writeString(file, text);
    } catch (IOException e) {
      throw new BadCall(say("cli.cannot-write", file));
    }
  }

  private static boolean isFile(String name) {
    try {
      return Files.exists(Path.of(name)) && !Files.isDirectory(Path.of(name));
    } catch (InvalidPathException e) {
      return false;
    }
  }
}
