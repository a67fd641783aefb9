package multicut.geometry;

import org.locationtech.jts.geom.Coordinate;

/**
 * The triangulated points of a {@link Sketch}.
 *
 * @param aspect the length of a unit of x, in units of y
 * @param site for each point, the point with equal coordinates that stands for it in the
 *     triangulation
 * @param vertexOfPoint for each point, the network's vertex whose region it shares, or {@link
 *     Triangulation#NONE}
 */
record Sheet(
    Triangulation mesh, double[] x, double[] y, double aspect, int[] site, int[] vertexOfPoint) {
  int pointCount() {
    return x.length;
  }

  /**
   * The {@link Triangulation#fixedBy} mark of a piece that a border may cross. A piece that no
   * border may cross is marked with the number of its start point instead.
   */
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
