package multicut.budget;

import static multicut.testing.Seeds.forSeeds;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import multicut.bound.packing.Packing;
import multicut.bound.packing.Row;
import multicut.graph.Graph;
import multicut.pipeline.TripGrids;
import multicut.resources.Host;
import multicut.resources.Resources;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Follows the branches that hold one hidden cut. A whole search would hide a false row or a lost
 * cut, because its heuristics find the best cut of a small instance anyway.
 */
class CoverProgramTest {
  @ParameterizedTest
  @EnumSource
  void everyRowAndBoundHoldsForACutThatAgreesWithTheDecisions(TripGrids grids) {
    AtomicInteger cliques = new AtomicInteger();
    AtomicInteger bounds = new AtomicInteger();
    forSeeds(
        150,
        random -> {
          CoverInstance instance = grids.instance(random, 4, 7);
          Graph graph = instance.graph();
          BitSet cut = new BitSet();
          IntStream.range(0, graph.edgeCount())
              .filter(edge -> graph.isCuttable(edge) && random.nextInt(5) < 2)
              .forEach(cut::set);
          Decisions decisions = Decisions.NONE;
          CoverProgram.Start start = CoverProgram.Start.cold(instance, 10);
          for (int depth = 0; depth < 6; depth++) {
            BitSet undecided = (BitSet) cut.clone();
            undecided.andNot(decisions.cut());
            long left = undecided.stream().mapToLong(graph::weight).sum();
            if (left == 0) {
              return;
            }
            CoverProgram program = solved(instance, decisions, left, start);
            start = program.start();

            BitSet counted = withJoinedTrips(instance, cut);
            for (Packing.Carried carried : start.rows()) {
              Row row = carried.row();
              assertThat(Arrays.stream(row.edges()).filter(counted::get).count())
                  .isGreaterThanOrEqualTo(row.demand());
              cliques.addAndGet(row.demand() > 1 ? 1 : 0);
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

  private static CoverProgram solved(
      CoverInstance instance, Decisions decisions, long left, CoverProgram.Start start) {
    CoverProgram program =
        new CoverProgram(instance, decisions, decisions.costs(instance.graph(), left), left, start);
    try (Resources resources = new Resources(Duration.ofMinutes(1), 1, Host.NONE)) {
      for (int pass = 0; pass < 8; pass++) {
        program.iterate(left, resources);
      }
    }
    return program;
  }

  /** The program numbers its trips after the edges. */
  private static BitSet withJoinedTrips(CoverInstance instance, BitSet cut) {
    BitSet separated = instance.separatedBy(cut);
    BitSet counted = (BitSet) cut.clone();
    IntStream.range(0, instance.trips().count())
        .filter(trip -> !separated.get(trip))
        .forEach(trip -> counted.set(instance.graph().edgeCount() + trip));
    return counted;
  }

  private static Decisions branchThatHolds(
      BitSet cut, CoverInstance instance, Decisions decisions, Random random) {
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
