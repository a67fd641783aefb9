package multicut.search;

import static multicut.testing.RandomInstances.unlimited;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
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
import multicut.search.Subproblem.Waiting;
import org.junit.jupiter.api.Test;

/** {@link RelaxationTest} checks its bounds and branches against exhaustive search. */
class PartRelaxationTest {
  static final Instance TABLE =
      Contraction.cutting(RecombinationTest.tripTable(new Random(1), 12), new BitSet()).kernel();

  /** A star whose leaves are paired as given. */
  static Instance star(int leaves, IntStream ends) {
    EdgeList edges = new EdgeList(leaves);
    IntStream.range(0, leaves).forEach(leaf -> edges.add(leaf, leaves, 100));
    return new Instance(
        edges.toGraph(leaves + 1),
        IntStream.range(0, leaves).toArray(),
        Demands.of(leaves, ends.toArray()));
  }

  static <T extends Relaxation> T after(int slices, T lp, Resources resources) {
    IntStream.range(0, slices).forEach(slice -> lp.iterate(resources));
    return lp;
  }

  @Test
  void partsCloseAnOddCycleOfPairsThatRowsCannot() {
    Instance cycle = star(5, IntStream.range(1, 11).map(end -> end / 2 % 5));

    assertThat(after(30, new PathRelaxation(cycle, Undirected.KIND), unlimited()).bound())
        .isEqualTo(250);
    PartRelaxation parts = after(60, new PartRelaxation(cycle), unlimited());
    assertThat(parts.bound()).isEqualTo(300);
    assertThat(parts.primalValue()).isCloseTo(300, within(0.1));
    assertThat(Arrays.stream(parts.edgeLengths()).sum()).isCloseTo(3, within(0.01));
  }

  @Test
  void aDenseTableGoesOnFromRowsToParts() {
    RelaxationChoice usual = RelaxationChoice.usual(Undirected.KIND, TABLE);
    RelaxationChoice rowsFirst = new RelaxationChoice(Undirected.KIND, 1, 1, usual.parts());

    assertThat(boundAfter(22, TABLE, rowsFirst))
        .isGreaterThan(boundAfter(22, TABLE, rowsFirst.with(Parts.NEVER)));
  }

  @Test
  void rowsHandOverSoonerOnASmallTableThanOnALargeOne() {
    assertThat(slicesOfRows(TABLE)).isOne();
    assertThat(slicesOfRows(RecombinationTest.tripTable(new Random(1), 30))).isEqualTo(3);
  }

  private static int slicesOfRows(Instance table) {
    Reduction tidied = Contraction.cutting(table, new BitSet());
    RelaxationChoice rowsFirst = new RelaxationChoice(Undirected.KIND, 1, 1, Parts.AFTER_ROWS);
    Subproblem root =
        new Subproblem(
            new Waiting(0, 0, 0, rowsFirst, tidied, Reduction.none(tidied.kernel()), null),
            unlimited());
    long target = MinimalCut.aroundTerminals(table).weight();
    for (int slices = 1; ; slices++) {
      root.iterate(target);
      List<Waiting> next = root.judge(target, target);
      if (!next.isEmpty()) {
        assertThat(next.get(0).choice().parts()).isEqualTo(Parts.NOW);
        return slices;
      }
    }
  }

  @Test
  void partsStartNearTheValueOfTheRows() {
    Relaxation rows = after(8, new PathRelaxation(TABLE, Undirected.KIND), unlimited());
    PartRelaxation parts = new PartRelaxation(TABLE);

    rows.warmStart().applyTo(parts, Reduction.none(TABLE));

    assertThat(after(1, parts, unlimited()).dualValue()).isGreaterThan(rows.dualValue() / 2);
  }

  /** Each terminal of the table lies behind an edge of its own that no cut would take. */
  static Instance tableWithHeavyZones() {
    Graph light = TABLE.graph();
    EdgeList edges = new EdgeList(0);
    IntStream.range(0, light.edgeCount())
        .forEach(edge -> edges.add(light.from(edge), light.to(edge), light.weight(edge)));
    int[] zones =
        IntStream.range(0, TABLE.terminalCount()).map(own -> light.vertexCount() + own).toArray();
    IntStream.range(0, zones.length)
        .forEach(own -> edges.add(zones[own], TABLE.vertexOf(own), 500_000));
    return new Instance(edges.toGraph(light.vertexCount() + zones.length), zones, TABLE.demands());
  }

  @Test
  void heavyZonesDoNotMakeThePricesOvershoot() {
    double value = after(8, new PathRelaxation(TABLE, Undirected.KIND), unlimited()).dualValue();
    PartRelaxation parts = new PartRelaxation(tableWithHeavyZones());
    parts.follow(value);

    assertThat(after(12, parts, unlimited()).dualValue()).isGreaterThan(0.9 * value);
  }

  @Test
  void aBranchStartsNearTheValueOfItsParent() {
    PartRelaxation parent = after(20, new PartRelaxation(TABLE), unlimited());
    double length = Arrays.stream(parent.edgeLengths()).sum();
    List<Double> lengths = new ArrayList<>();
    for (Reduction branch : parent.branches()) {
      PartRelaxation child = new PartRelaxation(branch.kernel());

      parent.warmStart().applyTo(child, branch);

      assertThat(after(1, child, unlimited()).dualValue() + branch.offset())
          .isGreaterThan(0.97 * parent.dualValue());
      lengths.add(Arrays.stream(child.edgeLengths()).sum());
    }
    // The parent has a whole cut by now, which one of the branches keeps.
    assertThat(lengths).anyMatch(own -> Math.abs(own - length) < 1);
  }

  @Test
  void rowsTakeOverWhereThePairsAreTooSparseToSearch() {
    Instance matching = star(200, IntStream.range(0, 200));
    PartRelaxation parts = new PartRelaxation(matching);
    parts.follow(100 * 100);

    assertThat(after(1, parts, unlimited()).hasGivenUp()).isTrue();
    assertThat(boundAfter(10, matching, new RelaxationChoice(Undirected.KIND, 1, 1, Parts.NOW)))
        .isEqualTo(100 * 100);
  }

  @Test
  void roundsAreTheSameOnAnyThreads() {
    PartRelaxation alone = after(10, new PartRelaxation(TABLE), unlimited());
    try (Resources threads = new Resources(Duration.ofDays(1), 3, Host.NONE)) {
      PartRelaxation shared = after(10, new PartRelaxation(TABLE), threads);

      assertThat(shared.dualValue()).isPositive().isEqualTo(alone.dualValue());
      assertThat(shared.edgeLengths()).isEqualTo(alone.edgeLengths());
    }
  }

  static long boundAfter(int steps, Instance instance, RelaxationChoice choice) {
    return boundAfter(steps, instance, choice, unlimited());
  }

  static long boundAfter(
      int steps, Instance instance, RelaxationChoice choice, Resources resources) {
    Bounds bounds = new Bounds(MinimalCut.aroundTerminals(instance));
    BranchAndBound tree = new BranchAndBound(instance, bounds, choice, resources);
    IntStream.range(0, steps).forEach(step -> tree.advance(Goal.within(0)));
    return bounds.lower();
  }
}
