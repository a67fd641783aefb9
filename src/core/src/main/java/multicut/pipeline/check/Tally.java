package multicut.pipeline.check;

import java.math.BigDecimal;
import java.util.BitSet;
import java.util.stream.IntStream;
import multicut.graph.Demands;
import multicut.model.Network;
import multicut.model.Rules;
import multicut.model.Separation;
import multicut.model.WeightedPairs;

/**
 * The pairs that a cut separates, found along {@link Routes} on the network as it was given.
 *
 * @param separated numbers of the listed pairs
 */
public record Tally(WeightedPairs pairs, boolean ordered, BitSet separated) {
  public static Tally of(Network network, Rules rules, BitSet cut, BitSet closed) {
    WeightedPairs pairs = network.terminals().weightedPairs();
    return new Tally(
        pairs, rules.followsArrows(), Routes.separated(network, rules, cut, closed, pairs));
  }

  /** As {@link #rounded}, without listing all pairs, of which there may be billions. */
  public static Separation separation(Network network, Rules rules, BitSet cut, BitSet closed) {
    if (network.terminals().listed().isPresent()) {
      return of(network, rules, cut, closed).rounded();
    }
    Demands demands = network.terminals().demands();
    long apart = demands.pairCount() - Routes.joinedPairs(network, rules, cut, closed, 0).count();
    return new Separation((double) apart, apart, (double) demands.pairCount());
  }

  /** The pairs' weights must be finite. */
  BigDecimal weight() {
    return pairs.weightOf(separated);
  }

  Separation rounded() {
    return new Separation(
        pairs.weights().roundedSum(separated.stream()),
        separated.stream().mapToLong(pair -> pairs.key(pair, ordered)).distinct().count(),
        pairs.weights().roundedSum(IntStream.range(0, pairs.count())));
  }
}
