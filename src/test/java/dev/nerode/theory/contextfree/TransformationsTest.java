package dev.nerode.theory.contextfree;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.nerode.theory.Budget;
import dev.nerode.theory.Machine;
import dev.nerode.theory.regular.Nfa;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class TransformationsTest {
  private final Budget budget = Budget.of(Long.MAX_VALUE);

  @Test
  void grammarsKeepTheirLanguageAndReachTheirForm() {
    int greibach = 0;
    for (long seed = 0; seed < 400; seed++) {
      Grammar grammar = Samples.randomGrammar(seed);
      Grammar clean = Cleaning.clean(grammar, budget);
      Grammar chomsky = ChomskyForm.convert(grammar, budget);
      assertTrue(
          GrammarForms.isClean(clean, budget)
              && GrammarForms.offenders(chomsky, GrammarForms::isChomsky).isEmpty(),
          "seed " + seed);
      List<Machine> others =
          new ArrayList<>(
              List.of(
                  clean, chomsky, Simplification.simplify(grammar, budget), Pdas.topDown(grammar)));
      Optional<Grammar> normal =
          budget.attempt(200_000, part -> GreibachForm.convert(grammar, part));
      normal.ifPresent(others::add);
      greibach += normal.isPresent() ? 1 : 0;
      assertTrue(normal.map(GrammarForms::isGreibach).orElse(true), "seed " + seed);
      for (Machine other : others) {
        assertEquals(members(grammar), members(other), "seed " + seed + ": " + other);
      }
    }
    assertTrue(greibach > 350);
  }

  @Test
  void regularGrammarsAndAutomataConvertBothWays() {
    int layered = 0;
    for (long seed = 0; seed < 600; seed++) {
      Grammar grammar = Samples.randomGrammar(seed);
      Nfa nfa = GrammarToNfa.convert(grammar, budget).orElse(null);
      if (nfa != null) {
        layered +=
            GrammarForms.isRightLinear(grammar) || GrammarForms.isLeftLinear(grammar) ? 0 : 1;
        Grammar right = LinearGrammars.rightLinear(nfa);
        Grammar left = LinearGrammars.leftLinear(nfa);
        assertTrue(
            GrammarForms.isRightLinear(right) && GrammarForms.isLeftLinear(left), "seed " + seed);
        for (Machine other : List.of(right, left, Pdas.withIdleStack(nfa))) {
          assertEquals(members(grammar), members(other), "seed " + seed);
        }
      }
    }
    assertTrue(layered > 100);
    assertEquals(Optional.empty(), GrammarToNfa.convert(Samples.grammar("S aA _", "A Sb"), budget));
  }

  @Test
  void switchingAcceptanceKeepsTheLanguage() {
    for (long seed = 0; seed < 300; seed++) {
      Pda pda = Samples.randomPda(seed, false);
      Pda other = Pdas.withOtherAcceptance(pda);
      assertNotEquals(pda.by(), other.by());
      assertEquals(members(pda), members(other), "seed " + seed);
    }
  }

  private List<String> members(Machine machine) {
    return WordTable.of(machine, budget).shortest(200, 6);
  }
}
