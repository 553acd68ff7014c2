package dev.nerode.theory.unrestricted;

import dev.nerode.theory.Budget;
import dev.nerode.theory.contextfree.Grammars;
import dev.nerode.theory.contextfree.Symbol;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Finds a derivation in any grammar. Two searches take turns, one from the start symbol and one
 * back from the word, since either may be far smaller than the other. Membership is undecidable
 * (Post, 1947), so both may go on until the budget ends; for a noncontracting grammar both are
 * finite.
 */
public final class DerivationSearch {
  private final List<Symbol> symbols = new ArrayList<>();
  private final Map<Symbol, Character> codes = new HashMap<>();

  private DerivationSearch() {}

  /**
   * The sentential forms from the start symbol to the word, or empty if it is proved that there is
   * no derivation. Throws {@code WorkLimitExceeded} if neither was shown.
   */
  public static Optional<List<List<Symbol>>> find(
      UnrestrictedGrammar grammar, String word, Budget budget) {
    return grammar.alphabet().spells(word)
        ? new DerivationSearch().search(grammar, word, budget)
        : Optional.empty();
  }

  private Optional<List<List<Symbol>>> search(
      UnrestrictedGrammar grammar, String word, Budget budget) {
    List<Rewrite> rules =
        grammar.rules().stream()
            .map(rule -> new Rewrite(encoded(rule.left()), encoded(rule.right())))
            .toList();
    String start = encoded(List.of(grammar.start()));
    String goal = encoded(Grammars.terminals(word));
    FormSearch forward = new FormSearch(rules, start, goal, budget);
    FormSearch backward =
        new FormSearch(rules.stream().map(Rewrite::inverse).toList(), goal, start, budget);
    FormSearch current = forward;
    while (!current.isOver()) {
      current.advance();
      if (!current.isOver()) {
        current = forward.work() <= backward.work() ? forward : backward;
      }
    }
    List<String> path = current.pathFromGoal();
    if (current == forward) {
      Collections.reverse(path);
    }
    return path.isEmpty()
        ? Optional.empty()
        : Optional.of(path.stream().map(this::decoded).toList());
  }

  private String encoded(List<Symbol> form) {
    StringBuilder text = new StringBuilder();
    for (Symbol symbol : form) {
      if (codes.putIfAbsent(symbol, (char) symbols.size()) == null) {
        symbols.add(symbol);
      }
      text.append(codes.get(symbol));
    }
    return text.toString();
  }

  private List<Symbol> decoded(String form) {
    return form.chars().mapToObj(symbols::get).toList();
  }
}
