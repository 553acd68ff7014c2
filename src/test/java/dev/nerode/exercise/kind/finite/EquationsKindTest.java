package dev.nerode.exercise.kind.finite;

import static dev.nerode.exercise.kind.finite.Answers.assertRight;
import static dev.nerode.exercise.kind.finite.Answers.assertUnreadable;
import static dev.nerode.exercise.kind.finite.Answers.assertWrong;
import static dev.nerode.exercise.kind.finite.Answers.dfa;
import static dev.nerode.exercise.kind.finite.Answers.nfa;
import static dev.nerode.exercise.kind.finite.Answers.task;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.nerode.exercise.BadExercise;
import dev.nerode.exercise.bank.Variant;
import org.junit.jupiter.api.Test;

class EquationsKindTest {
  /** From the notes: an odd number of a. */
  private static final String ODD = dfa("a b", "q0", "q1", "q0,b->q0 q0,a->q1 q1,b->q1 q1,a->q0");

  private static final String SYSTEM = "equations:\nX0 = bX0 + aX1\nX1 = bX1 + aX0 + ε\n";
  private static final String SOLVED = "expression: b*a(b+ab*a)*";

  private final Variant odd = task("kind: equations", ODD);

  @Test
  void takesEitherConventionAndAnyEquivalentExpression() {
    assertRight(
        odd,
        SYSTEM + SOLVED,
        "Ecuaciones:\nx₁ = λ | a·x₀ | b·x₁\nX_0 = a Xq1 | b X_{0}\nExpresión: X0 = (b|ab*a)*ab*",
        "equations:\nX_0 = bX_0 + aX_1 + a\nX_1 = bX_1 + aX_0 + b\n" + SOLVED);
    assertRight(
        task("kind: equations", dfa("a b c", "q0", "q1 q3", "q0,a->q1 q0,b->q2 q2,c->q3")),
        "equations:\nX0 = aX1 + bX2 + a\nX1 = λ\nX2 = cX3 + c\nX3 = λ\nexpression: a+bc");
  }

  @Test
  void refusesAMixtureOfConventionsThatLosesWords() {
    assertEquals(
        0.75,
        assertWrong(
            odd, "equations:\nX0 = bX0 + aX1\nX1 = bX1 + aX0 + b\n" + SOLVED, "equation of"));
  }

  @Test
  void theSolutionOfAWrongSystemIsNotChargedAgain() {
    String wrong = "equations:\nX0 = bX0 + aX1\nX1 = bX1 + ε\n";
    assertEquals(
        0.75, assertWrong(odd, wrong + "expression: b*ab*", "equation of `X1`", "your own system"));
    assertEquals(0.25, assertWrong(odd, wrong + "expression: ab*"));
    assertEquals(0, assertWrong(odd, "equations:\nX0 = a\nexpression: a"));
  }

  @Test
  void showsAWordOnWhichTheExpressionIsWrong() {
    assertEquals(0.5, assertWrong(odd, SYSTEM + "expression: b*ab*", "rejects `aaa`"));
    assertEquals(0.5, assertWrong(odd, SYSTEM, "Not answered: Expression"));
    assertUnreadable(odd, SYSTEM + "X1 = b*(aX0 + ε)\n" + SOLVED, "two equations");
    assertUnreadable(odd, "equations:\nX7 = a", "X0, X1");
    assertUnreadable(odd, "equations:\nX0 = cX1", "Line 2");
  }

  @Test
  void marksAPathExpressionByItsIngredients() {
    Variant task = task("kind: equations\nfrom: q1\nto: q1\nthrough: 1", ODD);
    assertRight(
        task,
        "R22^0: b+ε\nR21^0: a\nR11^0: ε+b\nR12^0: a\nR22^1: ε+b+ab*a",
        "R₂₂¹ = λ|ab*a|b\nR₂₂⁰ = λ|b\nR_21^0 = a\nR110 = b?\nR₁₂⁰ = a");
    String slipped = "R22^0: b\nR21^0: a\nR11^0: ε+b\nR12^0: a\nR22^1: ";
    assertEquals(
        0.8, assertWrong(task, slipped + "b+ab*a", "R₂₂⁰ is not right", "lacks the word `ε`"));
    assertEquals(0.6, assertWrong(task, slipped + "aa"));
  }

  @Test
  void marksTheTransitionsLeftByAnElimination() {
    Variant task =
        task(
            "kind: equations\nstate: q",
            nfa("a b", "p", "r", "p,a->q p,b->r q,b->q q,a->r q,a->p r,a->r"));
    assertRight(
        task,
        "p, ab*a -> p\np, b+ab*a -> r\nr, a -> r",
        "r,a→r\np, b → r\np, aa|abb*a → r\np, ab*a → p");
    assertEquals(
        0.5,
        assertWrong(
            task,
            "p, ab*a -> p\np, ab*a -> r\nr, a -> r",
            "from `p` to `r`",
            "lacks the word `b`"));
    assertEquals(0, assertWrong(task, "p, b -> r\nr, a -> r"));
    assertWrong(task, "p, a -> q\np, ab*a -> p\np, b+ab*a -> r\nr, a -> r", "enter or leave `q`");
    assertUnreadable(task, "p to r", "Write a transition");
  }

  @Test
  void refusesToSetTheEliminationOfTheStart() {
    assertThrows(BadExercise.class, () -> task("kind: equations\nstate: q0", ODD));
  }
}
