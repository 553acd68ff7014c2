package dev.nerode.exercise.kind.grammar;

import static dev.nerode.exercise.kind.grammar.Graded.refused;
import static dev.nerode.exercise.kind.grammar.Graded.right;
import static dev.nerode.exercise.kind.grammar.Graded.variant;
import static dev.nerode.exercise.kind.grammar.Graded.wrong;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.nerode.exercise.bank.Variant;
import dev.nerode.text.Voice;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ClassifyKindTest {
  @ParameterizedTest
  @CsvSource({
    "S -> a S | b, 3, -, 3, -",
    "S -> S a | ε, 3, -, 3, -",
    "S -> a b S | b, 3, -, 2, 1",
    "S -> a A; A -> b | ε, 3, -, 0, 3",
    "S -> a A | b; A -> S b, 2, 1 3, 2, 3 1",
    "S -> a S b | a b, 2, 1, 2, 2",
    "S -> a B | ε; a B -> a b, 1, 3, 1, 3",
    "S -> a B S | ε; a B -> a b, 0, 2, 0, 2",
    "S -> A B; A B -> B A; A -> a; B -> b, 1, 2, 0, 2",
    "S -> a B; a B -> a, 0, 2, 0, 2"
  })
  void placesAGrammarUnderEitherConvention(
      String rules, int broad, String broadRule, int strict, String strictRule) {
    String given = "type: grammar\n" + rules.replace("; ", "\n");
    right(variant("kind: classify", given), "type: " + broad + "\nrule: " + broadRule);
    right(
        variant("kind: classify\nconvention: strict", given),
        "type: " + strict + "\nrule: " + strictRule);
  }

  @Test
  void theRuleMustBeToBlame() {
    Variant mixed = variant("kind: classify", "S -> a A | b\nA -> S b");
    wrong(mixed, "type: 2\nrule: 1", 1 / 3.0, "keeps it from type 3");
    wrong(mixed, "type: 2\nrule: 1, 2, 3", 1 / 3.0);
    wrong(mixed, "type: 3", 0, "opposite sides");
  }

  @Test
  void judgesAutomataByTheirTransitions() {
    Variant parity =
        variant(
            "kind: classify",
            "type: dfa\nstart: p\naccept: p\np, 0 -> p\np, 1 -> q\nq, 0 -> q\nq, 1 -> p");
    right(parity, "deterministic: yes\ncomplete: sí\nconnected: yes");
    assertFalse(parity.givenText(Voice.ENGLISH).orElseThrow().contains("dfa"));
    Variant none =
        variant(
            "kind: classify", "type: nfa\nstart: p\naccept: q\np, a -> p\np, a -> q\nr, a -> p");
    right(none, "deterministic: no\ncomplete: no\nconnected: no");
    wrong(
        none, "deterministic: no\ncomplete: no\nconnected: yes", 1 / 3.0, "from the start to `r`");
  }

  @Test
  void judgesOtherMachinesWhereTheQuestionApplies() {
    wrong(
        variant(
            "kind: classify", "type: pda\nstart: p\naccept: q\np, a, Z -> p, Z\np, ε, Z -> q, Z"),
        "yes",
        0,
        "can apply at once");
    right(
        variant(
            "kind: classify", "type: tm\nstart: p\naccept: q\np, a -> p, a, R\np, _ -> q, _, S"),
        "yes");
    right(
        variant("kind: classify", "type: mealy\nstart: p\np, a -> q / x"),
        "complete: no\nconnected: yes");
    refused("kind: classify", "type: regex\na*", "machines with states");
  }
}
