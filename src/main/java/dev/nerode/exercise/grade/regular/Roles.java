package dev.nerode.exercise.grade.regular;

import dev.nerode.theory.Budget;
import dev.nerode.theory.regular.Dfa;
import dev.nerode.theory.regular.Product;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * What a wrong DFA has right, from the states of the minimal DFA that each of its own stands for.
 */
final class Roles {
  private final Dfa answer;
  private final Dfa minimal;
  private final Product product;

  /** Both DFAs are over one alphabet, and the minimal one is partial. */
  Roles(Dfa answer, Dfa minimal, Budget budget) {
    this.answer = answer;
    this.minimal = minimal;
    this.product = Product.of(answer, minimal, budget);
  }

  /** Whether another choice of accepting states would mend it. */
  boolean lacksOnlyMarks() {
    Map<Integer, Boolean> marks = new HashMap<>(Map.of(Dfa.NONE, false));
    return pairs()
        .allMatch(
            pair ->
                marks.computeIfAbsent(product.left(pair), state -> product.rightAccepts(pair))
                    == product.rightAccepts(pair));
  }

  /** Whether it would be right if every word on which it is stuck were accepted. */
  boolean lacksOnlyAnAcceptingTrap() {
    return pairs()
        .allMatch(
            pair ->
                product.rightAccepts(pair)
                    == (product.left(pair) == Dfa.NONE || product.leftAccepts(pair)));
  }

  /**
   * The share of the minimal DFA's transitions that it has, if all that it has is right. Else 0.
   */
  double shareBuilt() {
    Map<Integer, Integer> roles = new HashMap<>();
    Set<List<Integer>> built = new HashSet<>();
    for (int pair = 0; pair < product.size(); pair++) {
      int state = product.left(pair);
      int role = product.right(pair);
      if (state == Dfa.NONE) {
        continue;
      }
      if (roles.computeIfAbsent(state, unused -> role) != role
          || product.leftAccepts(pair) != product.rightAccepts(pair)) {
        return 0;
      }
      for (int symbol = 0; symbol < product.alphabet().size(); symbol++) {
        if (answer.target(state, symbol) != Dfa.NONE && minimal.target(role, symbol) != Dfa.NONE) {
          built.add(List.of(role, symbol));
        }
      }
    }
    return built.size() / (double) Math.max(1, minimal.arcs().size());
  }

  private IntStream pairs() {
    return IntStream.range(0, product.size());
  }
}
