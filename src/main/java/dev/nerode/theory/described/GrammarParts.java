package dev.nerode.theory.described;

import dev.nerode.theory.Alphabet;
import dev.nerode.theory.Budget;
import dev.nerode.theory.contextfree.Cleaning;
import dev.nerode.theory.contextfree.Grammar;
import dev.nerode.theory.contextfree.Grammar.Rule;
import dev.nerode.theory.contextfree.Symbol;
import dev.nerode.theory.contextfree.Symbol.Nonterminal;
import dev.nerode.theory.contextfree.Symbol.Terminal;
import dev.nerode.theory.regular.Dfa;
import dev.nerode.theory.regular.Nfa;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** Collects the rules of a grammar, and tidies it: no idle nonterminals, and short names. */
final class GrammarParts {
  static final Nonterminal START = new Nonterminal("start");
  private static final String NAMES = "SABCDEFGHJKLMNPQRTUVWXYZ";

  private final Alphabet alphabet;
  private final List<Rule> rules = new ArrayList<>();
  private final Budget budget;

  GrammarParts(Alphabet alphabet, Budget budget) {
    this.alphabet = alphabet;
    this.budget = budget;
  }

  /** The right side is made of terminals' text, symbols and lists of symbols. */
  void add(Nonterminal left, Object... right) {
    budget.spend(200);
    rules.add(new Rule(left, symbols(right)));
  }

  static List<Symbol> symbols(Object... parts) {
    List<Symbol> symbols = new ArrayList<>();
    for (Object part : parts) {
      if (part instanceof String text) {
        text.chars().forEach(symbol -> symbols.add(new Terminal((char) symbol)));
      } else if (part instanceof List<?> list) {
        symbols.addAll(symbols(list.toArray()));
      } else {
        symbols.add((Symbol) part);
      }
    }
    return symbols;
  }

  Grammar build() {
    return renamed(
        withoutAliases(Cleaning.withoutUseless(new Grammar(alphabet, START, rules), budget)));
  }

  static Grammar rightLinear(Dfa dfa, Budget budget) {
    GrammarParts parts = new GrammarParts(dfa.alphabet(), budget);
    IntFunction<Nonterminal> from =
        state -> state == dfa.start() ? START : new Nonterminal("" + state);
    for (Nfa.Edge edge : dfa.toNfa().edges()) {
      parts.add(from.apply(edge.from()), "" + edge.symbol(), from.apply(edge.to()));
    }
    dfa.toNfa().accepting().forEach(state -> parts.add(from.apply(state)));
    return parts.renamed(new Grammar(dfa.alphabet(), START, parts.rules));
  }

  /** Empty unless every option is there. */
  static Optional<Grammar> union(
      Alphabet alphabet, List<Optional<Grammar>> options, Budget budget) {
    if (options.stream().anyMatch(Optional::isEmpty)) {
      return Optional.empty();
    }
    GrammarParts parts = new GrammarParts(alphabet, budget);
    for (int index = 0; index < options.size(); index++) {
      String prefix = index + ":";
      Grammar option =
          mapped(options.get(index).orElseThrow(), old -> new Nonterminal(prefix + old.name()));
      parts.add(START, option.start());
      parts.rules.addAll(option.rules());
    }
    return Optional.of(parts.build());
  }

  /** Replaces each nonterminal whose only rule is another nonterminal by that other. */
  private static Grammar withoutAliases(Grammar grammar) {
    Map<Nonterminal, List<Rule>> byLeft =
        grammar.rules().stream().collect(Collectors.groupingBy(Rule::left));
    UnaryOperator<Nonterminal> meant =
        name -> {
          Nonterminal found = name;
          for (List<Rule> own = byLeft.getOrDefault(found, List.of());
              own.size() == 1
                  && own.get(0).right().size() == 1
                  && own.get(0).right().get(0) instanceof Nonterminal other;
              own = byLeft.getOrDefault(found, List.of())) {
            found = other;
          }
          return found;
        };
    Grammar merged = mapped(grammar, meant);
    return new Grammar(
        merged.alphabet(),
        merged.start(),
        merged.rules().stream()
            .filter(rule -> !rule.right().equals(List.of(rule.left())))
            .toList());
  }

  private Grammar renamed(Grammar grammar) {
    List<Character> free =
        NAMES.chars().mapToObj(c -> (char) c).filter(c -> !alphabet.contains(c)).toList();
    Map<Nonterminal, Integer> numbers = new HashMap<>();
    grammar.nonterminals().forEach(name -> numbers.put(name, numbers.size()));
    List<Rule> ordered = new ArrayList<>(grammar.rules());
    ordered.sort(Comparator.comparing(rule -> numbers.getOrDefault(rule.left(), 0)));
    return mapped(
        new Grammar(alphabet, grammar.start(), ordered),
        old -> {
          int number = numbers.getOrDefault(old, 0);
          return new Nonterminal(
              numbers.size() <= free.size() ? free.get(number).toString() : "N" + number);
        });
  }

  private static Grammar mapped(Grammar grammar, UnaryOperator<Nonterminal> name) {
    UnaryOperator<Symbol> each =
        symbol -> symbol instanceof Nonterminal old ? name.apply(old) : symbol;
    return new Grammar(
        grammar.alphabet(),
        name.apply(grammar.start()),
        grammar.rules().stream()
            .map(
                rule -> new Rule(name.apply(rule.left()), rule.right().stream().map(each).toList()))
            .toList());
  }
}
