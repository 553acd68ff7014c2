package dev.nerode.diagram;

import java.util.List;
import java.util.stream.Collectors;

/** Writes a graph for Graphviz, which makes its own layout. */
final class Dot {
  private Dot() {}

  static String of(StateGraph graph) {
    StringBuilder out =
        new StringBuilder("digraph machine {\n  rankdir=LR;\n  node [shape=circle];\n");
    for (int index = 0; index < graph.states().size(); index++) {
      StateGraph.State state = graph.states().get(index);
      String label = state.output() == null ? state.name() : state.name() + " / " + state.output();
      out.append(
          "  s"
              + index
              + " [label="
              + quoted(List.of(label))
              + (state.accepting() ? ", shape=doublecircle" : "")
              + "];\n");
      if (state.start()) {
        out.append(
            "  start"
                + index
                + " [shape=none, label=\"\", width=0];\n  start"
                + index
                + " -> s"
                + index
                + ";\n");
      }
    }
    for (StateGraph.Edge edge : graph.edges()) {
      out.append(
          "  s" + edge.from() + " -> s" + edge.to() + " [label=" + quoted(edge.lines()) + "];\n");
    }
    return out.append("}\n").toString();
  }

  /** Graphviz reads backslash escapes and HTML entities in a label. */
  private static String quoted(List<String> lines) {
    return lines.stream()
        .map(
            line ->
                line.replace("\\", "\\\\")
                    .replace("\"", "\\\"")
                    .replace("&", "&amp;")
                    .replaceAll("\\p{Cntrl}", " "))
        .collect(Collectors.joining("\\n", "\"", "\""));
  }
}
