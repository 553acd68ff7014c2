package dev.nerode.exercise.generate.contextfree;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.nerode.exercise.Fields;
import dev.nerode.exercise.Level;
import dev.nerode.exercise.internal.Draw;
import dev.nerode.text.Voice;
import dev.nerode.theory.Budget;
import dev.nerode.theory.SeededRandom;
import dev.nerode.theory.contextfree.Determinism;
import dev.nerode.theory.contextfree.Recognizer;
import dev.nerode.theory.contextfree.WordTable;
import java.text.Normalizer;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LanguageFamiliesTest {
  private final Budget budget = Budget.of(Long.MAX_VALUE);

  @Test
  void theGrammarAndTheAutomatonOfEachLanguageAgree() {
    for (LanguageFamily family : ContextFreeGenerators.LANGUAGES) {
      for (Specimen specimen : specimens(family, "abcd")) {
        assertEquals(
            WordTable.of(specimen.grammar(), budget).shortest(400, 12),
            WordTable.of(specimen.pda(), budget).shortest(400, 12),
            specimen.description().in(Voice.ENGLISH));
        assertNotEquals(
            specimen.description().in(Voice.ENGLISH), specimen.description().in(Voice.SPANISH));
      }
    }
  }

  @Test
  void twoBlocksAreWhatTheirDescriptionsSayAndAreDeterministic() {
    for (Specimen specimen : specimens(ContextFreeGenerators.LANGUAGES.get(0), "ab")) {
      String description = specimen.description().in(Voice.ENGLISH);
      Recognizer recognizer = Recognizer.of(specimen.grammar(), budget);
      for (int as = 0; as < 10; as++) {
        for (int bs = 0; bs < 10; bs++) {
          assertEquals(
              describes(description, as, bs),
              recognizer.accepts("a".repeat(as) + "b".repeat(bs), budget),
              description + " " + as + " " + bs);
        }
      }
      assertEquals(Optional.empty(), Determinism.firstClash(specimen.pda(), budget), description);
    }
  }

  private static boolean describes(String description, int as, int bs) {
    String plain = Normalizer.normalize(description, Normalizer.Form.NFKC);
    Matcher compared = Pattern.compile("and m (.) (\\d?)n").matcher(plain);
    if (compared.find()) {
      int sign = Integer.compare(bs, as * number(compared.group(2), 1));
      return List.of("<≤≠", "≤≥", ">≥≠").get(sign + 1).contains(compared.group(1));
    }
    Matcher equal =
        Pattern.compile("`a(\\d?)n\\+?(\\d?)b(\\d?)n\\+?(\\d?)` with n ≥ (\\d)").matcher(plain);
    assertTrue(equal.find(), plain);
    return IntStream.range(number(equal.group(5), 0), 10)
        .anyMatch(
            n ->
                as == n * number(equal.group(1), 1) + number(equal.group(2), 0)
                    && bs == n * number(equal.group(3), 1) + number(equal.group(4), 0));
  }

  private static int number(String digits, int otherwise) {
    return digits.isEmpty() ? otherwise : Integer.parseInt(digits);
  }

  private Collection<Specimen> specimens(LanguageFamily family, String symbols) {
    Map<String, Specimen> distinct = new TreeMap<>();
    for (Level level : Level.values()) {
      for (long seed = 0; seed < 150; seed++) {
        Specimen specimen =
            family.specimen(
                new Draw(
                    Fields.NONE.with("symbols", symbols), level, new SeededRandom(seed), budget));
        distinct.put(specimen.description().in(Voice.ENGLISH), specimen);
      }
    }
    return distinct.values();
  }
}
