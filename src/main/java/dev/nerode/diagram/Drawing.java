package dev.nerode.diagram;

import java.util.List;
import java.util.stream.Stream;

/**
 * A graph with everything in its place.
 *
 * @param cost how hard it is to read, as {@link Clutter} counts
 */
record Drawing(List<Disc> discs, List<Route> routes, double cost) {
  private static final double MARGIN = 8;

  Box bounds() {
    return Stream.of(
            discs.stream().map(Disc::bounds),
            discs.stream()
                .filter(disc -> disc.state().start())
                .map(disc -> disc.startArrow().bounds()),
            routes.stream().map(route -> route.curve().bounds().union(route.label())))
        .flatMap(boxes -> boxes)
        .reduce(Box::union)
        .orElse(new Box(0, 0, 0, 0))
        .grown(MARGIN);
  }
}
