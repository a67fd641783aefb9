package multicut.geometry;

import org.locationtech.jts.geom.Coordinate;

/**
 * The triangulated points of a {@link Sketch}.
 *
 * @param aspect the length of a unit of x, in units of y
 * @param site for each point, the one at its place that is in the triangulation
 * @param vertexOfPoint the vertex whose label it shares, or {@link Triangulation#NONE}
 */
record Sheet(
    Triangulation mesh, double[] x, double[] y, double aspect, int[] site, int[] vertexOfPoint) {
  int pointCount() {
    return x.length;
  }

  /** The mark of a piece that a border may cross. One that it must not has one of its points. */
  int markOfOthers() {
    return x.length;
  }

  boolean isCorner(int point) {
    return point >= x.length - Triangulation.CORNERS;
  }

  Coordinate at(int point) {
    return new Coordinate(x[point], y[point]);
  }

  double length(int side) {
    int a = mesh.origin(side);
    int b = mesh.target(side);
    return Math.hypot(aspect * (x[a] - x[b]), y[a] - y[b]);
  }
}
