package dev.nerode.diagram;

import dev.nerode.text.Voice;
import dev.nerode.theory.StateMachine;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a diagram shows of any machine: states, and at most one edge for each ordered pair. */
public record StateGraph(List<State> states, List<Edge> edges) {
  /**
   * A state.
   *
   * @param output what a Moore machine writes there; null in any other machine
   */
  public record State(String name, boolean start, boolean accepting, @Nullable String output) {}

  /** All transitions from one state to another, by index, with the lines of their label. */
  public record Edge(int from, int to, List<String> lines) {
    public Edge {
      lines = List.copyOf(lines);
    }

    boolean isLoop() {
      return from == to;
    }
  }

  public StateGraph {
    states = List.copyOf(states);
    edges = List.copyOf(edges);
  }

  public static StateGraph of(StateMachine machine, Voice voice) {
    return MachineGraphs.of(machine, voice);
  }

  /** Whether it is small enough for a careful layout. A larger graph is only set out on a grid. */
  public boolean isLegible() {
    return states.size() <= 60 && edges.size() <= 150;
  }
}
