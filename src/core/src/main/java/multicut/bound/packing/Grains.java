package multicut.bound.packing;

import java.util.stream.IntStream;
import multicut.graph.Graph;

/**
 * The whole units in which a {@link RowFinder#fill} measures room, for a maximum flow in integers.
 * They are coarse, so that it finds no tiny paths.
 */
public final class Grains {
  private static final int PER_MEDIAN_EDGE = 16;

  /** Room beyond this many grains counts as unlimited, which keeps a flow's sum within a long. */
  private static final long MOST = 1L << 30;

  private final double size;

  public Grains(Graph graph) {
    long[] weights =
        IntStream.range(0, graph.edgeCount())
            .filter(graph::isCuttable)
            .mapToLong(graph::weight)
            .sorted()
            .toArray();
    size = weights.length == 0 ? 1 : (double) weights[weights.length / 2] / PER_MEDIAN_EDGE;
  }

  public long within(double room) {
    return (long) Math.max(0, Math.min(MOST, room / size));
  }

  public double toFlow(long grains) {
    return (double) grains * size;
  }
}
