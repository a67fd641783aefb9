package multicut.pipeline;

import java.math.BigDecimal;
import java.util.BitSet;
import java.util.stream.IntStream;
import multicut.graph.Partition;

/** The last word on a solver's result, from the original network and in exact arithmetic. */
public record Certificate(
    BitSet cut, Partition parts, double cutWeight, double lowerBound, boolean certified) {
  private static final BigDecimal FRACTIONAL_SLACK = new BigDecimal("1.000000001");

  /** Throws, so that nothing is reported or written, unless the cut and the bound hold up. */
  static Certificate check(Network network, BitSet cut, BigDecimal bound, double epsilon) {
    Weights weights = network.weights();
    Partition parts = network.partsWithout(cut);
    if (network.joinedPair(parts).isPresent()) {
      throw defect("its cut leaves a pair joined");
    }
    if (cut.stream().anyMatch(weights::isInfinite)) {
      throw defect("its cut holds an edge of infinite weight");
    }
    BigDecimal weight = weights.sum(cut);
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
    return new Certificate(cut, parts, weight.doubleValue(), Scale.floor(bound), certified);
  }

  public double gap() {
    return cutWeight == lowerBound ? 0 : cutWeight / lowerBound - 1;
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
