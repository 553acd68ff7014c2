package dev.nerode.text;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class MessagesTest {
  private static final Path BUNDLES = Path.of("src/main/resources/messages");
  private static final Pattern ARGUMENT = Pattern.compile("\\{(\\d)[:}]");

  @Test
  void fillsInArgumentsPluralsAndTheCoursesSigns() {
    Voice course = new Voice(Lang.ES, "λ", "|");
    assertEquals("Use at most 1 state.", Text.of("machine.at-most-states", 1).in(Voice.ENGLISH));
    assertEquals("Usa como máximo 4 estados.", Text.of("machine.at-most-states", 4).in(course));
    assertEquals("un AFND sin transiciones λ", Text.of("machine.a-lambda-free-nfa").in(course));
    assertEquals(
        "Line 3: λ", Text.of("place.line", 3, Text.word("")).in(new Voice(Lang.EN, "λ", "+")));
  }

  @Test
  void anArgumentStaysAsItWasTyped() {
    assertEquals(
        "Line {1}: $1 \\ {0} {ε}", Text.of("place.line", "{1}", "$1 \\ {0} {ε}").in(Voice.ENGLISH));
  }

  @Test
  void bothLanguagesHaveTheSameKeysAndArguments() throws IOException {
    Map<String, String> english = messages("en");
    Map<String, String> spanish = messages("es");
    List<String> unlike =
        Stream.concat(english.keySet().stream(), spanish.keySet().stream())
            .distinct()
            .filter(
                key ->
                    !english.containsKey(key)
                        || !spanish.containsKey(key)
                        || !arguments(english.get(key)).equals(arguments(spanish.get(key))))
            .toList();
    assertEquals(List.of(), unlike);
  }

  private static Set<String> arguments(String message) {
    return ARGUMENT
        .matcher(message)
        .results()
        .map(found -> found.group(1))
        .collect(Collectors.toSet());
  }

  static Map<String, String> messages(String language) throws IOException {
    Map<String, String> messages = new TreeMap<>();
    try (Stream<Path> files = Files.list(BUNDLES)) {
      for (Path file :
          files.filter(name -> name.toString().endsWith("_" + language + ".properties")).toList()) {
        Properties bundle = new Properties();
        bundle.load(new StringReader(Files.readString(file)));
        for (String key : bundle.stringPropertyNames()) {
          assertTrue(
              file.getFileName().toString().startsWith(key.split("\\.", 2)[0] + "_"),
              key + " in " + file);
          messages.put(key, bundle.getProperty(key));
        }
      }
    }
    return messages;
  }
}
