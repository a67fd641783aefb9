package multicut.search;

import static multicut.testing.DirectedInstances.assertMulticut;
import static multicut.testing.DirectedInstances.optimum;
import static multicut.testing.Engines.after;
import static multicut.testing.Engines.packing;
import static multicut.testing.RandomInstances.unlimited;
import static multicut.testing.Seeds.forSeeds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.BitSet;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import multicut.bound.BoundEngine;
import multicut.bound.labelling.LabellingEngine;
import multicut.directed.Multicuts;
import multicut.graph.Bounds;
import multicut.graph.Demands;
import multicut.graph.EdgeList;
import multicut.graph.Goal;
import multicut.graph.Graph;
import multicut.graph.Instance;
import multicut.graph.Search;
import multicut.presolve.Contraction;
import multicut.presolve.Reducer;
import multicut.presolve.Reduction;
import multicut.testing.DirectedInstances;
import multicut.testing.Drawings;
import multicut.testing.RandomInstances;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The searches and engines on directed instances. */
class DirectedRelaxationTest {

  static Instance tidyDirected(Random random) {
    while (true) {
      Instance kernel = Reducer.cutting(DirectedInstances.random(random), new BitSet()).kernel();
      if (kernel.terminalCount() > 0) {
        return kernel;
      }
    }
  }

  @Test
  void subgraphRoundsKeepTheirBoundsTrue() {
    forSeeds(
        1500,
        random -> {
          Instance instance = tidyDirected(random);
          long optimum = optimum(instance);
          Bounds bounds = new Bounds(Multicuts.first(instance));
          // Routes are only a hint, so any edges must do, with or without their closures.
          BitSet routes = new BitSet();
          IntStream.range(0, random.nextBoolean() ? instance.graph().edgeCount() : 0)
              .forEach(edge -> routes.set(edge, random.nextBoolean()));
          SubgraphRounds rounds = new SubgraphRounds(instance, routes, bounds, true, unlimited());
          while (bounds.lower() < bounds.best().weight()) {
            rounds.advance(Goal.within(0));
            assertThat(bounds.lower()).isLessThanOrEqualTo(optimum);
            assertMulticut(instance, bounds.best());
          }
        });
  }

  /**
   * A program that is charged less than it may be still gives true bounds, so this asks for its
   * optimum.
   */
  @Test
  @Tag("needs-all-seeds")
  void labelsConvergeAndProveAtLeastWhatFlowsDo() {
    AtomicInteger stronger = new AtomicInteger();
    forSeeds(
        300,
        random -> {
          Instance instance = tidyDirected(random);
          if (LabellingEngine.labelCount(instance, 256) > 0) {
            BoundEngine labels = after(60, new LabellingEngine(instance, 256));
            double flows = after(10, packing(instance)).dualValue();
            assertThat(labels.dualValue())
                .isGreaterThan(0.99 * flows)
                .isCloseTo(labels.primalValue(), within(0.02 * flows));
            stronger.addAndGet(
                !instance.oneWay().isEmpty() && labels.dualValue() > 1.05 * flows ? 1 : 0);
          }
        });
    assertThat(stronger).as("with one-way edges").hasPositiveValue();
  }

  /**
   * Three arms meet at a junction too dear to close. Flows pay half of each arm; two arms must go.
   */
  @Test
  void labelsBeatFlowsOnAStarOfJunctions() {
    EdgeList edges = new EdgeList(0);
    edges.add(6, 6, 100);
    for (int arm = 0; arm < 3; arm++) {
      edges.add(arm, 3 + arm, Graph.UNCUTTABLE);
      edges.add(3 + arm, 6, Graph.UNCUTTABLE);
      edges.add(3 + arm, 3 + arm, 10);
    }
    Instance star = new Instance(edges.toGraph(7), new int[] {0, 1, 2}, Demands.allPairs(3, true));

    assertThat(after(20, packing(star)).dualValue()).isCloseTo(15, within(1e-3));
    assertThat(after(20, new LabellingEngine(star, 32)).dualValue()).isCloseTo(20, within(1e-3));
  }

  /** A slice adds only a few shortest paths, where this needs a path for each of 200 lanes. */
  @Test
  void flowsFillAWideRoadInTheFirstSlice() {
    EdgeList edges = new EdgeList(0);
    for (int lane = 0; lane < 200; lane++) {
      edges.add(0, 2 + lane, 5);
      edges.add(2 + lane, 1, 7);
    }
    BitSet oneWay = new BitSet();
    oneWay.set(0, edges.size());
    Instance road =
        new Instance(edges.toGraph(202), new int[] {0, 1}, Demands.of(2, true, 0, 1), oneWay);

    assertThat(after(1, packing(road)).bound()).isEqualTo(1000);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aBranchStartsFromItsParentsPoint(boolean someOneWay) {
    Instance grid = junctionGrid(new Random(2), 20, someOneWay);

    BoundEngine parent = after(30, new LabellingEngine(grid, 32));
    Reduction same = Reduction.none(grid);
    BoundEngine warm = new LabellingEngine(grid, 32);
    warm.startFrom(parent.save(), same);

    assertThat(after(1, new LabellingEngine(grid, 32)).dualValue())
        .isLessThan(0.95 * parent.dualValue());
    assertThat(after(1, warm).dualValue()).isGreaterThan(0.99 * parent.dualValue());
  }

  /**
   * Too large for exhaustive search. A junction in the middle of each edge makes the undirected
   * solver the judge.
   */
  @Test
  void closingTheMiddlesOfEdgesCostsWhatCuttingThemDoes() {
    forSeeds(
        30,
        random -> {
          Graph torus =
              Drawings.graph(
                  Drawings.grid(6, 6, Drawings.Gluing.TORUS), edge -> 10 + random.nextInt(10));
          Instance plain = RandomInstances.withTerminals(random, torus, 6);
          EdgeList edges = new EdgeList(0);
          for (int edge = 0, middle = torus.vertexCount();
              edge < torus.edgeCount();
              edge++, middle++) {
            edges.add(torus.from(edge), middle, Graph.UNCUTTABLE);
            edges.add(middle, torus.to(edge), Graph.UNCUTTABLE);
            edges.add(middle, middle, torus.weight(edge));
          }
          Instance junctions =
              new Instance(
                  edges.toGraph(torus.vertexCount() + torus.edgeCount()),
                  IntStream.range(0, 6).map(plain::vertexOf).toArray(),
                  plain.demands().oriented());
          Search judge =
              RelaxationSearch.after(Contraction.cutting(plain, new BitSet()), unlimited());
          Search search = new RelaxationSearch(junctions, Optional.empty(), true, unlimited());
          judge.runUntil(Goal.within(0));
          search.runUntil(Goal.within(0));

          assertMulticut(junctions, search.best());
          assertThat(search.lowerBound()).isEqualTo(judge.weight());
        });
  }

  /** Four terminals along the four sides of a grid whose vertices can be closed. */
  private static Instance junctionGrid(Random random, int width, boolean someOneWay) {
    int[] darts = Drawings.grid(width, width, Drawings.Gluing.PLANE).vertexOfDart();
    int size = width * width;
    EdgeList edges = new EdgeList(0);
    BitSet oneWay = new BitSet();
    for (int dart = 0; dart < darts.length; dart += 2) {
      int side = random.nextInt(2);
      oneWay.set(
          edges.add(darts[dart + side], darts[dart + 1 - side], 10 + random.nextInt(10)),
          someOneWay && random.nextInt(3) == 0);
    }
    IntStream.range(0, size).forEach(vertex -> edges.add(vertex, vertex, 20 + random.nextInt(20)));
    for (int at = 1; at < width - 1; at++) {
      int[] beside = {at, size - 1 - at, at * width, at * width + width - 1};
      IntStream.range(0, 4)
          .forEach(terminal -> edges.add(size + terminal, beside[terminal], Graph.UNCUTTABLE));
    }
    return new Instance(
        edges.toGraph(size + 4),
        IntStream.range(size, size + 4).toArray(),
        Demands.allPairs(4, true),
        oneWay);
  }
}
