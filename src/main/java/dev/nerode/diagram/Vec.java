package dev.nerode.diagram;

/** A point or a direction in the plane. */
record Vec(double x, double y) {
  /** The unit vector at that angle in degrees, counterclockwise on the page from the right. */
  static Vec towards(double degrees) {
    double radians = Math.toRadians(degrees);
    return new Vec(StrictMath.cos(radians), -StrictMath.sin(radians));
  }

  double degrees() {
    return Math.toDegrees(StrictMath.atan2(-y, x));
  }

  Vec plus(Vec other) {
    return new Vec(x + other.x, y + other.y);
  }

  Vec minus(Vec other) {
    return new Vec(x - other.x, y - other.y);
  }

  Vec times(double factor) {
    return new Vec(x * factor, y * factor);
  }

  double length() {
    return Math.sqrt(x * x + y * y);
  }

  double distance(Vec other) {
    return minus(other).length();
  }

  Vec unit() {
    return length() == 0 ? new Vec(1, 0) : times(1 / length());
  }

  /** A quarter turn counterclockwise on the page. */
  Vec left() {
    return new Vec(y, -x);
  }

  double cross(Vec other) {
    return x * other.y - y * other.x;
  }

  /** A length as files hold it: to a tenth, in every locale alike. */
  static String number(double value) {
    long tenths = Math.round(Math.abs(value) * 10);
    return (value < 0 && tenths > 0 ? "-" : "")
        + tenths / 10
        + (tenths % 10 == 0 ? "" : "." + tenths % 10);
  }

  String written() {
    return number(x) + "," + number(y);
  }
}
