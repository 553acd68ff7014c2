package dev.nerode.exercise.kind.grammar;

import dev.nerode.exercise.Fields;
import dev.nerode.exercise.Level;
import dev.nerode.exercise.generate.Generators;
import dev.nerode.theory.Alphabet;
import dev.nerode.theory.Budget;
import dev.nerode.theory.SeededRandom;
import dev.nerode.theory.Words;
import dev.nerode.theory.contextfree.Cleaning;
import dev.nerode.theory.contextfree.Grammar;
import dev.nerode.theory.contextfree.Grammar.Rule;
import dev.nerode.theory.contextfree.Grammars;
import dev.nerode.theory.contextfree.Recognizer;
import dev.nerode.theory.contextfree.Symbol;
import dev.nerode.theory.contextfree.Symbol.Nonterminal;
import dev.nerode.theory.contextfree.WordTable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** What the making of one variant has at hand. */
record Draw(Fields exercise, Level level, SeededRandom random, Budget budget) {
  private static final String NAMES = "SABCDEFG";

  Fields block() {
    return exercise.section("generate");
  }

  /** A range from the {@code generate:} block, or else the level's. */
  Fields.Range range(String key, int least, int most, String easy, String medium, String hard) {
    Fields usual = Fields.NONE.with(key, level.choose(easy, medium, hard));
    return (block().has(key) ? block() : usual)
        .range(key, new Fields.Range(least, most), least, most);
  }

  /** A setting that is {@code yes}, {@code no} or {@code maybe}, which tosses a coin. */
  boolean wish(String key, String usual) {
    Fields settings = block().has(key) ? block() : Fields.NONE.with(key, usual);
    return settings.text(key).strip().equalsIgnoreCase("maybe")
        ? random.percent(50)
        : settings.flag(key, false);
  }

  <T> T until(Supplier<T> draw, Predicate<T> good) {
    return Generators.firstGood(budget, draw, good);
  }

  /** Draws until a draw comes to something. */
  <T> T until(Supplier<Optional<T>> draw) {
    return until(draw, Optional::isPresent).orElseThrow();
  }

  /** A grammar with λ-rules and recursion, and without useless symbols, as parsers meet them. */
  Grammar parserGrammar(int nonterminals, int terminals) {
    Alphabet alphabet =
        Alphabet.of(random.pick(List.of("abcdef", "abcdef", "uvwxyz")).substring(0, terminals));
    return until(
        () ->
            new Grammar(
                alphabet,
                name(0),
                IntStream.range(0, nonterminals)
                    .boxed()
                    .flatMap(left -> rules(left, nonterminals, alphabet).stream())
                    .toList()),
        grammar ->
            grammar.rules().size() >= 2 * nonterminals - 1
                && grammar.rules().stream()
                    .flatMap(rule -> rule.right().stream())
                    .toList()
                    .containsAll(Grammars.terminals(alphabet.symbols()))
                && grammar.rules().stream()
                    .noneMatch(rule -> rule.right().equals(List.of(rule.left())))
                && Cleaning.withoutUseless(grammar, budget).rules().size() == grammar.rules().size()
                && grammar.rules().stream()
                    .anyMatch(
                        rule ->
                            rule.right().contains(rule.left())
                                || rule.right().contains(grammar.start())));
  }

  /** A member of about that length, or a word that is one slip away from one and no member. */
  Optional<String> word(Grammar grammar, Fields.Range lengths, boolean member) {
    Optional<String> sample = WordTable.of(grammar, budget).sample(lengths.pick(random), random);
    if (member || sample.isEmpty()) {
      return sample;
    }
    Recognizer recognizer = Recognizer.of(grammar, budget);
    return random.shuffled(Words.nearMisses(sample.get(), grammar.alphabet())).stream()
        .filter(word -> lengths.contains(word.length()) && !recognizer.accepts(word, budget))
        .filter(word -> 2 * recognizer.viablePrefix(word, budget) >= word.length())
        .findFirst();
  }

  static Nonterminal name(int index) {
    return new Nonterminal(NAMES.substring(index, index + 1));
  }

  Symbol terminal(Alphabet alphabet) {
    return new Symbol.Terminal(random.pick(alphabet.asList()));
  }

  private List<Rule> rules(int left, int nonterminals, Alphabet alphabet) {
    List<Rule> rules = new ArrayList<>();
    int count = left == 0 && nonterminals > 1 ? random.between(1, 2) : 2;
    for (int rule = 0; rule < count; rule++) {
      int length =
          rule == 0
              ? random.between(2, 3)
              : left > 0 && random.percent(45) ? 0 : random.between(1, 2);
      List<Symbol> right = new ArrayList<>();
      for (int at = 0; at < length; at++) {
        boolean terminal = random.percent(at == 0 && left > 0 ? 75 : rule == 0 ? 35 : 65);
        right.add(terminal ? terminal(alphabet) : name(random.below(nonterminals)));
      }
      rules.add(new Rule(name(left), right));
    }
    return rules;
  }
}
