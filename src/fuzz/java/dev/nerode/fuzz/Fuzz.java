package dev.nerode.fuzz;

import com.code_intelligence.jazzer.Jazzer;
import dev.nerode.notation.UnreadableInput;
import dev.nerode.text.Text;
import dev.nerode.text.Voice;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** Runs one fuzzer for some seconds, from the project's own samples. Findings go to target/fuzz. */
public final class Fuzz {
  private static final String SANITIZERS = "com.code_intelligence.jazzer.sanitizers.";

  private Fuzz() {}

  public static void main(String[] arguments) throws Exception {
    Path corpus = Files.createDirectories(Path.of("target", "fuzz", "corpus", arguments[0]));
    List<String> seeds = Seeds.of(arguments[0]);
    for (int at = 0; at < seeds.size(); at++) {
      Files.writeString(corpus.resolve("seed-" + at), seeds.get(at));
    }
    // In a JVM of its own, since making the seeds has loaded the classes that it must instrument.
    ProcessBuilder jazzer =
        new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-Xmx512m",
            "-classpath",
            System.getProperty("java.class.path"),
            Jazzer.class.getName(),
            "--target_class=dev.nerode.fuzz." + arguments[0] + "Fuzzer",
            "--instrumentation_includes=dev.nerode.**",
            // These look for injection, and slow each of our many patterns down.
            "--disabled_hooks="
                + String.join(
                    File.pathSeparator,
                    SANITIZERS + "RegexRoadblocks",
                    SANITIZERS + "RegexInjection"),
            "--reproducer_path=target/fuzz",
            "--keep_going=10",
            "-artifact_prefix=target/fuzz/",
            "-max_total_time=" + arguments[1],
            "-max_len=2000",
            "-timeout=20",
            corpus.toString());
    System.exit(jazzer.inheritIO().start().waitFor());
  }

  /** What the parser makes of its input; empty if it refuses it with a message in each language. */
  static <T> Optional<T> attempt(Supplier<T> parser) {
    try {
      return Optional.of(parser.get());
    } catch (UnreadableInput refusal) {
      say(refusal.feedback().message());
      return Optional.empty();
    }
  }

  static void say(Text message) {
    message.in(Voice.ENGLISH);
    message.in(Voice.SPANISH);
  }
}
