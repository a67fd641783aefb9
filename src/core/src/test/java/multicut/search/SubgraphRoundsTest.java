package multicut.search;

import static multicut.testing.RandomInstances.unlimited;
import static multicut.testing.Seeds.forSeeds;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import multicut.graph.Bounds;
import multicut.graph.Cut;
import multicut.graph.Demands;
import multicut.graph.EdgeList;
import multicut.graph.Goal;
import multicut.graph.Graph;
import multicut.graph.Instance;
import multicut.graph.MinimalCut;
import multicut.presolve.Contraction;
import multicut.testing.Drawings;
import multicut.testing.RandomInstances;
import org.junit.jupiter.api.Test;

/** The bound from the terminals' maximum flows, which is the first step if no routes are given. */
class SubgraphRoundsTest {
  private static long boundByFlows(Instance instance) {
    BitSet all = new BitSet();
    all.set(0, instance.graph().edgeCount());
    Bounds bounds = new Bounds(Cut.of(instance.graph(), all));
    new SubgraphRounds(instance, new BitSet(), bounds, true, unlimited()).advance(Goal.within(0));
    return bounds.lower();
  }

  @Test
  void allPairsProveHalfTheSumOfTheirFlows() {
    EdgeList star = new EdgeList(0);
    IntStream.range(0, 3).forEach(terminal -> star.add(terminal, 3, 5));
    Instance instance = new Instance(star.toGraph(4), new int[] {0, 1, 2}, Demands.allPairs(3));
    assertThat(boundByFlows(instance)).isEqualTo(8);
  }

  @Test
  void listedPairsThatShareABridgeProveItOnlyOnce() {
    EdgeList edges = new EdgeList(0);
    edges.add(6, 7, 10);
    IntStream.range(0, 6).forEach(terminal -> edges.add(terminal, 6 + terminal % 2, 100));
    Instance instance =
        new Instance(
            edges.toGraph(8), IntStream.range(0, 6).toArray(), Demands.of(6, 0, 1, 2, 3, 4, 5));
    assertThat(boundByFlows(instance)).isEqualTo(10);
  }

  @Test
  void allPairsThatShareAOneWayBridgeProveItOnlyOnce() {
    EdgeList edges = new EdgeList(0);
    edges.add(3, 4, 10);
    for (int terminal = 0; terminal < 3; terminal++) {
      edges.add(terminal, 3, 100);
      edges.add(4, terminal, 100);
    }
    BitSet oneWay = new BitSet();
    oneWay.set(0, 7);
    Instance instance =
        new Instance(edges.toGraph(5), new int[] {0, 1, 2}, Demands.allPairs(3, true), oneWay);
    assertThat(boundByFlows(instance)).isEqualTo(10);
  }

  @Test
  void manyZonesSuitSubgraphsOnlyIfTheyLieFarApart() {
    Graph graph = RandomInstances.graph(new Random(1), 50_000, 100_000, 1, 1);

    assertThat(
            SubgraphRounds.suit(
                new Instance(graph, IntStream.range(0, 100).toArray(), Demands.allPairs(100))))
        .isTrue();
    assertThat(
            SubgraphRounds.suit(
                new Instance(graph, IntStream.range(0, 101).toArray(), Demands.allPairs(101))))
        .isFalse();
  }

  @Test
  void terminalsThatShareFlowsAreAllSeparatedInTheEnd() {
    forSeeds(
        6,
        random -> {
          Graph grid =
              Drawings.graph(
                  Drawings.grid(14, 14, Drawings.Gluing.TORUS), edge -> 1 + random.nextInt(9));
          Instance whole =
              new Instance(
                  grid,
                  RandomInstances.distinct(random, grid.vertexCount(), 40),
                  Demands.allPairs(40));
          Instance instance = Contraction.cutting(whole, new BitSet()).kernel();
          RelaxationSearch direct =
              new RelaxationSearch(instance, Optional.empty(), true, unlimited());
          direct.runUntil(Goal.within(0));
          Bounds bounds = new Bounds(MinimalCut.aroundTerminals(instance));
          SubgraphRounds rounds =
              new SubgraphRounds(instance, new BitSet(), bounds, true, unlimited());

          while (bounds.lower() < bounds.best().weight()) {
            rounds.advance(Goal.within(0));
            assertThat(bounds.lower()).isLessThanOrEqualTo(direct.weight());
          }
          assertThat(bounds.best().weight()).isEqualTo(direct.weight());
        });
  }
}
