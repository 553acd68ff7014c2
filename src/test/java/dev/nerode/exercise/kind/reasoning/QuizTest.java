package dev.nerode.exercise.kind.reasoning;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.nerode.exercise.FeedbackLevel;
import dev.nerode.exercise.Result;
import dev.nerode.exercise.Verdict;
import dev.nerode.exercise.bank.Exercise;
import dev.nerode.exercise.bank.Variant;
import dev.nerode.text.Voice;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class QuizTest {
  private static final String QUIZ =
      """
      kind: quiz
      questions:
        - {ask: Even?, options: [two, three, four, five], answer: [a, c]}
        - {ask: One is odd., answer: true}
        - {ask: Least?, options: [nine, one, five], answer: b}
      """;
  private static final Variant FIXED = Exercise.parse("t", QUIZ).variant(0);

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1: a, c\n2: true\n3: b",
        "3) B\n2) Verdadero\n1) c a",
        "1. two, four\n2. true\n3. one",
        "1 a c\n2 true\n3 - b"
      })
  void takesLettersOrTextsInAnyOrder(String answer) {
    assertTrue(FIXED.grade(answer).isCorrect());
  }

  @Test
  void creditIsWhatBeatsAGuess() {
    assertEquals(0.52, FIXED.grade("1: a\n2: true\n3: b").score());
    assertEquals(0, FIXED.grade("1: a b c d\n2: false").score());
    assertEquals(Verdict.INVALID, FIXED.grade("3: a, b").verdict());
  }

  @Test
  void aQuestionLeftBlankIsNoGuess() {
    Variant six =
        Exercise.parse(
                "t",
                "kind: quiz\nquestions:\n"
                    + "  - {ask: Yes?, answer: true}\n  - {ask: No?, answer: false}\n".repeat(3))
            .variant(0);
    assertEquals(0.33, six.grade("1: true\n2: false\n3: true").score());
    assertEquals(0, six.grade("1: true\n2: false\n3: false\n4: true").score());
    assertEquals(0, six.grade("1: true\n3: true").score());
  }

  @Test
  void theRightOptionStaysRightWhenShuffled() {
    Exercise pool =
        Exercise.parse(
            "t",
            "kind: quiz\ngenerate: {}\nquestions:\n  - {ask: Least?, options: [nine, one, five], answer: b}");
    Set<String> solutions = new HashSet<>();
    for (int seed = 0; seed < 20; seed++) {
      assertTrue(pool.variant(seed).grade("one").isCorrect());
      assertFalse(pool.variant(seed).grade("five").isCorrect());
      solutions.add(pool.variant(seed).solution().in(Voice.ENGLISH));
    }
    assertEquals(3, solutions.size());
  }

  @Test
  void plainTextShowsTheQuestions() {
    assertTrue(FIXED.givenText(Voice.ENGLISH).orElseThrow().contains("b) three"));
  }

  @Test
  void namesEveryQuestionThatIsWrongOrUnansweredUnlessOnlyTheVerdictIsTold() {
    Result result = FIXED.grade("1: a\n3: c");
    assertEquals(
        List.of(
            "The answer to question 1 is not right.",
            "Question 2 is not answered.",
            "The answer to question 3 is not right."),
        result.withoutCredit().remarks().stream()
            .map(remark -> remark.message().in(Voice.ENGLISH))
            .toList());
    assertEquals(List.of(), result.at(FeedbackLevel.VERDICT).remarks());
  }

  @Test
  void theSameChoiceThroughoutEarnsNothingButAConsideredOneCounts() {
    Variant quiz =
        Exercise.parse("t", QUIZ + "  - {ask: Three is odd., answer: true}\n").variant(0);
    assertEquals(0, quiz.grade("1: a\n2: true\n3: a\n4: true").score());
    assertTrue(quiz.grade("1: a, c\n2: true\n3: a\n4: true").score() > 0.5);
  }
}
