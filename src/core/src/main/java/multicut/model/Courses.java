package multicut.model;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import multicut.graph.Positions;
import multicut.resources.Cancellation;

/**
 * The courses of the edges, fitted to their ends. A course is the line that an edge follows on the
 * map. It may be given in either direction, and one that stops short of an end is extended to it.
 *
 * @param bends for each edge, the points between its ends, from its start on
 * @param warning present if some courses lie so far from their ends that they are probably
 *     misplaced
 */
public record Courses(double[][] bends, Optional<String> warning) {
  /**
   * Turns each course to run from its edge's start, and drops end points that repeat a vertex.
   * Refuses a point that is not on the map.
   *
   * @param given by edge, x0, y0, x1, y1 and so on, or no points for a straight edge. Edges past
   *     the end of the list are straight
   * @param place names an edge's course at the start of a message
   */
  public static Courses fit(
      List<double[]> given, int[] from, int[] to, Positions at, IntFunction<String> place) {
    double[][] bends = new double[given.size()][];
    BitSet astray = new BitSet();
    for (int edge = 0; edge < bends.length; edge++) {
      Cancellation.atStep(edge);
      int own = edge;
      double[] course = given.get(edge);
      for (int point = 0; point < course.length; point += 2) {
        Geography.requirePosition(
            course[point], course[point + 1], at.geographic(), () -> place.apply(own));
      }
      if (course.length == 0 || !at.has(from[edge]) || !at.has(to[edge])) {
        bends[edge] = Geography.STRAIGHT;
        continue;
      }
      double[] reversed = Geography.reversed(course);
      double forward = gap(course, 0, at, from[edge]) + gap(reversed, 0, at, to[edge]);
      double backward = gap(reversed, 0, at, from[edge]) + gap(course, 0, at, to[edge]);
      double[] line = forward <= backward ? course : reversed;
      int start = gap(line, 0, at, from[edge]) == 0 ? 2 : 0;
      int end = gap(line, line.length - 2, at, to[edge]) == 0 ? line.length - 2 : line.length;
      bends[edge] = start < end ? Arrays.copyOfRange(line, start, end) : Geography.STRAIGHT;
      double size = at.distance(from[edge], to[edge]) + length(line, at);
      astray.set(edge, Math.min(forward, backward) > 3 * size);
    }
    return new Courses(
        bends,
        astray.isEmpty()
            ? Optional.empty()
            : Optional.of(
                "%s lies far from its ends, as do %d more. Check the order of x and y, and the coordinate system."
                    .formatted(place.apply(astray.nextSetBit(0)), astray.cardinality() - 1)));
  }

  private static double gap(double[] line, int point, Positions at, int vertex) {
    return Math.hypot(at.eastward(at.x()[vertex], line[point]), line[point + 1] - at.y()[vertex]);
  }

  private static double length(double[] line, Positions at) {
    double length = 0;
    for (int next = 2; next < line.length; next += 2) {
      length +=
          Math.hypot(at.eastward(line[next - 2], line[next]), line[next + 1] - line[next - 1]);
    }
    return length;
  }
}
