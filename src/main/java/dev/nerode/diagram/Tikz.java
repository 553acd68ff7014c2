package dev.nerode.diagram;

import static dev.nerode.diagram.Vec.number;

import dev.nerode.notation.Reading;
import dev.nerode.text.Voice;
import dev.nerode.text.internal.Scripts;
import dev.nerode.theory.StateMachine;
import dev.nerode.theory.contextfree.ParseTree;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** Writes the drawings of {@link Svg} as TikZ pictures that a person can go on editing. */
public final class Tikz {
  /** What a document's preamble must hold. */
  public static final String PREAMBLE =
      "\\usepackage{amssymb,tikz}\\usetikzlibrary{automata,arrows.meta}";

  /** Points to a pixel, at which ten-point type fits the room made for our labels. */
  private static final double SCALE = 0.68;

  /** TeX has no length past 16,383 points. */
  private static final double LARGEST = 8000;

  private static final String END = "\\end{tikzpicture}\n";

  private Tikz() {}

  public static String of(StateMachine machine, Map<String, Reading.Point> layout, Voice voice) {
    Drawing drawing = Layout.draw(StateGraph.of(machine, voice), layout);
    StringBuilder out = begin(drawing.bounds());
    out.append(
            ",\n    >={Stealth[length=6pt]}, semithick, initial text={}, initial distance=18pt, double distance=2pt,\n")
        .append("    every state/.style={inner sep=0pt}]\n");
    for (int index = 0; index < drawing.discs().size(); index++) {
      Disc disc = drawing.discs().get(index);
      out.append(
              "  \\node[state"
                  + (disc.state().start() ? ", initial" : "")
                  + (disc.state().accepting() ? ", accepting" : ""))
          .append(
              ", minimum size="
                  + number(2 * disc.radius() * SCALE)
                  + "pt] (s"
                  + index
                  + ") at "
                  + point(disc.centre()))
          .append(" {" + name(disc) + "};\n");
    }
    for (Route route : drawing.routes()) {
      StateGraph.Edge edge = route.edge();
      out.append("  \\path[->] (s" + edge.from() + ") edge" + shape(route))
          .append(
              " node[pos="
                  + number(route.along())
                  + ", shift={"
                  + point(route.label().centre().minus(route.curve().at(route.along())))
                  + "}]")
          .append(
              " {"
                  + edge.lines().stream().map(Latex::escape).collect(Collectors.joining("\\\\"))
                  + "} (s"
                  + edge.to()
                  + ");\n");
    }
    return out.append(END).toString();
  }

  public static String of(ParseTree tree, Voice voice) {
    TreeLayout layout = TreeLayout.of(tree, voice);
    StringBuilder out = begin(layout.bounds()).append(", inner sep=2pt]\n");
    for (int index = 0; index < layout.nodes().size(); index++) {
      TreeLayout.Node node = layout.nodes().get(index);
      out.append("  \\node (n" + index + ") at " + point(node.centre()))
          .append(
              (node.variable() ? " {\\textit{" : " {\\textbf{") + Latex.escape(node.text()) + "}};")
          .append(
              node.parent() < 0
                  ? "\n"
                  : " \\draw (n" + node.parent() + ".south) -- (n" + index + ".north);\n");
    }
    return out.append(END).toString();
  }

  private static StringBuilder begin(Box bounds) {
    double unit = Math.min(SCALE, LARGEST / Math.max(bounds.width(), bounds.height()));
    return new StringBuilder(
        String.format(
            Locale.ROOT,
            "\\begin{tikzpicture}[x=%.3fpt, y=%.3fpt, align=center, font=\\fontsize{10}{12}\\selectfont",
            unit,
            unit));
  }

  private static String name(Disc disc) {
    List<String> lines = new ArrayList<>(disc.lines().stream().map(Tikz::withSubscripts).toList());
    String output = disc.state().output();
    if (output != null) {
      lines.set(
          lines.size() - 1, "$\\overline{\\mbox{\\strut\\ " + Latex.escape(output) + "\\ }}$");
    }
    return String.join("\\\\", lines);
  }

  private static String withSubscripts(String name) {
    return Latex.escape(
        Lettering.INDEX.matcher(name).replaceAll(index -> Scripts.lowered(index.group())));
  }

  private static String shape(Route route) {
    double angle = route.angle();
    if (route.edge().isLoop()) {
      return "[loop, out="
          + number(angle + Curve.LOOP_SPREAD)
          + ", in="
          + number(angle - Curve.LOOP_SPREAD)
          + ", distance="
          + number(Curve.LOOP_REACH * SCALE)
          + "pt]";
    }
    return angle == 0
        ? ""
        : "[bend " + (angle > 0 ? "left=" : "right=") + number(Math.abs(angle)) + "]";
  }

  private static String point(Vec place) {
    return "(" + new Vec(place.x(), -place.y()).written() + ")";
  }
}
