package dev.nerode.diagram;

/** An upright rectangle. */
record Box(double left, double top, double right, double bottom) {
  static Box around(Vec centre, double width, double height) {
    return new Box(
        centre.x() - width / 2,
        centre.y() - height / 2,
        centre.x() + width / 2,
        centre.y() + height / 2);
  }

  static Box spanning(Vec one, Vec other) {
    return new Box(
        Math.min(one.x(), other.x()),
        Math.min(one.y(), other.y()),
        Math.max(one.x(), other.x()),
        Math.max(one.y(), other.y()));
  }

  double width() {
    return right - left;
  }

  double height() {
    return bottom - top;
  }

  Vec centre() {
    return new Vec((left + right) / 2, (top + bottom) / 2);
  }

  Box grown(double margin) {
    return new Box(left - margin, top - margin, right + margin, bottom + margin);
  }

  Box union(Box other) {
    return new Box(
        Math.min(left, other.left),
        Math.min(top, other.top),
        Math.max(right, other.right),
        Math.max(bottom, other.bottom));
  }

  boolean isWithin(double gap, Box other) {
    return left - gap < other.right
        && other.left < right + gap
        && top - gap < other.bottom
        && other.top < bottom + gap;
  }

  /** Zero for a point inside. */
  double distance(Vec point) {
    double across = Math.max(0, Math.max(left - point.x(), point.x() - right));
    double down = Math.max(0, Math.max(top - point.y(), point.y() - bottom));
    return Math.sqrt(across * across + down * down);
  }
}
