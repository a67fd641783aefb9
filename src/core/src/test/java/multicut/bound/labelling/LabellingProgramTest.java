package multicut.bound.labelling;

import static multicut.testing.Seeds.forSeeds;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import multicut.graph.EdgeList;
import multicut.graph.FixedPoint;
import multicut.graph.Graph;
import multicut.testing.RandomInstances;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LabellingProgramTest {
  private static final int VERTICES = 5;

  /** Besides "closed". Each has one vertex that may carry no other. */
  private static final int LABELS = 3;

  private static final double[] EXTREMES = {
    0, 1e300, -1e300, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, Double.NaN
  };

  /**
   * The solver's points are feasible, and random ones prove next to nothing. So this climbs toward
   * the highest value, through points that heed no limit.
   */
  @ParameterizedTest(name = "one-way edges: {0}, closures: {1}")
  @CsvSource({"false, false", "true, false", "false, true", "true, true"})
  void noPointProvesMoreThanTheCheapestLabelling(boolean oneWay, boolean closures) {
    AtomicInteger reached = new AtomicInteger();
    forSeeds(
        200,
        random -> {
          long unit = random.nextInt(4) == 0 ? (1L << 53) + 1 : 1;
          LabellingProgram program = program(random, unit, oneWay, closures);
          long cheapest = cheapest(program, new int[VERTICES], 0);
          long proven = program.units().ceiling(climb(random, program, unit));
          assertThat(proven).isLessThanOrEqualTo(cheapest);
          reached.addAndGet(proven == cheapest && cheapest > 0 ? 1 : 0);
        });
    assertThat(reached).as("climbs that end at the optimum").hasPositiveValue();
  }

  /** With one allowed label at each vertex, the highest value is exactly that labelling's cost. */
  @Test
  void aForcedLabellingIsChargedItsCostAndNoMore() {
    forSeeds(
        200,
        random -> {
          long unit = random.nextBoolean() ? 1L << 53 : 1;
          LabellingProgram free = program(random, unit, true, true);
          int[] label = random.ints(VERTICES, 0, LABELS).toArray();
          label[VERTICES - 1] = random.nextBoolean() ? LABELS : label[VERTICES - 1];
          int[][] forbidden = new int[free.labelCount()][];
          Arrays.setAll(
              forbidden,
              each -> IntStream.range(0, VERTICES).filter(at -> label[at] != each).toArray());
          LabellingProgram forced =
              new LabellingProgram(free.graph(), forbidden, free.closingCost(), free.oneWay());
          assertThat(forced.units().ceiling(pushEachFlow(forced))).isEqualTo(cost(forced, label));
        });
  }

  /** Sends each flow in turn far past either limit, and leaves it there if that gains. */
  private static long pushEachFlow(LabellingProgram program) {
    FixedPoint units = program.units();
    LabellingPoint point = LabellingPoint.zero(program);
    for (double[] flows : flowsOf(point)) {
      for (int at = 0; at < flows.length; at++) {
        for (double pushed : new double[] {-1e300, 1e300}) {
          long value = program.dualValue(point, units);
          double before = flows[at];
          flows[at] = pushed;
          flows[at] = program.dualValue(point, units) > value ? pushed : before;
        }
      }
    }
    return program.dualValue(point, units);
  }

  private static List<double[]> flowsOf(LabellingPoint point) {
    return Stream.concat(Arrays.stream(point.flow()), Stream.of(point.oneWayFlow()))
        .filter(flows -> flows.length > 0)
        .toList();
  }

  private static long climb(Random random, LabellingProgram program, long unit) {
    FixedPoint units = program.units();
    LabellingPoint point = LabellingPoint.zero(program);
    List<double[]> arrays = flowsOf(point);
    long highest = program.dualValue(point, units);
    for (int step = 0; step < 1000; step++) {
      double[] flows = arrays.get(random.nextInt(arrays.size()));
      int at = random.nextInt(flows.length);
      double before = flows[at];
      flows[at] =
          random.nextInt(4) == 0
              ? EXTREMES[random.nextInt(EXTREMES.length)]
              : random.nextInt(-20, 21) / 2.0 * (double) unit;
      long value = program.dualValue(point, units);
      if (value >= highest) {
        highest = value;
      } else {
        flows[at] = before;
      }
    }
    return highest;
  }

  /** The last vertex is the only closable one, so that no edge has two closable ends. */
  private static LabellingProgram program(
      Random random, long unit, boolean oneWay, boolean closures) {
    EdgeList edges = new EdgeList(0);
    for (int left = 2 + random.nextInt(5); left > 0; left--) {
      int[] ends = RandomInstances.distinct(random, VERTICES, 2);
      edges.add(ends[0], ends[1], unit * random.nextInt(1, 10));
    }
    int[][] forbidden = new int[LABELS + (closures ? 1 : 0)][];
    Arrays.setAll(
        forbidden,
        label ->
            label == LABELS
                ? IntStream.range(0, VERTICES - 1).toArray()
                : IntStream.range(0, LABELS).filter(vertex -> vertex != label).toArray());
    long[] closingCost = new long[closures ? VERTICES : 0];
    if (closures) {
      closingCost[VERTICES - 1] = unit * random.nextInt(10);
    }
    return new LabellingProgram(
        edges.toGraph(VERTICES),
        forbidden,
        closingCost,
        oneWay ? oneWayEdges(random, unit) : OneWayEdges.NONE);
  }

  private static OneWayEdges oneWayEdges(Random random, long unit) {
    int count = 1 + random.nextInt(5);
    int[] tail = random.ints(count, 0, VERTICES).toArray();
    return new OneWayEdges(
        tail,
        Arrays.stream(tail).map(from -> (from + random.nextInt(1, VERTICES)) % VERTICES).toArray(),
        random.longs(count, 1, 10).map(limit -> limit * unit).toArray(),
        new double[count],
        random.longs(3, 1, 1 << LABELS).mapToObj(set -> BitSet.valueOf(new long[] {set})).toList());
  }

  /** Tries every allowed label on each vertex from this one on. */
  private static long cheapest(LabellingProgram program, int[] label, int vertex) {
    if (vertex == label.length) {
      return cost(program, label);
    }
    long least = Long.MAX_VALUE;
    for (label[vertex] = 0; label[vertex] < program.labelCount(); label[vertex]++) {
      if (Arrays.stream(program.forbidden()[label[vertex]]).noneMatch(other -> other == vertex)) {
        least = Math.min(least, cheapest(program, label, vertex + 1));
      }
    }
    return least;
  }

  private static long cost(LabellingProgram program, int[] label) {
    long cost = 0;
    for (int vertex = 0; vertex < label.length; vertex++) {
      cost += label[vertex] == LABELS ? program.closingCost()[vertex] : 0;
    }
    Graph graph = program.graph();
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      int from = label[graph.from(edge)];
      int to = label[graph.to(edge)];
      cost += from != to && from != LABELS && to != LABELS ? graph.weight(edge) : 0;
    }
    OneWayEdges oneWay = program.oneWay();
    for (int edge = 0; edge < oneWay.count(); edge++) {
      int tail = label[oneWay.tail()[edge]];
      int head = label[oneWay.head()[edge]];
      boolean leaves = oneWay.tests().stream().anyMatch(test -> test.get(tail) && !test.get(head));
      cost += leaves && head != LABELS ? oneWay.limit()[edge] : 0;
    }
    return cost;
  }
}
