package multicut.bound.packing;

import static multicut.testing.RandomInstances.crowded;
import static multicut.testing.RandomInstances.unlimited;
import static multicut.testing.Seeds.forSeeds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import multicut.bound.packing.CliqueInequality.Group;
import multicut.graph.Demands;
import multicut.graph.EdgeList;
import multicut.graph.FixedPoint;
import multicut.graph.Graph;
import multicut.graph.Instance;
import multicut.presolve.Contraction;
import multicut.presolve.Reducer;
import multicut.presolve.Reduction;
import multicut.resources.Techniques;
import multicut.testing.Drawings;
import multicut.testing.Exhaustive;
import multicut.testing.RandomInstances;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Every multicut meets every inequality, whatever the lengths were that led to the inequality. */
class InequalitiesTest {
  /** Terminals 0, 1 and 2 on a path, by edges 0 and 1; terminal 3 hangs on 2 by edge 2. */
  private static final Instance PATH = path();

  private static Instance path() {
    EdgeList edges = new EdgeList(3);
    IntStream.range(0, 3).forEach(vertex -> edges.add(vertex, vertex + 1, 1));
    return new Instance(
        edges.toGraph(4), new int[] {0, 1, 2, 3}, Demands.of(4, new int[] {0, 1, 1, 2, 0, 3}));
  }

  private static Group alone(int terminal) {
    return new Group(terminal, new int[] {terminal}, new int[0]);
  }

  @Test
  void aGroupPairsThroughAnyOfItsTerminals() {
    Group both = new Group(2, new int[] {2, 3}, new int[] {2});

    Inequality inequality =
        CliqueInequality.proven(PATH, new int[] {0, 1}, List.of(alone(0), alone(1), both));

    assertThat(inequality.edges()).containsExactly(0, 1, 2);
    assertThat(inequality.rightHandSide()).isEqualTo(2);
    assertThat(inequality.in(Reduction.none(PATH)).orElseThrow().groups())
        .containsExactly(0, 0, 1, 0, 2, 1);
  }

  @Test
  void anInequalityThatProvesNothingIsRefused() {
    Group torn = new Group(2, new int[] {2, 3}, new int[0]);
    int[] trunk = {0, 1};

    assertThatThrownBy(
            () -> CliqueInequality.proven(PATH, trunk, List.of(alone(0), alone(1), alone(2))))
        .hasMessageContaining("two groups hold no pair");
    assertThatThrownBy(
            () -> CliqueInequality.proven(PATH, trunk, List.of(alone(0), alone(1), torn)))
        .hasMessageContaining("a group misses a terminal");
    assertThatThrownBy(
            () -> CliqueInequality.proven(PATH, new int[] {1}, List.of(alone(0), alone(1))))
        .hasMessageContaining("its trunk misses a root");
  }

  @Test
  @Tag("needs-all-seeds")
  void noMulticutFallsShortOfAnInequality() {
    AtomicInteger cliques = new AtomicInteger();
    AtomicInteger ofBlobs = new AtomicInteger();
    forSeeds(
        600,
        random -> {
          Instance instance = crowded(random);
          for (Inequality inequality : inequalitiesOf(instance, random)) {
            assertThat(leastMet(instance, inequality))
                .isGreaterThanOrEqualTo(inequality.rightHandSide());
            cliques.addAndGet(inequality.rightHandSide() > 1 ? 1 : 0);
            ofBlobs.addAndGet(
                inequality.rightHandSide() >= largestClique(instance.demands()) ? 1 : 0);
          }
        });
    assertThat(cliques).hasValueGreaterThan(100);
    assertThat(ofBlobs)
        .as("inequalities with more groups than any clique of terminals")
        .hasPositiveValue();
  }

  @Test
  void anInequalityHoldsInTheKernelOfABranch() {
    AtomicInteger carried = new AtomicInteger();
    forSeeds(
        600,
        random -> {
          Instance instance = crowded(random);
          BitSet cut = new BitSet();
          IntStream.range(0, instance.graph().edgeCount())
              .forEach(edge -> cut.set(edge, random.nextInt(8) == 0));
          Reduction branch = Contraction.cutting(instance, cut);
          Reduction reduction = branch.then(Reducer.locally(branch.kernel(), unlimited()));
          for (Inequality inequality : inequalitiesOf(instance, random)) {
            inequality
                .in(reduction)
                .ifPresent(
                    image -> {
                      assertThat(leastMet(reduction.kernel(), image))
                          .isGreaterThanOrEqualTo(image.rightHandSide());
                      carried.incrementAndGet();
                    });
          }
        });
    assertThat(carried).hasPositiveValue();
  }

  @Test
  void anyFlowsProveTheirValue() {
    forSeeds(
        600,
        random -> {
          Instance instance = crowded(random);
          double scale = Math.pow(10, random.nextInt(-1, 4));
          List<Packing.Carried> flows =
              inequalitiesOf(instance, random).stream()
                  .map(inequality -> new Packing.Carried(inequality, scale * random.nextDouble()))
                  .toList();
          FixedPoint units = FixedPoint.of(instance.graph());
          long[] weights = new long[instance.graph().edgeCount()];
          Arrays.setAll(weights, edge -> units.fromWeight(instance.graph().weight(edge)));

          assertThat(units.ceiling(DualObjective.of(weights, units, flows)))
              .isBetween(flows.isEmpty() ? 0L : 1L, Exhaustive.optimum(instance));
        });
  }

  @Test
  void hugeFlowsOverflowNoSum() {
    for (int length = 1; length <= 15; length++) {
      FixedPoint units = FixedPoint.of(new Graph(1, new int[1], new int[1], new long[] {length}));
      Inequality path = new Inequality(IntStream.range(0, length).toArray(), 1);
      for (int copies = 1; copies <= 60; copies++) {
        long[] weights = new long[length];
        Arrays.fill(weights, units.fromWeight(1));
        List<Packing.Carried> flows = Collections.nCopies(copies, new Packing.Carried(path, 1e18));

        assertThat(units.ceiling(DualObjective.of(weights, units, flows))).isOne();
      }
    }
  }

  @Test
  void aCliqueIsFoundBehindNearerPartners() {
    // A star of three terminals, each of which has four partners of its own at distance 1.
    EdgeList edges = new EdgeList(0);
    IntStream.range(0, 3).forEach(terminal -> edges.add(terminal, 15, 1));
    IntStream.range(3, 15).forEach(own -> edges.add(own, own % 3, 1));
    int[] pairs =
        IntStream.concat(
                IntStream.of(0, 1, 1, 2, 2, 0),
                IntStream.range(3, 15).flatMap(own -> IntStream.of(own, own % 3)))
            .toArray();
    Instance star =
        new Instance(edges.toGraph(16), IntStream.range(0, 15).toArray(), Demands.of(15, pairs));
    double[] tension = IntStream.range(0, 15).mapToDouble(edge -> edge < 3 ? 0.62 : 1.1).toArray();
    Separator separator = new UndirectedSeparator(star, 1, new Techniques());
    List<Inequality> inequalities = new ArrayList<>();

    for (int call = 0; call < 50; call++) {
      separator.find(new int[] {0, 1, 2}, tension, unlimited().deadline(), inequalities::add);
    }

    assertThat(inequalities)
        .anyMatch(inequality -> inequality.rightHandSide() == 2 && inequality.edges().length == 3);
  }

  @Test
  void fillingRoutesAMaximumFlowThroughTheSlackThatIsLeft() {
    Graph grid = Drawings.graph(Drawings.grid(6, 6, Drawings.Gluing.TORUS), edge -> 32);
    Instance pair = new Instance(grid, new int[] {0, 21}, Demands.allPairs(2));
    Packing packing = new Packing(grid);

    new FlowPaths(pair, packing).fill(0, 10 / 32.0, unlimited().deadline());

    assertThat(packing.carrying().stream().mapToDouble(Packing.Carried::flow).sum())
        .isEqualTo(4 * 10);
  }

  /** Only a graph of some hundred vertices has clusters of more than one. */
  @Test
  void inequalitiesRunThroughClusters() {
    forSeeds(
        10,
        random -> {
          Graph grid = Drawings.graph(Drawings.grid(40, 40, Drawings.Gluing.TORUS), edge -> 1);
          int[] terminals = RandomInstances.distinct(random, grid.vertexCount(), 12);
          Instance instance = new Instance(grid, terminals, Demands.allPairs(12));
          double[] tension = random.doubles(grid.edgeCount(), -1, -0.2).toArray();
          for (int vertex : terminals) {
            IntStream.range(grid.firstArc(vertex), grid.endArc(vertex))
                .forEach(arc -> tension[grid.edge(arc)] = 0.4);
          }
          List<Inequality> inequalities = inequalitiesOf(instance, tension);

          assertThat(inequalities).anyMatch(inequality -> inequality.rightHandSide() == 11);
          for (Inequality inequality : inequalities) {
            BitSet others = new BitSet();
            others.set(0, grid.edgeCount());
            Arrays.stream(inequality.edges()).forEach(others::clear);
            int[] part = instance.atTerminals(grid.componentsWithout(others).parts());
            assertThat(Arrays.stream(part).distinct().count())
                .isLessThanOrEqualTo(12 - inequality.rightHandSide());
          }
        });
  }

  private static List<Inequality> inequalitiesOf(Instance instance, Random random) {
    double[] tension = new double[instance.graph().edgeCount()];
    Arrays.setAll(tension, edge -> random.nextInt(5) == 0 ? -0.5 : 0.6 + 0.3 * random.nextDouble());
    return inequalitiesOf(instance, tension);
  }

  private static List<Inequality> inequalitiesOf(Instance instance, double[] tension) {
    List<Inequality> inequalities = new ArrayList<>();
    new UndirectedSeparator(instance, 1, new Techniques())
        .find(instance.demands().cover(), tension, unlimited().deadline(), inequalities::add);
    return inequalities;
  }

  /** The fewest of the inequality's edges that any multicut holds. */
  static long leastMet(Instance instance, Inequality inequality) {
    Graph graph = instance.graph();
    EdgeList edges = new EdgeList(0);
    Arrays.stream(inequality.edges())
        .forEach(edge -> edges.add(graph.from(edge), graph.to(edge), 1));
    int[] terminals =
        IntStream.range(0, instance.terminalCount()).map(instance::vertexOf).toArray();
    return Exhaustive.optimum(
        new Instance(edges.toGraph(graph.vertexCount()), terminals, instance.demands()));
  }

  private static int largestClique(Demands demands) {
    return IntStream.range(0, 1 << demands.terminalCount())
        .mapToObj(mask -> BitSet.valueOf(new long[] {mask}))
        .filter(
            set ->
                set.stream()
                    .allMatch(a -> set.stream().allMatch(b -> a == b || demands.separates(a, b))))
        .mapToInt(BitSet::cardinality)
        .max()
        .orElseThrow();
  }
}
