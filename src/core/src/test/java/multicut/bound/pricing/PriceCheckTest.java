package multicut.bound.pricing;

import static multicut.testing.RandomInstances.unlimited;
import static multicut.testing.Seeds.forSeeds;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import multicut.bound.pricing.PriceCheck.Verdict;
import multicut.graph.Demands;
import multicut.graph.FixedPoint;
import multicut.graph.Graph;
import multicut.graph.Instance;
import multicut.testing.Exhaustive;
import multicut.testing.RandomInstances;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The bound holds for any prices, so these are random. */
class PriceCheckTest {
  static Instance any(Random random) {
    return random.nextBoolean()
        ? RandomInstances.crowded(random)
        : RandomInstances.smallOrKnotty(random);
  }

  private enum Order {
    SIDE_BY_SIDE,
    IN_TURN;

    Optional<Verdict> check(Instance instance, Prices prices, long maxWork) {
      return this == IN_TURN
          ? PriceCheck.inTurn(instance, prices, maxWork, unlimited().deadline())
          : PriceCheck.of(instance, prices, maxWork, 2, unlimited());
    }

    Verdict check(Instance instance, Prices prices) {
      return check(instance, prices, Long.MAX_VALUE).orElseThrow();
    }
  }

  /** The same instance with the greatest multiple of its weights that a graph may have. */
  static Instance heaviest(Instance light) {
    long factor = Graph.MAX_TOTAL_WEIGHT / light.graph().totalWeight();
    return reweighed(light, edge -> factor * light.graph().weight(edge));
  }

  static Instance reweighed(Instance instance, IntToLongFunction weight) {
    Graph graph = instance.graph();
    return new Instance(
        graph.withWeights(IntStream.range(0, graph.edgeCount()).mapToLong(weight).toArray()),
        IntStream.range(0, instance.terminalCount()).map(instance::vertexOf).toArray(),
        instance.demands());
  }

  @ParameterizedTest
  @EnumSource
  @Tag("needs-all-seeds")
  void pricesPassWholeExactlyIfNoPartIsOverpriced(Order order) {
    AtomicInteger fair = new AtomicInteger();
    AtomicInteger unfair = new AtomicInteger();
    forSeeds(
        3000,
        random -> {
          Subsets sets = new Subsets(any(random), random);
          Verdict verdict = order.check(sets.instance, sets.prices);
          boolean isFair = sets.isFair();

          assertThat(verdict.overpriced().isEmpty()).isEqualTo(isFair);
          assertThat(verdict.overpriced().stream().map(Subsets::mask))
              .allMatch(set -> !sets.holdsPair(set) && sets.excess(set) > 0);
          if (isFair) {
            assertThat(verdict.bound()).isEqualTo(Math.max(0, sets.prices.total()));
          }
          (isFair ? fair : unfair).addAndGet(verdict.bound() > 0 ? 1 : 0);
        });
    assertThat(fair).hasValueGreaterThan(300);
    assertThat(unfair).hasValueGreaterThan(300);
  }

  /** With few pairs, the first part to be overpriced is large, and lies deep in the search. */
  @ParameterizedTest
  @EnumSource
  void theFirstPartToBeOverpricedAsPricesRiseIsFound(Order order) {
    forSeeds(
        150,
        random -> {
          Graph graph = RandomInstances.graph(random, 12, 26, 20, 40);
          int[] pairs =
              IntStream.range(0, 8)
                  .flatMap(pair -> IntStream.of(RandomInstances.distinct(random, 12, 2)))
                  .toArray();
          Instance instance =
              new Instance(graph, IntStream.range(0, 12).toArray(), Demands.of(12, pairs));
          long seed = random.nextLong();
          double level = 0.5;
          for (double step = 0.25; step > 0.002; step /= 2) {
            Subsets sets = new Subsets(instance, level, new Random(seed));
            boolean isFair = sets.isFair();
            assertThat(order.check(instance, sets.prices).overpriced().isEmpty()).isEqualTo(isFair);
            level += isFair ? step : -step;
          }
        });
  }

  /** Prices of the program's own are near the optimum, where a missed part shows in the bound. */
  @ParameterizedTest
  @EnumSource
  void noPricesProveMoreThanTheOptimum(Order order) {
    forSeeds(
        2000,
        random -> {
          Instance instance = any(random);
          FixedPoint units = Prices.unitsFor(instance.graph());
          long optimum = units.fromWeight(Exhaustive.optimum(instance));
          assertThat(order.check(instance, new Subsets(instance, random).prices).bound())
              .isBetween(0L, optimum);

          PartProgram program = new PartProgram(instance, 1 << 20);
          for (int round = 0; round < 12; round++) {
            program.step(unlimited().deadline());
            Verdict verdict = order.check(instance, program.prices());
            assertThat(verdict.bound()).isBetween(0L, optimum);
            verdict.overpriced().forEach(part -> program.add(part, 0));
          }
        });
  }

  @ParameterizedTest
  @EnumSource
  void wildPricesOnTheHeaviestWeightsOverflowNothing(Order order) {
    double[] wild = {Double.NaN, Double.POSITIVE_INFINITY, -1e300, 1e300, 1e17, 0};
    forSeeds(
        1000,
        random -> {
          Instance heavy = heaviest(RandomInstances.crowded(random));
          boolean tolled = random.nextBoolean();
          Prices prices =
              Prices.of(
                  heavy,
                  terminal -> wild[random.nextInt(wild.length)],
                  edge -> tolled ? wild[random.nextInt(wild.length)] : 0);

          assertThat(Prices.unitsFor(heavy.graph()).ceiling(order.check(heavy, prices).bound()))
              .isBetween(0L, Exhaustive.optimum(heavy));
        });
  }

  @ParameterizedTest
  @EnumSource
  @Tag("needs-all-seeds")
  void aSearchThatRunsOutOfWorkProvesNothing(Order order) {
    AtomicInteger refused = new AtomicInteger();
    forSeeds(
        1000,
        random -> {
          Subsets sets = new Subsets(RandomInstances.crowded(random), random);
          long bound = order.check(sets.instance, sets.prices).bound();
          order
              .check(sets.instance, sets.prices, 0)
              .ifPresentOrElse(
                  verdict -> assertThat(verdict.bound()).isEqualTo(bound),
                  refused::incrementAndGet);
        });
    assertThat(refused).hasPositiveValue();
  }

  @Test
  @Tag("needs-all-seeds")
  void takingTheRootsInTurnNeverProvesLessAndSometimesMore() {
    AtomicInteger better = new AtomicInteger();
    forSeeds(
        1000,
        random -> {
          Subsets sets = new Subsets(RandomInstances.crowded(random), random);
          long inTurn = Order.IN_TURN.check(sets.instance, sets.prices).bound();
          long sideBySide = Order.SIDE_BY_SIDE.check(sets.instance, sets.prices).bound();

          assertThat(inTurn).isGreaterThanOrEqualTo(sideBySide);
          better.addAndGet(inTurn > sideBySide ? 1 : 0);
        });
    assertThat(better).hasValueGreaterThan(10);
  }
}
