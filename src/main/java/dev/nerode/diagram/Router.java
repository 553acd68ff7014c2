package dev.nerode.diagram;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Draws the edges between placed states as a textbook does: straight where there is room, else in
 * one arc. Each edge in turn takes the bend and the label's place of least {@link Clutter}, for a
 * few rounds. O(e·(n + e)) for n states and e edges.
 */
final class Router {
  private static final int ROUNDS = 3;
  private static final double[] BENDS = {
    0, 16, -16, 24, -24, 32, -32, 42, -42, 54, -54, 68, -68, 84, -84
  };
  private static final double[] LOOP_SIDES = {
    90, 270, 0, 180, 45, 135, 315, 225, 68, 112, 292, 248
  };
  private static final double[] LABEL_PLACES = {0.5, 0.4, 0.6, 0.3, 0.7, 0.2, 0.8};

  private record Choice(Route route, double cost) {}

  private Router() {}

  static Drawing route(List<Disc> discs, List<StateGraph.Edge> edges) {
    Set<List<Integer>> pairs =
        edges.stream().map(edge -> List.of(edge.from(), edge.to())).collect(Collectors.toSet());
    // Short edges have the least freedom, so they choose first; loops fill the gaps.
    List<StateGraph.Edge> order =
        edges.stream()
            .sorted(
                Comparator.comparing(StateGraph.Edge::isLoop)
                    .thenComparing(
                        edge ->
                            discs
                                .get(edge.from())
                                .centre()
                                .distance(discs.get(edge.to()).centre())))
            .toList();
    List<Route> routes = new ArrayList<>();
    double cost = 0;
    List<Box> before = null;
    for (int round = 0; round < ROUNDS && !labels(routes).equals(before); round++) {
      before = labels(routes);
      cost = 0;
      for (StateGraph.Edge edge : order) {
        routes.removeIf(route -> route.edge().equals(edge));
        Choice best =
            best(
                discs,
                edge,
                pairs.contains(List.of(edge.to(), edge.from())),
                new Clutter(discs, routes));
        routes.add(best.route());
        cost += best.cost();
      }
    }
    routes.sort(Comparator.comparing(route -> edges.indexOf(route.edge())));
    return new Drawing(discs, routes, cost);
  }

  /** They show whether a round has changed anything, since a label moves with its edge. */
  private static List<Box> labels(List<Route> routes) {
    return routes.stream().map(Route::label).toList();
  }

  /** Every edge gently bent, whatever is in its way: linear time, for a graph of any size. */
  static Drawing routeBlindly(List<Disc> discs, List<StateGraph.Edge> edges) {
    return new Drawing(discs, edges.stream().map(edge -> plain(discs, edge)).toList(), 0);
  }

  private static Route plain(List<Disc> discs, StateGraph.Edge edge) {
    double angle = edge.isLoop() ? LOOP_SIDES[0] : BENDS[1];
    return Route.labelled(edge, angle, curve(discs, edge, angle), 0.5, 1);
  }

  private static Choice best(
      List<Disc> discs, StateGraph.Edge edge, boolean opposed, Clutter clutter) {
    Choice best = new Choice(plain(discs, edge), Double.MAX_VALUE);
    double[] angles = edge.isLoop() ? LOOP_SIDES : BENDS;
    for (int rank = 0; rank < angles.length; rank++) {
      double angle = angles[rank];
      double cost = edge.isLoop() ? 2.5 * rank : bendCost(angle, opposed);
      if (cost >= best.cost()) {
        continue;
      }
      Curve curve = curve(discs, edge, angle);
      cost += clutter.ofCurve(edge, curve) + curve.length() / 25;
      int outside = angle == 0 && !edge.isLoop() ? upperSide(curve) : angle < 0 ? -1 : 1;
      for (double along : LABEL_PLACES) {
        for (int side : new int[] {outside, -outside}) {
          double placed = cost + 20 * Math.abs(along - 0.5) + (side == outside ? 0 : 3);
          if (placed < best.cost()) {
            Route route = Route.labelled(edge, angle, curve, along, side);
            placed += clutter.ofLabel(route);
            best = placed < best.cost() ? new Choice(route, placed) : best;
          }
        }
      }
    }
    return best;
  }

  /** Opposite edges look best as a pair of arcs, each bent to its own left. */
  private static double bendCost(double bend, boolean opposed) {
    if (opposed) {
      return Math.abs(Math.abs(bend) - 21) / 4 + (bend > 0 ? 0 : 10);
    }
    return bend == 0 ? 0 : 4 + Math.abs(bend) / 5;
  }

  private static int upperSide(Curve curve) {
    return curve.direction(0.5).left().y() <= 0 ? 1 : -1;
  }

  private static Curve curve(List<Disc> discs, StateGraph.Edge edge, double angle) {
    Disc from = discs.get(edge.from());
    return edge.isLoop() ? Curve.loop(from, angle) : Curve.bent(from, discs.get(edge.to()), angle);
  }
}
