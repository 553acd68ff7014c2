package dev.nerode.exercise.grade;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.nerode.exercise.Result;
import dev.nerode.exercise.Verdict;
import dev.nerode.exercise.bank.Exercise;
import org.junit.jupiter.api.Test;

class TrivialAnswersTest {
  private static final String CHAIN = "start: x\naccept: w\nx, a -> y\ny, b -> z\nz, b -> w\n";
  private static final String PDA =
      "start: p\naccept: f\np, a, Z -> q, A Z\nq, a, A -> q, A A\nq, b, A -> r, ε\nr, b, A -> r, ε\nr, ε, Z -> f, Z\n";

  @Test
  void oneWrongTransitionThatCutsEveryPathIsStillASlip() {
    assertTrue(score("dfa", CHAIN, CHAIN.replace("y, b -> z", "y, b -> y")) >= 0.6);
    assertTrue(score("pda", PDA, PDA.replace("r, ε, Z -> f", "r, ε, Z -> r")) >= 0.6);
  }

  @Test
  void aMachineWithNoAcceptingStateEarnsNothing() {
    assertEquals(0, score("dfa", CHAIN, CHAIN.replace("accept: w", "accept:")));
    assertEquals(0, score("pda", PDA, "by: final-state\n" + PDA.replace("accept: f", "accept:")));
  }

  private static double score(String type, String reference, String answer) {
    String yaml =
        "kind: construct\nanswer: "
            + type
            + "\nreference: |\n"
            + ("type: " + type + "\n" + reference).indent(2);
    Result result = Exercise.parse("t", yaml).variant(0).grade(answer);
    assertEquals(Verdict.INCORRECT, result.verdict());
    return result.score();
  }
}
