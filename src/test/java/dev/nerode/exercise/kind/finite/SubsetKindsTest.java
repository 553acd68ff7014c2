package dev.nerode.exercise.kind.finite;

import static dev.nerode.exercise.kind.finite.Answers.assertRight;
import static dev.nerode.exercise.kind.finite.Answers.assertUnreadable;
import static dev.nerode.exercise.kind.finite.Answers.assertWrong;
import static dev.nerode.exercise.kind.finite.Answers.dfa;
import static dev.nerode.exercise.kind.finite.Answers.nfa;
import static dev.nerode.exercise.kind.finite.Answers.task;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.nerode.exercise.bank.Variant;
import org.junit.jupiter.api.Test;

class SubsetKindsTest {
  /** From the notes. */
  private static final String FIVE =
      nfa("0 1", "q0", "q4", "q0,0->q4 q0,1->q1 q0,1->q2 q1,1->q0 q2,1->q3 q3,0->q0")
          .replace("start:", "states: q0 q1 q2 q3 q4\nstart:");

  private static final String TABLE =
      """
      | ->{q0}   | {q4}    | {q1,q2} |
      | *{q4}    | ∅       | ∅       |
      | {q1,q2}  | ∅       | {q0,q3} |
      | {q0,q3}  | {q0,q4} | {q1,q2} |
      | *{q0,q4} | {q4}    | {q1,q2} |
      """;

  private static final String POSITIONS =
      "first: 1 2 3\nfollow:\n1 {1,2,3}\n2 {1,2,3}\n3 {4}\n4 {5}\n5 {6}\n";
  private static final String POSITION_DFA =
      "dfa:\n->123 | 1234 | 123\n1234 | 1234 | 1235\n1235 | 1234 | 1236\n*1236 | 1234 | 123\n";

  @Test
  void takesTheTableInAnyOrderAndSpelling() {
    assertRight(
        task("kind: subsets", FIVE),
        TABLE,
        "```text\n" + TABLE + "```",
        TABLE + "| Ø | {} | - |",
        "δ\t1\t0\n*q₄q₀\tq₂q₁\tq₄\nq₀q₃\tq₁q₂\tq₀q₄\nq₁q₂\tq₃q₀\t∅\n*q₄\t∅\t∅\n→q₀\tq₁q₂\tq₄",
        "->A = {q0}; B; C\n*B = {q4}; -; -\nC = {q1,q2}; -; D\nD = {q0,q3}; E; C\n*E = {q0,q4}; B; C");
  }

  @Test
  void pointsToTheFaultInATable() {
    Variant task = task("kind: subsets", FIVE);
    assertWrong(task, TABLE + "| {q2} | ∅ | {q3} |", "`{q2}` cannot be reached");
    assertWrong(task, TABLE.replace("*{q4}", "{q4}"), "`{q4}` is accepting");
    assertWrong(
        task, TABLE.substring(0, TABLE.indexOf("| *{q0,q4}")), "row of `{q0, q4}` is missing");
    assertUnreadable(task, TABLE + "| {q2,q1} | ∅ | ∅ |", "two rows");
  }

  @Test
  void rowsThatAWrongCellLeadsToAreMarkedOnTheirOwnTerms() {
    String slipped =
        "| ->{q0} | {q4} | {q1,q2} |\n| *{q4} | ∅ | ∅ |\n| {q1,q2} | ∅ | {q3} |\n| {q3} | {q0} | ∅ |";
    assertTrue(
        assertWrong(
                task("kind: subsets", FIVE),
                slipped,
                "row `{q1,q2}`, column `1`",
                "`q0` is missing",
                "5 of 8")
            > 0.5);
  }

  @Test
  void namesSetsByBinaryCodes() {
    Variant task = task("kind: subsets\nnames: binary", FIVE);
    assertRight(
        task,
        "->10000 00001 01100\n*00001 00000 00000\n01100 00000 10010\n10010 10001 01100\n*10001 00001 01100");
    assertUnreadable(task, "->1000 00001 01100", "5 binary digits");
  }

  @Test
  void theWholeTableHasEverySubset() {
    Variant task = task("kind: subsets\nrows: whole", nfa("a", "p", "q", "p,a->p p,a->q"));
    assertRight(task, "∅ ∅\n->{p} {p,q}\n*{q} ∅\n*{p,q} {p,q}");
    assertWrong(task, "∅ ∅\n->{p} {p,q}\n*{p,q} {p,q}", "row of `{q}` is missing");
  }

  @Test
  void setsAreClosedUnderEmptyMoves() {
    Variant task = task("kind: subsets", nfa("a b", "p", "r", "p,a->q q,ε->r r,b->p"));
    assertRight(task, "->{p} {q,r} ∅\n*{q,r} ∅ {p}");
    assertWrong(task, "->{p} {q} ∅\n{q} ∅ ∅", "follow the ε-moves too");
  }

  @Test
  void marksPositionsAndTheirDfa() {
    Variant task = task("kind: positions\ngiven: (a+b)*abb");
    assertRight(task, POSITIONS + POSITION_DFA);
    assertRight(
        task("kind: positions\ndfa: false\ngiven: (a+b)*abb"), POSITIONS.replace("{6}", "#"));
    assertWrong(
        task,
        POSITIONS.replace("first: 1 2 3", "first: 1 2") + POSITION_DFA,
        "first positions",
        "`3` is missing");
    assertWrong(task, POSITIONS, "Not answered: DFA");
  }

  @Test
  void aDfaBuiltFromAWrongFollowSetIsNotChargedAgain() {
    String own = "first: 1\nfollow:\n1 {2}\n2 {2,3}\ndfa:\n->1 | 2 | -\n2 | - | 23\n*23 | - | 23";
    assertWrong(task("kind: positions\ngiven: ab*"), own, "follow 1", "5 of 9", "3 more follow");
  }

  @Test
  void namesStatesByTheirRoles() {
    Variant task =
        task(
            "kind: states",
            dfa(
                "a b",
                "p",
                "q",
                "p,a->q p,b->r q,a->q q,b->q r,a->r r,b->r s,a->t s,b->r t,a->t t,b->q"));
    assertRight(
        task,
        "reachable: r q p\nsinks: {r}\ngenerators: s, p",
        "Estados generadores: {p,s}\nEstados sumidero: r\nEstados accesibles: pqr");
    assertWrong(
        task,
        "reachable: p q r\nsinks: q r\ngenerators: p s",
        "Sink states",
        "`q` does not belong");
    assertEquals(0, assertWrong(task, "reachable: pqrst\nsinks: pqrst\ngenerators: pqrst"));
  }

  @Test
  void aClosureHoldsItsOwnStateAndFollowsCycles() {
    Variant task =
        task("kind: states\nof: [p, s]", nfa("a", "p", "s", "p,ε->q q,ε->r r,ε->q r,a->s"));
    assertRight(task, "p: p q r\ns: s", "clausura-λ(p) = {r,q,p}\nclausura-λ(s) = {s}");
    assertWrong(task, "p: q r\ns: s", "`p` is missing");
  }

  @Test
  void callsARowWhatTheStudentCallsIt() {
    assertWrong(
        task("kind: subsets", FIVE),
        "->A = {q0}; B; C\n*B = {q4}; -; -\nC = {q1,q2}; -; B",
        "row `C`, column `1`, `B` is wrong");
  }
}
