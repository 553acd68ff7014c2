package dev.nerode.exercise.kind.grammar;

import dev.nerode.exercise.Fields;
import dev.nerode.exercise.internal.Draw;
import dev.nerode.theory.Alphabet;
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
import java.util.stream.IntStream;

/** Draws the grammars and words that exercises are set on. */
record GrammarDraw(Draw draw) {
  private static final String NAMES = "SABCDEFG";

  /** A grammar with λ-rules and recursion, and without useless symbols, as parsers meet them. */
  Grammar parserGrammar(int nonterminals, int terminals) {
    Alphabet alphabet =
        Alphabet.of(
            draw.random().pick(List.of("abcdef", "abcdef", "uvwxyz")).substring(0, terminals));
    return draw.until(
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
                && Cleaning.withoutUseless(grammar, draw.budget()).rules().size()
                    == grammar.rules().size()
                && grammar.rules().stream()
                    .anyMatch(
                        rule ->
                            rule.right().contains(rule.left())
                                || rule.right().contains(grammar.start())));
  }

  /** A member of about that length, or a word that is one slip away from one and no member. */
  Optional<String> word(Grammar grammar, Fields.Range lengths, boolean member) {
    Optional<String> sample =
        WordTable.of(grammar, draw.budget()).sample(lengths.pick(draw.random()), draw.random());
    if (member || sample.isEmpty()) {
      return sample;
    }
    Recognizer recognizer = Recognizer.of(grammar, draw.budget());
    return draw.random().shuffled(Words.nearMisses(sample.get(), grammar.alphabet())).stream()
        .filter(word -> lengths.contains(word.length()) && !recognizer.accepts(word, draw.budget()))
        .filter(word -> 2 * recognizer.viablePrefix(word, draw.budget()) >= word.length())
        .findFirst();
  }

  static Nonterminal name(int index) {
    return new Nonterminal(NAMES.substring(index, index + 1));
  }

  Symbol terminal(Alphabet alphabet) {
    return new Symbol.Terminal(draw.random().pick(alphabet.asList()));
  }

  private List<Rule> rules(int left, int nonterminals, Alphabet alphabet) {
    List<Rule> rules = new ArrayList<>();
    int count = left == 0 && nonterminals > 1 ? draw.random().between(1, 2) : 2;
    for (int rule = 0; rule < count; rule++) {
      int length =
          rule == 0
              ? draw.random().between(2, 3)
              : left > 0 && draw.random().percent(45) ? 0 : draw.random().between(1, 2);
      List<Symbol> right = new ArrayList<>();
      for (int at = 0; at < length; at++) {
        boolean terminal = draw.random().percent(at == 0 && left > 0 ? 75 : rule == 0 ? 35 : 65);
        right.add(terminal ? terminal(alphabet) : name(draw.random().below(nonterminals)));
      }
      rules.add(new Rule(name(left), right));
    }
    return rules;
  }
}
