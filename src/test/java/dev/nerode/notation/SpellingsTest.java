package dev.nerode.notation;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.nerode.theory.Alphabet;
import dev.nerode.theory.Machine;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * Runs the files in {@code resources/notation}. A line {@code === name | type alphabet} begins a
 * machine in our own form, and gives the exercise if there is one. Each {@code --- name} after it
 * begins another spelling of that machine, and {@code !!! code words} a text that is refused.
 */
class SpellingsTest {
  @TestFactory
  List<DynamicTest> eachSpellingMeansItsMachine() throws IOException {
    List<DynamicTest> tests = new ArrayList<>();
    for (String file : List.of("finite", "stacks-and-tapes", "grammars-and-expressions")) {
      try (InputStream bytes = getClass().getResourceAsStream("/notation/" + file + ".txt")) {
        for (String group : new String(bytes.readAllBytes(), UTF_8).split("(?m)^(?==== )", -1)) {
          addGroup(group.split("(?m)^(?=--- |!!! )", -1), tests);
        }
      }
    }
    return tests;
  }

  private static void addGroup(String[] parts, List<DynamicTest> tests) {
    String[] title = heading(parts[0]).split(" \\| ", -1);
    for (String part : Arrays.copyOfRange(parts, 1, parts.length)) {
      String name = title[0] + ": " + heading(part);
      tests.add(
          DynamicTest.dynamicTest(
              name,
              () -> {
                ReadOptions options = title.length == 1 ? ReadOptions.NONE : options(title[1]);
                if (part.startsWith("!!!")) {
                  assertRefused(part, options);
                } else {
                  Machine expected = MachineReader.read(body(parts[0]), options).machine();
                  ReadOptions exercise =
                      ReadOptions.expecting(
                          MachineType.of(expected).orElseThrow(), expected.alphabet());
                  for (ReadOptions each : List.of(options, exercise)) {
                    Reading actual =
                        assertDoesNotThrow(() -> MachineReader.read(body(part), each), name);
                    assertEquals(Outline.of(expected), Outline.of(actual.machine()), name);
                  }
                }
              }));
    }
  }

  private static void assertRefused(String part, ReadOptions options) {
    String[] expected = heading(part).split(" ", 2);
    UnreadableInput refusal =
        assertThrows(UnreadableInput.class, () -> MachineReader.read(body(part), options), part);
    assertEquals(expected[0], refusal.reason().code(), refusal.getMessage());
    assertTrue(refusal.getMessage().contains(expected[1]), part + refusal.getMessage());
  }

  private static ReadOptions options(String exercise) {
    String[] words = exercise.split(" ", -1);
    return ReadOptions.expecting(
        MachineType.valueOf(words[0].toUpperCase(Locale.ROOT)), Alphabet.of(words[1]));
  }

  private static String heading(String part) {
    return part.substring(4, part.indexOf('\n'));
  }

  private static String body(String part) {
    return part.substring(part.indexOf('\n') + 1);
  }
}
