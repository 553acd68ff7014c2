package dev.nerode.theory.regular;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * A division of the states 0, 1, … into classes, which are numbered in the order of their least
 * members. Equal divisions are thus equal records.
 *
 * @param classOf each state's class; any numbers will do, as they are put in order
 */
public record Partition(List<Integer> classOf) {
  public Partition {
    classOf = numbered(classOf);
  }

  /** Puts two states in one class when their keys are equal. */
  public static Partition by(int states, IntFunction<?> key) {
    return new Partition(numbered(IntStream.range(0, states).mapToObj(key).toList()));
  }

  public int classOf(int state) {
    return classOf.get(state);
  }

  /** The number of classes. */
  public int size() {
    return classOf.isEmpty() ? 0 : Collections.max(classOf) + 1;
  }

  /** The members of each class, in ascending order. */
  public List<List<Integer>> classes() {
    Map<Integer, List<Integer>> members = new TreeMap<>();
    for (int state = 0; state < classOf.size(); state++) {
      members.computeIfAbsent(classOf(state), unseen -> new ArrayList<>()).add(state);
    }
    return List.copyOf(members.values());
  }

  private static List<Integer> numbered(List<?> keys) {
    Map<Object, Integer> numbers = new HashMap<>();
    return keys.stream()
        .map(key -> numbers.computeIfAbsent(key, unseen -> numbers.size()))
        .toList();
  }
}
