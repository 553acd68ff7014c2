package dev.nerode.theory.regular.method;

import dev.nerode.theory.Budget;
import dev.nerode.theory.StateNames;
import dev.nerode.theory.regular.Dfa;
import dev.nerode.theory.regular.Nfa;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/**
 * The table of the subset construction (Rabin and Scott, 1959). Up to 2ⁿ rows for n states, each of
 * which costs a pass over the transitions for each symbol.
 */
public record SubsetTable(Nfa nfa, List<Row> rows) {
  /**
   * One subset, and where each symbol takes it.
   *
   * @param moves the states one transition away, by symbol
   * @param targets the λ-closures of those
   */
  public record Row(Set<Integer> subset, List<Set<Integer>> moves, List<Set<Integer>> targets) {}

  public SubsetTable {
    rows = List.copyOf(rows);
  }

  /** The subsets that can be reached, the empty one too, in the order in which they are found. */
  public static SubsetTable lazy(Nfa nfa, Budget budget) {
    List<Set<Integer>> found = new ArrayList<>(List.of(nfa.closure(nfa.starts())));
    Set<Set<Integer>> seen = new HashSet<>(found);
    List<Row> rows = new ArrayList<>();
    while (rows.size() < found.size()) {
      Row row = row(nfa, found.get(rows.size()), budget);
      rows.add(row);
      row.targets().stream().filter(seen::add).forEach(found::add);
    }
    return new SubsetTable(nfa, rows);
  }

  /** Every subset, the smaller first. */
  public static SubsetTable whole(Nfa nfa, Budget budget) {
    List<Row> rows = new ArrayList<>(List.of(row(nfa, Set.of(), budget)));
    for (int next = 0; next < rows.size(); next++) {
      Set<Integer> subset = rows.get(next).subset();
      int last = subset.stream().max(Integer::compare).orElse(-1);
      for (int state = last + 1; state < nfa.states().size(); state++) {
        Set<Integer> larger = new TreeSet<>(subset);
        larger.add(state);
        rows.add(row(nfa, larger, budget));
      }
    }
    return new SubsetTable(nfa, rows);
  }

  /** The row of any subset, whether or not it can be reached. */
  public static Row row(Nfa nfa, Set<Integer> subset, Budget budget) {
    budget.spend(
        (1L + nfa.alphabet().size()) * (500 + 20L * (nfa.edges().size() + nfa.states().size())));
    List<Set<Integer>> moves =
        nfa.alphabet().asList().stream()
            .map(symbol -> StateNames.sorted(nfa.move(subset, symbol)))
            .toList();
    return new Row(
        StateNames.sorted(subset),
        moves,
        moves.stream().map(move -> StateNames.sorted(nfa.closure(move))).toList());
  }

  public Set<Integer> start() {
    return nfa.closure(nfa.starts());
  }

  public boolean accepts(Set<Integer> subset) {
    return !Collections.disjoint(subset, nfa.accepting());
  }

  public List<Set<Integer>> subsets() {
    return rows.stream().map(Row::subset).toList();
  }

  /** Without the row of the empty set, unless the table starts there. Its DFA may be partial. */
  public SubsetTable withoutEmpty() {
    return nfa.starts().isEmpty()
        ? this
        : new SubsetTable(nfa, rows.stream().filter(row -> !row.subset().isEmpty()).toList());
  }

  /** The DFA that has a state for each row, with these names. */
  public Dfa toDfa(List<String> names) {
    Map<Set<Integer>, Integer> numbers = new HashMap<>();
    BitSet accepting = new BitSet();
    for (Row row : rows) {
      accepting.set(numbers.size(), accepts(row.subset()));
      numbers.put(row.subset(), numbers.size());
    }
    int[] table =
        rows.stream()
            .flatMap(row -> row.targets().stream())
            .mapToInt(target -> numbers.getOrDefault(target, Dfa.NONE))
            .toArray();
    return Dfa.of(nfa.alphabet(), names, subsets().indexOf(start()), accepting, table);
  }
}
