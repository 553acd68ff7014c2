package dev.nerode.diagram;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A way to order states from left to right. An edge points from the lower rank to the higher, and
 * one between equal ranks does not count, so its states may share a column.
 */
enum Ranking {
  /** By distance from the start: a compact picture. */
  DISTANCE,
  /** In the order of a breadth-first search. */
  BREADTH,
  /** In reverse postorder of a depth-first search: long chains stay in a row. */
  DEPTH;

  /** The rank of each state. What no start state reaches is ranked from roots of its own. */
  int[] ranks(StateGraph graph) {
    int size = graph.states().size();
    List<List<Integer>> next = Stream.<List<Integer>>generate(ArrayList::new).limit(size).toList();
    graph.edges().forEach(edge -> next.get(edge.from()).add(edge.to()));
    int[] ranks = new int[size];
    BitSet seen = new BitSet();
    List<Integer> order = new ArrayList<>();
    List<Integer> roots =
        IntStream.range(0, size)
            .boxed()
            .sorted(Comparator.comparing(state -> !graph.states().get(state).start()))
            .toList();
    for (int root : roots) {
      if (seen.get(root)) {
        continue;
      }
      if (this == DEPTH) {
        descend(root, next, seen, order, order.size());
      } else {
        spread(root, next, seen, order, ranks);
      }
    }
    if (this != DISTANCE) {
      IntStream.range(0, size).forEach(place -> ranks[order.get(place)] = place);
    }
    return ranks;
  }

  private static void spread(
      int root, List<List<Integer>> next, BitSet seen, List<Integer> order, int[] distances) {
    seen.set(root);
    order.add(root);
    for (int at = order.size() - 1; at < order.size(); at++) {
      for (int target : next.get(order.get(at))) {
        if (!seen.get(target)) {
          seen.set(target);
          distances[target] = distances[order.get(at)] + 1;
          order.add(target);
        }
      }
    }
  }

  /** Recursive, and so only for legible graphs. */
  private static void descend(
      int state, List<List<Integer>> next, BitSet seen, List<Integer> order, int front) {
    seen.set(state);
    for (int target : next.get(state)) {
      if (!seen.get(target)) {
        descend(target, next, seen, order, front);
      }
    }
    order.add(front, state);
  }
}
