package multicut.presolve;

import static multicut.testing.DirectedInstances.assertMulticut;
import static multicut.testing.DirectedInstances.joinLayers;
import static multicut.testing.DirectedInstances.layer;
import static multicut.testing.DirectedInstances.optimum;
import static multicut.testing.RandomInstances.unlimited;
import static multicut.testing.Seeds.forSeeds;
import static multicut.testing.Seeds.scaled;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import multicut.directed.DirectedCuts;
import multicut.graph.Cut;
import multicut.graph.Demands;
import multicut.graph.EdgeList;
import multicut.graph.Goal;
import multicut.graph.Graph;
import multicut.graph.Instance;
import multicut.graph.Search;
import multicut.search.RelaxationSearch;
import multicut.testing.DirectedInstances;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class DirectedReducerTest {
  private static final long FIXED = Graph.UNCUTTABLE;

  @Test
  void reductionsKeepTheOptimumAndTheirCutsLift() {
    forSeeds(
        scaled(6000),
        random -> {
          Instance instance = DirectedInstances.random(random);
          long optimum = optimum(instance);
          for (Reduction reduction :
              List.of(DirectedReducer.locally(instance), Reducer.fully(instance, unlimited()))) {
            Instance kernel = reduction.kernel();
            assertThat(optimum(kernel) + reduction.offset()).isEqualTo(optimum);
            BitSet any = new BitSet();
            IntStream.range(0, kernel.graph().edgeCount())
                .forEach(edge -> any.set(edge, random.nextBoolean()));
            assertMulticut(
                instance,
                reduction.lift(
                    kernel.terminalCount() == 0
                        ? new Cut(any, 0)
                        : DirectedCuts.near(kernel, any, (a, b) -> 0)));
          }
        });
  }

  /**
   * Terminals 0 and 1 must not reach each other. An edge is from, to, weight, and 1 if it is
   * one-way.
   */
  static Stream<Named<long[][]>> solvedByOneRule() {
    return Stream.of(
        Named.of("a one-way chain", new long[][] {{0, 2, 5, 1}, {2, 2, 3, 0}, {2, 1, 4, 1}}),
        Named.of(
            "a chain of twins",
            new long[][] {{0, 2, 5, 1}, {2, 0, 1, 1}, {2, 1, 2, 1}, {1, 2, 7, 1}}),
        Named.of(
            "a junction on twins",
            new long[][] {
              {0, 2, FIXED, 1}, {2, 0, FIXED, 1}, {2, 1, FIXED, 1}, {1, 2, FIXED, 1}, {2, 2, 3, 0}
            }),
        Named.of(
            "a closure dearer than its edges",
            new long[][] {{0, 2, 5, 0}, {2, 1, 4, 0}, {2, 2, 99, 0}, {2, 3, 1, 0}, {3, 1, 1, 0}}),
        Named.of(
            "a dominant edge",
            new long[][] {{0, 2, 50, 0}, {2, 3, 9, 0}, {2, 1, 4, 1}, {3, 1, 3, 0}, {0, 3, 1, 1}}),
        Named.of(
            "a dead end", new long[][] {{0, 2, 5, 1}, {1, 2, 5, 1}, {2, 3, 1, 0}, {0, 1, 1, 1}}));
  }

  @ParameterizedTest
  @MethodSource("solvedByOneRule")
  void theLocalRulesLeaveNothing(long[][] rows) {
    EdgeList edges = new EdgeList(0);
    BitSet oneWay = new BitSet();
    Stream.of(rows)
        .forEach(row -> oneWay.set(edges.add((int) row[0], (int) row[1], row[2]), row[3] == 1));
    Instance instance =
        new Instance(edges.toGraph(4), new int[] {0, 1}, Demands.allPairs(2, true), oneWay);
    Reduction reduction = DirectedReducer.locally(instance);

    assertThat(reduction.kernel().graph().edgeCount()).isZero();
    assertThat(reduction.offset()).isEqualTo(optimum(instance));
  }

  /** Separate pairs. Two layers of closable junctions lie between the terminals of each. */
  private static Instance layeredPairs(int pairs, long edge, long closure, boolean isOneWay) {
    EdgeList edges = new EdgeList(0);
    for (int pair = 0, first = 2 * pairs; pair < pairs; pair++, first += 6) {
      joinLayers(
          edges,
          edge,
          new int[] {2 * pair},
          layer(first),
          layer(first + 3),
          new int[] {2 * pair + 1});
    }
    BitSet oneWay = new BitSet();
    oneWay.set(0, edges.size(), isOneWay);
    IntStream.range(2 * pairs, 8 * pairs).forEach(vertex -> edges.add(vertex, vertex, closure));
    int[] terminals = IntStream.range(0, 2 * pairs).toArray();
    return new Instance(
        edges.toGraph(8 * pairs), terminals, Demands.of(2 * pairs, true, terminals), oneWay);
  }

  @Test
  void onlyTheCheaperOfEdgesAndClosuresStayCuttable() {
    assertThat(DirectedReducer.locally(layeredPairs(1, 5, 2, false)).kernel().graph().totalWeight())
        .as("six closures")
        .isEqualTo(6 * 2);
    assertThat(DirectedReducer.locally(layeredPairs(1, 1, 9, false)).kernel().graph().totalWeight())
        .as("fifteen edges")
        .isEqualTo(15);
  }

  @Test
  void oneFlowSolvesOnePair() {
    Reduction reduction = Reducer.fully(layeredPairs(1, 5, 2, true), unlimited());

    assertThat(reduction.kernel().graph().edgeCount()).isZero();
    assertThat(reduction.offset()).isEqualTo(3 * 2);
  }

  /** The directed rules take no flows for so many terminals. */
  @Test
  void whatIsLeftUndirectedGetsTheUndirectedReductions() {
    assertThat(RelaxationSearch.of(layeredPairs(20, 1, 9, false), unlimited()).lowerBound())
        .isEqualTo(20 * 3);
  }

  @Test
  void theWholeSearchFindsTheOptimum() {
    forSeeds(
        scaled(3000),
        random -> {
          Instance instance = DirectedInstances.random(random);
          Search search = RelaxationSearch.of(instance, unlimited());
          search.runUntil(Goal.within(0));
          assertMulticut(instance, search.best());
          assertThat(search.lowerBound()).isEqualTo(optimum(instance));
        });
  }
}
