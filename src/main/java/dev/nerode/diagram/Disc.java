package dev.nerode.diagram;

import java.util.ArrayList;
import java.util.List;

/** A state as it is drawn. Its lines are its name and then, in a Moore machine, its output. */
record Disc(StateGraph.State state, List<String> lines, Vec centre, double radius) {
  static final double RING_GAP = 4;
  static final double START_ARROW = 28;
  private static final double LEAST_RADIUS = 21;
  private static final double LARGEST_SHARED_RADIUS = 42;

  /** Discs that fit the states' names, not yet placed. All but the very large share one size. */
  static List<Disc> fitting(List<StateGraph.State> states) {
    List<Disc> snug = states.stream().map(Disc::fitting).toList();
    double shared =
        snug.stream()
            .mapToDouble(Disc::radius)
            .filter(radius -> radius <= LARGEST_SHARED_RADIUS)
            .reduce(LEAST_RADIUS, Math::max);
    return snug.stream()
        .map(disc -> new Disc(disc.state, disc.lines, disc.centre, Math.max(shared, disc.radius)))
        .toList();
  }

  private static Disc fitting(StateGraph.State state) {
    List<String> lines = new ArrayList<>(Lettering.wrapped(state.name()));
    if (state.output() != null) {
      lines.add(state.output());
    }
    double reach = new Vec(Lettering.width(lines), Lettering.height(lines) - 4).length() / 2;
    return new Disc(
        state, lines, new Vec(0, 0), Math.ceil(reach + 2 + (state.accepting() ? RING_GAP : 0)));
  }

  Disc at(Vec place) {
    return new Disc(state, lines, place, radius);
  }

  Vec rim(double degrees) {
    return centre.plus(Vec.towards(degrees).times(radius));
  }

  Box bounds() {
    return Box.around(centre, 2 * radius, 2 * radius);
  }

  Curve startArrow() {
    return Curve.straight(rim(180).minus(new Vec(START_ARROW, 0)), rim(180));
  }
}
