package dev.nerode.exercise.bank;

import dev.nerode.exercise.BadExercise;
import dev.nerode.notation.TextDecoder;
import dev.nerode.notation.UnreadableInput;
import dev.nerode.text.Text;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A folder of exercises. An exercise's id is its path below the folder, without {@code .yaml}. */
public final class Bank {
  /** The file, at the folder's top, that lists ready-made assignments. It is not an exercise. */
  public static final String SETS_FILE = "weeks.yaml";

  /** The bundled bank's folders, in the order in which a course meets them. */
  public static final List<String> TOPICS =
      List.of(
          "regular",
          "transducers",
          "context-free",
          "parsing",
          "turing",
          "computability",
          "other-models");

  private static final Pattern YAML_ENDING = Pattern.compile("\\.ya?ml$", Pattern.CASE_INSENSITIVE);

  private final Path root;
  private final Map<String, Path> files = new TreeMap<>();
  private final Map<String, Exercise> parsed = new ConcurrentHashMap<>();

  private Bank(Path root) {
    this.root = root;
    try (Stream<Path> tree = Files.walk(root)) {
      tree.filter(Files::isRegularFile).forEach(this::list);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static Bank in(Path folder) {
    return new Bank(folder);
  }

  /** The exercises that come with Nerode. */
  public static Bank bundled() {
    return Bundled.BANK;
  }

  /** Reads one exercise file, and the machine files beside it that it names. */
  public static Exercise read(Path file) {
    return read(YAML_ENDING.matcher(String.valueOf(file.getFileName())).replaceFirst(""), file);
  }

  /** Every id, in alphabetical order. */
  public List<String> ids() {
    return List.copyOf(files.keySet());
  }

  /** The exercise with that id; throws {@link BadExercise} if its file is faulty. */
  public Optional<Exercise> find(String id) {
    return Optional.ofNullable(files.get(id))
        .map(file -> parsed.computeIfAbsent(id, unused -> read(id, file)));
  }

  public List<Exercise> all() {
    return ids().stream().flatMap(id -> find(id).stream()).toList();
  }

  public Path fileOf(String id) {
    return Objects.requireNonNull(files.get(id), id);
  }

  public List<AssignmentSet> sets() {
    Path file = root.resolve(SETS_FILE);
    return Files.exists(file) ? AssignmentSet.parse(text(file)) : List.of();
  }

  private void list(Path file) {
    String name = root.relativize(file).toString().replace('\\', '/');
    Matcher ending = YAML_ENDING.matcher(name);
    boolean hidden = name.startsWith(".") || name.contains("/.");
    if (ending.find() && !hidden && !name.equals(SETS_FILE)) {
      files.put(ending.replaceFirst(""), file);
    }
  }

  private static Exercise read(String id, Path file) {
    return Exercise.parse(id, text(file), name -> bytesBeside(file, name));
  }

  private static String text(Path file) {
    try {
      return TextDecoder.decode(Files.readAllBytes(file));
    } catch (UnreadableInput e) {
      throw new BadExercise(e.reason().message(), e.line());
    } catch (IOException e) {
      throw new BadExercise(Text.of("bank.no-such-file", file), 0);
    }
  }

  private static Optional<byte[]> bytesBeside(Path file, String name) {
    try {
      return Optional.of(Files.readAllBytes(file.resolveSibling(name.replace('\\', '/'))));
    } catch (IOException | InvalidPathException e) {
      return Optional.empty();
    }
  }

  /** Opened on first use, in the jar or in the build's folder. */
  private static final class Bundled {
    private static final String LANDMARK = "/exercises/" + SETS_FILE;
    static final Bank BANK = new Bank(folder());

    private static Path folder() {
      URL url = Objects.requireNonNull(Bank.class.getResource(LANDMARK), LANDMARK);
      try {
        if (!url.getProtocol().equals("jar")) {
          return Objects.requireNonNull(Path.of(url.toURI()).getParent());
        }
        URL jar = ((JarURLConnection) url.openConnection()).getJarFileURL();
        return FileSystems.newFileSystem(Path.of(jar.toURI())).getPath("/exercises");
      } catch (IOException | URISyntaxException e) {
        throw new IllegalStateException("cannot open the bundled exercises at " + url, e);
      }
    }
  }
}
