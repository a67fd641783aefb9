package multicut.model;

import com.carrotsearch.hppc.DoubleArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import multicut.graph.Positions;

/**
 * Where a network lies on the map. A line is an array x0, y0, x1, y1 and so on.
 *
 * @param bendsOfEdge the points between each edge's ends, from its start on. Edges past the end of
 *     the array are straight
 * @param areasOfTerminal for the terminals that were given as areas
 * @param hasDrawnCordon if so, a zone with areas holds an edge only where that runs in them. The
 *     drawn line may then cross a road that leaves a zone and returns to it
 */
public record Geography(
    Positions positions,
    double[][] bendsOfEdge,
    Map<Integer, List<Area>> areasOfTerminal,
    boolean hasDrawnCordon) {
  public static final double[] STRAIGHT = {};

  /** Straight edges, and no areas. */
  public static Geography of(Positions positions) {
    return new Geography(positions, new double[0][], Map.of(), false);
  }

  /**
   * Refuses coordinates that are not finite, or out of range for longitude and latitude. {@code
   * place} names them at the start of the message.
   */
  public static void requirePosition(
      double x, double y, boolean geographic, Supplier<String> place) {
    if (!Double.isFinite(x) || !Double.isFinite(y)) {
      throw new BadInput(
          place.get() + " holds " + Positions.describe(x, y) + ". Give finite coordinates.");
    }
    if (geographic && (Math.abs(x) > 180 || Math.abs(y) > 90)) {
      throw new BadInput(
          ("%s holds %s, which is no longitude and latitude. Give the longitude first, from -180 to 180,"
                  + " and use one coordinate system throughout.")
              .formatted(place.get(), Positions.describe(x, y)));
    }
  }

  /**
   * Whether an edge between two of the terminal's vertices is part of its zone along its whole
   * length.
   */
  public boolean holdsWholeEdges(int terminal) {
    return !hasDrawnCordon || !areasOfTerminal.containsKey(terminal);
  }

  public double[] bends(int edge) {
    return edge < bendsOfEdge.length ? bendsOfEdge[edge] : STRAIGHT;
  }

  /** An edge's whole line from its start on. Its ends must have positions. */
  public double[] course(Network network, int edge) {
    int from = network.from()[edge];
    int to = network.to()[edge];
    DoubleArrayList line = DoubleArrayList.from(positions.x()[from], positions.y()[from]);
    line.add(bends(edge));
    line.add(positions.x()[to], positions.y()[to]);
    return line.toArray();
  }

  public long bendCount() {
    return Arrays.stream(bendsOfEdge).mapToLong(bends -> bends.length / 2).sum();
  }

  public static double[] reversed(double[] line) {
    double[] reversed = new double[line.length];
    Arrays.setAll(reversed, at -> line[(line.length - 1 - at) ^ 1]);
    return reversed;
  }
}
