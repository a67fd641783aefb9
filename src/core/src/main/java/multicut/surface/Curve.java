package multicut.surface;

import java.util.Arrays;

/**
 * A path in a cover.
 *
 * @param edges edges[i] is crossed between points[i] and points[i + 1]
 * @param position the length up to each point
 */
public record Curve(int[] points, int[] edges, long[] position) {
  public int lastPoint() {
    return points[edges.length];
  }

  /** The instance's edges that it crosses, each once. */
  public int[] crossedEdges() {
    return Arrays.stream(edges).filter(edge -> edge != Cover.NO_EDGE).distinct().toArray();
  }
}
