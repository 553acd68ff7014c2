package dev.nerode.exercise.kind.finite;

import static dev.nerode.exercise.kind.finite.Answers.FIVE_STATES;
import static dev.nerode.exercise.kind.finite.Answers.assertRight;
import static dev.nerode.exercise.kind.finite.Answers.assertUnreadable;
import static dev.nerode.exercise.kind.finite.Answers.assertWrong;
import static dev.nerode.exercise.kind.finite.Answers.task;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.nerode.exercise.BadExercise;
import dev.nerode.exercise.bank.Variant;
import org.junit.jupiter.api.Test;

class DistinguishKindTest {
  private static final String LAWS =
      "kind: distinguish\ngiven: (a+b)*\nothers: [a*+b*, (a*b*)*, (a+b)(a+b)*]";

  @Test
  void takesAnyWordThatTellsTwoApart() {
    assertRight(
        task(LAWS),
        "B: ab\nC: equivalent\nD: ε",
        "A y D: λ\nA y C: Sí, son equivalentes\nA y B: no, \"bbab\"",
        "B = ba\nC: =\nD: \"\"");
  }

  @Test
  void aVerdictNeedsItsWord() {
    Variant task = task(LAWS);
    assertWrong(task, "B: no\nC: =\nD: ε", "For A and B");
    assertWrong(task, "B: ab\nC: =", "Not answered: A and D");
    assertEquals(
        0.5,
        assertWrong(task, "B: aa\nC: =\nD: ε", "`aa` does not tell A and B apart: each accepts"));
    assertEquals(
        0, assertWrong(task, "B: =\nC: =\nD: =", "A and B are not equivalent", "2 symbols"));
    assertUnreadable(task, "B: abc", "not a word");
  }

  @Test
  void comparesStatesByShortestWords() {
    Variant task = task("kind: distinguish\nshortest: true\npairs: [p q, q r]", FIVE_STATES);
    assertRight(task, "p, q: 1\nq, r: equivalent");
    assertWrong(task, "p,q: 10\nq,r: equivalent", "a shorter word does too");
  }

  @Test
  void comparesAMealyWithAMooreMachine() {
    String moore = "type: moore\nstart: e\noutput: e=0 o=1\ne, a -> o\no, a -> e\n";
    String mealy = "type: mealy\nstart: p\np, a -> q / 1\nq, a -> p / 0\n";
    Variant task =
        task(
            "kind: distinguish\nothers:\n  - |\n"
                + mealy.indent(4)
                + "  - |\n"
                + mealy.replace("-> p", "-> q").indent(4),
            moore);
    assertRight(task, "B: equivalent\nC: aaa");
    assertWrong(task, "B: equivalent\nC: aa", "each writes 10");
    assertRight(task("kind: distinguish\npairs: [e o]", moore), "ε");
  }

  @Test
  void refusesToCompareALanguageWithATransducer() {
    assertThrows(
        BadExercise.class,
        () -> task("kind: distinguish\nothers: [a*]", "type: mealy\nstart: p\np, a -> p / 1"));
  }
}
