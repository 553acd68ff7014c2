package dev.nerode.exercise.grade.transducer;

import static dev.nerode.exercise.grade.regular.Graded.codes;
import static dev.nerode.exercise.grade.regular.Graded.construct;
import static dev.nerode.exercise.grade.regular.Graded.said;
import static dev.nerode.exercise.grade.regular.Graded.variant;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.nerode.exercise.Counterexample;
import dev.nerode.exercise.Result;
import dev.nerode.exercise.Verdict;
import dev.nerode.exercise.bank.Variant;
import dev.nerode.exercise.grade.Judges;
import dev.nerode.notation.MachineReader;
import dev.nerode.theory.Budget;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class TransducerJudgeTest {
  /** Writes whether the 1s so far are even or odd. */
  private static final String MEALY =
      "type: mealy\nalphabet: 0 1\nstart: p\np, 0 -> p / e\np, 1 -> q / o\nq, 0 -> q / o\nq, 1 -> p / e\n";

  private static final String MOORE =
      "type: moore\nalphabet: 0 1\nstart: p\noutput: p=e q=o\np, 0 -> p\np, 1 -> q\nq, 0 -> q\nq, 1 -> p\n";

  @Test
  void takesEitherSortForTheOtherOnlyWhereItIsAsked() {
    assertEquals(Optional.of("proved"), construct("moore", MEALY).grade(MOORE).certainty());
    assertTrue(construct("moore", MEALY).grade("initial-output: true\n" + MOORE).isCorrect());
    assertTrue(construct("mealy", MOORE).grade(MEALY).isCorrect());
    Result handedBack = variant("kind: convert\nanswer: moore", "given", MEALY).grade(MEALY);
    assertEquals(List.of("wrong-form"), codes(handedBack));
    assertEquals(0, handedBack.score());
  }

  @Test
  void showsBothOutputsOnTheFirstWrongWord() {
    Result result = construct("mealy", MOORE).grade(MEALY.replace("q, 1 -> p", "q, 1 -> q"));
    assertEquals(List.of(new Counterexample("110", "oee", "oeo")), result.counterexamples());
    assertTrue(said(result, "where").contains("out of `q`"));
    assertTrue(codes(result).contains("your-run"));
  }

  @Test
  void gettingStuckIsWrong() {
    Result result = construct("mealy", MOORE).grade(MEALY.replace("q, 0 -> q / o\n", ""));
    assertEquals(
        "Wrong: on `10` it gets stuck after writing `o`, and it should write `oo`.",
        said(result, "wrong-output"));
  }

  @Test
  void aSecondTransitionOnASymbolIsNeverRight() {
    String choice = MEALY + "p, 0 -> q / o\n";
    for (Result result :
        List.of(
            construct("mealy", MEALY).grade(choice),
            Judges.compare(
                MachineReader.read(MEALY), MachineReader.read(choice), Budget.standard()))) {
      assertEquals(Verdict.INCORRECT, result.verdict());
      assertTrue(codes(result).contains("not-deterministic"));
    }
  }

  @Test
  void namesKnownSlips() {
    Variant variant = construct("mealy", MOORE);
    assertTrue(
        codes(variant.grade("start: p\np, 0 -> p / e\np, 1 -> q / e\nq, 0 -> q / o\nq, 1 -> p / o"))
            .contains("output-late"));
    assertTrue(
        codes(construct("moore", MEALY).grade(MOORE.replace("p=e q=o", "p=o q=e")))
            .contains("outputs-swapped"));
  }

  @Test
  void aConstantOutputEarnsNothing() {
    assertEquals(
        0, construct("mealy", MOORE).grade("start: p\np, 0 -> p / e\np, 1 -> p / e").score());
    assertEquals(0, construct("moore", MEALY).grade(MOORE.replace("q=o", "q=e")).score());
  }
}
