package multicut.pipeline;

import java.util.BitSet;
import java.util.Optional;
import multicut.graph.Graph;
import multicut.graph.Instance;
import multicut.graph.MinimalCut;
import multicut.model.Network;
import multicut.model.Terminals;
import multicut.model.Weights;

/** The last step to a solver's instance: weights become integers whose total fits in a long. */
final class IntegerWeights {
  private IntegerWeights() {}

  /** The network's {@link Zones} must be contracted. Edges keep their numbers. */
  static Formulation<Instance> scale(Network network) {
    Weights weights = network.weights();
    int edgeCount = network.edgeCount();
    BitSet cuttable = withoutLoops(network);
    Optional<Scale> scale = Scale.lossless(weights, cuttable, edgeCount);
    if (scale.isPresent()) {
      return scaled(network, scale.get());
    }
    // Keeping the heaviest edges first gives a cut within a factor m of the optimum. No optimum
    // holds an edge heavier than that cut, and without those the integers resolve what matters.
    Instance unweighted = instance(network, new long[edgeCount]);
    BitSet greedy = MinimalCut.near(unweighted, cuttable, (a, b) -> weights.compare(b, a)).edges();
    double ceiling = Math.nextUp(weights.roundedSum(greedy));
    Network coarser = Zones.contractAbove(Math.min(Double.MAX_VALUE, ceiling), network);
    BitSet light = withoutLoops(coarser);
    return scaled(
        coarser,
        Scale.lossless(weights, light, edgeCount)
            .orElseGet(() -> Scale.rounded(weights, light, edgeCount)));
  }

  private static Formulation<Instance> scaled(Network network, Scale scale) {
    return new Formulation<>(
        instance(network, scale.integers()), edge -> edge, scale.unit(), scale.lossless());
  }

  private static BitSet withoutLoops(Network network) {
    BitSet edges = new BitSet(network.edgeCount());
    edges.set(0, network.edgeCount());
    for (int edge = 0; edge < network.edgeCount(); edge++) {
      if (network.from()[edge] == network.to()[edge]) {
        edges.clear(edge);
      }
    }
    return edges;
  }

  private static Instance instance(Network network, long[] weights) {
    Terminals terminals = network.terminals();
    return Instance.merging(
        new Graph(network.vertexCount(), network.from(), network.to(), weights),
        terminals.zones().stream().mapToInt(zone -> zone[0]).toArray(),
        terminals.demands());
  }
}
