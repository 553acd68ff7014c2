package dev.nerode.course.authoring;

import dev.nerode.exercise.BadExercise;
import dev.nerode.exercise.bank.Bank;
import dev.nerode.exercise.bank.Exercise;
import dev.nerode.store.Input;
import dev.nerode.text.Text;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Names for exercises within a bank, which can stand in an address and as a file on any system. */
final class ExercisePaths {
  private static final int LONGEST = 200;
  private static final int LONGEST_FROM_TITLE = 50;
  private static final Pattern ODD = Pattern.compile("[^\\p{L}\\p{N}._-]+");

  private ExercisePaths() {}

  /** The path with a hyphen for each run of odd characters; empty if no name can be made of it. */
  static Optional<String> tidy(String typed) {
    List<String> parts =
        Stream.of(Input.tidy(typed).replaceFirst("(?i)\\.ya?ml$", "").split("[/\\\\]", -1))
            .map(part -> ODD.matcher(part).replaceAll("-").replaceAll("^[.-]+|[.-]+$", ""))
            .toList();
    String path = String.join("/", parts);
    return parts.contains("") || path.length() > LONGEST || Bank.SETS_FILE.equals(path + ".yaml")
        ? Optional.empty()
        : Optional.of(path);
  }

  /**
   * The tidy path, spelled as a bank has it if it is there; or throws {@link BadExercise}.
   *
   * @param bank its exercises, by {@link #key}
   */
  static String within(Map<String, Exercise> bank, String typed) {
    String path =
        tidy(typed).orElseThrow(() -> new BadExercise(Text.of("author.bad-name", typed), 0));
    Exercise known = bank.get(key(path));
    return known == null ? path : AuthorBank.pathOf(known.id());
  }

  static String fromTitle(String title, String otherwise) {
    String plain =
        Normalizer.normalize(title, Normalizer.Form.NFKD)
            .replaceAll("\\p{M}", "")
            .toLowerCase(Locale.ROOT)
            .replaceAll("[^a-z0-9]+", "-");
    return tidy(plain.substring(0, Math.min(plain.length(), LONGEST_FROM_TITLE))).orElse(otherwise);
  }

  /** The stem, or the first of stem-2, stem-3, … that is not taken. */
  static String unused(String stem, Predicate<String> taken) {
    String name = stem;
    for (int number = 2; taken.test(name); number++) {
      name = stem + "-" + number;
    }
    return name;
  }

  /** Paths that differ only in case are one file on Windows and macOS. */
  static String key(String path) {
    return path.toLowerCase(Locale.ROOT);
  }
}
