package dev.nerode.exercise.kind.build;

import static dev.nerode.exercise.grade.regular.Graded.codes;
import static dev.nerode.exercise.grade.regular.Graded.said;
import static dev.nerode.exercise.grade.regular.Graded.variant;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.nerode.exercise.BadExercise;
import dev.nerode.exercise.Counterexample;
import dev.nerode.exercise.Result;
import dev.nerode.exercise.Verdict;
import dev.nerode.exercise.bank.Variant;
import dev.nerode.text.Voice;
import java.util.List;
import org.junit.jupiter.api.Test;

class MinimizeKindTest {
  /**
   * Counts the a's modulo 6 and accepts at 0 and 3, so it needs three states; b is never allowed.
   */
  private static final String SIX =
      "type: dfa\nalphabet: a b\nstart: s0\naccept: s0 s3\ns0, a -> s1\ns1, a -> s2\ns2, a -> s3\ns3, a -> s4\ns4, a -> s5\ns5, a -> s0\n";

  private static final String THREE = "start: x\naccept: x\nx, a -> y\ny, a -> z\nz, a -> x\n";
  private static final String DEAD = "x, b -> d\ny, b -> d\nz, b -> d\nd, a -> d\nd, b -> d\n";

  @Test
  void theDeadStateIsOptionalUnlessTheDfaMustBeComplete() {
    assertTrue(minimize(SIX).grade(THREE).isCorrect());
    assertTrue(minimize(SIX).grade(THREE + DEAD).isCorrect());
    assertTrue(minimize(SIX).grade(THREE + "x, b -> d").isCorrect());
    Variant complete = variant("kind: minimize\ncomplete: true", "given", SIX);
    assertTrue(codes(complete.grade(THREE)).contains("not-complete"));
    assertTrue(complete.grade(THREE + DEAD).isCorrect());
    assertTrue(complete.grade(complete.solution().in(Voice.ENGLISH)).isCorrect());
  }

  @Test
  void namesTheStatesThatAreNotNeeded() {
    Result unmerged =
        minimize(SIX)
            .grade(
                THREE.replace("start: x", "start: w").replace("accept: x", "accept: w x")
                    + "w, a -> y");
    assertTrue(said(unmerged, "not-minimal").contains("`x` and `w` can merge"));
    assertEquals(0.6, unmerged.score());
    assertEquals(List.of(), unmerged.counterexamples());
    assertTrue(
        said(minimize(SIX).grade(THREE + "u, a -> x"), "not-minimal")
            .contains("No word leads to `u`"));
    assertTrue(
        said(minimize(SIX).grade(THREE + "x, b -> d\ny, b -> e"), "not-minimal")
            .contains("`d` and `e` can merge"));
  }

  @Test
  void mergingTooMuchGivesACounterexample() {
    assertEquals(
        Counterexample.of("aa", false),
        minimize(SIX).grade("start: x\naccept: x\nx, a -> y\ny, a -> x").counterexamples().get(0));
  }

  @Test
  void theGivenMachineEarnsNothingEvenIfDisguised() {
    for (String answer :
        List.of(
            SIX,
            SIX.replace("s", "t").replace("ttart", "start"),
            SIX + "s0, b -> trap",
            SIX.replace("s5, a -> s0", "s5, a -> s3"),
            SIX.replace("s5, a -> s0", "s5, a -> s1"))) {
      Result result = minimize(SIX).grade(answer);
      assertEquals(Verdict.INCORRECT, result.verdict(), answer);
      assertEquals(0, result.score(), answer);
    }
  }

  @Test
  void theEmptyLanguageNeedsOneState() {
    Variant empty = minimize("type: dfa\nstart: p\naccept: r\np, a -> q\nq, a -> p\nr, a -> p");
    assertTrue(empty.grade("start: p\np, a -> p").isCorrect());
    assertTrue(empty.grade(empty.solution().in(Voice.ENGLISH)).isCorrect());
    assertTrue(codes(empty.grade("start: p\np, a -> q\nq, a -> q")).contains("not-minimal"));
  }

  @Test
  void minimizesTransducers() {
    Variant mealy = minimize("type: mealy\nstart: p\np, a -> q / 0\nq, a -> r / 1\nr, a -> q / 0");
    assertTrue(mealy.grade("start: x\nx, a -> y / 0\ny, a -> x / 1").isCorrect());
    assertEquals("aa", mealy.grade("start: x\nx, a -> x / 0").counterexamples().get(0).word());
    Variant moore =
        minimize(
            "type: moore\nstart: p\noutput: p=0 q=1 r=0 s=1\np, a -> q\nq, a -> r\nr, a -> s\ns, a -> p");
    assertTrue(moore.grade("start: x\noutput: x=0 y=1\nx, a -> y\ny, a -> x").isCorrect());
    assertTrue(
        codes(moore.grade("start: w\noutput: w=1 x=0 y=1\nw, a -> y\nx, a -> y\ny, a -> x"))
            .contains("not-minimal"));
  }

  @Test
  void aMooreStartStateWhoseOutputNeverShowsMayStayOrGo() {
    Variant moore =
        minimize(
            "type: moore\nstart: w\noutput: w=1 x=0 y=1 z=1\nw, a -> y\nx, a -> z\ny, a -> x\nz, a -> x");
    assertTrue(
        moore.grade("start: w\noutput: w=1 x=0 y=1\nw, a -> y\nx, a -> y\ny, a -> x").isCorrect());
    assertTrue(moore.grade("start: x\noutput: x=0 y=1\nx, a -> y\ny, a -> x").isCorrect());
  }

  @Test
  void refusesToSetAnNfa() {
    assertThrows(
        BadExercise.class, () -> minimize("type: nfa\nstart: p\naccept: q\np, a -> p\np, a -> q"));
  }

  private static Variant minimize(String given) {
    return variant("kind: minimize", "given", given);
  }
}
