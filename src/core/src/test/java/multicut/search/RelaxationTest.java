package multicut.search;

import static multicut.testing.RandomInstances.unlimited;
import static multicut.testing.Seeds.forSeeds;
import static multicut.testing.Seeds.scaled;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import multicut.graph.Bounds;
import multicut.graph.Demands;
import multicut.graph.EdgeList;
import multicut.graph.Goal;
import multicut.graph.Graph;
import multicut.graph.Instance;
import multicut.graph.MinimalCut;
import multicut.presolve.Contraction;
import multicut.presolve.Reduction;
import multicut.resources.Host;
import multicut.resources.Resources;
import multicut.search.RelaxationChoice.Parts;
import multicut.testing.Drawings;
import multicut.testing.Exhaustive;
import multicut.testing.RandomInstances;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class RelaxationTest {
  static Stream<Named<RelaxationChoice>> choices() {
    return Stream.of(
        Named.of("all labels", new RelaxationChoice(Undirected.KIND, 32, 256)),
        Named.of("flows, or shared labels", new RelaxationChoice(Undirected.KIND, 1, 1)),
        Named.of("parts", new RelaxationChoice(Undirected.KIND, 1, 1, Parts.NOW)),
        Named.of("rows, then parts", new RelaxationChoice(Undirected.KIND, 1, 1, Parts.AFTER_ROWS)),
        Named.of("districts", new RelaxationChoice(Undirected.KIND, 1, 1, Parts.DISTRICTS_NOW)),
        Named.of("territories", new RelaxationChoice(Undirected.KIND, 32, 256, Parts.NEVER, 8)),
        Named.of("cramped", new RelaxationChoice(Undirected.KIND, 2, 256, Parts.NEVER, 1)),
        Named.of("two labels", new RelaxationChoice(Undirected.KIND, 2, 2)),
        Named.of("two labels, then all", new RelaxationChoice(Undirected.KIND, 2, 256)));
  }

  static Instance tidy(Random random) {
    while (true) {
      Instance kernel =
          Contraction.cutting(RandomInstances.smallOrKnotty(random), new BitSet()).kernel();
      if (kernel.terminalCount() > 0) {
        return kernel;
      }
    }
  }

  @ParameterizedTest
  @MethodSource("choices")
  void boundsHoldBeforeAndAfterBranching(RelaxationChoice choice) {
    forSeeds(
        scaled(700),
        random -> {
          Instance instance = tidy(random);
          long optimum = Exhaustive.optimum(instance);
          Relaxation lp = choice.of(instance);
          for (int slice = 0; slice < 3; slice++) {
            lp.iterate(unlimited());
            assertThat(lp.bound()).isBetween(0L, optimum);
          }
          long leastOfBranches = Long.MAX_VALUE;
          for (Reduction branch : lp.branches()) {
            long own = Exhaustive.optimum(branch.kernel());
            leastOfBranches = Math.min(leastOfBranches, own + branch.offset());
            if (branch.kernel().terminalCount() > 0) {
              Relaxation child = choice.of(branch.kernel());
              lp.warmStart().applyTo(child, branch);
              child.iterate(unlimited());
              assertThat(child.bound()).isLessThanOrEqualTo(own);
            }
          }
          assertThat(leastOfBranches).isEqualTo(optimum);
        });
  }

  @ParameterizedTest
  @MethodSource("choices")
  void branchingClosesTheGap(RelaxationChoice choice) {
    AtomicInteger fractional = new AtomicInteger();
    forSeeds(
        700,
        random -> {
          Instance instance = tidy(random);
          long optimum = Exhaustive.optimum(instance);
          Bounds bounds = new Bounds(MinimalCut.aroundTerminals(instance));
          BranchAndBound tree = new BranchAndBound(instance, bounds, choice, unlimited());
          // The second goal asks for more than the nodes closed under the first one proved.
          for (Goal goal : new Goal[] {Goal.within(0.2), Goal.within(0)}) {
            while (bounds.lower() < bounds.target(goal)) {
              tree.advance(goal);
              assertThat(bounds.lower()).isLessThanOrEqualTo(optimum);
            }
          }
          Exhaustive.assertMulticut(instance, bounds.best());
          assertThat(bounds.best().weight()).isEqualTo(optimum);
          fractional.addAndGet(solved(choice.of(instance), 4).primalValue() <= optimum - 1 ? 1 : 0);
        });
    assertThat(fractional).as("instances that no relaxation alone closes").hasPositiveValue();
  }

  @Test
  void subgraphRoundsKeepTheirBoundsTrue() {
    forSeeds(
        1500,
        random -> {
          Instance instance = tidy(random);
          long optimum = Exhaustive.optimum(instance);
          Bounds bounds = new Bounds(MinimalCut.aroundTerminals(instance));
          // Routes are only a hint, so any edges must do.
          BitSet routes = new BitSet();
          IntStream.range(0, random.nextBoolean() ? instance.graph().edgeCount() : 0)
              .forEach(edge -> routes.set(edge, random.nextBoolean()));
          SubgraphRounds rounds =
              new SubgraphRounds(Undirected.KIND, instance, routes, bounds, unlimited());
          while (bounds.lower() < bounds.best().weight()) {
            rounds.advance(Goal.within(0));
            assertThat(bounds.lower()).isLessThanOrEqualTo(optimum);
            Exhaustive.assertMulticut(instance, bounds.best());
          }
        });
  }

  @Test
  void labellingReachesTheKnownFractionalOptimum() {
    // Călinescu, Karloff and Rabani's triangle: the optimum is 8, and the program's is 7.5.
    EdgeList edges = new EdgeList(9);
    for (int side = 0; side < 3; side++) {
      edges.add(3 + side, side, 2);
      edges.add(3 + side, (side + 1) % 3, 2);
      edges.add(3 + side, 3 + (side + 1) % 3, 1);
    }
    Instance triangle = new Instance(edges.toGraph(6), new int[] {0, 1, 2}, Demands.allPairs(3));

    assertThat(solved(new RelaxationChoice(Undirected.KIND, 32, 256).of(triangle), 20).dualValue())
        .isCloseTo(7.5, within(1e-6));
    // Paths alone prove 6. Trees through all three terminals prove more.
    assertThat(solved(new PathRelaxation(triangle, Undirected.KIND), 20).dualValue())
        .isBetween(7.0, 7.5 + 1e-6);
  }

  @Test
  @Tag("needs-all-seeds")
  void expansionNeverLosesAndOftenFindsTheOptimum() {
    AtomicInteger optimal = new AtomicInteger();
    forSeeds(
        1000,
        random -> {
          Instance instance = tidy(random);
          Bounds bounds = new Bounds(MinimalCut.near(instance, new BitSet()));
          Expansion.improve(
              instance,
              bounds.best(),
              Expansion.Reach.NEAR,
              unlimited(),
              cut -> {
                Exhaustive.assertMulticut(instance, cut);
                assertThat(cut.weight()).isLessThanOrEqualTo(bounds.best().weight());
                bounds.offer(cut);
              });
          optimal.addAndGet(bounds.best().weight() == Exhaustive.optimum(instance) ? 1 : 0);
        });
    assertThat(optimal).hasValueGreaterThan(700);
  }

  @Test
  void aMovesCostIsWhatTheCutGains() {
    forSeeds(
        500,
        random -> {
          Instance instance = tidy(random);
          Graph graph = instance.graph();
          int[] part = random.ints(graph.vertexCount(), 0, 3).toArray();
          int[] taken = IntStream.range(0, part.length).filter(v -> random.nextBoolean()).toArray();
          long before = graph.weightOf(graph.edgesBetween(part));
          long cost = new ExpansionMove(instance, part).cost(0, taken);
          IntStream.of(taken).forEach(vertex -> part[vertex] = 0);

          assertThat(graph.weightOf(graph.edgesBetween(part))).isEqualTo(before + cost);
        });
  }

  @Test
  void projectedSharesSumToOne() {
    forSeeds(
        30,
        random -> {
          double spread = random.nextBoolean() ? 0.3 : 4;
          double[][] values = new double[1 + random.nextInt(30)][];
          Arrays.setAll(values, label -> random.doubles(1500, -spread, spread).toArray());
          SimplexProjection simplex = new SimplexProjection(values);
          simplex.project(0, 100, 1e-13);
          simplex.project(100, 1500, 1e-13);
          for (int vertex = 0; vertex < 1500; vertex++) {
            double sum = 0;
            for (double[] ofLabel : values) {
              sum += Math.max(0, ofLabel[vertex] - simplex.thresholds()[vertex]);
            }
            assertThat(sum).isCloseTo(1, within(1e-12));
          }
        });
  }

  @Test
  void roughProjectionsOfTheSameValuesBecomeExact() {
    Random random = new Random(1);
    double[][] values = new double[30][];
    Arrays.setAll(values, label -> random.doubles(1500, 0, 0.3).toArray());
    SimplexProjection exact = new SimplexProjection(values);
    exact.project(0, 1500, 0);
    SimplexProjection rough = new SimplexProjection(values);

    IntStream.range(0, 4).forEach(again -> rough.project(0, 1500, Double.POSITIVE_INFINITY));

    assertThat(rough.thresholds()).containsExactly(exact.thresholds(), within(1e-12));
  }

  @Test
  @Tag("slow")
  void aProgramSplitOverThreadsTakesTheSameSteps() {
    Random random = new Random(1);
    Graph graph = RandomInstances.graph(random, 4000, 12_000, 1, 50);
    Instance whole =
        new Instance(graph, RandomInstances.distinct(random, 4000, 9), Demands.allPairs(9));
    Instance instance = Contraction.cutting(whole, new BitSet()).kernel();
    double[][] lengths = new double[2][];
    for (int helpers = 0; helpers < 2; helpers++) {
      try (Resources resources = new Resources(Duration.ofDays(1), 1 + helpers, Host.NONE)) {
        Relaxation program = new RelaxationChoice(Undirected.KIND, 32, 256).of(instance);
        program.iterate(resources);
        lengths[helpers] = program.edgeLengths();
      }
    }
    assertThat(Arrays.stream(lengths[0]).sum()).isPositive();
    assertThat(lengths[1]).isEqualTo(lengths[0]);
  }

  @Test
  void labelsAreTheMaximalSetsWithNoPair() {
    forSeeds(
        500,
        random -> {
          int count = 2 + random.nextInt(7);
          Instance instance =
              RandomInstances.withTerminals(random, new EdgeList(0).toGraph(count), count);
          Set<BitSet> expected = new HashSet<>();
          for (long mask = 0; mask < 1 << count; mask++) {
            BitSet set = BitSet.valueOf(new long[] {mask});
            if (IntStream.range(0, count)
                .allMatch(
                    a ->
                        set.get(a)
                            == set.stream().noneMatch(b -> instance.demands().separates(a, b)))) {
              expected.add(set);
            }
          }
          assertThat(Labels.of(instance, 256).orElseThrow().terminals())
              .containsExactlyInAnyOrderElementsOf(expected);
        });
  }

  @Test
  void labelsOfManyPairsAreNotListed() {
    int[] ends = IntStream.range(0, 200).toArray();
    Instance disjoint = new Instance(new EdgeList(0).toGraph(200), ends, Demands.of(200, ends));

    assertThat(Labels.of(disjoint, 256)).isEmpty();
  }

  private static Relaxation solved(Relaxation lp, int slices) {
    IntStream.range(0, slices).forEach(slice -> lp.iterate(unlimited()));
    return lp;
  }

  @Test
  void theNodesOfADiveStillHoldTheBoundDown() {
    forSeeds(
        60,
        random -> {
          Graph grid =
              Drawings.graph(
                  Drawings.grid(6, 6, Drawings.Gluing.TORUS), edge -> 10 + random.nextInt(10));
          Instance instance =
              Contraction.cutting(RandomInstances.withTerminals(random, grid, 9), new BitSet())
                  .kernel();
          RelaxationSearch roomy = new RelaxationSearch(instance, unlimited());
          roomy.runUntil(Goal.within(0));
          Bounds bounds = new Bounds(MinimalCut.aroundTerminals(instance));
          try (Resources resources = RandomInstances.cramped()) {
            BranchAndBound search =
                new BranchAndBound(
                    instance,
                    bounds,
                    new RelaxationChoice(Undirected.WITHOUT_RECOMBINATION, 1, 1),
                    resources);
            for (int step = 0; step < 30 && bounds.lower() < bounds.best().weight(); step++) {
              search.advance(Goal.within(0));
              assertThat(bounds.lower()).isLessThanOrEqualTo(roomy.weight());
            }
          }
        });
  }
}
