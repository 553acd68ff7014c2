package dev.nerode.theory.contextfree;

import dev.nerode.theory.Budget;
import dev.nerode.theory.StateNames;
import dev.nerode.theory.contextfree.Grammar.Rule;
import dev.nerode.theory.contextfree.Symbol.Nonterminal;
import dev.nerode.theory.contextfree.Symbol.Terminal;
import dev.nerode.theory.regular.Nfa;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;

/**
 * An automaton for a grammar that is regular by its form: in each group of mutually recursive
 * nonterminals, the recursion is all on the right or all on the left (Chomsky, 1959; Nederhof,
 * 2000). A linear grammar gets a state for each nonterminal; others can grow exponentially.
 */
public final class GrammarToNfa {
  /** The words of a symbol still have to be spelled between two states. */
  private record Gap(int from, Nonterminal symbol, int to) {}

  private final Budget budget;
  private final Map<Nonterminal, List<Rule>> rules;
  private final List<String> states = new ArrayList<>();
  private final Set<String> taken = new HashSet<>();
  private final List<Nfa.Edge> edges = new ArrayList<>();
  private final Deque<Gap> gaps = new ArrayDeque<>();
  private final Map<Nonterminal, Set<Nonterminal>> descendants = new HashMap<>();

  private GrammarToNfa(Grammar grammar, Budget budget) {
    this.budget = budget;
    this.rules = grammar.rulesByLeft();
  }

  /** Empty if the grammar's form does not show its language to be regular. */
  public static Optional<Nfa> convert(Grammar grammar, Budget budget) {
    boolean right = GrammarForms.isRightLinear(grammar);
    if (right || GrammarForms.isLeftLinear(grammar)) {
      return Optional.of(new GrammarToNfa(grammar, budget).linear(grammar, right));
    }
    return new GrammarToNfa(Cleaning.withoutUseless(grammar, budget), budget).layered(grammar);
  }

  private Nfa linear(Grammar grammar, boolean right) {
    Map<Symbol, Integer> stateOf = new HashMap<>();
    grammar
        .nonterminals()
        .forEach(
            symbol ->
                stateOf.put(
                    symbol,
                    newState(
                        symbol.name().matches("\\w+'*") ? symbol.name() : "q" + states.size())));
    int outer = newState(right ? "qf" : "qi");
    Set<Integer> accepting = new TreeSet<>(Set.of(right ? outer : 0));
    for (Rule rule : grammar.rules()) {
      if (right && rule.right().isEmpty()) {
        accepting.add(stateOf.getOrDefault(rule.left(), outer));
      } else {
        spellRule(rule, stateOf, right, outer);
      }
    }
    if (right
        && outer == states.size() - 1
        && edges.stream().noneMatch(edge -> edge.to() == outer)) {
      states.remove(outer);
      accepting.remove(outer);
    }
    return new Nfa(grammar.alphabet(), states, Set.of(right ? 0 : outer), accepting, edges);
  }

  private Optional<Nfa> layered(Grammar grammar) {
    gaps.add(new Gap(newState("qi"), grammar.start(), newState("qf")));
    while (!gaps.isEmpty()) {
      if (!fill(gaps.remove())) {
        return Optional.empty();
      }
    }
    return Optional.of(new Nfa(grammar.alphabet(), states, Set.of(0), Set.of(1), edges));
  }

  /** Fills the gap with a copy of the symbol's group; false if that group embeds itself. */
  private boolean fill(Gap gap) {
    Map<Symbol, Integer> stateOf = new HashMap<>();
    List<Rule> own = new ArrayList<>();
    for (Nonterminal member : descendants(gap.symbol())) {
      budget.spend(10);
      if (descendants(member).contains(gap.symbol())) {
        stateOf.put(member, newState("q" + states.size()));
        own.addAll(rules.getOrDefault(member, List.of()));
      }
    }
    boolean right =
        own.stream()
            .allMatch(rule -> recursOnlyAt(rule.right().size() - 1, rule, stateOf.keySet()));
    if (!right && !own.stream().allMatch(rule -> recursOnlyAt(0, rule, stateOf.keySet()))) {
      return false;
    }
    int root = Objects.requireNonNull(stateOf.get(gap.symbol()));
    spell(right ? gap.from() : root, List.of(), right ? root : gap.to());
    own.forEach(rule -> spellRule(rule, stateOf, right, right ? gap.to() : gap.from()));
    return true;
  }

  private Set<Nonterminal> descendants(Nonterminal symbol) {
    return descendants.computeIfAbsent(
        symbol, root -> Cleaning.reach(root, rules, Rule::right, budget));
  }

  private static boolean recursOnlyAt(int position, Rule rule, Set<Symbol> group) {
    return IntStream.range(0, rule.right().size())
        .allMatch(at -> at == position || !group.contains(rule.right().get(at)));
  }

  private void spellRule(Rule rule, Map<Symbol, Integer> stateOf, boolean right, int outer) {
    int own = Objects.requireNonNull(stateOf.get(rule.left()));
    int end = right ? rule.right().size() - 1 : 0;
    Integer next = rule.right().isEmpty() ? null : stateOf.get(rule.right().get(end));
    List<Symbol> body = next == null ? rule.right() : rule.replacing(end, List.of()).right();
    int other = next == null ? outer : next;
    spell(right ? own : other, body, right ? other : own);
  }

  private void spell(int from, List<Symbol> symbols, int to) {
    budget.spend(100 + 100L * symbols.size());
    if (symbols.isEmpty()) {
      edges.add(new Nfa.Edge(from, Nfa.EMPTY, to));
    }
    int at = from;
    for (int index = 0; index < symbols.size(); index++) {
      int next = index == symbols.size() - 1 ? to : newState("q" + states.size());
      if (symbols.get(index) instanceof Terminal terminal) {
        edges.add(new Nfa.Edge(at, terminal.symbol(), next));
      } else {
        gaps.add(new Gap(at, (Nonterminal) symbols.get(index), next));
      }
      at = next;
    }
  }

  private int newState(String wish) {
    budget.spend(100);
    String name = StateNames.fresh(wish, taken);
    taken.add(name);
    states.add(name);
    return states.size() - 1;
  }
}
