package multicut.pipeline.check;

import java.math.BigDecimal;
import java.util.BitSet;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import multicut.graph.BitSets;
import multicut.graph.Demands;
import multicut.model.Network;
import multicut.model.Question;
import multicut.model.Separation;
import multicut.model.WeightedPairs;
import multicut.model.Weights;

/**
 * What a cut separates on the network as it was given: pairs, or else the vertices where people
 * live.
 *
 * @param weights of all pairs, or of all vertices
 * @param separated numbers among those
 * @param key the same for the repeats of a pair
 */
public record Tally(Weights weights, BitSet separated, IntToLongFunction key) {
  public static Tally of(Question question, BitSet cut, BitSet closed) {
    if (question.people().isPresent()) {
      Weights population = question.people().get().population();
      return new Tally(
          population,
          BitSets.without(Service.cutOff(question, cut, closed), population.upTo(0)),
          vertex -> vertex);
    }
    WeightedPairs pairs = question.network().terminals().weightedPairs();
    return new Tally(
        pairs.weights(),
        Routes.separated(question.network(), question.rules(), cut, closed, pairs),
        pair -> pairs.key(pair, question.rules().followsArrows()));
  }

  /** As {@link #rounded}, without listing all pairs, of which there may be billions. */
  public static Separation separation(Question question, BitSet cut, BitSet closed) {
    Network network = question.network();
    if (network.terminals().listed().isPresent() || question.people().isPresent()) {
      return of(question, cut, closed).rounded();
    }
    Demands demands = network.terminals().demands();
    long apart =
        demands.pairCount() - Routes.joinedPairs(network, question.rules(), cut, closed, 0).count();
    return new Separation((double) apart, apart, (double) demands.pairCount());
  }

  /** The weights must be finite. */
  BigDecimal weight() {
    return separated.stream().mapToObj(weights::exact).reduce(BigDecimal.ZERO, BigDecimal::add);
  }

  Separation rounded() {
    return new Separation(
        weights.roundedSum(separated.stream()),
        separated.stream().mapToLong(key).distinct().count(),
        weights.roundedSum(IntStream.range(0, weights.count())));
  }
}
