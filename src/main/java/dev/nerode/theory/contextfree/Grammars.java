package dev.nerode.theory.contextfree;

import dev.nerode.theory.Budget;
import dev.nerode.theory.Machine;
import dev.nerode.theory.contextfree.Grammar.Rule;
import dev.nerode.theory.contextfree.Symbol.Nonterminal;
import dev.nerode.theory.contextfree.Symbol.Terminal;
import dev.nerode.theory.described.DescribedLanguage;
import dev.nerode.theory.regular.Nfa;
import dev.nerode.theory.regular.RegularLanguage;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** Small ways to get one grammar from something else. */
public final class Grammars {
  private Grammars() {}

  /** A grammar for a grammar, a PDA, a regular language, or a description that shows one. */
  public static Optional<Grammar> of(Machine machine, Budget budget) {
    if (machine instanceof Grammar grammar) {
      return Optional.of(grammar);
    }
    if (machine instanceof Pda pda) {
      return Optional.of(PdaToGrammar.convert(pda, budget));
    }
    if (machine instanceof RegularLanguage regular) {
      Nfa nfa = regular.toNfa();
      budget.spend(100L * (nfa.states().size() + nfa.edges().size()));
      return Optional.of(LinearGrammars.rightLinear(nfa));
    }
    if (machine instanceof DescribedLanguage described) {
      return described
          .asDfa(budget)
          .flatMap(dfa -> of(dfa, budget))
          .or(() -> described.asGrammar(budget));
    }
    return Optional.empty();
  }

  public static List<Symbol> terminals(String word) {
    return word.chars().<Symbol>mapToObj(symbol -> new Terminal((char) symbol)).toList();
  }

  /** The grammar of the reversed words. */
  public static Grammar reversed(Grammar grammar) {
    List<Rule> rules = new ArrayList<>();
    for (Rule rule : grammar.rules()) {
      List<Symbol> right = new ArrayList<>(rule.right());
      Collections.reverse(right);
      rules.add(new Rule(rule.left(), right));
    }
    return grammar.withRules(rules);
  }

  /** With each nonterminal replaced by its image. */
  public static Grammar renamed(Grammar grammar, UnaryOperator<Nonterminal> image) {
    List<Rule> rules = new ArrayList<>();
    for (Rule rule : grammar.rules()) {
      List<Symbol> right = new ArrayList<>(rule.right());
      right.replaceAll(symbol -> symbol instanceof Nonterminal named ? image.apply(named) : symbol);
      rules.add(new Rule(image.apply(rule.left()), right));
    }
    return new Grammar(grammar.alphabet(), image.apply(grammar.start()), rules);
  }

  /** The names S, A, B and so on for the nonterminals, in their order. */
  public static Map<Nonterminal, Nonterminal> letters(Grammar grammar) {
    FreshNames names = new FreshNames(grammar.alphabet());
    Map<Nonterminal, Nonterminal> letters = new LinkedHashMap<>();
    for (Nonterminal old : grammar.nonterminals()) {
      letters.put(old, letters.isEmpty() ? names.like("S") : names.next());
    }
    return letters;
  }

  /** With its nonterminals named S, A, B and so on. */
  public static Grammar lettered(Grammar grammar) {
    Map<Nonterminal, Nonterminal> letters = letters(grammar);
    return renamed(grammar, old -> letters.getOrDefault(old, old));
  }
}
