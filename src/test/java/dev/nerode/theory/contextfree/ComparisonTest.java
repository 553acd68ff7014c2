package dev.nerode.theory.contextfree;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.nerode.theory.Budget;
import dev.nerode.theory.Outcome;
import dev.nerode.theory.SeededRandom;
import dev.nerode.theory.Words;
import dev.nerode.theory.contextfree.Grammar.Rule;
import dev.nerode.theory.contextfree.LengthComparison.Census;
import dev.nerode.theory.contextfree.Symbol.Nonterminal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ComparisonTest {
  private static final int LISTED = 6;
  private final Budget budget = Budget.of(Long.MAX_VALUE);

  @Test
  void differencesAndCensusesAreThoseOfTheListedWords() {
    int differing = 0;
    for (long seed = 0; seed < 300; seed++) {
      Grammar reference = Samples.randomGrammar(seed);
      Grammar answer = Samples.varied(reference, new SeededRandom(seed));
      Set<String> expected = Samples.members(reference, LISTED);
      Set<String> actual = Samples.members(answer, LISTED);
      List<Difference> wrong =
          Words.upTo(LISTED, Samples.AB).stream()
              .filter(word -> expected.contains(word) != actual.contains(word))
              .map(word -> new Difference(word, expected.contains(word)))
              .toList();
      LengthComparison lengths = new LengthComparison(reference, answer, budget);
      lengths.extend(LISTED, Long.MAX_VALUE, 2);
      Set<Boolean> directions = new HashSet<>();
      assertEquals(
          wrong.stream().filter(word -> directions.add(word.member())).toList(),
          lengths.differences(),
          "seed " + seed);
      List<Census> censuses = lengths.censuses(LISTED);
      assertEquals(
          wrong.size(),
          censuses.stream().mapToDouble(census -> census.missing() + census.extra()).sum(),
          "seed " + seed);
      assertEquals(
          expected.size(),
          censuses.stream().mapToDouble(census -> census.missing() + census.inBoth()).sum(),
          "seed " + seed);
      if (!wrong.isEmpty()) {
        differing++;
        Comparison whole =
            new ContextFreeComparison(reference, answer, Budget.of(300_000)).compare(60, List.of());
        assertEquals(
            wrong.get(0),
            assertInstanceOf(Comparison.Differs.class, whole).differences().get(0),
            "seed " + seed);
      }
    }
    assertTrue(differing > 80);
  }

  @Test
  void withoutAProofItReachesThePromisedLengths() {
    assertEquals(60, reached(Samples.grammar("S SS aSb bSa _"), Samples.grammar("S aSbS bSaS _")));
    assertEquals(60, reached(Samples.grammar("S SS aSb _"), Samples.grammar("S aSbS _")));
    assertTrue(
        reached(
                Samples.grammar("S aSa bSb a b _"),
                Samples.grammar("S aA bB a b _", "A Sa", "B Sb"))
            >= 22);
  }

  @Test
  void aWrongWordBeyondAllThatWasComparedIsFoundAndNotCalledShortest() {
    String half = "abbabaabba".repeat(3);
    Comparison comparison =
        compare(
            Samples.grammar("S aSa bSb a b _"),
            Samples.grammar("S aSa bSb a b _ aAAb", "A " + half),
            List.of());
    Comparison.Differs differs = assertInstanceOf(Comparison.Differs.class, comparison);
    assertEquals(List.of(new Difference("a" + half + half + "b", false)), differs.differences());
    assertFalse(differs.shortest());
  }

  @ParameterizedTest
  @CsvSource({
    "S aSb _, 300",
    "S aSa bSb a b _, 25",
    "S aSa bSb _, 60",
    "S aSbS _, 120",
    "S aSbS cSdS _, 19"
  })
  void aGrammarThatRecursOnlySoDeepIsCaught(String rules, int depth) {
    Grammar reference = Samples.grammar(rules);
    List<Rule> unrolled = new ArrayList<>();
    for (int level = 0; level <= depth; level++) {
      for (Rule rule : reference.rules()) {
        int inner = rule.right().indexOf(reference.start());
        Nonterminal here = new Nonterminal("N" + level);
        Rule copy =
            Grammars.renamed(reference.withRules(List.of(rule)), old -> here).rules().get(0);
        unrolled.add(
            inner < 0 ? copy : copy.replacing(inner, List.of(new Nonterminal("N" + (level + 1)))));
      }
    }
    Grammar answer = new Grammar(reference.alphabet(), new Nonterminal("N0"), unrolled);
    assertInstanceOf(Comparison.Differs.class, compare(reference, answer, List.of()));
  }

  @Test
  void theInstructorsOwnWordsAreRun() {
    Grammar counting = Samples.grammar("S aSb _");
    String word = "a".repeat(300) + "b".repeat(300);
    Grammar stray = Samples.grammar("S aSb _ " + "a".repeat(300) + "b".repeat(301));
    LongWords longWords = new LongWords(counting, stray, 60, budget);
    assertEquals(Optional.empty(), longWords.search(List.of(word), 0));
    assertEquals(
        Optional.of(new Difference(word + "b", false)), longWords.search(List.of(word + "b"), 0));
  }

  @Test
  void regularAndFiniteLanguagesAreDecidedHoweverLongTheDifference() {
    Grammar sevens = Samples.grammar("S AAAAAAAS _", "A " + "a".repeat(100));
    assertEquals(
        new Comparison.Equivalent(),
        compare(sevens, Samples.grammar("S SBBBBBBBBBB _", "B " + "a".repeat(70)), List.of()));
    assertEquals(
        new Comparison.Differs(List.of(new Difference("a".repeat(1400), true)), true, 1399),
        compare(sevens, Samples.grammar("S BBBBBBBBBB _", "B " + "a".repeat(70)), List.of()));
  }

  @Test
  void eachRecursionIsPumpedAlone() {
    MemberMaker maker =
        new MemberMaker(Samples.grammar("S bSaS aSbS _"), new SeededRandom(1), budget);
    assertEquals(List.of("a".repeat(50) + "b".repeat(50), "ab".repeat(50)), maker.pumping(1, 100));
  }

  @Test
  void aFiniteLanguageIsDecidedThoughItsGrammarRecurs() {
    Comparison comparison =
        compare(
            Samples.grammar("S AEAAA", "E EE _", "A " + "ab".repeat(80)),
            Samples.grammar("S AAAA", "A " + "ab".repeat(79) + "ba"),
            List.of());
    assertTrue(assertInstanceOf(Comparison.Differs.class, comparison).shortest());
  }

  @Test
  void longMembersEndByEachBaseCase() {
    MemberMaker maker =
        new MemberMaker(Samples.grammar("S aSa bSb a b _"), new SeededRandom(1), budget);
    assertEquals(
        Set.of(40, 41),
        Stream.generate(() -> maker.member(40).orElseThrow().length())
            .limit(40)
            .collect(Collectors.toSet()));
  }

  @Test
  void longMembersAreMembers() {
    int made = 0;
    for (long seed = 0; seed < 100; seed++) {
      Grammar grammar = Samples.randomGrammar(seed);
      MemberMaker maker = new MemberMaker(grammar, new SeededRandom(seed), budget);
      for (int rule = 0; rule < grammar.rules().size(); rule++) {
        for (String word : maker.through(rule, 25).stream().toList()) {
          assertEquals(Outcome.ACCEPT, grammar.run(word, budget), "seed " + seed);
          made += word.length() >= 20 ? 1 : 0;
        }
      }
    }
    assertTrue(made > 100);
  }

  private static int reached(Grammar reference, Grammar answer) {
    LengthComparison lengths =
        new LengthComparison(reference, answer, Budget.of(ContextFreeComparison.EVERY_WORD));
    assertTrue(lengths.agreesSoFar(60));
    return lengths.reached();
  }

  private static Comparison compare(Grammar reference, Grammar answer, List<String> tests) {
    return new ContextFreeComparison(reference, answer, Budget.standard()).compare(60, tests);
  }
}
