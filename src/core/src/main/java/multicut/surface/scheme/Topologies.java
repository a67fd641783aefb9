package multicut.surface.scheme;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Generates the topologies of each cycle rank, once. */
final class Topologies {
  private static final List<List<Topology>> BY_RANK = new ArrayList<>();

  private Topologies() {}

  /**
   * The topologies of a rank, up to isomorphism. Above rank 2, each is one of the rank below with
   * an ear added, since a bridgeless cubic multigraph has an ear decomposition.
   */
  static synchronized List<Topology> ofRank(int rank) {
    if (BY_RANK.isEmpty()) {
      Topology circle = new Topology(0, 0);
      Topology theta = new Topology(0, 1, 0, 1, 0, 1);
      BY_RANK.addAll(List.of(List.of(circle), List.of(theta)));
    }
    while (BY_RANK.size() < rank) {
      List<Topology> grown = new ArrayList<>();
      for (Topology smaller : BY_RANK.get(BY_RANK.size() - 1)) {
        for (int a = 0; a < smaller.edgeCount(); a++) {
          for (int b = a; b < smaller.edgeCount(); b++) {
            int[] candidate = withEar(smaller, a, b);
            if (grown.stream().noneMatch(known -> known.isIsomorphicTo(candidate))) {
              grown.add(new Topology(candidate));
            }
          }
        }
      }
      BY_RANK.add(List.copyOf(grown));
    }
    return BY_RANK.get(rank - 1);
  }

  /** Puts a new vertex on each of two edges, or two on one, and joins them. */
  private static int[] withEar(Topology graph, int a, int b) {
    int dartCount = 2 * graph.edgeCount();
    int[] darts =
        Arrays.copyOf(IntStream.range(0, dartCount).map(graph::vertexOf).toArray(), dartCount + 6);
    int[] subdivided = {a, b};
    for (int at = 0; at < 2; at++) {
      int middle = graph.vertexCount() + at;
      darts[dartCount + 2 * at] = middle;
      darts[dartCount + 2 * at + 1] = darts[2 * subdivided[at] + 1];
      darts[2 * subdivided[at] + 1] = middle;
      darts[dartCount + 4 + at] = middle;
    }
    return darts;
  }
}
