package multicut.testing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import multicut.Problem;

/**
 * A small drawing on a coarse grid, so that lines overlap, meet in threes and run through nodes.
 *
 * @param lines for each edge, its points from its start to its end
 */
public record RandomMap(
    List<int[]> nodes, List<int[]> edges, List<List<int[]>> lines, List<int[]> zones) {
  /** Maps the grid to coordinates. */
  public enum Placing {
    PLAIN(0, 1),
    FAR_AND_FINE(0x1p30, 0x1p-12),
    ACROSS_THE_DATE_LINE(179.25, 0.25),
    /** The only one that rounds, so that lines which met on the grid now all but touch. */
    IN_TENTHS(0.7, 0.1);

    private final double offset;
    private final double step;

    Placing(double offset, double step) {
      this.offset = offset;
      this.step = step;
    }

    public double x(double column) {
      double x = offset + step * column;
      return this == ACROSS_THE_DATE_LINE && x > 180 ? x - 360 : x;
    }

    public double y(double row) {
      return step * row;
    }

    public double column(double x) {
      return (x - offset + (this == ACROSS_THE_DATE_LINE && x < 0 ? 360 : 0)) / step;
    }

    public double row(double y) {
      return y / step;
    }
  }

  /** An edge is its two nodes and its weight. */
  public static RandomMap of(Random random, int mostTerminals) {
    int width = random.nextBoolean() ? 5 + random.nextInt(4) : 40;
    Supplier<int[]> point = () -> new int[] {random.nextInt(width), random.nextInt(width)};
    List<int[]> nodes = Stream.generate(point).limit(8 + random.nextInt(8)).toList();
    List<int[]> edges = new ArrayList<>();
    List<List<int[]>> lines = new ArrayList<>();
    for (int left = 6 + random.nextInt(12); left > 0; left--) {
      int[] edge = {
        random.nextInt(nodes.size()), random.nextInt(nodes.size()), 1 + random.nextInt(20)
      };
      List<int[]> line = new ArrayList<>(List.of(nodes.get(edge[0])));
      Stream.generate(point).limit(Math.max(0, random.nextInt(8) - 5)).forEach(line::add);
      line.add(nodes.get(edge[1]));
      edges.add(edge);
      lines.add(line);
    }
    List<int[]> zones = new ArrayList<>();
    int terminals = 2 + random.nextInt(mostTerminals - 1);
    for (int terminal = 0; terminal < terminals; terminal++) {
      zones.add(new int[] {terminal});
    }
    // One zone may have a second node, and then an edge of its own.
    if (random.nextInt(3) == 0) {
      zones.set(0, new int[] {0, terminals});
      edges.add(new int[] {0, terminals, 1});
      lines.add(List.of(nodes.get(0), nodes.get(terminals)));
    }
    return new RandomMap(nodes, edges, lines, zones);
  }

  /** With no terminals yet. Every other course is given backward. */
  public Problem.Builder drawn(Placing placing) {
    Problem.Builder builder = Problem.builder(nodes.size());
    if (placing == Placing.ACROSS_THE_DATE_LINE) {
      builder.wgs84();
    }
    for (int node = 0; node < nodes.size(); node++) {
      builder.position(node, placing.x(nodes.get(node)[0]), placing.y(nodes.get(node)[1]));
    }
    for (int edge = 0; edge < edges.size(); edge++) {
      List<int[]> line = new ArrayList<>(lines.get(edge));
      if (edge % 2 == 1) {
        Collections.reverse(line);
      }
      builder
          .edge(edges.get(edge)[0], edges.get(edge)[1], edges.get(edge)[2])
          .course(
              edge,
              line.stream()
                  .flatMapToDouble(at -> DoubleStream.of(placing.x(at[0]), placing.y(at[1])))
                  .toArray());
    }
    return builder;
  }

  public Problem.Builder withZones(Placing placing) {
    Problem.Builder builder = drawn(placing);
    IntStream.range(0, zones.size()).forEach(at -> builder.terminal("t" + at, zones.get(at)));
    return builder;
  }
}
