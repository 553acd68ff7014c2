package dev.nerode.theory.parsing;

import dev.nerode.theory.Budget;
import dev.nerode.theory.contextfree.ParseTree;
import dev.nerode.theory.contextfree.Symbol;
import dev.nerode.theory.contextfree.Symbol.Nonterminal;
import dev.nerode.theory.unrestricted.UnrestrictedGrammar;
import dev.nerode.theory.unrestricted.UnrestrictedGrammar.Rule;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Steps from one sentential form to the next, in a grammar of any type. */
public final class Derivations {
  /** Where a step may apply its rule. */
  public enum Order {
    LEFTMOST,
    RIGHTMOST,
    ANY;

    /** Whether a step may rewrite the form at that position. */
    boolean allows(List<Symbol> form, int at) {
      return switch (this) {
        case LEFTMOST -> wordOf(form.subList(0, at)).isPresent();
        case RIGHTMOST -> wordOf(form.subList(at + 1, form.size())).isPresent();
        case ANY -> true;
      };
    }
  }

  /** A rule, and the position at which its left side stands. */
  public record Use(Rule rule, int at) {
    public List<Symbol> on(List<Symbol> form) {
      return replaced(form, at, at + rule.left().size(), rule.right());
    }
  }

  private Derivations() {}

  /** Every step that can be taken from the form. */
  public static List<Use> uses(UnrestrictedGrammar grammar, List<Symbol> form, Budget budget) {
    List<Use> uses = new ArrayList<>();
    for (Rule rule : grammar.rules()) {
      budget.spend(5 + 2L * form.size());
      for (int at = 0; at + rule.left().size() <= form.size(); at++) {
        if (form.subList(at, at + rule.left().size()).equals(rule.left())) {
          uses.add(new Use(rule, at));
        }
      }
    }
    return uses;
  }

  /** A step in that order from one form to the other. */
  public static Optional<Use> between(
      UnrestrictedGrammar grammar, List<Symbol> from, List<Symbol> to, Order order, Budget budget) {
    for (Use use : uses(grammar, from, budget)) {
      if (use.rule().right().size() - use.rule().left().size() == to.size() - from.size()) {
        budget.spend(from.size());
        if (order.allows(from, use.at()) && use.on(from).equals(to)) {
          return Optional.of(use);
        }
      }
    }
    return Optional.empty();
  }

  /** The forms of a tree's rightmost derivation, or of its leftmost one for any other order. */
  public static List<List<Symbol>> of(ParseTree tree, Order order, Budget budget) {
    List<ParseTree> frontier = new ArrayList<>(List.of(tree));
    List<List<Symbol>> forms = new ArrayList<>();
    while (true) {
      budget.spend(20 + 10L * frontier.size());
      forms.add(frontier.stream().map(ParseTree::symbol).toList());
      int[] open =
          IntStream.range(0, frontier.size())
              .filter(at -> frontier.get(at).symbol() instanceof Nonterminal)
              .toArray();
      if (open.length == 0) {
        return forms;
      }
      int at = open[order == Order.RIGHTMOST ? open.length - 1 : 0];
      frontier.addAll(at, frontier.remove(at).children());
    }
  }

  /** The word that a form is; empty if it still has a nonterminal. */
  public static Optional<String> wordOf(List<Symbol> form) {
    return form.stream().anyMatch(Nonterminal.class::isInstance)
        ? Optional.empty()
        : Optional.of(form.stream().map(Symbol::name).collect(Collectors.joining()));
  }

  static List<Symbol> replaced(List<Symbol> form, int from, int to, List<Symbol> symbols) {
    List<Symbol> changed = new ArrayList<>(form.subList(0, from));
    changed.addAll(symbols);
    changed.addAll(form.subList(to, form.size()));
    return changed;
  }
}
