package dev.nerode.diagram;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Gathers the labels of transitions by their pair of states. */
final class EdgeLabels {
  private static final int SYMBOLS_IN_A_LINE = 5;

  private record Pair(int from, int to) {}

  private final Map<Pair, Set<String>> labels = new LinkedHashMap<>();

  void add(int from, int to, String label) {
    labels.computeIfAbsent(new Pair(from, to), pair -> new LinkedHashSet<>()).add(label);
  }

  /** One transition a line. */
  List<StateGraph.Edge> stacked() {
    return inLinesOf(1);
  }

  /** Symbols side by side, as in {@code a, b}. */
  List<StateGraph.Edge> listed() {
    return inLinesOf(SYMBOLS_IN_A_LINE);
  }

  private List<StateGraph.Edge> inLinesOf(int count) {
    List<StateGraph.Edge> edges = new ArrayList<>();
    labels.forEach(
        (pair, set) -> {
          List<String> all = List.copyOf(set);
          List<String> lines = new ArrayList<>();
          for (int at = 0; at < all.size(); at += count) {
            lines.add(String.join(", ", all.subList(at, Math.min(all.size(), at + count))));
          }
          edges.add(new StateGraph.Edge(pair.from(), pair.to(), lines));
        });
    return edges;
  }
}
