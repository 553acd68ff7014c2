package dev.nerode.diagram;

import java.util.List;

/** A cubic Bézier curve, with points along it for the tests of distance and crossing. */
final class Curve {
  private static final int PIECES = 16;

  /** The control distance of TikZ's {@code bend}, so that both formats draw one curve. */
  private static final double TENSION = 0.3915;

  static final double LOOP_SPREAD = 22;
  static final double LOOP_REACH = 42;

  private final List<Vec> controls;
  private final Vec[] points = new Vec[PIECES + 1];
  private final Box[] pieces = new Box[PIECES];
  private final Box bounds;

  private Curve(Vec... controls) {
    this.controls = List.of(controls);
    points[0] = at(0);
    Box all = Box.around(controls[0], 0, 0);
    for (int piece = 0; piece < PIECES; piece++) {
      points[piece + 1] = at((piece + 1.0) / PIECES);
      pieces[piece] = Box.spanning(points[piece], points[piece + 1]);
      all = all.union(pieces[piece]);
    }
    this.bounds = all;
  }

  static Curve straight(Vec from, Vec to) {
    Vec third = to.minus(from).times(1.0 / 3);
    return new Curve(from, from.plus(third), to.minus(third), to);
  }

  /** From rim to rim, leaving that many degrees to the left of the straight way. */
  static Curve bent(Disc from, Disc to, double bend) {
    double heading = to.centre().minus(from.centre()).degrees();
    double out = heading + bend;
    double in = heading + 180 - bend;
    return between(from, out, to, in, TENSION * from.rim(out).distance(to.rim(in)));
  }

  /** A clockwise loop on that side of a state. */
  static Curve loop(Disc disc, double side) {
    return between(disc, side + LOOP_SPREAD, disc, side - LOOP_SPREAD, LOOP_REACH);
  }

  private static Curve between(Disc from, double out, Disc to, double in, double reach) {
    Vec start = from.rim(out);
    Vec end = to.rim(in);
    return new Curve(
        start,
        start.plus(Vec.towards(out).times(reach)),
        end.plus(Vec.towards(in).times(reach)),
        end);
  }

  List<Vec> controls() {
    return controls;
  }

  Box bounds() {
    return bounds;
  }

  Vec start() {
    return controls.get(0);
  }

  Vec end() {
    return controls.get(3);
  }

  Vec at(double t) {
    double s = 1 - t;
    return start()
        .times(s * s * s)
        .plus(controls.get(1).times(3 * s * s * t))
        .plus(controls.get(2).times(3 * s * t * t))
        .plus(end().times(t * t * t));
  }

  Vec direction(double t) {
    return at(t + 0.01).minus(at(t - 0.01)).unit();
  }

  /** The part from the start to {@code t}, by de Casteljau's construction. */
  Curve upTo(double t) {
    Vec first = start().times(1 - t).plus(controls.get(1).times(t));
    Vec middle = controls.get(1).times(1 - t).plus(controls.get(2).times(t));
    return new Curve(start(), first, first.times(1 - t).plus(middle.times(t)), at(t));
  }

  double length() {
    double length = 0;
    for (int piece = 0; piece < PIECES; piece++) {
      length += points[piece].distance(points[piece + 1]);
    }
    return length;
  }

  double distance(Vec point) {
    double least = Double.MAX_VALUE;
    for (int piece = 0; piece < PIECES; piece++) {
      Vec along = points[piece + 1].minus(points[piece]);
      Vec away = point.minus(points[piece]);
      double share =
          (away.x() * along.x() + away.y() * along.y())
              / (along.x() * along.x() + along.y() * along.y() + 1e-9);
      least = Math.min(least, away.distance(along.times(Math.max(0, Math.min(1, share)))));
    }
    return least;
  }

  boolean enters(Box box) {
    if (!bounds.isWithin(0, box)) {
      return false;
    }
    for (int piece = 0; piece < PIECES; piece++) {
      if (!pieces[piece].isWithin(1, box)) {
        continue;
      }
      Vec from = points[piece];
      Vec along = points[piece + 1].minus(from);
      Vec apart = box.centre().minus(from.plus(along.times(0.5)));
      double across = Math.abs(along.x());
      double down = Math.abs(along.y());
      // They meet unless an axis of the box, or the piece's normal, separates them.
      if (2 * Math.abs(apart.x()) <= box.width() + across
          && 2 * Math.abs(apart.y()) <= box.height() + down
          && 2 * Math.abs(along.cross(apart)) <= box.width() * down + box.height() * across) {
        return true;
      }
    }
    return false;
  }

  /**
   * Each crossing counts 1 at a right angle and up to 3 at a flat one, which is harder to follow.
   */
  double crossings(Curve other) {
    double count = 0;
    for (int mine = 0; mine < PIECES; mine++) {
      if (!pieces[mine].isWithin(1, other.bounds)) {
        continue;
      }
      for (int theirs = 0; theirs < PIECES; theirs++) {
        if (pieces[mine].isWithin(1, other.pieces[theirs])) {
          Vec along = points[mine + 1].minus(points[mine]);
          Vec across = other.points[theirs + 1].minus(other.points[theirs]);
          Vec apart = other.points[theirs].minus(points[mine]);
          double area = along.cross(across);
          if (Math.abs(area) > 1e-6
              && isShare(apart.cross(across) / area)
              && isShare(apart.cross(along) / area)) {
            count += 3 - 2 * Math.abs(area) / (along.length() * across.length());
          }
        }
      }
    }
    return count;
  }

  private static boolean isShare(double value) {
    return value >= -1e-7 && value < 1 - 1e-7;
  }
}
