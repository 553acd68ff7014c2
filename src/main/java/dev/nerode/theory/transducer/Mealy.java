package dev.nerode.theory.transducer;

import dev.nerode.theory.Alphabet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;

/** A transducer that writes on its transitions. Of two on one symbol, a run takes the first. */
public record Mealy(Alphabet alphabet, List<String> states, int start, List<Edge> edges)
    implements Transducer {
  /** One transition; its output may be empty or long. */
  public record Edge(int from, char symbol, int to, String output) {}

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
  public Output translate(String word) {
    StringBuilder written = new StringBuilder();
    int state = start;
    for (int at = 0; at < word.length(); at++) {
      Optional<Edge> edge = edge(state, word.charAt(at));
      if (edge.isEmpty()) {
        return new Output(written.toString(), false);
      }
      written.append(edge.get().output());
      state = edge.get().to();
    }
    return new Output(written.toString(), true);
  }
}
