package multicut.pipeline;

import java.math.BigDecimal;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import multicut.graph.Partition;

/** The last word on a solver's result, from the original network and in exact arithmetic. */
final class Certificate {
  private static final BigDecimal FRACTIONAL_SLACK = new BigDecimal("1.000000001");

  private Certificate() {}

  /** Throws, so that nothing is reported or written, unless the cut and the bound hold up. */
  static Answer check(
      Network network,
      BitSet cut,
      BigDecimal bound,
      double epsilon,
      String method,
      boolean timedOut) {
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
    List<String> warnings = certified ? List.of() : List.of(whyNot(timedOut));
    return new Answer(
        cut, parts, weight.doubleValue(), Scale.floor(bound), certified, method, warnings);
  }

  private static boolean isFractional(Network network) {
    return IntStream.range(0, network.edgeCount())
        .mapToDouble(network.weights()::get)
        .anyMatch(weight -> weight != Math.rint(weight));
  }

  private static String whyNot(boolean timedOut) {
    return timedOut
        ? "The time limit passed before the gap closed. The cut is valid and the lower bound holds;"
            + " raise the time limit or epsilon to certify it."
        : "The weights have too many digits to certify this epsilon. The cut is valid and the lower"
            + " bound holds; round the weights or raise epsilon.";
  }

  private static IllegalStateException defect(String fault) {
    return new IllegalStateException(
        "The solver failed its own check: " + fault + ". Nothing was written. Please report this.");
  }
}
