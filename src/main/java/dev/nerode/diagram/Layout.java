package dev.nerode.diagram;

import dev.nerode.notation.Reading;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Lays a graph out from left to right. It has ELK place the states for each {@link Ranking}, routes
 * the edges, and keeps the drawing that is easiest to read. The same graph gives the same layout.
 */
public final class Layout {
  private static final int MOST_EDGES_FOR_A_CHOICE = 48;
  private static final double[] GENTLE_SPREADS = {1.2, 1.45, 1.75, 2.1};
  private static final double[] ONE_SPREAD = {1.8};
  private static final double ROW_TOLERANCE = 32;
  private static final double LEAST_GAP = 24;
  private static final double LARGEST_ENLARGEMENT = 4;
  private static final double FARTHEST = 20_000;
  private static final double COMFORTABLE_WIDTH = 640;
  private static final int REMEMBERED = 32;

  /** In characters, since a label may be as long as an answer. */
  private static final int LONGEST_REMEMBERED = 20_000;

  /** One graph is often drawn several times running: in each language, or for a whole class. */
  private static final Map<StateGraph, Drawing> RECENT =
      Collections.synchronizedMap(
          new LinkedHashMap<>() {
            @Override
            protected boolean removeEldestEntry(Map.Entry<StateGraph, Drawing> eldest) {
              return size() > REMEMBERED;
            }
          });

  private Layout() {}

  /**
   * The centre of each state, by name, in the states' order. Every label lies right of and below 0,
   * 0.
   */
  public static Map<String, Reading.Point> positions(StateGraph graph) {
    Drawing drawing = draw(graph, Map.of());
    Box bounds = drawing.bounds();
    Map<String, Reading.Point> positions = new LinkedHashMap<>();
    for (Disc disc : drawing.discs()) {
      positions.put(
          disc.state().name(),
          new Reading.Point(
              Math.rint(disc.centre().x() - bounds.left()),
              Math.rint(disc.centre().y() - bounds.top())));
    }
    return Collections.unmodifiableMap(positions);
  }

  /** As {@link #positions}, at almost no cost: a column for each distance from the start. */
  public static Map<String, Reading.Point> plainPositions(StateGraph graph) {
    List<Disc> discs = Disc.fitting(graph.states());
    double pitch = pitch(discs);
    int[] columns = Ranking.DISTANCE.ranks(graph);
    int[] filled = new int[discs.size()];
    Map<String, Reading.Point> positions = new LinkedHashMap<>();
    for (int state = 0; state < discs.size(); state++) {
      int column = columns[state];
      // Every other column is lower, so that fewer edges pass through states.
      double row = filled[column]++ + column % 2 / 2.0;
      positions.put(
          discs.get(state).state().name(),
          new Reading.Point(Math.rint(pitch * (column + 0.5)), Math.rint(pitch * (row + 0.5))));
    }
    return Collections.unmodifiableMap(positions);
  }

  private static double pitch(List<Disc> discs) {
    return 2 * discs.stream().mapToDouble(Disc::radius).max().orElse(0) + 90;
  }

  /** Keeps the author's places, enlarged if need be, when they hold every state apart. */
  static Drawing draw(StateGraph graph, Map<String, Reading.Point> authored) {
    List<Disc> discs = Disc.fitting(graph.states());
    Optional<List<Disc>> kept = asAuthored(discs, authored);
    if (discs.isEmpty() || !graph.isLegible()) {
      return Router.routeBlindly(kept.orElseGet(() -> onGrid(graph, discs)), graph.edges());
    }
    return kept.flatMap(Layout::apart)
        .map(placed -> roomy(graph, placed))
        .orElseGet(() -> remembered(graph, discs));
  }

  private static Drawing remembered(StateGraph graph, List<Disc> discs) {
    Drawing drawing = RECENT.get(graph);
    if (drawing == null) {
      drawing = automatic(graph, discs);
      if (graph.toString().length() <= LONGEST_REMEMBERED) {
        RECENT.put(graph, drawing);
      }
    }
    return drawing;
  }

  private static Drawing automatic(StateGraph graph, List<Disc> discs) {
    Set<List<Integer>> tried = new HashSet<>();
    return Stream.of(Ranking.values())
        .limit(isSmall(graph) ? Ranking.values().length : 1)
        .map(ranking -> ranking.ranks(graph))
        .filter(ranks -> tried.add(directions(graph, ranks)))
        .map(ranks -> inRows(ElkPlacement.place(graph, discs, ranks)))
        .distinct()
        .map(placed -> roomy(graph, placed))
        .min(Comparator.comparingDouble(Layout::difficulty))
        .orElseThrow();
  }

  /** Which way each edge points: all that a placement takes from the ranks. */
  private static List<Integer> directions(StateGraph graph, int[] ranks) {
    return graph.edges().stream()
        .map(edge -> Integer.compare(ranks[edge.from()], ranks[edge.to()]))
        .toList();
  }

  /** Whether there is time to try it in many ways. */
  private static boolean isSmall(StateGraph graph) {
    return graph.edges().size() <= MOST_EDGES_FOR_A_CHOICE;
  }

  /** States at nearly one height get exactly one, since a slight slope looks like a slip. */
  private static List<Disc> inRows(List<Disc> discs) {
    TreeSet<Double> rows = new TreeSet<>();
    for (double height : discs.stream().mapToDouble(disc -> disc.centre().y()).sorted().toArray()) {
      if (rows.isEmpty() || height - rows.last() > ROW_TOLERANCE) {
        rows.add(height);
      }
    }
    return discs.stream()
        .map(
            disc ->
                disc.at(new Vec(disc.centre().x(), rows.headSet(disc.centre().y(), true).last())))
        .toList();
  }

  /** A wide drawing has to shrink or scroll on a page. */
  private static double difficulty(Drawing drawing) {
    return drawing.cost() + Math.max(0, drawing.bounds().width() - COMFORTABLE_WIDTH) / 5;
  }

  /** Moves the states apart until nothing collides, within reason. */
  private static Drawing roomy(StateGraph graph, List<Disc> placed) {
    Drawing best = Router.route(placed, graph.edges());
    for (double factor : isSmall(graph) ? GENTLE_SPREADS : ONE_SPREAD) {
      if (best.cost() < Clutter.COLLISION) {
        break;
      }
      Drawing wider = Router.route(scaled(placed, factor), graph.edges());
      best = wider.cost() < best.cost() - Clutter.COLLISION / 2 ? wider : best;
    }
    return best;
  }

  private static Optional<List<Disc>> asAuthored(
      List<Disc> discs, Map<String, Reading.Point> authored) {
    List<Disc> placed = new ArrayList<>();
    for (Disc disc : discs) {
      Reading.Point point = authored.get(disc.state().name());
      if (point == null || !(Math.abs(point.x()) < FARTHEST && Math.abs(point.y()) < FARTHEST)) {
        return Optional.empty();
      }
      placed.add(disc.at(new Vec(point.x(), point.y())));
    }
    return Optional.of(placed);
  }

  private static Optional<List<Disc>> apart(List<Disc> discs) {
    double factor = 1;
    for (int index = 0; index < discs.size(); index++) {
      Disc one = discs.get(index);
      for (Disc other : discs.subList(0, index)) {
        factor =
            Math.max(
                factor,
                (one.radius() + other.radius() + LEAST_GAP)
                    / one.centre().distance(other.centre()));
      }
    }
    return factor <= LARGEST_ENLARGEMENT ? Optional.of(scaled(discs, factor)) : Optional.empty();
  }

  private static List<Disc> scaled(List<Disc> discs, double factor) {
    return discs.stream().map(disc -> disc.at(disc.centre().times(factor))).toList();
  }

  private static List<Disc> onGrid(StateGraph graph, List<Disc> discs) {
    int[] ranks = Ranking.BREADTH.ranks(graph);
    int rows = (int) Math.ceil(Math.sqrt(discs.size()));
    double pitch = pitch(discs);
    return IntStream.range(0, discs.size())
        .mapToObj(
            state ->
                discs
                    .get(state)
                    .at(
                        new Vec(Math.floorDiv(ranks[state], rows), ranks[state] % rows)
                            .times(pitch)))
        .toList();
  }
}
