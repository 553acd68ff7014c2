package dev.nerode.exercise.kind.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.nerode.exercise.BadExercise;
import dev.nerode.exercise.Result;
import dev.nerode.exercise.Verdict;
import dev.nerode.exercise.bank.Exercise;
import dev.nerode.exercise.bank.ExerciseCheck;
import dev.nerode.exercise.bank.Variant;
import dev.nerode.text.Voice;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RunKindsTest {
  @Test
  void aBeaverHasManyVariantsAndKeepsTheAuthorsDemand() {
    for (String level : List.of("easy", "medium", "hard")) {
      String yaml = "kind: busy-beaver\ngenerate: {}\nlevel: " + level;
      ExerciseCheck check = ExerciseCheck.of(Exercise.parse("beaver", yaml), 20);
      assertEquals(Optional.empty(), check.fault());
      assertTrue(check.distinct() >= 6, level + ": " + check.distinct());
    }
    Exercise exact = Exercise.parse("beaver", "kind: busy-beaver\ngenerate: {}\nexactly: true");
    for (int seed = 0; seed < 10; seed++) {
      assertTrue(exact.variant(seed).statement().in(Voice.ENGLISH).contains("exactly"));
    }
  }

  /** The course notes' machine for 0ⁿ1ⁿ. */
  private static final String MARKING =
      """
      type: tm
      alphabet: 0 1
      start: q0
      accept: q4
      blank: B
      q0, 0 -> q1, X, R
      q0, Y -> q3, Y, R
      q1, 0 -> q1, 0, R
      q1, 1 -> q2, Y, L
      q1, Y -> q1, Y, R
      q2, 0 -> q2, 0, L
      q2, X -> q0, X, R
      q2, Y -> q2, Y, L
      q3, Y -> q3, Y, R
      q3, B -> q4, B, R
      """;

  private static final String PARITY =
      "type: dfa\nstart: p\naccept: p\np, a -> q\nq, a -> p\np, b -> p\nq, b -> q";
  private static final String GUESSING =
      "type: nfa\nstart: p\naccept: s\np, a -> p\np, b -> p\np, a -> q\nq, ε -> r\nr, b -> s";
  private static final String TWO_STATE_CHAMPION =
      "start: A\naccept: H\nA, _ -> B, 1, R\nA, 1 -> B, 1, L\nB, _ -> A, 1, L\nB, 1 -> H, 1, R\n";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "q0 0010 ⊢ X q1 010 ⊢ X0 q1 10 ⊢ X q2 0Y0 ⊢ q2 X0Y0 ⊢ X q0 0Y0 ⊢ XX q1 Y0 ⊢ XXY q1 0 ⊢ XXY0 q1 B",
        "q00010 | Xq1010 | X0q110 | Xq20Y0 | q2X0Y0 | Xq00Y0 | XXq1Y0 | XXYq10 | XXY0q1",
        "1. Xq₁010\r\n2. X0q₁10\r\n3. Xq₂0Y0\r\n4. βq₂X0Y0β |- Xq_0 0Y0 -> XX[q1]Y0\r\n(q1, XXY, 0)\r\nX X Y 0 Q1 □"
      })
  void readsATuringRunHoweverItIsTyped(String run) {
    assertEquals(
        Verdict.CORRECT,
        trace(MARKING, "word: 0010").grade("run: " + run + "\nresult: rechazada").verdict());
  }

  @Test
  void chargesOnceForAMistakeThatIsCarriedForward() {
    Variant variant = trace(PARITY, "word: abab");
    Result carried =
        variant.grade("run: (p, abab) ⊢ (q, bab) ⊢ (p, ab) ⊢ (q, b) ⊢ (q, λ)\nresult: reject");
    assertEquals(
        "Step 2 is wrong: `(p, ab)` does not follow from the configuration before it.",
        first(carried));
    assertEquals(0.75, carried.score());
    assertEquals(
        "unfinished",
        variant.grade("run: (p, abab) ⊢ (q, bab)\nresult: accept").feedback().get(0).code());
    assertEquals(0, variant.grade("run: (p, abab)\nresult: accept").score());
    assertEquals(
        0,
        variant.grade("run: " + "(p, abab) ⊢ (q, bab) ⊢ ".repeat(20) + "\nresult: reject").score(),
        0.35);
    assertEquals(Verdict.INVALID, variant.grade("run: (z, abab)").verdict());
    assertEquals("unknown-symbol", variant.grade("run: (p, å)").feedback().get(0).code());
    assertEquals(
        "unknown-symbol", trace(MARKING, "word: 01").grade("run: q0 O1").feedback().get(0).code());
    assertFalse(
        variant
            .grade("run: (p, abab) ⊢ (q, bab) ⊢ (q, ab) ⊢ (p, b) ⊢ (p, ε) ⊢ (p, ε)\nresult: accept")
            .isCorrect());
  }

  @Test
  void takesAnyAcceptingRunAndNamesADeadEnd() {
    Variant variant = trace(GUESSING, "word: aab");
    assertTrue(variant.grade("(p, aab) ⊢ (p, ab) ⊢ (q, b) ⊢ (r, b) ⊢ (s, ε)").isCorrect());
    assertEquals(
        "Step 1 is allowed, but no run that goes through `(q, ab)` accepts the word.",
        first(variant.grade("(p, aab) ⊢ (q, ab) ⊢ (r, ab)")));
    Variant twoWays =
        trace("type: nfa\nstart: p\naccept: r s\np, a -> r\np, a -> q\nq, ε -> s", "word: a");
    assertTrue(twoWays.grade("(p, a) ⊢ (r, ε)").isCorrect());
    assertTrue(twoWays.grade("(p, a) ⊢ (q, ε) ⊢ (s, ε)").isCorrect());
    Variant goesOn = trace("type: nfa\nstart: p\naccept: q\np, a -> q\nq, ε -> r", "word: a");
    assertTrue(goesOn.grade("run: (p, a) ⊢ (q, ε) ⊢ (r, ε)\nresult: accept").isCorrect());
    assertThrows(BadExercise.class, () -> trace(GUESSING, "word: aba"));
  }

  @Test
  void readsTheStackTopFirst() {
    Variant variant =
        trace(
            "type: pda\nstart: p\naccept: f\np, a, Z -> p, A Z\np, b, A -> q, ε\nq, ε, Z -> f, Z",
            "word: ab");
    assertTrue(
        variant
            .grade("run:\n(p, ab, Z)\n(p, b, AZ)\n[q, ε, Z]\nf, , Z\nresult: accept")
            .isCorrect());
    assertFalse(
        variant
            .grade("run:\n(p, ab, Z)\n(p, b, ZA)\n(q, ε, Z)\n(f, ε, Z)\nresult: accept")
            .isCorrect());
  }

  @Test
  void marksTheExtendedTransitionFunction() {
    Variant variant = trace(GUESSING, "word: ab\nask: delta");
    assertTrue(
        variant
            .grade("table:\n| ε | p |\n| a | {r, q, p} |\n| ab | s p |\nresult: accept")
            .isCorrect());
    Result unclosed =
        variant.grade("table:\n| ε | p |\n| a | {p, q} |\n| ab | {p} |\nresult: reject");
    assertEquals("In the row for `a`, where the machine gets to is wrong.", first(unclosed));
    assertTrue(unclosed.hints().get(0).message().in(Voice.ENGLISH).contains("closure"));
    assertEquals(0.63, unclosed.score());
  }

  @Test
  void marksOutputs() {
    Variant mealy =
        trace(
            "type: mealy\nstart: p\np, 0 -> p / x\np, 1 -> q / y\nq, 0 -> q / y\nq, 1 -> p / x",
            "word: 101\nask: output");
    assertTrue(mealy.grade("| 1 | q | y |\n| 10 | q | y |\n| 101 | p | x |").isCorrect());
    assertEquals(
        "In the row for `10`, the output is wrong.",
        first(mealy.grade("| 1 | q | y |\n| 10 | q | x |\n| 101 | p | x |")));
    Variant turing = trace(MARKING, "word: 0011\nask: output");
    assertTrue(turing.grade("tape: XXYYB\nstate: q4\nsteps: 13").isCorrect());
    assertEquals("The tape is wrong.", first(turing.grade("tape: XXY1\nstate: q4\nsteps: 13")));
  }

  @Test
  void encodesAMachineAndItsInput() {
    Variant variant =
        trace(
            "type: tm\nalphabet: a\nstart: p\naccept: f\np, a -> p, _, R\np, _ -> f, a, L",
            "word: aa\nencoded: true");
    assertEquals(
        "01001010100" + "11" + "010100100" + "10" + "111" + "00100",
        variant.givenText(Voice.ENGLISH).orElseThrow().replace("\n", ""));
    assertTrue(variant.grade("run: q1 aa ⊢ q1 a ⊢ q1 _ ⊢ q2 _a\nresult: accept").isCorrect());
  }

  @Test
  void anEndlessRunIsAskedForOnlyInPart() {
    String endless = "type: tm\nalphabet: a\nstart: p\np, a -> p, a, R\np, _ -> p, a, R";
    assertThrows(BadExercise.class, () -> trace(endless, "word: a"));
    assertTrue(trace(endless, "word: a\nsteps: 2").grade("p a ⊢ a p _ ⊢ aa p _").isCorrect());
    assertFalse(trace(endless, "word: a\nsteps: 2").grade("p a ⊢ a p _").isCorrect());
  }

  @Test
  void countsABeaversOnesAndStates() {
    assertTrue(beaver(2, 4, false).grade(TWO_STATE_CHAMPION).isCorrect());
    assertTrue(beaver(2, 3, false).grade(TWO_STATE_CHAMPION.replace('_', '0')).isCorrect());
    assertEquals(
        "wrong-count", beaver(2, 3, true).grade(TWO_STATE_CHAMPION).feedback().get(0).code());
    assertEquals(0.4, beaver(3, 6, false).grade(TWO_STATE_CHAMPION).score());
    assertEquals(
        "too-many-states", beaver(1, 1, false).grade(TWO_STATE_CHAMPION).feedback().get(0).code());
    assertEquals(
        "wrong-form",
        beaver(2, 4, false)
            .grade(TWO_STATE_CHAMPION.replace("H, 1", "H, X"))
            .feedback()
            .get(0)
            .code());
    assertEquals(
        "no-halt",
        beaver(2, 4, false)
            .grade(TWO_STATE_CHAMPION.replace("-> H", "-> A"))
            .feedback()
            .get(0)
            .code());
  }

  @Test
  void waitsForTheFiveStateChampion() {
    Result result =
        beaver(5, 100, false)
            .grade(
                "start: A\naccept: H\nA, 0 -> B, 1, R\nA, 1 -> C, 1, L\nB, 0 -> C, 1, R\nB, 1 -> B, 1, R\nC, 0 -> D, 1, R\nC, 1 -> E, 0, L\nD, 0 -> A, 1, L\nD, 1 -> D, 1, L\nE, 0 -> H, 1, R\nE, 1 -> A, 0, L");
    assertEquals("It halts after 47176870 steps with 4098 ones on the tape.", first(result));
  }

  @ParameterizedTest
  @CsvSource({"1, 1", "2, 4", "3, 6", "4, 9", "5, 10"})
  void hasASolutionForEveryExactCount(int states, int most) {
    for (int ones = 1; ones <= most; ones++) {
      Variant variant = beaver(states, ones, true);
      assertTrue(variant.grade(variant.solution().in(Voice.ENGLISH)).isCorrect(), ones + " ones");
    }
  }

  private static Variant trace(String machine, String settings) {
    return Exercise.parse("test", "kind: trace\n" + settings + "\ngiven: |\n" + machine.indent(2))
        .variant(0);
  }

  private static Variant beaver(int states, int ones, boolean exactly) {
    return Exercise.parse(
            "test",
            "kind: busy-beaver\nstates: " + states + "\nones: " + ones + "\nexactly: " + exactly)
        .variant(0);
  }

  private static String first(Result result) {
    return result.feedback().get(0).message().in(Voice.ENGLISH);
  }
}
