package dev.nerode.theory.regular;

import dev.nerode.theory.Budget;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/**
 * Removes λ-moves: a state takes over the transitions and the acceptance of its whole λ-closure.
 * States keep their numbers and names. Quadratic at worst.
 */
public final class LambdaRemoval {
  private LambdaRemoval() {}

  public static Nfa remove(Nfa nfa, Budget budget) {
    if (!nfa.hasEmptyMoves()) {
      return nfa;
    }
    FlatNfa flat = new FlatNfa(nfa.alphabet(), budget, nfa);
    ActiveStates closure = new ActiveStates(flat, budget);
    List<Nfa.Edge> edges = new ArrayList<>();
    Set<Integer> accepting = new TreeSet<>();
    for (int state = 0; state < flat.size; state++) {
      closure.close(state);
      if (closure.accepts()) {
        accepting.add(state);
      }
      for (int symbol = 0; symbol < flat.symbols; symbol++) {
        for (int member : closure.toArray()) {
          int first = flat.first(member, symbol);
          int end = flat.end(member, symbol);
          budget.spend(1 + (long) Nfa.EDGE_COST * (end - first));
          for (int edge = first; edge < end; edge++) {
            edges.add(new Nfa.Edge(state, nfa.alphabet().symbol(symbol), flat.target(edge)));
          }
        }
      }
    }
    return new Nfa(nfa.alphabet(), nfa.states(), nfa.starts(), accepting, edges);
  }
}
