package multicut.budget;

import static multicut.testing.Engines.assertWitnessed;
import static multicut.testing.Seeds.forSeeds;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import multicut.bound.packing.Inequality;
import multicut.bound.packing.Packing;
import multicut.graph.Graph;
import multicut.pipeline.TripGrids;
import multicut.resources.Host;
import multicut.resources.Resources;
import multicut.resources.Techniques;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Follows the branches that hold one hidden cut. A whole search would hide a false inequality or a
 * lost cut, because its heuristics find the best cut of a small instance anyway.
 */
class BudgetEngineTest {
  @ParameterizedTest
  @EnumSource
  void everyInequalityAndBoundHoldsForACutThatAgreesWithTheDecisions(TripGrids grids) {
    AtomicInteger cliques = new AtomicInteger();
    AtomicInteger bounds = new AtomicInteger();
    forSeeds(
        150,
        random -> {
          BudgetInstance instance = grids.instance(random, 4, 7);
          Graph graph = instance.graph();
          BitSet cut = new BitSet();
          IntStream.range(0, graph.edgeCount())
              .filter(edge -> graph.isCuttable(edge) && random.nextInt(5) < 2)
              .forEach(cut::set);
          Decisions decisions = Decisions.NONE;
          BudgetEngine.Start start = BudgetEngine.Start.cold(instance, 10);
          for (int depth = 0; depth < 6; depth++) {
            BitSet undecided = (BitSet) cut.clone();
            undecided.andNot(decisions.cut());
            long left = undecided.stream().mapToLong(graph::weight).sum();
            if (left == 0) {
              return;
            }
            BudgetEngine program = solved(instance, decisions, left, start);
            start = program.point();

            BitSet counted = withJoinedTrips(instance, cut);
            for (Packing.Carried carried : start.inequalities()) {
              Inequality inequality = carried.inequality();
              assertThat(Arrays.stream(inequality.edges()).filter(counted::get).count())
                  .isGreaterThanOrEqualTo(inequality.rightHandSide());
              cliques.addAndGet(inequality.rightHandSide() > 1 ? 1 : 0);
            }
            assertThat(program.line().at(left)).isLessThanOrEqualTo(instance.joinedDespite(cut));
            bounds.addAndGet(program.line().at(left) > 0 ? 1 : 0);
            decisions = branchThatHolds(cut, instance, decisions, random);
          }
        });
    assertThat(bounds.get()).isPositive();
    assertThat(cliques.get() > 0)
        .isEqualTo(grids == TripGrids.PLAIN || grids == TripGrids.CENTROIDS);
  }

  private static BudgetEngine solved(
      BudgetInstance instance, Decisions decisions, long left, BudgetEngine.Start start) {
    BudgetEngine program =
        new BudgetEngine(
            instance,
            decisions,
            decisions.costs(instance.graph(), left),
            left,
            left,
            start,
            new Techniques());
    try (Resources resources = new Resources(Duration.ofMinutes(1), 1, Host.NONE)) {
      for (int pass = 0; pass < 8; pass++) {
        program.step(Long.MAX_VALUE, resources);
        assertWitnessed(program);
      }
    }
    return program;
  }

  /** The program numbers its trips after the edges. */
  private static BitSet withJoinedTrips(BudgetInstance instance, BitSet cut) {
    BitSet separated = instance.separatedBy(cut);
    BitSet counted = (BitSet) cut.clone();
    IntStream.range(0, instance.trips().count())
        .filter(trip -> !separated.get(trip))
        .forEach(trip -> counted.set(instance.graph().edgeCount() + trip));
    return counted;
  }

  private static Decisions branchThatHolds(
      BitSet cut, BudgetInstance instance, Decisions decisions, Random random) {
    if (random.nextBoolean()) {
      int edge = random.nextInt(instance.graph().edgeCount());
      return decisions.onEdge(edge).get(cut.get(edge) ? 0 : 1);
    }
    Trips trips = instance.trips();
    int trip = random.nextInt(trips.count());
    return decisions
        .onHop(new Decisions.Hop(trips.origin()[trip], trips.destination()[trip]))
        .get(instance.separatedBy(cut).get(trip) ? 0 : 1);
  }
}
