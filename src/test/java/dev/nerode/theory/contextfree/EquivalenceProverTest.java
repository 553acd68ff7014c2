package dev.nerode.theory.contextfree;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.nerode.theory.Budget;
import dev.nerode.theory.SeededRandom;
import dev.nerode.theory.contextfree.Claim.Progress;
import dev.nerode.theory.contextfree.Grammar.Rule;
import dev.nerode.theory.contextfree.Symbol.Terminal;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

class EquivalenceProverTest {
  private final Budget budget = Budget.of(Long.MAX_VALUE);

  /**
   * Pairs of random grammars that agree on the shortest words. Each terminal is then stretched to
   * many, which blinds the tests that guide the search, so that only its logic stands in the way.
   */
  @Test
  void whatIsProvedHoldsOnEveryWordThatCanBeCompared() {
    int proved = 0;
    int misleading = 0;
    for (long seed = 0; seed < 700; seed++) {
      Grammar one = Cleaning.withoutUseless(Samples.randomGrammar(seed), budget);
      Grammar other = Samples.varied(one, new SeededRandom(seed));
      LengthComparison lengths = new LengthComparison(one, other, budget);
      if (!one.rules().isEmpty() && lengths.agreesSoFar(2)) {
        boolean agree = lengths.agreesSoFar(12);
        int stretch = agree ? 1 : 6;
        boolean proof =
            EquivalenceProver.proves(
                stretched(one, stretch), stretched(other, stretch), Budget.of(250_000));
        assertTrue(agree || !proof, "seed " + seed);
        proved += proof ? 1 : 0;
        misleading += agree ? 0 : 1;
      }
    }
    assertTrue(proved > 100 && misleading > 100, proved + " proved, " + misleading + " misleading");
  }

  @Test
  void aLateDifferenceIsNeverProvedAway() {
    Grammar brackets = Samples.grammar("S aSbS _");
    for (String stray :
        List.of("b".repeat(20), "a".repeat(20) + "S", "S" + "ab".repeat(10) + "a")) {
      assertFalse(
          EquivalenceProver.proves(
              brackets, Samples.grammar("S SS aSb _ " + stray), Budget.of(2_000_000)),
          stray);
    }
    assertTrue(
        EquivalenceProver.proves(brackets, Samples.grammar("S SS aSb _"), Budget.of(2_000_000)));
  }

  @Test
  void aCircleIsAProofOnlyIfItIsAnInduction() {
    assertTrue(circleProves(Progress.SMALLER_DERIVATION, Progress.NONE));
    assertTrue(circleProves(Progress.SHORTER_WORD, Progress.OTHER_DERIVATION));
    assertFalse(circleProves(Progress.NONE, Progress.NONE));
    assertFalse(circleProves(Progress.SMALLER_DERIVATION, Progress.OTHER_DERIVATION));
  }

  @Test
  void cleaningAndNormalFormsAreRecognized() {
    for (long seed = 0; seed < 100; seed++) {
      Grammar grammar = Samples.randomGrammar(seed);
      Grammar renamed =
          Grammars.renamed(
              Cleaning.clean(grammar, budget), old -> new Symbol.Nonterminal(old.name() + "9"));
      assertTrue(EquivalenceProver.areAlike(grammar, renamed, budget), "seed " + seed);
    }
    Grammar sums = Samples.grammar("S SaT T", "T TbF F", "F cSd e");
    assertTrue(EquivalenceProver.areAlike(sums, GreibachForm.convert(sums, budget), budget));
    assertTrue(EquivalenceProver.areAlike(sums, ChomskyForm.convert(sums, budget), budget));
    assertFalse(
        EquivalenceProver.areAlike(sums, Samples.grammar("S SaT T", "T TbF F", "F cTd e"), budget));
  }

  private boolean circleProves(Progress there, Progress back) {
    Claim first = Claim.of("x", "y");
    Claim second = Claim.of("y", "z");
    ProofGraph graph = new ProofGraph(first, budget);
    graph.expand(first, List.of(List.of(second.with(there))));
    graph.expand(second, List.of(List.of(first.with(back))));
    graph.settle();
    return graph.isProved();
  }

  private static Grammar stretched(Grammar grammar, int times) {
    return grammar.withRules(
        grammar.rules().stream()
            .map(
                rule ->
                    new Rule(
                        rule.left(),
                        rule.right().stream()
                            .flatMap(
                                symbol ->
                                    Collections.nCopies(
                                        symbol instanceof Terminal ? times : 1, symbol)
                                        .stream())
                            .toList()))
            .toList());
  }
}
