package multicut.pipeline;

import java.math.RoundingMode;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.Function;
import multicut.directed.DirectedCuts;
import multicut.graph.BitSets;
import multicut.graph.Graph;
import multicut.graph.Instance;
import multicut.graph.MinimalCut;
import multicut.model.Network;
import multicut.model.Terminals;
import multicut.model.Weights;

/** The last step to a solver's instance: weights become integers whose total fits in a long. */
enum IntegerWeights {
  /**
   * If the weights span too many digits, the edges that are too heavy for any optimum cannot be
   * cut.
   */
  FOR_THE_OPTIMUM,
  /**
   * Every edge can still be cut, as it must if lighter ones are to be spared. The heaviest count
   * for less than they weigh, which keeps every bound true.
   */
  FOR_ANY_CUT;

  /**
   * Under {@link #FOR_ANY_CUT}, no edge counts for more than this many times a whole greedy cut.
   */
  private static final double HEADROOM = 0x1p20;

  /** The network's {@link Zones} must be contracted. Edges keep their numbers. */
  Formulation<Instance> scale(Network network) {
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
    if (this == FOR_ANY_CUT) {
      return scaled(network, capped(weights, cuttable, edgeCount, ceiling));
    }
    Network coarser = Zones.contractAbove(Math.min(Double.MAX_VALUE, ceiling), network);
    BitSet light = withoutLoops(coarser);
    return scaled(coarser, Scale.roundedDown(weights, light, edgeCount));
  }

  /**
   * The same for a directed instance.
   *
   * @param withWeights builds the instance from the integer weights
   */
  Formulation<Instance> scaleDirected(
      Weights weights, BitSet cuttable, int edgeCount, Function<long[], Instance> withWeights) {
    BitSet light = (BitSet) cuttable.clone();
    Scale scale = Scale.lossless(weights, cuttable, edgeCount).orElse(null);
    if (scale == null) {
      Instance unweighted = withWeights.apply(uncuttableExcept(cuttable, new long[edgeCount]));
      BitSet greedy =
          DirectedCuts.near(unweighted, cuttable, (a, b) -> weights.compare(b, a)).edges();
      double ceiling = Math.nextUp(weights.roundedSum(greedy.stream()));
      if (this == FOR_ANY_CUT) {
        scale = capped(weights, cuttable, edgeCount, ceiling);
      } else {
        light.and(weights.upTo(Math.min(Double.MAX_VALUE, ceiling)));
        scale = Scale.roundedDown(weights, light, edgeCount);
      }
    }
    return new Formulation<>(
        withWeights.apply(uncuttableExcept(light, scale.integers())),
        edge -> edge,
        scale.unit(),
        scale.lossless());
  }

  private static Scale capped(Weights weights, BitSet cuttable, int edgeCount, double greedy) {
    double lightest =
        cuttable.stream().mapToDouble(weights::get).filter(own -> own > 0).min().orElse(0);
    double cap = Math.min(Double.MAX_VALUE, HEADROOM * Math.max(greedy, lightest));
    BitSet heavy = BitSets.without(cuttable, weights.upTo(cap));
    return Scale.rounded(weights.with(heavy, cap), cuttable, edgeCount, RoundingMode.FLOOR);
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
