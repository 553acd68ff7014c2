package dev.nerode.text;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Holds the bundles against the code, the templates and the scripts. {@link MessagesTest} sees that
 * Spanish has the same keys.
 */
class MessageKeysTest {
  private static final Pattern QUOTED = Pattern.compile("(?<=[\"'`])[\\w.-]+(?=[\"'`]|\\$\\{)");
  private static final Pattern CONSTANT = Pattern.compile("\\b[A-Z][A-Z_0-9]+\\b");
  private static final Pattern FILE_NAME =
      Pattern.compile(".*\\.(js|css|html|svg|txt|csv|tex|yaml|lock)");
  private static final Pattern SAID_BY_SCRIPT = Pattern.compile("\\bsay\\(\\s*[\"`]([\\w-]+)");

  /**
   * Methods that put their area before the name that they are given, by the folder of their
   * callers.
   */
  private static final Map<String, Pattern> SHORTHANDS =
      Map.of(
          "notation", Pattern.compile("\\.(?:error|ambiguity)\\(\\s*\"([\\w-]+)\""),
          "jflap", Pattern.compile("\\b(?:error|notice|refusal)\\(\\s*\"([\\w-]+)\""),
          "description", Pattern.compile("\\bfault\\(\\s*\"([\\w-]+)\""));

  private static final Map<Path, String> SOURCES = new TreeMap<>();
  private static final Set<String> KEYS = new TreeSet<>();
  private static final Set<String> LITERALS = new TreeSet<>();

  @BeforeAll
  static void read() throws IOException {
    KEYS.addAll(MessagesTest.messages("en").keySet());
    try (Stream<Path> tree = Files.walk(Path.of("src/main"))) {
      for (Path file :
          tree.filter(name -> name.toString().matches(".*\\.(java|html|js|tex|txt)")).toList()) {
        SOURCES.put(file, Files.readString(file));
      }
    }
    SOURCES
        .values()
        .forEach(
            text -> QUOTED.matcher(text).results().forEach(found -> LITERALS.add(found.group())));
  }

  @Test
  void everyKeyOrBeginningOfOneThatIsSpelledOutExists() {
    Set<String> areas = KEYS.stream().map(MessageKeysTest::area).collect(Collectors.toSet());
    List<String> used =
        LITERALS.stream()
            .filter(text -> areas.contains(area(text)) && !FILE_NAME.matcher(text).matches())
            .toList();
    assertTrue(
        used.containsAll(List.of("result.accepts-too-much", "page.navigation", "derive.ask-")));
    assertEquals(List.of(), used.stream().filter(key -> !exists(key)).toList());
  }

  @Test
  void everyKeyThatAScriptSaysExists() {
    assertExist("editor", SAID_BY_SCRIPT, "static/js");
  }

  @ParameterizedTest
  @CsvSource({
    "notation, nerode/notation/[^/]*$",
    "jflap, notation/jflap",
    "description, notation/described"
  })
  void everyKeyThatAReaderNamesWithoutItsAreaExists(String area, String folder) {
    assertExist(area, Objects.requireNonNull(SHORTHANDS.get(area)), folder);
  }

  @ParameterizedTest
  @CsvSource(
      textBlock =
          """
      editor.format-, diagram.Export
      author.language-, text.Lang
      author.also-in-, text.Lang
      author.description-example-, text.Lang
      author.as-, notation.MachineType
      build.this-, notation.MachineType
      notation.too-large-, notation.Limits
      practice.level-, exercise.Level
      verdict., exercise.Verdict
      cli., exercise.Verdict
      cli., theory.Outcome
      teach.feedback-, exercise.FeedbackLevel
      machine.a-, exercise.grade.AnswerType
      classify.is-, exercise.kind.grammar.internal.classifying.MachineProperty
      classify.means-, exercise.kind.grammar.internal.classifying.MachineProperty
      classify.so-, exercise.kind.grammar.internal.classifying.MachineProperty
      classify.types-, theory.unrestricted.Hierarchy$Convention
      derive.ask-, exercise.kind.grammar.internal.deriving.DeriveKind$Ask
      derive.method-, exercise.kind.grammar.internal.deriving.DeriveKind$Ask
      cfjudge.by-, theory.contextfree.Pda$Acceptance
      prose., theory.described.Condition$Place
      prose.count-, theory.described.Relation
      prose.length-, theory.described.Relation
      prose.against-, theory.described.Relation
      profile.creates-, account.Account$CreatesCourses
      people.role-, course.Role
      people.outcome-, course.roster.Rosters$Outcome
      grades.action-, course.Audit$Action
      grades.regrade-, course.marking.Regrade$State
      teach.scoring-, course.Terms$Scoring
      teach.solutions-, course.Terms$Solutions
      student.scoring-, course.Terms$Scoring
      student.solutions-, course.Terms$Solutions
      lms.trouble-, lms.platform.Trouble
      sync.state-, lms.sync.GradeQueue$State
      """)
  void everyConstantThatEndsAKeyHasItsMessage(String beginning, String type)
      throws ClassNotFoundException {
    assertEquals(
        List.of(),
        Stream.of(Class.forName("dev.nerode." + type).getEnumConstants())
            .map(constant -> beginning + keyword(((Enum<?>) constant).name()))
            .filter(key -> !KEYS.contains(key))
            .toList());
  }

  /** A key is in use if it is spelled out, or is a beginning and then words that are. */
  @Test
  void everyKeyIsInUse() throws IOException {
    Set<String> words = new HashSet<>(LITERALS);
    SOURCES
        .values()
        .forEach(
            text ->
                CONSTANT
                    .matcher(text)
                    .results()
                    .forEach(found -> words.add(keyword(found.group()))));
    try (Stream<Path> topics = Files.list(Path.of("exercises"))) {
      topics.forEach(topic -> words.add(topic.getFileName().toString()));
    }
    assertEquals(List.of(), KEYS.stream().filter(key -> !isBuilt(key, words)).toList());
  }

  /** Pieces join only at a dot or a hyphen. */
  private static boolean isBuilt(String key, Set<String> words) {
    return words.contains(key)
        || key.matches("\\d+")
        || IntStream.range(1, key.length())
            .filter(
                cut -> ".-".indexOf(key.charAt(cut - 1)) >= 0 || ".-".indexOf(key.charAt(cut)) >= 0)
            .anyMatch(
                cut -> words.contains(key.substring(0, cut)) && isBuilt(key.substring(cut), words));
  }

  private static void assertExist(String area, Pattern call, String folder) {
    Set<String> used = new TreeSet<>();
    SOURCES.forEach(
        (file, text) -> {
          if (Pattern.compile(folder).matcher(file.toString().replace('\\', '/')).find()) {
            call.matcher(text).results().forEach(found -> used.add(area + "." + found.group(1)));
          }
        });
    assertTrue(used.size() > 5, "the calls were not found");
    assertEquals(List.of(), used.stream().filter(key -> !exists(key)).toList());
  }

  /** Text that ends in a dot or a hyphen, or that the source adds to, is the beginning of a key. */
  private static boolean exists(String key) {
    return KEYS.contains(key)
        || ((key.endsWith(".")
                || key.endsWith("-")
                || SOURCES.values().stream().anyMatch(text -> text.contains(key + "\" +")))
            && KEYS.stream().anyMatch(known -> known.startsWith(key)));
  }

  private static String area(String key) {
    return key.substring(0, Math.max(0, key.indexOf('.')));
  }

  private static String keyword(String constant) {
    return constant.toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
