package dev.nerode.theory.transducer;

import dev.nerode.theory.Alphabet;
import dev.nerode.theory.Budget;
import dev.nerode.theory.internal.Wired;
import dev.nerode.theory.regular.Partition;
import io.quarkus.arc.Arc;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * A transducer that writes on entering a state. Of two transitions on one symbol, a run takes the
 * first.
 *
 * @param outputs what each state writes
 * @param initialOutput whether the start state's output comes before any input
 */
public record Moore(
    Alphabet alphabet,
    List<String> states,
    int start,
    List<String> outputs,
    boolean initialOutput,
    List<Edge> edges)
    implements Transducer, Wired {
  /** One transition. */
  public record Edge(int from, char symbol, int to) implements Arc {
    @Override
    public List<?> label() {
      return List.of(symbol);
    }
  }

  public Moore {
    states = List.copyOf(states);
    outputs = List.copyOf(outputs);
    edges = List.copyOf(new LinkedHashSet<>(edges));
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
    return new Mealy(
        alphabet,
        states,
        start,
        edges.stream()
            .map(
                edge ->
                    new Mealy.Edge(edge.from(), edge.symbol(), edge.to(), outputs.get(edge.to())))
            .toList());
  }

  /**
   * If no transition enters the start state, another state that writes the same on every word. It
   * could start instead, unless the initial output counts.
   */
  public Optional<Integer> standInForStart(Budget budget) {
    if (edges.stream().anyMatch(edge -> edge.to() == start)) {
      return Optional.empty();
    }
    Partition classes = TransducerTables.of(toMealy()).equivalentStates(budget);
    return classes.classes().get(classes.classOf(start)).stream()
        .filter(state -> state != start)
        .findFirst();
  }

  @Override
  public Output translate(String word) {
    Output rest = toMealy().translate(word);
    return initialOutput ? new Output(outputs.get(start) + rest.text(), rest.finished()) : rest;
  }
}
