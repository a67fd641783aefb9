package multicut.presolve;

import static multicut.testing.RandomInstances.unlimited;
import static multicut.testing.Seeds.forSeeds;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import multicut.flow.TerminalFlows;
import multicut.graph.BitSets;
import multicut.graph.Cut;
import multicut.graph.Demands;
import multicut.graph.Goal;
import multicut.graph.Graph;
import multicut.graph.Instance;
import multicut.graph.MinimalCut;
import multicut.graph.Search;
import multicut.search.PiecewiseSearch;
import multicut.testing.Exhaustive;
import multicut.testing.RandomInstances;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ReductionTest {
  private static final int SEEDS = 3000;

  static Stream<Named<Function<Instance, Reduction>>> rules() {
    return Stream.of(
        Named.of("tidying", instance -> Contraction.cutting(instance, new BitSet())),
        Named.of("local rules", instance -> LocalReduction.of(instance, unlimited())),
        Named.of("local rules in blocks", instance -> LocalReduction.of(instance, 2, unlimited())),
        Named.of("isolating cuts", instance -> IsolatingCuts.contract(instance, unlimited())),
        Named.of("shared flows", instance -> IsolatingCuts.contract(instance, 2, unlimited())),
        Named.of("all rules", instance -> Reducer.fully(instance, unlimited())));
  }

  @ParameterizedTest
  @MethodSource("rules")
  void keepsTheOptimumAndLiftsCuts(Function<Instance, Reduction> rule) {
    AtomicInteger shrunk = new AtomicInteger();
    forSeeds(
        SEEDS,
        random -> {
          Instance instance = RandomInstances.small(random);
          Reduction reduction = rule.apply(instance);
          Instance kernel = reduction.kernel();

          assertThat(Exhaustive.optimum(kernel) + reduction.offset())
              .isEqualTo(Exhaustive.optimum(instance));
          BitSet anyEdges = new BitSet();
          random.ints(4, 0, 20).filter(e -> e < kernel.graph().edgeCount()).forEach(anyEdges::set);
          Exhaustive.assertMulticut(instance, reduction.lift(MinimalCut.near(kernel, anyEdges)));
          shrunk.addAndGet(kernel.graph().vertexCount() < instance.graph().vertexCount() ? 1 : 0);
        });
    assertThat(shrunk).hasValueGreaterThan(SEEDS / 4);
  }

  @ParameterizedTest
  @MethodSource("rules")
  void keepsTheOptimumWithoutWhatIsBehindSomeEdges(Function<Instance, Reduction> rule) {
    forSeeds(
        SEEDS / 5,
        random -> {
          Instance instance = RandomInstances.smallOrKnotty(random);
          Reduction reduction = rule.apply(instance);
          BitSet gone =
              BitSets.matching(
                  reduction.kernel().graph().edgeCount(), any -> random.nextInt(3) == 0);

          assertThat(optimumWithout(reduction.behind(gone, instance.graph()), instance))
              .isEqualTo(reduction.offset() + optimumWithout(gone, reduction.kernel()));
        });
  }

  private static long optimumWithout(BitSet edges, Instance instance) {
    Graph graph = instance.graph();
    return Exhaustive.optimum(
        instance.withWeights(
            IntStream.range(0, graph.edgeCount())
                .mapToLong(edge -> edges.get(edge) ? 0 : graph.weight(edge))
                .toArray()));
  }

  @Test
  void twoTerminalsReduceToNothing() {
    forSeeds(
        300,
        random -> {
          Instance instance =
              RandomInstances.withTerminals(
                  random, RandomInstances.graph(random, 60, 200, 1, 9), 2);
          assertThat(Reducer.fully(instance, unlimited()).kernel().graph().edgeCount()).isZero();
        });
  }

  @Test
  void routesCarryEachTerminalsMaximumFlow() {
    AtomicInteger narrower = new AtomicInteger();
    forSeeds(
        200,
        random -> {
          Graph graph = RandomInstances.graph(random, 80, 400, 1, 9);
          int[] terminals = RandomInstances.distinct(random, 8, 4);
          Reduction reduction =
              Reducer.fully(new Instance(graph, terminals, Demands.allPairs(4)), unlimited());
          Instance kernel = reduction.kernel();
          BitSet unused = new BitSet();
          unused.set(0, kernel.graph().edgeCount());
          unused.andNot(reduction.routes());
          for (int source = 0; source < kernel.terminalCount(); source++) {
            int[] sinks = kernel.demands().partners(source);
            assertThat(
                    TerminalFlows.between(
                            kernel, new int[] {source}, sinks, unused, unlimited().deadline())
                        .value())
                .isEqualTo(
                    TerminalFlows.between(
                            kernel, new int[] {source}, sinks, new BitSet(), unlimited().deadline())
                        .value());
          }
          narrower.addAndGet(unused.isEmpty() ? 0 : 1);
        });
    assertThat(narrower).hasValueGreaterThan(100);
  }

  @Test
  void aHardPieceDoesNotKeepAnEasyOneWaiting() {
    // Two pieces, which meet at the terminals: a heavy path, and a light one.
    Graph paths =
        new Graph(4, new int[] {0, 2, 0, 3}, new int[] {2, 1, 3, 1}, new long[] {90, 90, 3, 3});
    Instance instance = new Instance(paths, new int[] {0, 1}, Demands.allPairs(2));
    Search both =
        new PiecewiseSearch(Reduction.none(instance), piece -> new SolvedIfLight(piece.instance()));
    for (int step = 0; step < 100; step++) {
      both.advance(Goal.within(0));
    }
    assertThat(both.lowerBound()).isEqualTo(3);
  }

  private static final class SolvedIfLight implements Search {
    private final Cut cut;
    private long bound;

    SolvedIfLight(Instance instance) {
      cut = MinimalCut.aroundTerminals(instance);
    }

    @Override
    public Cut best() {
      return cut;
    }

    @Override
    public long lowerBound() {
      return bound;
    }

    @Override
    public void advance(Goal goal) {
      bound = cut.weight() < 10 ? cut.weight() : 0;
    }
  }

  @Test
  void piecesAddUpToTheWhole() {
    AtomicInteger split = new AtomicInteger();
    forSeeds(
        SEEDS,
        random -> {
          Instance whole = RandomInstances.small(random);
          var pieces = Piece.split(whole);
          BitSet union = new BitSet();
          long sum = 0;
          for (Piece piece : pieces) {
            sum += Exhaustive.optimum(piece.instance());
            piece.liftInto(union, MinimalCut.aroundTerminals(piece.instance()));
          }

          assertThat(sum).isEqualTo(Exhaustive.optimum(whole));
          Exhaustive.assertMulticut(whole, Cut.of(whole.graph(), union));
          split.addAndGet(pieces.size() > 1 ? 1 : 0);
        });
    assertThat(split).hasValueGreaterThan(SEEDS / 4);
  }
}
