package multicut.files.gis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import multicut.files.Finding.Topic;
import multicut.files.Lengths;
import multicut.files.Lines;
import multicut.files.Lines.Foot;
import multicut.files.NearbyLines;
import multicut.files.Numerals;
import multicut.files.Reading;
import multicut.files.Stretches;
import multicut.graph.Positions;
import org.jspecify.annotations.Nullable;

/**
 * Joins each end that meets nothing to the nearest point of another line, if that is near enough.
 */
final class Snapping {
  private static final double DEFAULT_METRES = 0.5;

  /**
   * A plane's unit is unknown, so there the default is at most this share of the median line. That
   * leaves it alone if the unit is a metre and the lines are streets.
   */
  private static final double MOST_SHARE_OF_A_LINE = 0.01;

  /** An end within so many times the distance is reported as a near miss. */
  private static final int NEAR_MISS = 10;

  /** The first or the last vertex of a line. */
  private record End(int line, int vertex, int point) {}

  private Snapping() {}

  static void apply(Vertices vertices, Reading reading) {
    Lines lines = vertices.lines();
    Positions at = lines.points();
    double[] lengths = lines.all().stream().mapToDouble(line -> length(line, at)).toArray();
    double snap = reading.snap().orElseGet(() -> byDefault(lengths, at));
    List<End> ends = looseEnds(lines);
    @Nullable Foot[] nearest = nearestFeet(vertices, ends, NEAR_MISS * snap);
    Map<Integer, Integer> movedTo = new HashMap<>();
    List<End> missed = new ArrayList<>();
    for (int index = 0; index < nearest.length; index++) {
      End end = ends.get(index);
      Foot foot = nearest[index];
      if (foot != null && foot.distance() <= snap) {
        int target = follow(movedTo, lines.pointAt(foot, snap));
        if (target != end.point) {
          movedTo.put(end.point, target);
        }
      } else if (foot != null && lengths[end.line] > NEAR_MISS * snap) {
        // The end of a shorter stub is bound to be near the line that it starts from.
        missed.add(end);
      }
    }
    lines.insertNewPoints();
    lines.replacePoints(point -> follow(movedTo, point));
    reading.count(
        Topic.SNAPPED,
        movedTo.size(),
        "ends of lines are joined to another line within " + describe(snap, at));
    if (!missed.isEmpty()) {
      int first = missed.get(0).point;
      reading
          .notes()
          .accept(
              "%d ends of lines meet nothing, but lie within %s of another line, as at %s. If they should meet it, raise --snap."
                  .formatted(
                      missed.size(),
                      describe(NEAR_MISS * snap, at),
                      Positions.describe(at.x()[first], at.y()[first])));
    }
  }

  private static List<End> looseEnds(Lines lines) {
    int[] degrees = lines.degrees();
    List<End> ends = new ArrayList<>();
    for (int line = 0; line < lines.all().size(); line++) {
      int[] points = lines.all().get(line);
      for (int vertex : new int[] {0, points.length - 1}) {
        if (degrees[points[vertex]] == 1) {
          ends.add(new End(line, vertex, points[vertex]));
        }
      }
    }
    return ends;
  }

  /** For each end, the nearest spot on another line at its level; null if none is within reach. */
  private static @Nullable Foot[] nearestFeet(Vertices vertices, List<End> ends, double reach) {
    @Nullable Foot[] nearest = new Foot[ends.size()];
    Positions spots =
        Stretches.chosen(vertices.lines().points(), ends.stream().mapToInt(End::point).toArray());
    new NearbyLines(spots, reach)
        .visit(
            vertices.lines(),
            (spot, foot) -> {
              End end = ends.get(spot);
              Foot best = nearest[spot];
              if (foot.line() != end.line
                  && (best == null || foot.distance() < best.distance())
                  && vertices.areLevel(end.line, end.vertex, foot)) {
                nearest[spot] = foot;
              }
            });
    return nearest;
  }

  /** Where a point has ended up, as its target may have been moved too. */
  private static int follow(Map<Integer, Integer> movedTo, int point) {
    int last = point;
    for (Integer next; (next = movedTo.get(last)) != null; ) {
      last = next;
    }
    return last;
  }

  private static double byDefault(double[] lengths, Positions at) {
    return at.geographic()
        ? DEFAULT_METRES
        : Math.min(
            DEFAULT_METRES,
            MOST_SHARE_OF_A_LINE
                * DoubleStream.of(lengths).sorted().skip(lengths.length / 2).findFirst().orElse(0));
  }

  private static double length(int[] line, Positions at) {
    return IntStream.range(1, line.length)
        .mapToDouble(next -> Lengths.between(at, line[next - 1], line[next]))
        .sum();
  }

  private static String describe(double distance, Positions at) {
    return Numerals.plain(Numerals.rounded(distance, 3)) + (at.geographic() ? " m" : " units");
  }
}
