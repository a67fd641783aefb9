package multicut.pipeline.check;

import com.carrotsearch.hppc.IntIntHashMap;
import com.carrotsearch.hppc.sorting.IndirectSort;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import multicut.model.BadInput;
import multicut.model.Decimals;
import multicut.model.Network;
import multicut.model.Question;
import multicut.model.Rules;
import multicut.model.Weights;

/**
 * Checks a solver's result before anyone sees it: the cut separates every pair, and the bound does
 * not exceed its weight. It works on the question as it was put, in exact arithmetic, and shares no
 * code with the formulations.
 */
public record FinalCheck(
    BitSet cut, BitSet closed, double cutWeight, double lowerBound, boolean certified) {
  /**
   * Fractions with many digits are rounded for the solver, so fractional weights are certified with
   * this much to spare.
   */
  private static final BigDecimal FRACTIONAL_SLACK = new BigDecimal("1.000000001");

  /** The edges and the closed vertices among some elements. */
  record Elements(BitSet cut, BitSet closed) {
    /**
     * Adds what is cut already. Throws if the question allows no cut to hold one of them, or if
     * they cut residents off.
     */
    static Elements allowed(Question question, int[] elements) {
      Elements held = new Elements(new BitSet(), new BitSet());
      int edgeCount = question.network().edgeCount();
      for (int element : elements) {
        if (element < edgeCount) {
          held.cut.set(element);
        } else {
          held.closed.set(element - edgeCount);
        }
      }
      held.cut.or(question.existing().cut());
      held.closed.or(question.existing().closed());
      requireAllowed(question, held.cut, held.closed);
      Access.requireKept(question, held.cut);
      return held;
    }
  }

  /**
   * Throws, so that nothing is reported or written, unless the cut and the bound hold up.
   *
   * @param crossed the cut's {@linkplain Question#weightOfElements elements}, each as often as it
   *     is paid for
   */
  public static FinalCheck of(Question question, int[] crossed, BigDecimal bound, double epsilon) {
    Network network = question.network();
    Elements held = Elements.allowed(question, crossed);
    requireSeparated(network, question.rules(), held.cut, held.closed);
    BigDecimal weight = price(question, crossed);
    if (bound.compareTo(weight) > 0) {
      throw defect("its lower bound exceeds its cut");
    }
    if (Double.isInfinite(weight.doubleValue())) {
      throw new BadInput("The cut weighs more than a float can hold. Scale the weights down.");
    }
    boolean certified = isWithin(weight, bound, epsilon, () -> isFractional(question));
    return new FinalCheck(
        held.cut, held.closed, weight.doubleValue(), Decimals.floor(bound), certified);
  }

  /** Whether upper ≤ (1 + epsilon) × lower, with a little to spare if weights are fractional. */
  public static boolean isWithin(
      BigDecimal upper, BigDecimal lower, double epsilon, BooleanSupplier isFractional) {
    BigDecimal allowed = lower.multiply(BigDecimal.ONE.add(BigDecimal.valueOf(epsilon)));
    return upper.compareTo(allowed) <= 0
        || (upper.compareTo(allowed.multiply(FRACTIONAL_SLACK)) <= 0
            && isFractional.getAsBoolean());
  }

  private static void requireAllowed(Question question, BitSet cut, BitSet closed) {
    Rules rules = question.rules();
    if ((!rules.cutsEdges() && !cut.isEmpty()) || (!rules.closesVertices() && !closed.isEmpty())) {
      throw defect("its cut holds the wrong kind of thing");
    }
    if (cut.stream().anyMatch(question.network().weights()::isInfinite)
        || closed.stream().anyMatch(rules.vertexWeights()::isInfinite)) {
      throw defect("its cut holds an infinite weight");
    }
    if (!closed.isEmpty()
        && question.network().terminals().zones().stream()
            .flatMapToInt(Arrays::stream)
            .anyMatch(closed::get)) {
      throw defect("its cut closes a terminal");
    }
  }

  public static void requireSeparated(Network network, Rules rules, BitSet cut, BitSet closed) {
    if (Routes.joinedPairs(network, rules, cut, closed, 0).count() > 0) {
      throw defect("its cut leaves a pair joined");
    }
  }

  /** What these elements cost, each as often as it is listed. All must be finite. */
  public static BigDecimal price(Question question, int[] crossed) {
    int edgeCount = question.network().edgeCount();
    return Arrays.stream(crossed)
        .filter(element -> element >= edgeCount)
        .mapToObj(element -> question.rules().vertexWeights().exact(element - edgeCount))
        .reduce(
            priceOfEdges(
                question, Arrays.stream(crossed).filter(element -> element < edgeCount).toArray()),
            BigDecimal::add);
  }

  private static BigDecimal priceOfEdges(Question question, int[] crossed) {
    Weights weights = question.network().weights();
    if (question.parallels() == Question.Parallels.SUM) {
      return Arrays.stream(crossed)
          .mapToObj(weights::exact)
          .reduce(BigDecimal.ZERO, BigDecimal::add);
    }
    IntIntHashMap times = new IntIntHashMap();
    Arrays.stream(crossed).forEach(edge -> times.addTo(edge, 1));
    // A street is paid once, at its dearest edge. Under MAX a whole bundle is one street. Under
    // TWINS, the i-th heaviest edge in each direction make up street i.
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

  private static boolean isFractional(Question question) {
    Network network = question.network();
    int vertices = question.rules().closesVertices() ? network.vertexCount() : 0;
    return !IntStream.range(0, network.edgeCount() + vertices)
        .allMatch(question.weightOfElements()::isWhole);
  }

  public static IllegalStateException defect(String fault) {
    return new IllegalStateException(
        "The solver failed its own check: " + fault + ". Nothing was written. Please report this.");
  }
}
