package multicut.surface;

import java.util.BitSet;
import multicut.graph.Positions;
import multicut.resources.Cancellation;

/** The embedding that coordinates give: edges leave each vertex in the order of their bearings. */
public final class Bearings {
  private Bearings() {}

  /** Edges may cross on the map, so the result can have any genus. */
  public static Embedding embed(int[] vertexOfDart, Positions positions) {
    int vertexCount = positions.x().length;
    double[] bearing = new double[vertexOfDart.length];
    double[] pullEast = new double[vertexCount];
    double[] pullNorth = new double[vertexCount];
    BitSet pointlike = new BitSet();
    for (int dart = 0; dart < bearing.length; dart++) {
      Cancellation.atStep(dart);
      int here = vertexOfDart[dart];
      bearing[dart] = bearing(positions, here, vertexOfDart[dart ^ 1]);
      if (Double.isNaN(bearing[dart])) {
        pointlike.set(dart);
      } else {
        pullEast[here] += Math.sin(bearing[dart]);
        pullNorth[here] += Math.cos(bearing[dart]);
      }
    }
    // Coincident vertices are drawn a hair apart, each toward its other neighbours.
    pointlike.stream()
        .forEach(
            dart -> {
              int here = vertexOfDart[dart];
              int there = vertexOfDart[dart ^ 1];
              bearing[dart] =
                  Math.atan2(pullEast[there] - pullEast[here], pullNorth[there] - pullNorth[here]);
            });
    return Embedding.byKeys(vertexCount, vertexOfDart, bearing, new BitSet());
  }

  /** Clockwise from north; NaN between coincident points. */
  private static double bearing(Positions at, int from, int to) {
    double east = at.x()[to] - at.x()[from];
    double north = at.y()[to] - at.y()[from];
    if (at.geographic()) {
      east = Math.IEEEremainder(east, 360);
    }
    if (east == 0 && north == 0) {
      return Double.NaN;
    }
    if (!at.geographic()) {
      return Math.atan2(east, north);
    }
    // The bearing of the great circle, in a form that keeps its precision over short distances.
    double longitude = Math.toRadians(east);
    double shrink = Math.cos(Math.toRadians(at.y()[to]));
    double versine = 2 * Math.pow(Math.sin(longitude / 2), 2);
    return Math.atan2(
        shrink * Math.sin(longitude),
        Math.sin(Math.toRadians(north))
            + Math.sin(Math.toRadians(at.y()[from])) * shrink * versine);
  }
}
