package multicut.search;

import static multicut.testing.RandomInstances.unlimited;
import static multicut.testing.Seeds.forSeeds;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import multicut.graph.Bounds;
import multicut.graph.Cut;
import multicut.graph.Demands;
import multicut.graph.EdgeList;
import multicut.graph.Goal;
import multicut.graph.Instance;
import multicut.graph.MinimalCut;
import multicut.presolve.Contraction;
import multicut.resources.Host;
import multicut.resources.Resources;
import multicut.testing.Exhaustive;
import multicut.testing.RandomInstances;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class RecombinationTest {
  @Test
  @Tag("needs-all-seeds")
  void annealingEndsInAMulticutThatIsMostlyOptimal() {
    AtomicInteger improvable = new AtomicInteger();
    AtomicInteger solved = new AtomicInteger();
    forSeeds(
        500,
        random -> {
          Instance instance =
              Contraction.cutting(RandomInstances.smallOrKnotty(random), new BitSet()).kernel();
          Cut start = MinimalCut.near(instance, new BitSet());
          Cut cooled = annealed(instance, start, 1 + start.weight() / 10.0);
          Exhaustive.assertMulticut(instance, cooled);
          long optimum = Exhaustive.optimum(instance);
          improvable.addAndGet(start.weight() > optimum ? 1 : 0);
          solved.addAndGet(start.weight() > optimum && cooled.weight() == optimum ? 1 : 0);
        });
    assertThat(solved).hasValueGreaterThan(improvable.get() / 2);
  }

  @Test
  void aTerminalEvictsItsPartnersFromThePartThatItEnters() {
    // A star whose leaf 0 is paired with both others, and costs more to cut off than they do.
    EdgeList edges = new EdgeList(3);
    edges.add(3, 0, 10);
    edges.add(3, 1, 4);
    edges.add(3, 2, 4);
    Instance star =
        new Instance(edges.toGraph(4), new int[] {0, 1, 2}, Demands.of(3, new int[] {0, 1, 0, 2}));

    assertThat(annealed(star, new Cut(BitSet.valueOf(new long[] {1}), 10), 0).weight())
        .isEqualTo(4 + 4);
  }

  @Test
  void theCombinationBeatsBothTrialsAndTheBestCut() {
    AtomicInteger gains = new AtomicInteger();
    forSeeds(
        IntStream.range(0, 6),
        random -> {
          Instance instance = tripTable(random, 20);
          double[] lengths = new double[instance.graph().edgeCount()];
          Arrays.fill(lengths, 0.5);
          Cut best = MinimalCut.aroundTerminals(instance);
          List<Cut> cuts = new ArrayList<>();
          Recombination.run(instance, lengths, best, 0, unlimited(), cuts::add);

          cuts.forEach(cut -> Exhaustive.assertMulticut(instance, cut));
          long trials = Math.min(cuts.get(0).weight(), cuts.get(1).weight());
          gains.addAndGet(cuts.get(2).weight() < Math.min(trials, best.weight()) ? 1 : 0);
        });
    assertThat(gains).hasPositiveValue();
  }

  @Test
  void regionsLightenTheCutAndLeaveMostOfItAlone() {
    Instance instance = tripTable(new Random(1), 30);
    double[] lengths = new double[instance.graph().edgeCount()];
    Arrays.fill(lengths, 0.5);
    Cut best = MinimalCut.aroundTerminals(instance);
    List<Cut> cuts = new ArrayList<>();

    Recombination.run(instance, lengths, best, 1, unlimited(), cuts::add);

    cuts.forEach(cut -> Exhaustive.assertMulticut(instance, cut));
    BitSet kept = (BitSet) cuts.get(0).edges().clone();
    kept.and(best.edges());
    assertThat(cuts.get(0).weight()).isLessThan(best.weight());
    assertThat(kept.cardinality()).isGreaterThan(best.edges().cardinality() * 2 / 3);
  }

  @Test
  @Tag("slow")
  void aSearchGainsFromRecombinationAndTakesTheSameStepsOnAnyThreads() {
    Instance instance = tripTable(new Random(1), 24);

    Bounds alone = searched(instance, Undirected.KIND, 1);
    Bounds shared = searched(instance, Undirected.KIND, 3);

    assertThat(shared.best()).isEqualTo(alone.best());
    assertThat(shared.lower()).isEqualTo(alone.lower());
    assertThat(alone.best().weight())
        .isLessThan(searched(instance, Undirected.WITHOUT_RECOMBINATION, 1).best().weight());
  }

  private static Bounds searched(Instance instance, Undirected kind, int concurrency) {
    Bounds bounds = new Bounds(MinimalCut.aroundTerminals(instance));
    try (Resources resources = new Resources(Duration.ofDays(1), concurrency, Host.NONE)) {
      BranchAndBound tree =
          new BranchAndBound(instance, bounds, RelaxationChoice.usual(kind, instance), resources);
      IntStream.range(0, 10).forEach(step -> tree.advance(Goal.within(0)));
    }
    return bounds;
  }

  private static Cut annealed(Instance instance, Cut start, double temperature) {
    return new Annealing(instance, start, new SplittableRandom(1))
        .run(temperature, 3200, unlimited().deadline());
  }

  /** A grid on which a quarter of the vertices are terminals, each with some twenty partners. */
  static Instance tripTable(Random random, int width) {
    return RandomInstances.tripTable(random, width, 4, 10);
  }
}
