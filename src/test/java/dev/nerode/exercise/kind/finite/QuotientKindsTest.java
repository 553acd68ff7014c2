package dev.nerode.exercise.kind.finite;

import static dev.nerode.exercise.kind.finite.Answers.CHAIN;
import static dev.nerode.exercise.kind.finite.Answers.FIVE_STATES;
import static dev.nerode.exercise.kind.finite.Answers.assertRight;
import static dev.nerode.exercise.kind.finite.Answers.assertUnreadable;
import static dev.nerode.exercise.kind.finite.Answers.assertWrong;
import static dev.nerode.exercise.kind.finite.Answers.task;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.nerode.exercise.bank.Variant;
import org.junit.jupiter.api.Test;

class QuotientKindsTest {
  private static final String MEALY =
      "type: mealy\nstart: p\np, a -> q / 0\nq, a -> r / 0\nr, a -> r / 1\n";

  @Test
  void takesPartitionsHoweverTheyAreWritten() {
    assertRight(
        task("kind: partition", FIVE_STATES),
        "Q/E_0 = {{p,r,q},{s,t}}\nQ/E_1={{p},{r,q},{s,t}}\nQ/E_2={{p},{r,q},{s,t}}=Q/E_1=Q/E",
        "{t,s} {q,p,r}\r\n{s,t}, {q,r}, {p}\r\n",
        "pqr | st\np | qr | st",
        "Q/E₀: C₁ = {p, q, r}, C₂ = {s, t}\nQ/E₁: C₁ = {p}, C₂ = {q, r}, C₃ = {s, t}",
        "π0 = [p q r] [s t]\nπ1 = [p] [q r] [s t]");
  }

  @Test
  void namesTheFirstWrongRound() {
    Variant task = task("kind: partition", FIVE_STATES);
    assertEquals(0, assertWrong(task, "{p,q,r} {s,t}", "not finished"));
    assertWrong(task, "{p} {q,r} {s,t}", "Q/E₀ is the first");
    assertWrong(task, "{p,q,r} {s,t}\n{p} {q} {r} {s,t}", "Q/E₁ is the first", "stay together");
    assertWrong(task, "{p,q,r} {s,t}\n{p} {q,r} {s}", "`t` must be in exactly one class");
    assertWrong(task, "P0 = pqr | st\nP1 = p | q | r | st", "P1 is the first", "P0");
    assertUnreadable(task, "{p,q,z} {s,t}", "`z` is none");
  }

  @Test
  void aRoundThatFollowsFromAWrongOneIsNotChargedAgain() {
    Variant task = task("kind: partition", CHAIN);
    String begun = "ABC | DE\nAB | C | D | E\n";
    assertRight(task, "ABC | DE\nAB | C | DE\nA | B | C | DE");
    assertTrue(
        assertWrong(task, begun + "A | B | C | D | E", "Q/E₁ is the first")
            > assertWrong(task, begun + "AC | B | D | E"));
  }

  @Test
  void partitionsTransducersByTheirOutputs() {
    assertRight(
        task("kind: partition", MEALY),
        "{p,q} {r}\n{p} {q} {r}",
        "{p,q,r}\n{p,q} {r}\n{p} {q} {r}");
    Variant moore =
        task(
            "kind: partition",
            "type: moore\nstart: p\noutput: p=0 q=0 r=1\np, a -> q\nq, a -> r\nr, a -> r");
    assertRight(moore, "{p,q} {r}\n{p} {q} {r}");
    assertWrong(moore, "{p} {q,r}\n{p} {q} {r}", "is the first");
  }

  @Test
  void marksATableOfPairs() {
    Variant task = task("kind: pair-table", FIVE_STATES);
    assertRight(
        task,
        "| r | X |\n| q | X | = |\n| s | X | X | X |\n| t | X | X | X | |",
        "t;x;x;x\ns;x;x;x\nq;x\nr;x");
    assertWrong(
        task,
        "| r | |\n| q | X | |\n| s | X | X | X |\n| t | X | X | X |",
        "`(p, r)` is not marked",
        "Run `1`");
    assertEquals(0, assertWrong(task, "r X\nq X X\ns X X X\nt X X X X", "states are equivalent"));
    assertUnreadable(task, "| r | maybe |", "not a mark");
  }

  @Test
  void aPairThatIsMissedBecauseAnotherWasIsNotCharged() {
    assertWrong(
        task("kind: pair-table", CHAIN),
        "| B | |\n| C | X | |\n| D | X | X | X |\n| E | X | X | X |",
        "`(B, C)` is not marked",
        "charged: 1. Wrong cells that follow from those, and are not charged: 1");
  }

  @Test
  void takesAnyWordThatTellsAPairApart() {
    Variant task = task("kind: pair-table\nmarks: word", FIVE_STATES);
    String rest = "\n| q | 1 | = |\n| s | λ | ε | 0 |\n| t | 00 | eps | λ |";
    assertRight(task, "| r | 1 |" + rest, "| r | 100 |" + rest);
    assertWrong(task, "| r | 01 |" + rest, "`01` does not tell the pair `(p, r)`");
  }
}
