package multicut.geometry;

import static multicut.testing.Seeds.forSeeds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import multicut.graph.Demands;
import multicut.graph.Positions;
import multicut.model.BadInput;
import multicut.model.Geography;
import multicut.model.Network;
import multicut.model.Question;
import multicut.model.Terminals;
import multicut.model.Weights;
import multicut.resources.Memory;
import multicut.surface.Planarity;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.algorithm.CGAlgorithmsDD;

class JoiningTest {
  /** Each line is x, y, x, y, with ends of its own. */
  private static Network join(List<double[]> lines) {
    Positions at = new Positions(new double[2 * lines.size()], new double[2 * lines.size()], false);
    Arrays.setAll(at.x(), end -> lines.get(end / 2)[2 * (end % 2)]);
    Arrays.setAll(at.y(), end -> lines.get(end / 2)[2 * (end % 2) + 1]);
    Network network =
        new Network(
            at.x().length,
            IntStream.range(0, lines.size()).map(line -> 2 * line).toArray(),
            IntStream.range(0, lines.size()).map(line -> 2 * line + 1).toArray(),
            Weights.zeros(lines.size()),
            new Terminals(List.of(), List.of(), Demands.allPairs(0)));
    return Joining.of(Question.joined(network, Geography.of(at)), Memory.unlimited()).network();
  }

  private static long usedVertices(Network network) {
    return IntStream.concat(IntStream.of(network.from()), IntStream.of(network.to()))
        .distinct()
        .count();
  }

  @Test
  void threeLinesMeetInOnePointThatNoDoubleHolds() {
    // All pass through (1/3, 1/3). The fourth misses it by less than a double can show.
    List<double[]> star =
        new ArrayList<>(
            List.of(
                new double[] {0, 0, 1, 1}, new double[] {0, 1, 1, -1}, new double[] {1, 0, -1, 1}));
    assertThat(usedVertices(join(star))).isEqualTo(7);

    star.add(new double[] {1.0 / 3, -5, 1.0 / 3, 5});
    assertThat(usedVertices(join(star))).isEqualTo(7 + 2 + 3);
  }

  @Test
  void sidesAreExactWhereDoubleDoublesAreNot() {
    AtomicInteger misjudgedByJts = new AtomicInteger();
    forSeeds(
        300,
        random -> {
          // Tripling these is exact, so the points lie on one line.
          double[] x =
              random
                  .doubles(3)
                  .map(value -> Math.scalb(Math.floor(value * 0x1p50), random.nextInt(90) - 90))
                  .toArray();
          double[] y = Arrays.stream(x).map(value -> 3 * value).toArray();
          assertThat(new Points(x, y).side(0, 1, 2)).isZero();
          misjudgedByJts.addAndGet(
              Math.abs(CGAlgorithmsDD.orientationIndex(x[0], y[0], x[1], y[1], x[2], y[2])));

          y[2] = Math.nextUp(y[2]);
          assertThat(new Points(x, y).side(0, 1, 2)).isEqualTo(Double.compare(x[1], x[0]));
        });
    assertThat(misjudgedByJts).hasPositiveValue();
  }

  /** Tenths are no doubles, so these lines all but touch in many places. */
  @Test
  void theResultIsPlanarHoweverNearTheMisses() {
    forSeeds(
        200,
        random -> {
          Network joined =
              join(
                  Stream.generate(
                          () -> random.ints(4, -4, 5).mapToDouble(tenths -> 0.1 * tenths).toArray())
                      .limit(40)
                      .toList());

          assertThat(Planarity.embed(joined.topology())).isPresent();
        });
  }

  @Test
  void theIndexFindsEveryCrossingOfALargeDrawing() {
    Random random = new Random(1);
    List<double[]> lines = new ArrayList<>();
    for (int line = 0; line < 2000; line++) {
      double x = line == 0 ? 1e12 : random.nextDouble();
      double y = random.nextDouble();
      lines.add(
          new double[] {x, y, x + 0.05 * random.nextGaussian(), y + 0.05 * random.nextGaussian()});
    }
    int splits = 0;
    for (double[] a : lines) {
      for (double[] b : lines) {
        splits +=
            a != b
                    && java.awt.geom.Line2D.linesIntersect(
                        a[0], a[1], a[2], a[3], b[0], b[1], b[2], b[3])
                ? 1
                : 0;
      }
    }

    assertThat(join(lines).edgeCount()).isEqualTo(lines.size() + splits);
  }

  @Test
  void twinsAtAHubShareTheirCrossings() {
    List<double[]> lines = new ArrayList<>();
    for (int spoke = 0; spoke < 30; spoke++) {
      lines.addAll(List.of(new double[] {0, 0, spoke, 7}, new double[] {spoke, 7, 0, 0}));
    }
    lines.add(new double[] {-1, 3, 30, 3});

    assertThat(usedVertices(join(lines))).isEqualTo(1 + 30 + 30 + 2);
    assertThat(join(lines).edgeCount()).isEqualTo(2 * 60 + 31);
  }

  @Test
  void quadraticCrossingsAreRefusedWithTheLimitAndAPlace() {
    Random random = new Random(2);
    List<double[]> trips =
        Stream.generate(() -> random.doubles(4).toArray()).limit(20_000).toList();

    assertThatThrownBy(() -> join(trips))
        .isInstanceOf(BadInput.class)
        .hasMessageContainingAll(
            "more than 540000 crossings", "ends at (0.", "leave crossings out");
  }

  @Test
  void soAreLinesThatAllComeCloseAndNeverMeet() {
    List<double[]> diagonals =
        IntStream.range(0, 20_000).mapToObj(at -> new double[] {at, 0, at + 1e6, 1e6}).toList();

    assertThatThrownBy(() -> join(diagonals))
        .isInstanceOf(BadInput.class)
        .hasMessageContaining("more than 52000000 pairs");
  }
}
