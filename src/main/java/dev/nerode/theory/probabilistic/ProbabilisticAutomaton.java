package dev.nerode.theory.probabilistic;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * An automaton that moves by chance (Rabin, 1963). A vector has one probability for each state.
 *
 * @param matrices for each symbol, row i and column j hold the probability of going from i to j
 */
public record ProbabilisticAutomaton(
    List<String> states,
    List<Fraction> start,
    SortedMap<Character, List<List<Fraction>>> matrices,
    List<String> accepting) {
  public ProbabilisticAutomaton {
    states = List.copyOf(states);
    start = List.copyOf(start);
    matrices = Collections.unmodifiableSortedMap(new TreeMap<>(matrices));
    accepting = List.copyOf(accepting);
  }

  public List<List<Fraction>> matrix(char symbol) {
    return Objects.requireNonNull(matrices.get(symbol));
  }

  /** The vector times the symbol's matrix. */
  public List<Fraction> step(List<Fraction> vector, char symbol) {
    List<Fraction> next = new ArrayList<>(Collections.nCopies(states.size(), Fraction.ZERO));
    for (int from = 0; from < states.size(); from++) {
      for (int to = 0; to < states.size(); to++) {
        next.set(to, next.get(to).plus(vector.get(from).times(matrix(symbol).get(from).get(to))));
      }
    }
    return List.copyOf(next);
  }

  /** The vector after each prefix of the word, the empty one first. */
  public List<List<Fraction>> vectors(String word) {
    List<List<Fraction>> vectors = new ArrayList<>(List.of(start));
    for (int read = 0; read < word.length(); read++) {
      vectors.add(step(vectors.get(read), word.charAt(read)));
    }
    return vectors;
  }

  /** The probability of being in an accepting state. */
  public Fraction acceptance(List<Fraction> vector) {
    return Fraction.sum(
        accepting.stream().map(state -> vector.get(states.indexOf(state))).toList());
  }
}
