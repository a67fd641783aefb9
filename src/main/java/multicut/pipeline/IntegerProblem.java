package multicut.pipeline;

import static multicut.pipeline.BadInput.quote;

import java.util.BitSet;
import java.util.Optional;
import multicut.graph.Demands;
import multicut.graph.Graph;
import multicut.graph.Instance;
import multicut.graph.MinimalCut;
import multicut.graph.Partition;

/**
 * A network as the solvers need it: zones and uncuttable edges contracted, and weights as integers.
 * Edges keep their numbers; the contracted ones are loops.
 *
 * @param clusters each network vertex's vertex in the instance
 */
record IntegerProblem(Instance instance, Partition clusters, Scale scale) {
  static IntegerProblem of(Network network) {
    Weights weights = network.weights();
    int edgeCount = network.edgeCount();
    Partition clusters = network.clustersWithout(weights.upTo(Double.MAX_VALUE));
    network.joinedPair(clusters).ifPresent(pair -> refuse(network.terminals(), pair));
    BitSet cuttable = edgesBetween(network, clusters);
    Optional<Scale> scale = Scale.lossless(weights, cuttable, edgeCount);
    if (scale.isPresent()) {
      return of(network, clusters, scale.get());
    }
    // Keeping the heaviest edges first gives a cut within a factor m of the optimum. No optimum
    // holds an edge heavier than that cut, and without those the integers resolve what matters.
    Instance unweighted = instance(network, clusters, new long[edgeCount]);
    BitSet greedy = MinimalCut.near(unweighted, cuttable, (a, b) -> weights.compare(b, a)).edges();
    double ceiling = Math.nextUp(weights.roundedSum(greedy));
    Partition coarser = network.clustersWithout(weights.upTo(Math.min(Double.MAX_VALUE, ceiling)));
    BitSet light = edgesBetween(network, coarser);
    return of(
        network,
        coarser,
        Scale.lossless(weights, light, edgeCount)
            .orElseGet(() -> Scale.rounded(weights, light, edgeCount)));
  }

  private static IntegerProblem of(Network network, Partition clusters, Scale scale) {
    return new IntegerProblem(instance(network, clusters, scale.integers()), clusters, scale);
  }

  private static BitSet edgesBetween(Network network, Partition clusters) {
    BitSet edges = new BitSet(network.edgeCount());
    edges.set(0, network.edgeCount());
    for (int edge = 0; edge < network.edgeCount(); edge++) {
      if (clusters.of(network.from()[edge]) == clusters.of(network.to()[edge])) {
        edges.clear(edge);
      }
    }
    return edges;
  }

  private static Instance instance(Network network, Partition clusters, long[] weights) {
    Graph graph = network.contracted(clusters, weights);
    return Instance.merging(
        graph, network.terminals().atZones(clusters.parts()), network.terminals().demands());
  }

  private static void refuse(Terminals terminals, Demands.Pair pair) {
    throw new BadInput(
        ("The terminals %s and %s cannot be separated: a path of infinite weights joins them."
                + " Give one of its links a finite weight, or leave this pair out.")
            .formatted(
                quote(terminals.names().get(pair.first())),
                quote(terminals.names().get(pair.second()))));
  }
}
