package multicut.testing;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import multicut.Problem;

/** Joins a drawing the slow way: every line against every point, in whole numbers. */
public final class PlainJoining {
  /** The point (x / w, y / w), in lowest terms. */
  private record Spot(long x, long y, long w) {
    static Spot of(long x, long y, long w) {
      long divisor =
          BigInteger.valueOf(x).gcd(BigInteger.valueOf(y)).gcd(BigInteger.valueOf(w)).longValue()
              * Long.signum(w);
      return new Spot(x / divisor, y / divisor, w / divisor);
    }

    static Spot of(int[] point) {
      return new Spot(point[0], point[1], 1);
    }

    boolean liesOn(int[] a, int[] b) {
      return (b[0] - a[0]) * (y - a[1] * w) == (b[1] - a[1]) * (x - a[0] * w)
          && (x - a[0] * w) * (x - b[0] * w) <= 0
          && (y - a[1] * w) * (y - b[1] * w) <= 0;
    }
  }

  private PlainJoining() {}

  /** The plane problem, or nothing if two zones meet. */
  public static Optional<Problem> of(RandomMap map) {
    List<Spot> spots = spots(map);
    Problem.Builder builder = Problem.builder(spots.size());
    List<Set<Integer>> zones = new ArrayList<>();
    for (int[] zone : map.zones()) {
      zones.add(
          new HashSet<>(
              IntStream.of(zone)
                  .mapToObj(node -> spots.indexOf(Spot.of(map.nodes().get(node))))
                  .toList()));
    }
    for (int edge = 0; edge < map.edges().size(); edge++) {
      int[] ends = map.edges().get(edge);
      List<int[]> line = map.lines().get(edge);
      for (int at = 1; at < line.size(); at++) {
        int[] a = line.get(at - 1);
        int[] b = line.get(at);
        List<Integer> along =
            IntStream.range(0, spots.size())
                .filter(spot -> spots.get(spot).liesOn(a, b))
                .boxed()
                .toList();
        IntStream.range(1, along.size())
            .forEach(next -> builder.edge(along.get(next - 1), along.get(next), ends[2]));
        for (int zone = 0; zone < zones.size(); zone++) {
          List<Integer> nodes = IntStream.of(map.zones().get(zone)).boxed().toList();
          if (nodes.contains(ends[0]) && nodes.contains(ends[1])) {
            zones.get(zone).addAll(along);
          }
        }
      }
    }
    if (zones.stream().flatMap(Set::stream).distinct().count()
        < zones.stream().mapToInt(Set::size).sum()) {
      return Optional.empty();
    }
    for (int zone = 0; zone < zones.size(); zone++) {
      builder.terminal("t" + zone, zones.get(zone).stream().mapToInt(Integer::intValue).toArray());
    }
    return Optional.of(builder.build());
  }

  /** All nodes, bends and crossings, by x and then y, which is also their order along any line. */
  private static List<Spot> spots(RandomMap map) {
    Set<Spot> spots = new HashSet<>();
    map.nodes().forEach(node -> spots.add(Spot.of(node)));
    List<int[][]> segments = new ArrayList<>();
    for (List<int[]> line : map.lines()) {
      line.forEach(point -> spots.add(Spot.of(point)));
      IntStream.range(1, line.size())
          .forEach(at -> segments.add(new int[][] {line.get(at - 1), line.get(at)}));
    }
    for (int[][] s : segments) {
      for (int[][] t : segments) {
        long w =
            (long) (s[1][0] - s[0][0]) * (t[1][1] - t[0][1])
                - (long) (s[1][1] - s[0][1]) * (t[1][0] - t[0][0]);
        long u =
            (long) (t[0][0] - s[0][0]) * (t[1][1] - t[0][1])
                - (long) (t[0][1] - s[0][1]) * (t[1][0] - t[0][0]);
        if (w != 0) {
          Spot spot =
              Spot.of(
                  s[0][0] * w + u * (s[1][0] - s[0][0]), s[0][1] * w + u * (s[1][1] - s[0][1]), w);
          if (spot.liesOn(s[0], s[1]) && spot.liesOn(t[0], t[1])) {
            spots.add(spot);
          }
        }
      }
    }
    Comparator<Spot> byX = (a, b) -> Long.compare(a.x * b.w, b.x * a.w);
    return spots.stream()
        .sorted(byX.thenComparing((a, b) -> Long.compare(a.y * b.w, b.y * a.w)))
        .toList();
  }
}
