package multicut.heuristic;

import static multicut.testing.Engines.tripTable;
import static multicut.testing.Engines.without;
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
import java.util.stream.Stream;
import multicut.graph.Cut;
import multicut.graph.Demands;
import multicut.graph.EdgeList;
import multicut.graph.Goal;
import multicut.graph.Instance;
import multicut.graph.MinimalCut;
import multicut.graph.Search;
import multicut.presolve.Contraction;
import multicut.presolve.Reduction;
import multicut.resources.Host;
import multicut.resources.Resources;
import multicut.resources.Technique;
import multicut.search.RelaxationSearch;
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
  void aCrossoverBeatsBothTrialsAndTheBestCut() {
    AtomicInteger gains = new AtomicInteger();
    forSeeds(
        IntStream.range(0, 6),
        random -> {
          Instance instance = tripTable(random, 20);
          double[] lengths = new double[instance.graph().edgeCount()];
          Arrays.fill(lengths, 0.5);
          Cut best = MinimalCut.aroundTerminals(instance);
          List<Cut> cuts = new ArrayList<>();
          new Recombination(
                  lengths, 2, small -> RelaxationSearch.after(small, without(Technique.ANNEALING)))
              .search(instance, best, unlimited(), cuts::add);
          cuts.forEach(cut -> Exhaustive.assertMulticut(instance, cut));
          long trials = Math.min(cuts.get(0).weight(), cuts.get(1).weight());
          gains.addAndGet(
              cuts.get(cuts.size() - 1).weight() < Math.min(trials, best.weight())
                      && cuts.size() > 2
                  ? 1
                  : 0);
        });
    assertThat(gains).hasPositiveValue();
  }

  @Test
  @Tag("slow")
  void aSearchGainsFromRecombinationAndTakesTheSameStepsOnAnyThreads() {
    Instance instance = tripTable(new Random(1), 24);

    Search alone = searched(instance, 1);
    Search shared = searched(instance, 3);

    assertThat(shared.best()).isEqualTo(alone.best());
    assertThat(shared.lowerBound()).isEqualTo(alone.lowerBound());
    assertThat(alone.best().weight())
        .isLessThan(searched(instance, 1, Technique.ANNEALING).best().weight());
  }

  private static Search searched(Instance instance, int concurrency, Technique... off) {
    try (Resources resources = new Resources(Duration.ofDays(1), concurrency, Host.NONE)) {
      Stream.of(off).forEach(resources.techniques()::switchOff);
      Search search = RelaxationSearch.after(Reduction.none(instance), resources);
      IntStream.range(0, 10).forEach(step -> search.advance(Goal.within(0)));
      return search;
    }
  }

  private static Cut annealed(Instance instance, Cut start, double temperature) {
    return new Annealing(instance, start, new SplittableRandom(1))
        .run(temperature, 3200, unlimited().deadline());
  }
}
