package dev.nerode.exercise.kind.reasoning;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.nerode.exercise.BadExercise;
import dev.nerode.exercise.Result;
import dev.nerode.exercise.Task;
import dev.nerode.exercise.Verdict;
import dev.nerode.exercise.bank.Exercise;
import dev.nerode.exercise.bank.Variant;
import dev.nerode.text.Voice;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PumpingTest {
  private static final Variant EQUAL =
      Exercise.parse(
              "t",
              "kind: pumping\nn: 4\nwitness: a^n b^n\nreference: |\n  type: properties\n  alphabet: a b\n  count(a) = count(b)")
          .variant(0);
  private static final Variant REGULAR =
      Exercise.parse("t", "kind: pumping\nn: 4\nreference: |\n  type: regex\n  aa(ab)*").variant(0);

  @ParameterizedTest
  @ValueSource(
      strings = {
        "aaaabbbb",
        "a^n b^n",
        "aⁿbⁿ",
        "w = a^{p}b^{p}",
        "a⁵b⁵",
        "b^2n a^(2*n)",
        "“(aa)^2 (b)^(n)”"
      })
  void aWordWithNoHarmlessPieceWins(String word) {
    assertTrue(EQUAL.grade("claim: no regular\nword: " + word + "\ni: 0").isCorrect());
  }

  @Test
  void theServerFindsTheOneSplitThatCannotBeBeaten() {
    Result result = EQUAL.grade("claim: not-regular\nword: aaabbb\ni: 2");
    assertEquals(0.1, result.score());
    assertTrue(said(result).contains("x = `aa`, y = `ab`, z = `bb`"), said(result));
  }

  @Test
  void aGoodWordWithABadIGetsMostOfTheCredit() {
    assertEquals(0.6, EQUAL.grade("claim: not-regular\nword: a^n b^n\ni: 1").score());
  }

  @Test
  void anUnfinishedGameCostsNoAttemptAndTellsTheNextMove() {
    assertEquals(List.of("claim"), EQUAL.reply("").orElseThrow().nextParts());
    assertEquals(
        List.of("word"), EQUAL.reply("claim: not-regular\nword: aaaab").orElseThrow().nextParts());
    assertEquals(
        List.of("word"), EQUAL.reply("claim: not-regular\nword: ab").orElseThrow().nextParts());
    assertEquals(Optional.empty(), EQUAL.reply("claim: not-regular\nword: a^n b^n\ni: 1"));
    Result result = EQUAL.grade("claim: not-regular\nword: a^n b^n");
    assertEquals(Verdict.INVALID, result.verdict());
    assertTrue(said(result).contains("I split it into"));
  }

  @Test
  void theWrongSideCannotWin() {
    for (int i = 0; i < 6; i++) {
      assertEquals(
          Verdict.INCORRECT, REGULAR.grade("claim: not-regular\nword: aaabab\ni: " + i).verdict());
    }
    assertEquals(
        Verdict.INCORRECT, EQUAL.grade("claim: regular\nlength: 20\nx: aa\ny: a").verdict());
  }

  @Test
  void aRegularLanguageNeedsATruePumpingLengthAndASplitThatHolds() {
    assertTrue(REGULAR.grade("claim: regular\nlength: 4\nx: aa\ny: ab").isCorrect());
    assertEquals(0.6, REGULAR.grade("claim: regular\nlength: 4\nx: a\ny: a").score());
    assertEquals(0.1, REGULAR.grade("claim: regular\nlength: 3\nx: aa\ny: a").score());
    assertEquals(Verdict.INVALID, REGULAR.grade("claim: regular\nlength: 4\nx: ε\ny: b").verdict());
  }

  @Test
  void aFiniteLanguageHasNothingToPump() {
    Variant finite =
        Exercise.parse("t", "kind: pumping\nreference: |\n  type: regex\n  ab+abb").variant(0);
    assertTrue(finite.grade("claim: regular\nlength: 4").isCorrect());
    assertEquals(
        Verdict.INCORRECT, finite.grade("claim: regular\nlength: 3\nx: ab\ny: b").verdict());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"a^99999999999999999999", "((a^99)^99)^99", "a^(0-1)", "a^", "(a", "c", "a)"})
  void aWordThatCannotBeReadIsInvalid(String word) {
    assertEquals(
        Verdict.INVALID, EQUAL.grade("claim: not-regular\nword: " + word + "\ni: 2").verdict());
  }

  @Test
  void aWitnessThatCanBePumpedIsRefused() {
    assertThrows(
        BadExercise.class,
        () ->
            Exercise.parse(
                    "t",
                    "kind: pumping\nwitness: a^n\nreference: |\n  type: grammar\n  S -> aSb | aS | ε")
                .variant(0));
  }

  private static String said(Result result) {
    return result.feedback().get(0).message().in(Voice.ENGLISH);
  }

  @Test
  void forAMarkAWrongClaimLosesAndIsShownNoMove() {
    for (String more : List.of("", "\nx: a\ny: a", "\ny: b")) {
      assertLosesUnshown(dealt(EQUAL).grade("claim: regular\nlength: 4" + more));
    }
    for (String more : List.of("", "\ni: 2")) {
      assertLosesUnshown(dealt(REGULAR).grade("claim: not-regular\nword: aaabab" + more));
    }
  }

  @Test
  void forAMarkARightClaimGetsItsReplyAtNoCost() {
    assertTrue(said(dealt(EQUAL).grade("claim: not-regular\nword: a^n b^n")).contains("I split"));
    Result reply = dealt(REGULAR).grade("claim: regular\nlength: 4");
    assertEquals(Verdict.INVALID, reply.verdict());
    assertTrue(said(reply).contains("I choose the word"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "claim: regular\nlength: 4",
        "claim: regular\nlength: 4\nx: aaa\ny: a",
        "claim: regular\nlength: 4\ny: b",
        "claim: not-regular\nword: aaababab",
        "claim: not-regular\nword: aaababab\ni: 2"
      })
  void forAMarkADraftIsAnsweredAlikeWhicheverSideIsRight(String draft) {
    Variant irregular =
        Exercise.parse(
                "t",
                "kind: pumping\nn: 4\nwitness: a^(n+1) b^n\nreference: |\n  type: properties\n  alphabet: a b\n  count(a) > count(b)")
            .variant(0);
    Task.Turn one = dealt(irregular).reply(draft).orElseThrow();
    Task.Turn other = dealt(REGULAR).reply(draft).orElseThrow();
    assertEquals(one.says().in(Voice.ENGLISH), other.says().in(Voice.ENGLISH));
    assertEquals(one.nextParts(), other.nextParts());
  }

  @Test
  void inPracticeTheServerPlaysOnAgainstAWrongClaim() {
    assertTrue(said(EQUAL.grade("claim: regular\nlength: 4")).contains("I choose the word"));
  }

  private static void assertLosesUnshown(Result result) {
    assertEquals(Verdict.INCORRECT, result.verdict());
    assertEquals(0, result.score());
    result
        .remarks()
        .forEach(remark -> assertFalse(remark.message().in(Voice.ENGLISH).contains("`")));
  }

  private static Variant dealt(Variant variant) {
    return Variant.restore(variant.stored());
  }
}
