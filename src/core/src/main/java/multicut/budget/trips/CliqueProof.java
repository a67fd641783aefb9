package multicut.budget.trips;

import com.carrotsearch.hppc.IntArrayList;
import java.util.Arrays;
import java.util.stream.IntStream;
import multicut.bound.packing.CliqueInequality;
import multicut.bound.packing.Inequality;
import multicut.graph.Demands;
import multicut.graph.Graph;
import multicut.graph.Instance;

/**
 * The multicut's {@linkplain CliqueInequality cliques} for a budget. Take k {@link Hubs} with a
 * trip between each two, and a trunk that joins them and passes through no centroid. If a cut
 * leaves j of those trips joined, the hubs lie on at least k − j pieces of the trunk, so it holds k
 * − j − 1 of the trunk's edges. Hence the trunk and the trips' own edges are an inequality of
 * right-hand side k − 1.
 *
 * <p>Invariant: {@link #inequality} checks all these conditions itself, so a fault in the search
 * for cliques cannot make a bound false.
 */
final class CliqueProof {
  private final int edgeCount;
  private final Mirror mirror;
  private final Hubs hubs;
  private final RouteTrees trees;

  /** The node's graph with each sink moved to its source, and the hubs as its terminals. */
  private final Instance undirected;

  CliqueProof(int edgeCount, Mirror mirror, Hubs hubs, RouteTrees trees) {
    this.edgeCount = edgeCount;
    this.mirror = mirror;
    this.hubs = hubs;
    this.trees = trees;
    Graph graph = trees.graph();
    int[] from =
        IntStream.range(0, graph.edgeCount()).map(graph::from).map(mirror::first).toArray();
    int[] to = IntStream.range(0, graph.edgeCount()).map(graph::to).map(mirror::first).toArray();
    undirected =
        new Instance(
            new Graph(graph.vertexCount(), from, to, new long[from.length]),
            hubs.sources(),
            Demands.allPairs(hubs.count()));
  }

  /** Throws if the hubs and the trunk's arcs prove nothing. */
  Inequality inequality(int[] clique, int[] trunk) {
    Graph graph = trees.graph();
    int rightHandSide =
        CliqueInequality.between(
                undirected, Arrays.stream(trunk).map(graph::edge).toArray(), clique)
            .rightHandSide();
    IntArrayList edges = new IntArrayList();
    int centroidEnds = 0;
    for (int arc : trunk) {
      centroidEnds +=
          (mirror.moves(graph.head(arc)) ? 1 : 0) + (mirror.moves(trees.tail(arc)) ? 1 : 0);
      if (trees.choiceOf(arc) != RouteTrees.NO_CHOICE) {
        edges.add(trees.choiceOf(arc));
      }
    }
    // The trunk touches each divided hub, so with no more ends than those it passes through none.
    CliqueInequality.require(
        centroidEnds == Arrays.stream(clique).filter(hubs::isDivided).count(),
        "its trunk passes through a centroid");
    for (int at = 0; at < clique.length; at++) {
      for (int earlier = 0; earlier < at; earlier++) {
        int trip = hubs.tripBetween()[clique[at]][clique[earlier]];
        CliqueInequality.require(trip != Hubs.NONE, "two hubs have no trip");
        edges.add(edgeCount + trip);
      }
    }
    return new Inequality(edges.toArray(), rightHandSide);
  }
}
