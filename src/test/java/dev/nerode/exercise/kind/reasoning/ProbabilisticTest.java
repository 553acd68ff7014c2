package dev.nerode.exercise.kind.reasoning;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.nerode.exercise.BadExercise;
import dev.nerode.exercise.Result;
import dev.nerode.exercise.Verdict;
import dev.nerode.exercise.bank.Exercise;
import dev.nerode.exercise.bank.Variant;
import dev.nerode.text.Voice;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ProbabilisticTest {
  private static final String EXERCISE =
      """
      kind: probabilistic
      states: p q
      start: p
      accept: q
      matrices:
        a: [1/2 1/2, 0 1]
        b: [1 0, 1/3 2/3]
      word: ab
      threshold: 1/3
      """;
  private static final Variant VARIANT = Exercise.parse("t", EXERCISE).variant(0);

  @ParameterizedTest
  @ValueSource(strings = {"1/2", "2 / 4", "0.5", "0,50", ".5", "½", "50 %"})
  void takesEveryExactSpelling(String half) {
    assertTrue(grade(half + " | 1/2", "2/3 | 1/3", "1/3", "no").isCorrect());
  }

  @Test
  void anErrorCarriedForwardIsChargedOnce() {
    assertEquals(0.8, grade("1/2 | 1", "5/6 | 2/3", "2/3", "sí").score());
  }

  @Test
  void rowsThatAreRightlyAlikeKeepTheirCredit() {
    Variant steady = Exercise.parse("t", EXERCISE.replace("1 0, 1/3 2/3", "1 0, 0 1")).variant(0);
    String rows = "vectors:\n| a | 1/2 | 1/2 |\n| ab | 1/2 | 1/2 |\nprobability: 1/2\naccepted: ";
    assertTrue(steady.grade(rows + "yes").isCorrect());
    assertEquals(0.8, steady.grade(rows + "no").score());
    assertEquals(0, VARIANT.grade(rows + "yes").score());
  }

  @Test
  void aRoundedValueIsWrongAndSaidToBeRounded() {
    Result result = grade("1/2 | 1/2", "2/3 | 1/3", "0.333", "no");
    assertEquals(Verdict.INCORRECT, result.verdict());
    assertTrue(result.hints().get(0).message().in(Voice.ENGLISH).contains("rounded"));
  }

  @Test
  void zerosEarnNothingByFollowingFromZeros() {
    assertEquals(0, grade("0 | 0", "0 | 0", "0", "yes").score());
  }

  @ParameterizedTest
  @ValueSource(strings = {"1/0", "half", "-1", ".", "1 1/2"})
  void whatIsNoNumberIsInvalid(String typed) {
    assertEquals(Verdict.INVALID, grade("1/2 | 1/2", "2/3 | 1/3", typed, "no").verdict());
  }

  @Test
  void aRowMustAddUpToOne() {
    BadExercise fault =
        assertThrows(
            BadExercise.class,
            () -> Exercise.parse("t", EXERCISE.replace("1/3 2/3", "1/3 1/3")).variant(0));
    assertEquals(7, fault.line());
  }

  private static Result grade(String first, String second, String total, String accepted) {
    return VARIANT.grade(
        "vectors:\n| a | %s |\n| ab | %s |\nprobability: %s\naccepted: %s"
            .formatted(first, second, total, accepted));
  }
}
