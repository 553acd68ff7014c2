package dev.nerode.theory.transducer;

import dev.nerode.theory.Alphabet;
import dev.nerode.theory.internal.Wired;
import io.quarkus.arc.Arc;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** A transducer that writes on its transitions. Of two on one symbol, a run takes the first. */
public record Mealy(Alphabet alphabet, List<String> states, int start, List<Edge> edges)
    implements Transducer, Wired {
  /** One transition; its output may be empty or long. */
  public record Edge(int from, char symbol, int to, String output) implements Arc {
    @Override
    public List<?> label() {
      return List.of(symbol, output);
    }
  }

  public Mealy {
    states = List.copyOf(states);
    edges = List.copyOf(new LinkedHashSet<>(edges));
  }

  public Optional<Edge> edge(int from, char symbol) {
    return edges.stream()
        .filter(edge -> edge.from() == from && edge.symbol() == symbol)
        .findFirst();
  }

  @Override
  public Set<Integer> startStates() {
    return Set.of(start);
  }

  @Override
  public Set<Integer> acceptingStates() {
    return Set.of();
  }

  @Override
  public List<? extends Arc> arcs() {
    return edges;
  }

  @Override
  public Mealy toMealy() {
    return this;
  }

  /** The transitions that a word takes, up to where it gets stuck. */
  public List<Edge> path(String word) {
    Map<Integer, List<Edge>> leaving = edges.stream().collect(Collectors.groupingBy(Edge::from));
    List<Edge> path = new ArrayList<>();
    int state = start;
    for (int at = 0; at < word.length(); at++) {
      char symbol = word.charAt(at);
      Optional<Edge> next =
          leaving.getOrDefault(state, List.of()).stream()
              .filter(edge -> edge.symbol() == symbol)
              .findFirst();
      if (next.isEmpty()) {
        break;
      }
      path.add(next.get());
      state = next.get().to();
    }
    return path;
  }

  @Override
  public Output translate(String word) {
    List<Edge> path = path(word);
    return new Output(
        path.stream().map(Edge::output).collect(Collectors.joining()),
        path.size() == word.length());
  }
}
