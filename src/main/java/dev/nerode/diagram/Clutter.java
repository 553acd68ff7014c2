package dev.nerode.diagram;

import java.util.ArrayList;
import java.util.List;

/** Prices what makes one edge hard to read among the states and the other edges. */
final class Clutter {
  /** The price of ink on ink. It outweighs any number of crossings that a readable drawing has. */
  static final double COLLISION = 100_000;

  private static final double CROSSING = 14;
  private static final double STATE_CLEARANCE = 16;
  private static final double END_CLEARANCE = 11;
  private static final double LABEL_CLEARANCE = 7;

  private final List<Disc> discs;
  private final List<Curve> curves = new ArrayList<>();
  private final List<Box> labels = new ArrayList<>();

  Clutter(List<Disc> discs, List<Route> others) {
    this.discs = discs;
    discs.stream()
        .filter(disc -> disc.state().start())
        .forEach(disc -> curves.add(disc.startArrow()));
    for (Route other : others) {
      curves.add(other.curve());
      labels.add(other.label());
    }
  }

  double ofCurve(StateGraph.Edge edge, Curve curve) {
    double cost = 0;
    for (int state = 0; state < discs.size(); state++) {
      Disc disc = discs.get(state);
      if (state != edge.from()
          && state != edge.to()
          && curve.bounds().isWithin(STATE_CLEARANCE, disc.bounds())) {
        double gap = curve.distance(disc.centre()) - disc.radius();
        cost += gap < 4 ? 3 * COLLISION : 7 * Math.max(0, STATE_CLEARANCE - gap);
      }
    }
    for (Curve other : curves) {
      if (curve.bounds().isWithin(END_CLEARANCE, other.bounds())) {
        cost += CROSSING * curve.crossings(other) + crowding(curve, other);
      }
    }
    for (Box label : labels) {
      cost += passing(curve, label);
    }
    return cost;
  }

  double ofLabel(Route route) {
    Box label = route.label();
    double cost = route.curve().enters(label) ? COLLISION : 0;
    for (Disc disc : discs) {
      double gap = label.distance(disc.centre()) - disc.radius();
      cost += gap < 1 ? 2 * COLLISION : Math.max(0, LABEL_CLEARANCE - gap);
    }
    for (Box other : labels) {
      if (label.isWithin(LABEL_CLEARANCE + 3, other)) {
        cost += label.isWithin(1, other) ? 2 * COLLISION : 20;
      }
    }
    for (Curve curve : curves) {
      cost += passing(curve, label);
    }
    return cost;
  }

  /** A label beside a second edge could belong to either. */
  private static double passing(Curve curve, Box label) {
    if (!curve.enters(label.grown(LABEL_CLEARANCE))) {
      return 0;
    }
    return curve.enters(label.grown(1)) ? COLLISION : 30;
  }

  /** Ends that meet on a rim hide which way each edge goes, and so do edges that run together. */
  private static double crowding(Curve one, Curve other) {
    double gaps =
        lack(one.end(), other.end())
            + lack(one.end(), other.start())
            + lack(one.start(), other.end());
    return 14 * gaps + 3 * lack(one.start(), other.start()) + 12 * lack(one.at(0.5), other.at(0.5));
  }

  private static double lack(Vec one, Vec other) {
    return Math.max(0, END_CLEARANCE - one.distance(other));
  }
}
