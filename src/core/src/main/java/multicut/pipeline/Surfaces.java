package multicut.pipeline;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.Set;
import multicut.graph.Graph;
import multicut.graph.Instance;
import multicut.graph.UnionFind;
import multicut.model.Network;
import multicut.presolve.Piece;
import multicut.presolve.Reduction;
import multicut.surface.CrossMetricSurface;
import multicut.surface.Embedding;
import multicut.surface.Minors;
import multicut.surface.Planarity;

/**
 * Puts the pieces of a kernel on surfaces, by following the reductions in the network's embedding.
 */
final class Surfaces {
  private final Embedding kernel;
  private int[] ranks = {};

  /**
   * The instance must have the network's edges, and the reduction must have contracted only along
   * edges.
   */
  Surfaces(Embedding network, Instance instance, Reduction reduction) {
    Graph small = reduction.kernel().graph();
    int[] fate = new int[network.edgeCount()];
    BitSet represented = new BitSet(small.edgeCount());
    for (int edge = 0; edge < fate.length; edge++) {
      int image = reduction.edgeMap()[edge];
      if (image == Reduction.KEPT) {
        fate[edge] = Minors.CONTRACT;
      } else if (image == Reduction.CUT || represented.get(image)) {
        // Of parallel edges, the first stands for all.
        fate[edge] = Minors.DELETE;
      } else {
        represented.set(image);
        boolean aligned = reduction.vertexMap()[instance.graph().from(edge)] == small.from(image);
        fate[edge] = 2 * image + (aligned ? 0 : 1);
      }
    }
    kernel = Minors.of(network, fate, small.edgeCount());
  }

  /**
   * Embeds a joined network in the plane. Each area becomes one vertex, and so one hole of the
   * surface, unless that makes the network non-planar, as an area in several pieces can.
   */
  static Embedding ofJoined(Network joined, Set<Integer> areaTerminals) {
    UnionFind places = new UnionFind(joined.vertexCount());
    for (int terminal : areaTerminals) {
      int[] zone = joined.terminals().zones().get(terminal);
      Arrays.stream(zone).forEach(vertex -> places.union(zone[0], vertex));
    }
    return Planarity.embed(joined.contracted(places.partition(), new long[joined.edgeCount()]))
        .or(() -> Planarity.embed(joined.topology()))
        .orElseThrow();
  }

  /** The piece on the sphere, whatever the network's embedding is. */
  static Optional<CrossMetricSurface> planar(Instance piece) {
    return Planarity.embed(piece.graph())
        .map(embedding -> new CrossMetricSurface(piece, embedding));
  }

  CrossMetricSurface of(Piece piece) {
    if (piece.edges().length == kernel.edgeCount()) {
      return new CrossMetricSurface(piece.instance(), kernel);
    }
    ranks = ranks.length == 0 ? kernel.ranks() : ranks;
    return new CrossMetricSurface(piece.instance(), Minors.keeping(kernel, ranks, piece.edges()));
  }
}
