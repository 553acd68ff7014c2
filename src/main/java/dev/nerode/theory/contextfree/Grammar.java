package dev.nerode.theory.contextfree;

import dev.nerode.theory.Alphabet;
import dev.nerode.theory.Budget;
import dev.nerode.theory.Machine;
import dev.nerode.theory.Outcome;
import dev.nerode.theory.contextfree.Symbol.Nonterminal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A context-free grammar. A nonterminal may have no rule, and then derives nothing. */
public record Grammar(Alphabet alphabet, Nonterminal start, List<Rule> rules) implements Machine {
  /** One production; an empty right side is the empty word. */
  public record Rule(Nonterminal left, List<Symbol> right) {
    public Rule {
      right = List.copyOf(right);
    }

    public static Rule of(Nonterminal left, Symbol... right) {
      return new Rule(left, List.of(right));
    }

    /** Whether the right side is one nonterminal alone. */
    public boolean isUnit() {
      return right.size() == 1 && right.get(0) instanceof Nonterminal;
    }

    /** This rule with other symbols in place of the one at that position. */
    public Rule replacing(int position, List<Symbol> symbols) {
      List<Symbol> changed = new ArrayList<>(right.subList(0, position));
      changed.addAll(symbols);
      changed.addAll(right.subList(position + 1, right.size()));
      return new Rule(left, changed);
    }
  }

  public Grammar {
    rules = List.copyOf(new LinkedHashSet<>(rules));
  }

  /** Every nonterminal, in order of first appearance, from the start symbol on. */
  public List<Nonterminal> nonterminals() {
    Set<Nonterminal> seen = new LinkedHashSet<>(List.of(start));
    for (Rule rule : rules) {
      seen.add(rule.left());
      for (Symbol symbol : rule.right()) {
        if (symbol instanceof Nonterminal nonterminal) {
          seen.add(nonterminal);
        }
      }
    }
    return List.copyOf(seen);
  }

  public List<Rule> rulesOf(Nonterminal left) {
    return rules.stream().filter(rule -> rule.left().equals(left)).toList();
  }

  /** The rules of each nonterminal that has some, those of the start symbol first. */
  public Map<Nonterminal, List<Rule>> rulesByLeft() {
    Map<Nonterminal, List<Rule>> groups = new LinkedHashMap<>();
    groups.put(start, new ArrayList<>());
    rules.forEach(rule -> groups.computeIfAbsent(rule.left(), left -> new ArrayList<>()).add(rule));
    groups.values().removeIf(List::isEmpty);
    return groups;
  }

  /** The same alphabet and start symbol with other rules, grouped by their left sides. */
  public Grammar withRules(Collection<Rule> others) {
    Grammar ungrouped = new Grammar(alphabet, start, List.copyOf(others));
    return new Grammar(
        alphabet, start, ungrouped.rulesByLeft().values().stream().flatMap(List::stream).toList());
  }

  /** The number of symbols in all rules, left sides included. */
  public int size() {
    return rules.stream().mapToInt(rule -> 1 + rule.right().size()).sum();
  }

  @Override
  public Outcome run(String word, Budget budget) {
    return Outcome.of(Recognizer.of(this, budget).accepts(word, budget));
  }
}
