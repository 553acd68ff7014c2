package dev.nerode.exercise.convert.regular;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.nerode.exercise.Fields;
import dev.nerode.exercise.convert.Conversion;
import dev.nerode.exercise.generate.regular.RandomMachines;
import dev.nerode.exercise.grade.AnswerType;
import dev.nerode.exercise.grade.Demands;
import dev.nerode.theory.Alphabet;
import dev.nerode.theory.Budget;
import dev.nerode.theory.Machine;
import dev.nerode.theory.SeededRandom;
import dev.nerode.theory.regular.Completion;
import dev.nerode.theory.regular.Dfa;
import dev.nerode.theory.regular.Equivalence;
import dev.nerode.theory.regular.Minimization;
import dev.nerode.theory.regular.Nfa;
import dev.nerode.theory.regular.RegularLanguage;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class RegularConversionsTest {
  private static final Alphabet AB = Alphabet.of("ab");

  /** The words that end in ab, with a state from which nothing is accepted. */
  private static final Nfa ENDS_IN_AB =
      Nfa.over("ab")
          .start("p")
          .accept("r")
          .edge("p", 'a', "p")
          .edge("p", 'b', "p")
          .edge("p", 'a', "q")
          .edge("q", 'b', "r")
          .edge("r", 'a', "lost")
          .build();

  @Test
  void everyConversionKeepsTheLanguageAndMeetsTheDemands() {
    for (long seed = 0; seed < 120; seed++) {
      SeededRandom random = new SeededRandom(seed);
      RegularLanguage given =
          seed % 2 == 0
              ? RandomMachines.lambdaNfa(AB, 4, random.below(4), random)
              : RandomMachines.regex(AB, 5, random);
      for (AnswerType type :
          List.of(AnswerType.DFA, AnswerType.NFA, AnswerType.LAMBDA_FREE_NFA, AnswerType.REGEX)) {
        Machine result = convert(given, type, Fields.NONE).orElseThrow();
        assertTrue(
            Equivalence.holds(given, (RegularLanguage) result, Budget.standard()),
            type + ", seed " + seed);
      }
      Machine free = convert(given, AnswerType.LAMBDA_FREE_NFA, Fields.NONE).orElseThrow();
      assertFalse(((RegularLanguage) free).toNfa().hasEmptyMoves(), "seed " + seed);
      Dfa smallest = Minimization.of(given, Budget.standard());
      Dfa total = dfa(given, Fields.NONE.with("complete", true).with("minimal", true));
      assertTrue(total.isComplete(), "seed " + seed);
      assertEquals(Completion.completeMinimal(smallest).size(), total.size(), "seed " + seed);
      assertEquals(
          smallest.size(),
          dfa(given, Fields.NONE.with("maxStates", smallest.size())).size(),
          "seed " + seed);
    }
  }

  @Test
  void namesTheStatesByTheirSubsets() {
    assertEquals(
        List.of("{p}", "{p,q}", "{p,r}", "{p,q,lost}"), dfa(ENDS_IN_AB, Fields.NONE).states());
  }

  @Test
  void givesNothingWhereTheCapCannotBeMet() {
    assertEquals(
        Optional.empty(), convert(ENDS_IN_AB, AnswerType.DFA, Fields.NONE.with("maxStates", 2)));
    assertEquals(Optional.empty(), convert(ENDS_IN_AB, AnswerType.CFG, Fields.NONE));
  }

  @Test
  void completesOverTheAlphabetThatIsAsked() {
    Dfa onlyA = Nfa.over("a").start("p").accept("p").edge("p", 'a', "p").buildDfa();
    Dfa total = dfa(onlyA, Fields.NONE.with("complete", true));
    assertEquals(AB, total.alphabet());
    assertEquals(2, total.size());
  }

  private static Dfa dfa(Machine given, Fields settings) {
    return (Dfa) convert(given, AnswerType.DFA, settings).orElseThrow();
  }

  private static Optional<Machine> convert(Machine given, AnswerType type, Fields settings) {
    return RegularConversions.convert(given, new Demands(type, AB, settings), Budget.standard())
        .map(Conversion::result);
  }
}
