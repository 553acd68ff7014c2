package dev.nerode.diagram;

import dev.nerode.text.Voice;
import dev.nerode.theory.StateMachine;
import dev.nerode.theory.StateNames;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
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

  /** One labelled transition between named states. */
  public record Arrow(String from, String to, String label) {}

  public StateGraph {
    states = List.copyOf(states);
    edges = List.copyOf(edges);
  }

  public static StateGraph of(StateMachine machine, Voice voice) {
    return MachineGraphs.of(machine, voice);
  }

  /**
   * A graph that need not be a machine yet, as an editor holds it. A state that only an arrow names
   * is added. The labels of one pair are stacked.
   */
  public static StateGraph bare(List<String> names, Collection<String> starts, List<Arrow> arrows) {
    StateNames numbers = new StateNames();
    names.forEach(numbers::numberOf);
    EdgeLabels labels = new EdgeLabels();
    for (Arrow arrow : arrows) {
      for (String line : arrow.label().split("\\R", -1)) {
        labels.add(numbers.numberOf(arrow.from()), numbers.numberOf(arrow.to()), line);
      }
    }
    Set<String> starting = new HashSet<>(starts);
    return new StateGraph(
        numbers.toList().stream()
            .map(name -> new State(name, starting.contains(name), false, null))
            .toList(),
        labels.stacked());
  }

  /** Whether it is small enough for a careful layout. A larger graph is only set out on a grid. */
  public boolean isLegible() {
    return states.size() <= 60 && edges.size() <= 150;
  }
}
