package multicut.pipeline;

import com.carrotsearch.hppc.IntIntHashMap;
import com.carrotsearch.hppc.sorting.IndirectSort;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import multicut.model.BadInput;
import multicut.model.Network;
import multicut.model.Question;
import multicut.model.Weights;

/**
 * The last word on a solver's result. It works on the question as it was put, in exact arithmetic,
 * and shares no code with the formulations.
 */
record FinalCheck(BitSet cut, double cutWeight, double lowerBound, boolean certified) {
  private static final BigDecimal FRACTIONAL_SLACK = new BigDecimal("1.000000001");

  /**
   * Throws, so that nothing is reported or written, unless the cut and the bound hold up.
   *
   * @param crossed the cut's edges, each as often as it is paid for
   */
  static FinalCheck of(Question question, int[] crossed, BigDecimal bound, double epsilon) {
    Network network = question.network();
    BitSet cut = new BitSet();
    Arrays.stream(crossed).forEach(cut::set);
    requireSeparated(network, cut);
    if (cut.stream().anyMatch(network.weights()::isInfinite)) {
      throw defect("its cut holds an edge of infinite weight");
    }
    BigDecimal weight = price(question, crossed);
    if (bound.compareTo(weight) > 0) {
      throw defect("its lower bound exceeds its cut");
    }
    if (Double.isInfinite(weight.doubleValue())) {
      throw new BadInput("The cut weighs more than a float can hold. Scale the weights down.");
    }
    BigDecimal allowed = bound.multiply(BigDecimal.ONE.add(BigDecimal.valueOf(epsilon)));
    boolean certified =
        weight.compareTo(allowed) <= 0
            || (weight.compareTo(allowed.multiply(FRACTIONAL_SLACK)) <= 0 && isFractional(network));
    return new FinalCheck(cut, weight.doubleValue(), Scale.floor(bound), certified);
  }

  static void requireSeparated(Network network, BitSet cut) {
    if (network.joinedPair(network.clustersWithout(cut)).isPresent()) {
      throw defect("its cut leaves a pair joined");
    }
  }

  /** What it costs to cross these edges, each as often as it is listed. All must be finite. */
  static BigDecimal price(Question question, int[] crossed) {
    Weights weights = question.network().weights();
    if (question.parallels() == Question.Parallels.SUM) {
      return Arrays.stream(crossed)
          .mapToObj(weights::exact)
          .reduce(BigDecimal.ZERO, BigDecimal::add);
    }
    IntIntHashMap times = new IntIntHashMap();
    Arrays.stream(crossed).forEach(edge -> times.addTo(edge, 1));
    // The edges of a street are paid together. Under TWINS, a street is one rank in a bundle's two
    // directions.
    record Street(Question.Bundle bundle, int rank) {}
    record Heading(Question.Bundle bundle, boolean isForward) {}
    Map<Heading, Integer> ranks = new HashMap<>();
    Map<Street, BigDecimal> dearest = new HashMap<>();
    for (int edge :
        IndirectSort.mergesort(times.keys().toArray(), (a, b) -> weights.compare(b, a))) {
      Question.Bundle bundle = question.bundleOf(edge);
      int rank =
          question.parallels() == Question.Parallels.MAX
              ? 0
              : ranks.merge(new Heading(bundle, question.isForward(edge)), 1, Integer::sum);
      dearest.merge(
          new Street(bundle, rank),
          weights.exact(edge).multiply(BigDecimal.valueOf(times.get(edge))),
          BigDecimal::max);
    }
    return dearest.values().stream().reduce(BigDecimal.ZERO, BigDecimal::add);
  }

  private static boolean isFractional(Network network) {
    return IntStream.range(0, network.edgeCount())
        .mapToDouble(network.weights()::get)
        .anyMatch(weight -> weight != Math.rint(weight));
  }

  private static IllegalStateException defect(String fault) {
    return new IllegalStateException(
        "The solver failed its own check: " + fault + ". Nothing was written. Please report this.");
  }
}
