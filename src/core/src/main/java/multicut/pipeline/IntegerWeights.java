package multicut.pipeline;

import java.util.BitSet;
import java.util.Optional;
import java.util.function.Function;
import multicut.directed.DirectedCuts;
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
    // The weights span too many digits. A greedy cut that keeps the heaviest edges is within a
    // factor m of the optimum, and no optimum holds an edge heavier than that whole cut.
    // Contracting those edges leaves the integers' digits for the weights that matter.
    Instance unweighted = instance(network, new long[edgeCount]);
    BitSet greedy = MinimalCut.near(unweighted, cuttable, (a, b) -> weights.compare(b, a)).edges();
    double ceiling = Math.nextUp(weights.roundedSum(greedy.stream()));
    Network coarser = Zones.contractAbove(Math.min(Double.MAX_VALUE, ceiling), network);
    BitSet light = withoutLoops(coarser);
    return scaled(coarser, Scale.roundedDown(weights, light, edgeCount));
  }

  /**
   * The same for a directed instance, where edges that are too heavy become uncuttable.
   *
   * @param withWeights builds the instance from the integer weights
   */
  static Formulation<Instance> scaleDirected(
      Weights weights, BitSet cuttable, int edgeCount, Function<long[], Instance> withWeights) {
    BitSet light = (BitSet) cuttable.clone();
    Optional<Scale> lossless = Scale.lossless(weights, cuttable, edgeCount);
    if (lossless.isEmpty()) {
      Instance unweighted = withWeights.apply(uncuttableExcept(cuttable, new long[edgeCount]));
      BitSet greedy =
          DirectedCuts.near(unweighted, cuttable, (a, b) -> weights.compare(b, a)).edges();
      light.and(
          weights.upTo(
              Math.min(Double.MAX_VALUE, Math.nextUp(weights.roundedSum(greedy.stream())))));
    }
    Scale scale = lossless.orElseGet(() -> Scale.roundedDown(weights, light, edgeCount));
    return new Formulation<>(
        withWeights.apply(uncuttableExcept(light, scale.integers())),
        edge -> edge,
        scale.unit(),
        scale.lossless());
  }

  static long[] uncuttableExcept(BitSet cuttable, long[] weights) {
    for (int edge = cuttable.nextClearBit(0);
        edge < weights.length;
        edge = cuttable.nextClearBit(edge + 1)) {
      weights[edge] = Graph.UNCUTTABLE;
    }
    return weights;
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
        terminals.demands(),
        new BitSet());
  }
}
