package multicut;

import static multicut.testing.Seeds.forSeeds;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Line2D;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import multicut.testing.PlainJoining;
import multicut.testing.Proofs;
import multicut.testing.RandomMap;
import multicut.testing.RandomMap.Placing;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Cordons through the Java interface, against a plain joining in whole numbers. */
class CordonPropertyTest {
  private static final Options EXACT = Options.defaults().withEpsilon(0).withConcurrency(1);

  /** Or nothing, if it is refused because zones meet or overlap. */
  private static Optional<Double> optimum(Supplier<Problem.Builder> problem) {
    try {
      return Optional.of(Multicut.solve(problem.get().joinCrossings().build(), EXACT).cutWeight());
    } catch (IllegalArgumentException refused) {
      assertThat(refused.getMessage()).containsAnyOf("meet at", "both hold", "holds no node");
      return Optional.empty();
    }
  }

  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "IN_TENTHS")
  void theCordonIsTheOptimumOfThePlaneNetwork(Placing placing) {
    AtomicInteger refused = new AtomicInteger();
    forSeeds(
        600,
        random -> {
          RandomMap map = RandomMap.of(random, 5);
          Optional<Double> expected =
              PlainJoining.of(map).map(plane -> Multicut.solve(plane, EXACT).cutWeight());

          assertThat(optimum(() -> map.withZones(placing))).isEqualTo(expected);
          refused.addAndGet(expected.isEmpty() ? 1 : 0);
        });
    assertThat(refused).hasValueBetween(20, 200);
  }

  @ParameterizedTest
  @CsvSource({"relaxation, 6, 200", "scheme, 5, 300", "homotopy, 3, 100"})
  void everyMethodPaysForEachPointAtWhichItCrosses(String method, int terminals, int seeds) {
    AtomicInteger crossedTwice = new AtomicInteger();
    forSeeds(
        seeds,
        random -> {
          RandomMap map = RandomMap.of(random, terminals);
          Optional<Problem> plane = PlainJoining.of(map);
          if (plane.isEmpty()) {
            return;
          }
          Solution found =
              Multicut.solve(
                  map.withZones(Placing.PLAIN).joinCrossings().build(), EXACT.withMethod(method));

          assertThat(Proofs.boundOf(found).doubleValue()).isEqualTo(found.cutWeight());
          double paid = 0;
          for (int edge : found.cutEdges()) {
            double[] points = found.crossingPoints(edge);
            List<int[]> line = map.lines().get(edge);
            for (int at = 0; at < points.length; at += 2) {
              assertThat(distance(line, points[at], points[at + 1])).isLessThan(1e-6);
              paid += map.edges().get(edge)[2];
            }
            crossedTwice.addAndGet(points.length > 2 ? 1 : 0);
          }
          assertThat(List.of(paid, found.cutWeight(), found.lowerBound()))
              .containsOnly(Multicut.solve(plane.get(), EXACT).cutWeight());
        });
    assertThat(crossedTwice).hasPositiveValue();
  }

  /** A triangle as an area is the same as a zone of its corners, its sides and the nodes in it. */
  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "IN_TENTHS")
  void anAreaIsSolid(Placing placing) {
    AtomicInteger solved = new AtomicInteger();
    forSeeds(
        600,
        random -> {
          RandomMap map = RandomMap.of(random, 2);
          int[] a = map.nodes().get(map.nodes().size() - 1);
          int[] b = {a[0] + 1 + random.nextInt(3), a[1] - random.nextInt(2)};
          int[] c = {a[0] + random.nextInt(2), a[1] + 1 + random.nextInt(3)};
          String ring =
              Stream.of(a, b, c, a)
                  .map(at -> placing.x(at[0]) + " " + placing.y(at[1]))
                  .collect(Collectors.joining(", "));
          Optional<Double> found =
              optimum(
                  () -> map.withZones(placing).terminalWithin("area", "POLYGON ((" + ring + "))"));

          assertThat(found)
              .isEqualTo(
                  withTriangle(map, a, b, c)
                      .flatMap(PlainJoining::of)
                      .map(plane -> Multicut.solve(plane, EXACT).cutWeight()));
          solved.addAndGet(found.isPresent() ? 1 : 0);
        });
    assertThat(solved).hasValueGreaterThan(300);
  }

  /** Or nothing, if a terminal lies in it. The sides are a loop at the map's last node. */
  private static Optional<RandomMap> withTriangle(RandomMap map, int[] a, int[] b, int[] c) {
    int[] inside =
        IntStream.range(0, map.nodes().size())
            .filter(
                node ->
                    isLeftOrOn(a, b, map.nodes().get(node))
                        && isLeftOrOn(b, c, map.nodes().get(node))
                        && isLeftOrOn(c, a, map.nodes().get(node)))
            .toArray();
    if (map.zones().stream()
        .flatMapToInt(IntStream::of)
        .anyMatch(node -> Arrays.binarySearch(inside, node) >= 0)) {
      return Optional.empty();
    }
    int last = map.nodes().size() - 1;
    return Optional.of(
        new RandomMap(
            map.nodes(),
            plus(map.edges(), new int[] {last, last, 1}),
            plus(map.lines(), List.of(a, b, c, a)),
            plus(map.zones(), inside)));
  }

  private static boolean isLeftOrOn(int[] a, int[] b, int[] point) {
    return (b[0] - a[0]) * (point[1] - a[1]) >= (b[1] - a[1]) * (point[0] - a[0]);
  }

  private static <T> List<T> plus(List<T> list, T more) {
    return Stream.concat(list.stream(), Stream.of(more)).toList();
  }

  private static double distance(List<int[]> line, double x, double y) {
    return IntStream.range(1, line.size())
        .mapToDouble(
            at ->
                Line2D.ptSegDist(
                    line.get(at - 1)[0],
                    line.get(at - 1)[1],
                    line.get(at)[0],
                    line.get(at)[1],
                    x,
                    y))
        .min()
        .orElseThrow();
  }
}
