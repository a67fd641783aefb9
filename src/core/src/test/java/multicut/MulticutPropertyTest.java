package multicut;

import static multicut.testing.Seeds.forSeeds;
import static multicut.testing.Seeds.scaled;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.math.BigDecimal;
import java.util.BitSet;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import multicut.graph.Instance;
import multicut.model.Decimals;
import multicut.testing.Example;
import multicut.testing.Exhaustive;
import multicut.testing.Proofs;
import multicut.testing.RandomInstances;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The whole solver against exhaustive search. */
class MulticutPropertyTest {
  private static final double[] EPSILONS = {0, 0, 0.01, 0.3};

  static Stream<Arguments> weights() {
    return Stream.of(
        kind("units", 0, random -> 1L),
        kind("small integers", 0, random -> random.nextLong(10)),
        kind("integers past 2^53", 0, random -> (1L << 53) + random.nextLong(5)),
        kind("the largest long", 0, r -> r.nextInt(8) == 0 ? Long.MAX_VALUE : 1 + r.nextLong(9)),
        kind("some infinite", 0, r -> r.nextInt(6) == 0 ? Double.POSITIVE_INFINITY : r.nextInt(9)),
        kind("decimals", 0, random -> random.nextInt(30) / 10.0),
        kind("any double", 1e-9, Random::nextDouble),
        kind("a few far apart", 1e-9, RandomInstances::wideWeight),
        kind("near ties", 1e-9, random -> 1 + random.nextInt(-4, 5) * 1e-16),
        kind("subnormal", 1e-9, random -> random.nextInt(9) * Double.MIN_VALUE),
        kind("all magnitudes", 1e-9, r -> Math.scalb(r.nextDouble(), r.nextInt(-999, 40))));
  }

  private static Arguments kind(String name, double slack, Function<Random, Number> weights) {
    return Arguments.argumentSet(name, slack, weights);
  }

  @ParameterizedTest
  @MethodSource("weights")
  void boundAndCutBracketTheOptimum(double slack, Function<Random, Number> weights) {
    forSeeds(
        scaled(600),
        random -> {
          Example example = Example.random(random, weights);
          double epsilon = EPSILONS[random.nextInt(EPSILONS.length)];
          BigDecimal optimum = example.optimum();
          if (optimum == null) {
            assertThatIllegalArgumentException()
                .isThrownBy(() -> Multicut.solve(example.toProblem()))
                .withMessageContaining("cannot be separated");
          } else {
            assertSolves(example, optimum, epsilon, slack);
          }
        });
  }

  @Test
  void closesGapsThatNeedBranching() {
    forSeeds(
        2000,
        random -> {
          Instance instance = RandomInstances.knotty(random);
          double epsilon = EPSILONS[random.nextInt(EPSILONS.length)];
          assertSolves(
              Example.of(instance), BigDecimal.valueOf(Exhaustive.optimum(instance)), epsilon, 0);
        });
  }

  private static void assertSolves(
      Example example, BigDecimal optimum, double epsilon, double slack) {
    Solution solution =
        Multicut.solve(
            example.toProblem(), Options.defaults().withEpsilon(epsilon).withConcurrency(1));
    BitSet cut = new BitSet();
    IntStream.of(solution.cutEdges()).forEach(cut::set);
    BigDecimal weight = example.weightOf(cut::get);

    assertThat(example.isSeparatedBy(cut::get)).isTrue();
    assertThat(cut.stream())
        .as("needless edges")
        .noneMatch(spared -> example.isSeparatedBy(edge -> cut.get(edge) && edge != spared));
    assertThat(solution.cutWeight()).isEqualTo(weight.doubleValue());
    assertThat(Decimals.of(solution.lowerBound())).isLessThanOrEqualTo(optimum);
    assertThat(Proofs.boundOf(solution)).isLessThanOrEqualTo(optimum);
    // Past 2^59 in all, integers are rounded, and an exact answer may go without a certificate.
    if (optimum.doubleValue() > 0x1p59 && !solution.certified()) {
      assertThat(solution.warnings())
          .filteredOn(warning -> !warning.contains("before the cut"))
          .singleElement()
          .asString()
          .contains("too many digits");
      assertThat(solution.gap()).isLessThan(1e-9);
      return;
    }
    assertThat(solution.certified()).isTrue();
    if (epsilon == 0 && slack == 0 && optimum.doubleValue() < 0x1p53) {
      assertThat(solution.lowerBound()).isEqualTo(solution.cutWeight());
    }
    BigDecimal factor =
        BigDecimal.valueOf(1 + slack).multiply(BigDecimal.valueOf(epsilon).add(BigDecimal.ONE));
    assertThat(weight).isBetween(optimum, optimum.multiply(factor));
  }
}
