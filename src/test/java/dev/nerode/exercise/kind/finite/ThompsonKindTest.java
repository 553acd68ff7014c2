package dev.nerode.exercise.kind.finite;

import static dev.nerode.exercise.kind.finite.Answers.assertRight;
import static dev.nerode.exercise.kind.finite.Answers.assertWrong;
import static dev.nerode.exercise.kind.finite.Answers.nfa;
import static dev.nerode.exercise.kind.finite.Answers.task;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.nerode.exercise.bank.Variant;
import org.junit.jupiter.api.Test;

class ThompsonKindTest {
  private static final String UNION = "1,ε->2 1,ε->4 2,a->3 4,b->5 3,ε->6 5,ε->6 ";
  private static final String STAR = "0,ε->1 0,ε->7 6,ε->1 6,ε->7 ";

  private final Variant task = task("kind: thompson\ngiven: (a+b)*a");

  @Test
  void aConcatenationMayMergeStatesOrJoinThem() {
    assertRight(
        task,
        nfa("a b", "0", "8", STAR + UNION + "7,a->8"),
        nfa("a b", "0", "end", "x,a->end 7,λ->x " + UNION + STAR));
  }

  @Test
  void theRightLanguageIsNotEnough() {
    assertEquals(
        0,
        assertWrong(
            task, nfa("a b", "p", "q", "p,a->p p,b->p p,a->q"), "accepts the right language"));
    assertWrong(task, nfa("a b", "0", "8", STAR + UNION + "7,a->8 9,a->8"), "no other states");
  }

  @Test
  void namesThePieceThatIsWrongAndAWordThatShowsIt() {
    String withoutSkip = nfa("a b", "0", "8", STAR.replace("0,ε->7 ", "") + UNION + "7,a->8");
    assertEquals(0.5, assertWrong(task, withoutSkip, "piece for `(a+b)*`", "rejects `a`"));
  }
}
