package dev.nerode.exercise.grade.contextfree;

import dev.nerode.theory.Alphabet;
import dev.nerode.theory.Budget;
import dev.nerode.theory.contextfree.Difference;
import dev.nerode.theory.contextfree.Grammar;
import dev.nerode.theory.contextfree.Grammar.Rule;
import dev.nerode.theory.contextfree.Grammars;
import dev.nerode.theory.contextfree.Recognizer;
import dev.nerode.theory.contextfree.Symbol;
import dev.nerode.theory.contextfree.Symbol.Nonterminal;
import dev.nerode.theory.contextfree.Symbol.Terminal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;

/** The small changes to a grammar that could set it right on a word, the likeliest first. */
final class GrammarEdits {
  private static final int MOST_NEW_RULES = 4_000;
  private static final int LONGEST_NEW_RULE = 5;

  private GrammarEdits() {}

  static void visit(
      Grammar grammar,
      Alphabet alphabet,
      Difference wrong,
      Budget budget,
      Consumer<ContextFreeEdit> visitor) {
    List<Rule> rules = grammar.rules();
    List<Nonterminal> nonterminals = grammar.nonterminals();
    List<Symbol> symbols = new ArrayList<>(Grammars.terminals(alphabet.symbols()));
    symbols.addAll(nonterminals);
    Function<List<Rule>, Grammar> with = changed -> new Grammar(alphabet, grammar.start(), changed);
    // A word that is derived wrongly can only be lost by changing a rule of its derivation.
    Set<Rule> suspects =
        new HashSet<>(
            Recognizer.of(grammar, budget).leftmostRules(wrong.word(), budget).orElse(rules));
    for (int at = 0; at < rules.size(); at++) {
      Rule rule = rules.get(at);
      if (suspects.contains(rule)) {
        budget.spend(4L * symbols.size() * (10 + rule.right().size()) * (1 + rule.right().size()));
        visitor.accept(
            new ContextFreeEdit(
                with.apply(ContextFreeEdit.spliced(rules, at, at + 1, List.of())),
                "extra-rule",
                rule.left().name()));
        List<Rule> others = new ArrayList<>();
        ContextFreeEdit.neighbours(rule.right(), symbols)
            .forEach(right -> others.add(new Rule(rule.left(), right)));
        for (Rule other : others) {
          visitor.accept(
              new ContextFreeEdit(
                  with.apply(ContextFreeEdit.spliced(rules, at, at + 1, List.of(other))),
                  "wrong-rule",
                  rule.left().name()));
        }
      }
    }
    for (int at = 0; at < rules.size(); at++) {
      Rule rule = rules.get(at);
      for (Nonterminal left : suspects.contains(rule) ? nonterminals : List.<Nonterminal>of()) {
        List<Rule> moved =
            ContextFreeEdit.spliced(rules, at, at + 1, List.of(new Rule(left, rule.right())));
        visitor.accept(new ContextFreeEdit(with.apply(moved), "wrong-rule", rule.left().name()));
      }
    }
    nonterminals.forEach(
        start ->
            visitor.accept(
                new ContextFreeEdit(
                    new Grammar(alphabet, start, rules), "start-symbol", grammar.start().name())));
    for (int length = 0;
        wrong.member()
            && length <= LONGEST_NEW_RULE
            && nonterminals.size() * Math.pow(symbols.size(), length) <= MOST_NEW_RULES;
        length++) {
      for (Nonterminal left : nonterminals) {
        ContextFreeEdit.eachSequence(
            List.of(),
            length,
            symbols,
            right -> {
              if (fitsIn(right, wrong.word())) {
                visitor.accept(
                    new ContextFreeEdit(
                        with.apply(
                            ContextFreeEdit.spliced(rules, 0, 0, List.of(new Rule(left, right)))),
                        "missing-rule",
                        left.name()));
              }
            });
      }
    }
  }

  /** Whether the terminals of a right side occur in the word, in their order. */
  private static boolean fitsIn(List<Symbol> right, String word) {
    int next = 0;
    for (Symbol symbol : right) {
      if (symbol instanceof Terminal terminal) {
        next = word.indexOf(terminal.symbol(), next) + 1;
        if (next == 0) {
          return false;
        }
      }
    }
    return true;
  }
}
