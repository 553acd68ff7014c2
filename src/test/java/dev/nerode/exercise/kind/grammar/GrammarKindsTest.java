package dev.nerode.exercise.kind.grammar;

import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.nerode.exercise.Result;
import dev.nerode.exercise.Verdict;
import dev.nerode.exercise.bank.Exercise;
import dev.nerode.exercise.bank.Variant;
import dev.nerode.notation.TextWriter;
import dev.nerode.text.Voice;
import dev.nerode.theory.Alphabet;
import dev.nerode.theory.SeededRandom;
import dev.nerode.theory.contextfree.Grammar;
import dev.nerode.theory.contextfree.Grammar.Rule;
import dev.nerode.theory.contextfree.Grammars;
import dev.nerode.theory.contextfree.Symbol;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What must hold for all the kinds of this package. */
class GrammarKindsTest {
  private static final Symbol.Nonterminal START = new Symbol.Nonterminal("S");
  private static final Symbol.Nonterminal OTHER = new Symbol.Nonterminal("A");

  @ParameterizedTest
  @ValueSource(strings = {",;/", "{}|", "[]()", ".->", "012", ":=#", "*_\\"})
  void solutionsAreReadBackWhateverTheTerminals(String terminals) {
    for (int shift = 0; shift < terminals.length(); shift++) {
      String rotated = terminals.substring(shift) + terminals.substring(0, shift);
      List<Symbol> t = Grammars.terminals(rotated);
      Grammar grammar =
          new Grammar(
              Alphabet.of(terminals),
              START,
              List.of(
                  Rule.of(START, t.get(0), OTHER, t.get(1)),
                  Rule.of(OTHER, t.get(2), OTHER),
                  Rule.of(OTHER, START, OTHER),
                  Rule.of(OTHER)));
      String word =
          ""
              + rotated.charAt(0)
              + rotated.charAt(2)
              + rotated.charAt(0)
              + rotated.charAt(1)
              + rotated.charAt(1);
      for (String kind : List.of("ll1", "lr1", "derive", "derive\nask: tree")) {
        Variant variant =
            Graded.variant("kind: " + kind + "\nword: '" + word + "'", TextWriter.write(grammar));
        Graded.right(variant, variant.solution().in(Voice.SPANISH));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "words",
        "classify",
        "cyk",
        "derive",
        "derive\nambiguity: true\nask: tree",
        "ll1",
        "ll1\nask: [follow, table, parse]",
        "lr1",
        "lr1\nask: [items, table, parse]"
      })
  void aSlipOfTheKeyboardAlwaysGetsAVerdict(String kind) {
    Variant variant = Exercise.parse("test", "level: easy\ngenerate: {}\nkind: " + kind).variant(1);
    String solution = variant.solution().in(Voice.ENGLISH).replaceAll(" +", " ");
    SeededRandom random = new SeededRandom(1);
    int incorrect = 0;
    for (int round = 0; round < 120; round++) {
      StringBuilder text = new StringBuilder(solution);
      for (int slip = 0; slip <= round % 2; slip++) {
        int at = random.below(text.length());
        text.replace(
            at,
            at + random.below(3),
            random.percent(40)
                ? ""
                : String.valueOf(solution.charAt(random.below(solution.length()))));
      }
      Result result = variant.grade(text.toString());
      assertNotEquals(Verdict.UNDECIDED, result.verdict(), text.toString());
      assertTrue(result.isCorrect() || !Graded.said(result).isBlank(), text.toString());
      incorrect += result.verdict() == Verdict.INCORRECT ? 1 : 0;
    }
    assertTrue(incorrect > 0);
  }
}
