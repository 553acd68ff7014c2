package dev.nerode.exercise.kind.build;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.nerode.exercise.Keywords;
import dev.nerode.exercise.Result;
import dev.nerode.exercise.bank.Exercise;
import dev.nerode.exercise.bank.PlainBlocks;
import dev.nerode.exercise.bank.Variant;
import dev.nerode.text.Voice;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BuildKindsTest {
  private static final String ENDS_IN_A =
      "type: dfa\nalphabet: a b\nstart: p\naccept: q\np, a -> q\np, b -> p\nq, a -> q\nq, b -> p\n";
  private static final String ONLY_AB =
      "type: dfa\nalphabet: a b\nstart: x\naccept: z\nx, a -> y\ny, b -> z\n";
  private static final String ENDS_IN_ABB =
      "type: dfa\nalphabet: a b\nstart: A\naccept: E\nA, a -> B\nA, b -> A\nB, a -> B\nB, b -> D\nD, a -> B\nD, b -> E\nE, a -> B\nE, b -> A\n";
  private static final String GUESSES_ABB =
      "type: nfa\nalphabet: a b\nstart: p\naccept: s\np, a -> p\np, b -> p\np, a -> q\nq, b -> r\nr, b -> s\n";

  @ParameterizedTest
  @CsvSource({
    "union, (a+b)*a+ab, (a+b)*a, ab",
    "intersection, ∅, ab, ab",
    "difference, (a+b)*a, (a+b)*a+ab, ab",
    "concatenation, (a+b)*aab, ab(a+b)*a, aab",
    "complement, ε+(a+b)*b, (a+b)*b, ''",
    "star, ε+(a+b)*a, (a+b)*, b",
    "reversal, a(a+b)*, (a+b)*a, ab"
  })
  void combinesLanguages(String operation, String right, String wrong, String witness) {
    boolean binary = Keywords.parse(Operation.class, operation).orElseThrow().isBinary();
    String exercise =
        "kind: combine\noperation: "
            + operation
            + block("given", ENDS_IN_A)
            + (binary ? block("second", ONLY_AB) : "");
    Variant asRegex = variant(exercise + "answer: regex");
    assertTrue(asRegex.grade(right).isCorrect());
    assertEquals(witness, asRegex.grade(wrong).counterexamples().get(0).word());
    Variant natural = variant(exercise);
    assertTrue(natural.grade(natural.solution().in(Voice.SPANISH)).isCorrect());
  }

  @Test
  void anOperandHandedBackEarnsNothing() {
    assertEquals(
        0,
        variant(
                "kind: combine\noperation: union"
                    + block("given", ENDS_IN_A)
                    + block("second", ONLY_AB))
            .grade(ENDS_IN_A)
            .score());
  }

  @Test
  void theGivenNfaEarnsNothingUnderOtherNamesOrWithOneChange() {
    Variant variant = variant("kind: convert\nanswer: dfa" + block("given", GUESSES_ABB));
    for (String answer :
        List.of(
            GUESSES_ABB.replace("q", "other").replace("p, a -> p\n", "") + "p, a -> p",
            GUESSES_ABB + "s, a -> q")) {
      Result result = variant.grade(answer);
      assertEquals("not-deterministic", result.feedback().get(0).code());
      assertEquals(0, result.score());
    }
  }

  @Test
  void oneTransitionTooManyIsOneSlip() {
    Result result =
        variant("kind: convert\nanswer: dfa" + block("given", GUESSES_ABB))
            .grade(ENDS_IN_ABB + "A, b -> B");
    assertEquals("not-deterministic", result.feedback().get(0).code());
    assertEquals("bbb", result.counterexamples().get(0).word());
    assertTrue(result.score() >= 0.6, "score " + result.score());
  }

  @Test
  void anotherFormalismIsWrongInFormWhateverItsLanguage() {
    Result result =
        variant("kind: construct\nanswer: regex" + block("reference", ENDS_IN_A)).grade(ENDS_IN_A);
    assertEquals(
        "This is a DFA, and the exercise asks for a regular expression.",
        result.feedback().get(0).message().in(Voice.ENGLISH));
    assertEquals(0, result.score());
  }

  @Test
  void aConstructTaskShowsNothingOfItsReference() {
    Variant variant =
        variant("kind: construct\nanswer: nfa" + block("reference", "type: regex\nabba*"));
    assertEquals(Optional.empty(), variant.givenText(Voice.ENGLISH));
    assertFalse(variant.statement().in(Voice.ENGLISH).contains("abba"));
  }

  @Test
  void aRepairEarnsOnlyForWhatItMends() {
    String oneSlip = ENDS_IN_ABB.replace("E, b -> A", "E, b -> E");
    String twoSlips = oneSlip.replace("D, a -> B", "D, a -> A");
    Variant variant =
        variant(
            "kind: repair\ndescription: words that end in abb"
                + block("reference", ENDS_IN_ABB)
                + block("given", twoSlips));
    assertTrue(variant.grade(ENDS_IN_ABB).isCorrect());
    assertEquals(0, variant.grade(twoSlips).score());
    assertEquals(0, variant.grade(twoSlips + "unused, a -> A").score());
    assertTrue(variant.grade(oneSlip).score() > 0.2, "score " + variant.grade(oneSlip).score());
    assertTrue(
        PlainBlocks.write(variant.explain(), Voice.ENGLISH)
            .contains("Put in:\n\nD, a -> B\nE, b -> A\n"));
  }

  private static String block(String field, String text) {
    return "\n" + field + ": |\n" + text.indent(2);
  }

  private static Variant variant(String yaml) {
    return Exercise.parse("test", yaml).variant(0);
  }
}
