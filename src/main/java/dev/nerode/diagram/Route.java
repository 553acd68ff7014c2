package dev.nerode.diagram;

/**
 * An edge as it is drawn.
 *
 * @param angle the bend to the left, or for a loop the side of its state, in degrees
 * @param along where the label stands beside the curve, from 0 to 1
 */
record Route(StateGraph.Edge edge, double angle, Curve curve, double along, Box label) {
  private static final double LABEL_GAP = 3;

  /** With the label just clear of the curve, on its left (side 1) or its right (side -1). */
  static Route labelled(StateGraph.Edge edge, double angle, Curve curve, double along, int side) {
    double width = Lettering.width(edge.lines());
    double height = Lettering.height(edge.lines());
    Vec normal = curve.direction(along).left().times(side);
    double reach = LABEL_GAP + Math.abs(normal.x()) * width / 2 + Math.abs(normal.y()) * height / 2;
    return new Route(
        edge,
        angle,
        curve,
        along,
        Box.around(curve.at(along).plus(normal.times(reach)), width, height));
  }
}
