package dev.nerode.exercise.kind.grammar.internal.parsing;

import dev.nerode.exercise.Fields;
import dev.nerode.exercise.generate.contextfree.RandomGrammars;
import dev.nerode.exercise.internal.Draw;
import dev.nerode.exercise.kind.grammar.internal.symbols.GivenGrammars;
import dev.nerode.theory.Alphabet;
import dev.nerode.theory.contextfree.Cleaning;
import dev.nerode.theory.contextfree.Grammar;
import dev.nerode.theory.contextfree.Grammar.Rule;
import dev.nerode.theory.contextfree.Grammars;
import dev.nerode.theory.contextfree.Symbol;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Draws the grammar of an exercise about a parser, unless it has one, and a word if it parses. */
record ParserDraw(Fields exercise, Draw draw, boolean parses) {
  /**
   * The fields of a variant. Only a random grammar and its word must be worthwhile.
   *
   * @param worthWorking judges a grammar, given whether it should have a conflict
   */
  Fields variant(
      Fields.Range lengths,
      Supplier<Grammar> random,
      BiPredicate<Grammar, Boolean> worthWorking,
      BiPredicate<Grammar, String> worthParsing) {
    boolean conflicts = draw.wish("conflicts", "no") && !parses;
    boolean member = draw.wish("member", "yes");
    Optional<Grammar> fixed =
        exercise.has("given") ? Optional.of(GivenGrammars.forParser(exercise)) : Optional.empty();
    return draw.until(
        () -> {
          Grammar grammar =
              fixed.orElseGet(
                  () -> draw.until(random, drawn -> worthWorking.test(drawn, conflicts)));
          Fields made = Fields.NONE.with("given", grammar);
          return parses
              ? GivenGrammars.drawnWord(draw, grammar, lengths, member)
                  .filter(word -> fixed.isPresent() || worthParsing.test(grammar, word))
                  .map(word -> made.with("word", word))
              : Optional.of(made);
        });
  }

  /** A grammar with λ-rules and recursion, and without useless symbols, as parsers meet them. */
  Grammar grammar(int nonterminals, int terminals) {
    Alphabet alphabet =
        Alphabet.of(
            draw.random().pick(List.of("abcdef", "abcdef", "uvwxyz")).substring(0, terminals));
    return draw.until(
        () ->
            new Grammar(
                alphabet,
                RandomGrammars.name(0),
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
        right.add(
            terminal
                ? RandomGrammars.terminal(alphabet, draw.random())
                : RandomGrammars.name(draw.random().below(nonterminals)));
      }
      rules.add(new Rule(RandomGrammars.name(left), right));
    }
    return rules;
  }
}
