package dev.nerode.exercise.bank;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.nerode.exercise.BadExercise;
import dev.nerode.exercise.Fields;
import dev.nerode.text.Voice;
import dev.nerode.theory.SeededRandom;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class YamlFieldsTest {
  @Test
  void anyTextComesBackAsItWasStored() {
    List<String> pieces =
        List.of(
            "a", "0", " ", "  ", "\n", "\n\n", "\t", "\r", ":", ": ", "#", "?", "-", "'", "\"",
            "\\", "|", "{", "]", "ε", "😀", "\u00a0", "\u0085", "\u2028", "\ufeff", "\u0001",
            "null", "~", "---", "$", "${x}", "<<", "*", "&");
    for (long seed = 0; seed < 3000; seed++) {
      SeededRandom random = new SeededRandom(seed);
      String text =
          IntStream.range(0, random.below(7))
              .mapToObj(at -> random.pick(pieces))
              .collect(Collectors.joining());
      Fields back =
          YamlFields.read(
              YamlFields.write(Fields.NONE.with("one", text).with("many", List.of(text, text))));
      assertEquals(text, back.text("one"), "seed " + seed);
      assertEquals(List.of(text, text), back.texts("many"), "seed " + seed);
    }
  }

  @Test
  void aQuestionNeedsNoQuotes() {
    assertEquals(
        "¿Es regular?",
        YamlFields.read("title: {en: Is it regular?, es: ¿Es regular?}")
            .translated("title")
            .in(Voice.SPANISH));
  }

  @Test
  void deepNestingIsRefused() {
    assertThrows(BadExercise.class, () -> YamlFields.read("a: " + "[".repeat(100_000)));
    assertThrows(BadExercise.class, () -> YamlFields.read("a: &x [*x]"));
  }
}
