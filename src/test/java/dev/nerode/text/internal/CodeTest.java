package dev.nerode.text.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CodeTest {
  private static final Pattern ROW = Pattern.compile("(?m)^\\| `([a-z-]+)` \\|");
  private static final Pattern BARE = Pattern.compile("Feedback\\.of\\(|new Feedback\\(");

  @Test
  void theDocumentedCodesAreTheOnesThatExist() throws IOException {
    assertEquals(
        Arrays.stream(Code.values()).map(Code::spelling).sorted().toList(),
        ROW.matcher(Files.readString(Path.of("docs/feedback.md")))
            .results()
            .map(row -> row.group(1))
            .sorted()
            .toList());
  }

  @Test
  void everyCodeIsSentSomewhere() throws IOException {
    String source = String.join("\n", sources().values());
    List<Code> unsent = new ArrayList<>(List.of(Code.values()));
    unsent.removeIf(
        code -> Pattern.compile("Code\\." + code + "\\b(?!\\.marks)").matcher(source).find());
    assertEquals(List.of(), unsent);
  }

  @Test
  void noOtherClassSpellsACode() throws IOException {
    Map<String, String> sources = sources();
    sources.values().removeIf(BARE.asPredicate().negate());
    // These pass a code on, or name the notices about a JFLAP file.
    sources
        .keySet()
        .removeIf(
            path ->
                Stream.of(
                        "Feedback",
                        "UnreadableInput",
                        "StoredResult",
                        "AmbiguityTask",
                        "Unknowns",
                        "Labels")
                    .anyMatch(name -> path.endsWith("/" + name + ".java")));
    assertEquals(Set.of(), sources.keySet());
  }

  @Test
  void synonymsHaveOneMeaning() {
    assertEquals("fault-location", Code.meaning("where"));
    assertEquals("accepting-swapped", Code.meaning("complement"));
    assertEquals("reversed-language", Code.meaning("reversed"));
    assertEquals("reversed-language", Code.meaning("reversed-language"));
    assertEquals("jflap-no-move", Code.meaning("jflap-no-move"));
  }

  private static Map<String, String> sources() throws IOException {
    Map<String, String> sources = new TreeMap<>();
    try (Stream<Path> files = Files.walk(Path.of("src/main/java"))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        if (!file.endsWith("internal/Code.java")) {
          sources.put(file.toString(), Files.readString(file));
        }
      }
    }
    return sources;
  }
}
