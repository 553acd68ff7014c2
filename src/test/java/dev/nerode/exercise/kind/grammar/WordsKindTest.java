package dev.nerode.exercise.kind.grammar;

import static dev.nerode.exercise.kind.grammar.Graded.refused;
import static dev.nerode.exercise.kind.grammar.Graded.right;
import static dev.nerode.exercise.kind.grammar.Graded.unreadable;
import static dev.nerode.exercise.kind.grammar.Graded.variant;
import static dev.nerode.exercise.kind.grammar.Graded.wrong;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.nerode.exercise.Counterexample;
import dev.nerode.exercise.Verdict;
import dev.nerode.exercise.bank.Variant;
import dev.nerode.theory.Budget;
import java.util.List;
import org.junit.jupiter.api.Test;

class WordsKindTest {
  private static final String BLOCKS = "type: regex\n(ab+aba)*";

  private final Variant blocks = variant("kind: words\ninside: 2\noutside: 2", BLOCKS);

  @Test
  void takesAnyWordsInAnyLayout() {
    right(blocks, "inside: λ, abaab\noutside: a b");
    right(blocks, "outside: {\"abb\"; b a}\ninside:\nab\naba\nabab");
  }

  @Test
  void namesAMisplacedWordAndWhy() {
    wrong(blocks, "inside: ab, abba\noutside: a, b", 0.5, "`abba`", "begins with `abb`");
    assertEquals(
        List.of(Counterexample.of("", true), Counterexample.of("abba", false)),
        blocks.grade("inside: ab, abba\noutside: ε, b").counterexamples());
  }

  @Test
  void repeatingOrHedgingEarnsNothing() {
    wrong(blocks, "inside: ab, ab\noutside: a, b", 0.55, "1 of 2");
    wrong(blocks, "inside: ab, b\noutside: ab, b", 0, "both lists");
    wrong(blocks, "inside: ab, aba, b\noutside: a, bb", 0.6);
    unreadable(blocks, "inside: abc", "not a word over `{a, b}`");
  }

  @Test
  void oneListEarnsWhatRandomWordsWouldNot() {
    Variant rare = variant("kind: words\nlength: 5..9", "type: regex\naaaaaa*b");
    wrong(rare, "inside: aaaaab, aaaaaab, aaaaaaab", 0.5, "Not answered");
    wrong(rare, "outside: ababa, bbbbb, aabba", 0.02, "Not answered");
    Variant half = variant("kind: words", "type: regex\n(a+b)*a");
    assertEquals(1 / 3.0, half.grade("inside: a, ba, aa").score(), 0.05);
    assertEquals(1 / 3.0, half.grade("outside: b, ab, bb").score(), 0.05);
    assertEquals(0, half.grade("inside: a, b, ab").score());
  }

  @Test
  void holdsToLengths() {
    Variant shortest = variant("kind: words\ninside: 3\noutside: 1\nshortest: true", BLOCKS);
    right(shortest, "inside: aba, ε, ab\noutside: b");
    wrong(shortest, "inside: ε, ab, abab\noutside: a", 2 / 3.0, "shorter word");
    wrong(
        variant("kind: words\ninside: 1\noutside: 0\nlength: 3..5", BLOCKS), "ab", 0, "2 symbols");
  }

  @Test
  void aSearchThatWasCutOffProvesNothing() {
    Variant even =
        variant(
            "kind: words\ninside: 0\noutside: 1",
            "type: grammar\nS -> A A S | ε\nA A -> ε\nA -> a");
    assertEquals(Verdict.UNDECIDED, even.grade("a", Budget.of(100_000)).verdict());
    right(
        variant(
            "kind: words\ninside: 1\noutside: 1",
            "type: tm\nalphabet: a b\nstart: p\naccept: q\np, a -> q, a, R\np, b -> p, b, S"),
        "inside: ab\noutside: ba");
  }

  @Test
  void refusesALanguageWithTooFewWords() {
    refused("kind: words", "type: regex\na+b", "`inside` asks for more words than the 2");
    refused("kind: words", "type: regex\n(a+b)*", "`outside` asks for more words than the 0");
  }
}
