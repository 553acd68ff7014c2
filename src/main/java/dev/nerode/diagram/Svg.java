package dev.nerode.diagram;

import static dev.nerode.diagram.Vec.number;
import static dev.nerode.diagram.Xml.escape;

import dev.nerode.notation.Reading;
import dev.nerode.text.Text;
import dev.nerode.text.Voice;
import dev.nerode.theory.StateMachine;
import dev.nerode.theory.contextfree.ParseTree;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.stream.Collectors;

/**
 * Draws machines and parse trees as SVG, for a page or a file of its own. It has no style, script
 * or id, and its only colour is {@code currentColor}. A state is {@code g.state[data-state]}, and
 * an edge is {@code g.edge[data-from][data-to]}.
 */
public final class Svg {
  private static final String INK = " fill=\"none\" stroke=\"currentColor\" stroke-width=\"1.4\"";
  private static final double ARROW_LENGTH = 10;
  private static final double ARROW_HALF_WIDTH = 3.8;
  private static final double BASELINE = 5;

  private final StringBuilder out = new StringBuilder();

  private Svg(String kind, Box bounds, String title) {
    String width = number(Math.ceil(bounds.width()));
    String height = number(Math.ceil(bounds.height()));
    out.append(
            "<svg xmlns=\"http://www.w3.org/2000/svg\" class=\"diagram " + kind + "\" role=\"img\"")
        .append(" width=\"" + width + "\" height=\"" + height + "\"")
        .append(
            " viewBox=\""
                + String.join(" ", number(bounds.left()), number(bounds.top()), width, height)
                + "\"")
        .append(
            " font-family=\"Helvetica, Arial, sans-serif\" font-size=\"" + Lettering.SIZE + "\"")
        .append(
            " text-anchor=\"middle\" fill=\"currentColor\">\n<title>"
                + escape(title)
                + "</title>\n");
  }

  public static String of(StateMachine machine, Voice voice) {
    return of(machine, Map.of(), voice);
  }

  /** With the states where their author put them, as {@code Reading.layout} says. */
  public static String of(StateMachine machine, Map<String, Reading.Point> layout, Voice voice) {
    StateGraph graph = StateGraph.of(machine, voice);
    Drawing drawing = Layout.draw(graph, layout);
    Svg svg =
        new Svg(
            "machine",
            drawing.bounds(),
            Text.of("diagram.machine", graph.states().size()).in(voice));
    drawing.routes().forEach(route -> svg.edge(graph, route));
    drawing.discs().forEach(svg::state);
    return svg.finish();
  }

  public static String of(ParseTree tree, Voice voice) {
    TreeLayout layout = TreeLayout.of(tree, voice);
    Svg svg = new Svg("tree", layout.bounds(), Text.of("diagram.tree", layout.written()).in(voice));
    Vec clearance = new Vec(0, 11);
    for (TreeLayout.Node node : layout.nodes()) {
      if (node.parent() >= 0) {
        svg.line(
            layout.nodes().get(node.parent()).centre().plus(clearance),
            node.centre().minus(clearance));
      }
      svg.text(
          node.centre(),
          node.variable()
              ? " class=\"variable\" font-style=\"italic\""
              : " class=\"terminal\" font-weight=\"bold\"",
          escape(node.text()));
      svg.out.append('\n');
    }
    return svg.finish();
  }

  private String finish() {
    return out.append("</svg>\n").toString();
  }

  private void edge(StateGraph graph, Route route) {
    StateGraph.Edge edge = route.edge();
    out.append("<g class=\"edge\" data-from=\"" + escape(graph.states().get(edge.from()).name()))
        .append("\" data-to=\"" + escape(graph.states().get(edge.to()).name()) + "\">");
    arrow(route.curve());
    lines(route.label().centre(), edge.lines().stream().map(Xml::escape).toList());
    out.append("</g>\n");
  }

  private void state(Disc disc) {
    StateGraph.State state = disc.state();
    out.append(
            "<g class=\"state"
                + (state.start() ? " start" : "")
                + (state.accepting() ? " accepting" : ""))
        .append("\" data-state=\"" + escape(state.name()) + "\">");
    circle("outline", disc.centre(), disc.radius());
    if (state.accepting()) {
      circle("ring", disc.centre(), disc.radius() - Disc.RING_GAP);
    }
    if (state.start()) {
      arrow(disc.startArrow());
    }
    List<String> markup = new ArrayList<>(disc.lines().stream().map(Svg::withSubscripts).toList());
    if (state.output() != null) {
      markup.set(
          markup.size() - 1,
          "<tspan class=\"output\" dy=\"2\">" + escape(state.output()) + "</tspan>");
      Vec rule = disc.centre().plus(new Vec(0, Lettering.height(markup) / 2 - Lettering.LINE + 2));
      Vec half = new Vec(disc.radius() * 0.6, 0);
      line(rule.minus(half), rule.plus(half));
    }
    lines(disc.centre().minus(new Vec(0, 1)), markup);
    out.append("</g>\n");
  }

  private static String withSubscripts(String name) {
    StringBuilder markup = new StringBuilder();
    Matcher index = Lettering.INDEX.matcher(name);
    int done = 0;
    while (index.find()) {
      markup.append(stretch(name.substring(done, index.start()), done > 0));
      markup.append("<tspan dy=\"3\" font-size=\"11\">" + index.group() + "</tspan>");
      done = index.end();
    }
    return markup.append(stretch(name.substring(done), done > 0)).toString();
  }

  private static String stretch(String text, boolean afterSubscript) {
    return afterSubscript && !text.isEmpty()
        ? "<tspan dy=\"-3\">" + escape(text) + "</tspan>"
        : escape(text);
  }

  private void circle(String role, Vec centre, double radius) {
    out.append(
            "<circle class=\""
                + role
                + "\" cx=\""
                + number(centre.x())
                + "\" cy=\""
                + number(centre.y()))
        .append("\" r=\"" + number(radius) + "\"" + INK + "/>");
  }

  private void line(Vec from, Vec to) {
    out.append("<path d=\"M" + from.written() + " L" + to.written() + "\"" + INK + "/>");
  }

  /**
   * The head is a polygon, since a marker needs an id, which two diagrams on a page would share.
   */
  private void arrow(Curve curve) {
    Vec tip = curve.end();
    double neck = 1;
    while (neck > 0.5 && curve.at(neck).distance(tip) < ARROW_LENGTH - 3) {
      neck -= 1 / (curve.length() + 1);
    }
    List<Vec> shaft = curve.upTo(neck).controls();
    Vec back = shaft.get(3).minus(tip).unit();
    Vec base = tip.plus(back.times(ARROW_LENGTH));
    Vec wing = back.left().times(ARROW_HALF_WIDTH);
    out.append(
            "<path d=\"M"
                + shaft.get(0).written()
                + " C"
                + written(shaft.subList(1, 4))
                + "\""
                + INK
                + "/>")
        .append(
            "<polygon points=\""
                + written(
                    List.of(tip, base.plus(wing), base.minus(back.times(2)), base.minus(wing)))
                + "\"/>");
  }

  private static String written(List<Vec> points) {
    return points.stream().map(Vec::written).collect(Collectors.joining(" "));
  }

  private void lines(Vec centre, List<String> markup) {
    for (int line = 0; line < markup.size(); line++) {
      text(
          centre.plus(new Vec(0, (line - (markup.size() - 1) / 2.0) * Lettering.LINE)),
          "",
          markup.get(line));
    }
  }

  private void text(Vec centre, String attributes, String markup) {
    out.append(
        "<text x=\""
            + number(centre.x())
            + "\" y=\""
            + number(centre.y() + BASELINE)
            + "\""
            + attributes
            + ">"
            + markup
            + "</text>");
  }
}
