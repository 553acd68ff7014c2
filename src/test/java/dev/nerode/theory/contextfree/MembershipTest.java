package dev.nerode.theory.contextfree;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.nerode.theory.Budget;
import dev.nerode.theory.Outcome;
import dev.nerode.theory.SeededRandom;
import dev.nerode.theory.Words;
import dev.nerode.theory.contextfree.Grammar.Rule;
import dev.nerode.theory.contextfree.Symbol.Nonterminal;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class MembershipTest {
  private final Budget budget = Budget.of(Long.MAX_VALUE);

  @Test
  void grammarsAcceptListAndDeriveExactlyTheirMembers() {
    for (long seed = 0; seed < 300; seed++) {
      Grammar grammar = Samples.randomGrammar(seed);
      Set<String> members = Samples.members(grammar, 5);
      Recognizer recognizer = Recognizer.of(grammar, budget);
      for (String word : Words.upTo(5, Samples.AB)) {
        Optional<String> derived =
            recognizer.leftmostRules(word, budget).map(rules -> replay(grammar, rules));
        assertEquals(Optional.of(word).filter(members::contains), derived, "seed " + seed);
      }
      assertEquals(
          members.stream().sorted(Words.SHORTLEX).toList(),
          WordTable.of(grammar, budget).shortest(99, 5),
          "seed " + seed);
    }
  }

  @Test
  void automataAgreeWithASearchOfTheirConfigurations() {
    for (long seed = 0; seed < 500; seed++) {
      boolean tame = seed % 5 != 0;
      Pda pda = Samples.randomPda(seed, tame);
      Recognizer recognizer = Recognizer.of(pda, budget);
      for (String word : Words.upTo(tame ? 4 : 2, Samples.AB)) {
        assertEquals(
            Samples.accepts(pda, word, 9),
            recognizer.accepts(word, budget),
            "seed " + seed + " on " + word);
      }
    }
  }

  @Test
  void longWordsAndForeignSymbols() {
    Grammar grammar = Samples.grammar("S aSb _");
    assertEquals(
        Outcome.ACCEPT, grammar.run("a".repeat(20_000) + "b".repeat(20_000), Budget.standard()));
    assertEquals(Outcome.REJECT, grammar.run("abc", budget));
    assertEquals(3, Recognizer.of(grammar, budget).viablePrefix("aabab", budget));
  }

  @Test
  void countsAreOfWordsAndSamplesReachThemAll() {
    WordTable brackets = WordTable.of(Samples.grammar("S SS aSb _"), budget);
    assertEquals(new BigInteger("3814986502092304"), brackets.count(60));
    SeededRandom random = new SeededRandom(1);
    assertEquals(
        14,
        IntStream.range(0, 300).mapToObj(draw -> brackets.sample(8, random)).distinct().count());
    assertEquals(Optional.empty(), brackets.sample(7, random));
  }

  private static String replay(Grammar grammar, List<Rule> rules) {
    Rule form = Rule.of(grammar.start(), grammar.start());
    for (Rule rule : rules) {
      assertEquals(
          Optional.of(rule.left()),
          form.right().stream().filter(Nonterminal.class::isInstance).findFirst());
      form = form.replacing(form.right().indexOf(rule.left()), rule.right());
    }
    return form.right().stream().map(Symbol::name).collect(Collectors.joining());
  }
}
