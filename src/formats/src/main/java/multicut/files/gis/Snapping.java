package multicut.files.gis;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import multicut.files.Finding.Topic;
import multicut.files.Reading;
import multicut.files.columns.Numerals;
import multicut.files.lines.Lines;
import multicut.files.lines.Lines.Foot;
import multicut.files.lines.NearbyLines;
import multicut.files.lines.Stretches;
import multicut.graph.Partition;
import multicut.graph.Positions;
import multicut.graph.UnionFind;
import multicut.model.Lengths;
import org.jspecify.annotations.Nullable;

/**
 * Joins each end that meets nothing to the nearest point of another line, if that is near enough.
 * Ends that are so near each other first become one <em>knot</em>, which then looks for a line.
 * Otherwise the four ends at a junction could join in twos, and leave a gap in both streets.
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

  private final Vertices vertices;
  private final Lines lines;
  private final Positions at;
  private final double[] lengths;
  private final double snap;

  /** The ends that meet nothing, line by line. */
  private final List<End> ends = new ArrayList<>();

  /** For each line and for one more, the number of its first such end. */
  private final int[] firstEnd;

  /** For each of the points that were drawn, the one that it has become. */
  private final int[] movedTo;

  private Snapping(Vertices vertices, Optional<Double> given) {
    this.vertices = vertices;
    lines = vertices.lines();
    at = lines.points();
    lengths = lines.all().stream().mapToDouble(this::length).toArray();
    snap = given.orElseGet(this::byDefault);
    int[] degrees = lines.degrees();
    movedTo = IntStream.range(0, degrees.length).toArray();
    firstEnd = new int[lengths.length + 1];
    for (int line = 0; line < lengths.length; line++) {
      int[] points = lines.all().get(line);
      for (int vertex : new int[] {0, points.length - 1}) {
        if (degrees[points[vertex]] == 1) {
          ends.add(new End(line, vertex, points[vertex]));
        }
      }
      firstEnd[line + 1] = ends.size();
    }
  }

  static void apply(Vertices vertices, Reading reading) {
    new Snapping(vertices, reading.snap()).run(reading);
  }

  private void run(Reading reading) {
    Positions spots = Stretches.chosen(at, ends.stream().mapToInt(End::point).toArray());
    NearbyLines near = new NearbyLines(spots, NEAR_MISS * snap);
    Partition knots = knots(near);
    @Nullable Foot[] nearest = nearestFeet(near, knots);
    List<End> missed = new ArrayList<>();
    for (int[] knot : knots.members()) {
      End first = ends.get(knot[0]);
      Foot foot = nearest[knots.of(knot[0])];
      boolean reaches = foot != null && foot.distance() <= snap;
      int target = follow(reaches ? lines.pointAt(requireNonNull(foot), snap) : first.point);
      IntStream.of(knot).forEach(end -> movedTo[ends.get(end).point] = target);
      // The end of a short stub is bound to be near the line that it starts from.
      if (foot != null && !reaches && knot.length == 1 && lengths[first.line] > NEAR_MISS * snap) {
        missed.add(first);
      }
    }
    lines.insertNewPoints();
    lines.replacePoints(this::follow);
    reading.count(
        Topic.SNAPPED,
        ends.stream().filter(end -> movedTo[end.point] != end.point).count(),
        "ends of lines are joined to another line within " + describe(snap));
    if (!missed.isEmpty()) {
      int first = missed.get(0).point;
      reading.warn(
          "%d ends of lines meet nothing, but lie within %s of another line, as at %s. If they should meet it, raise --snap."
              .formatted(
                  missed.size(),
                  describe(NEAR_MISS * snap),
                  Positions.describe(at.x()[first], at.y()[first])));
    }
  }

  private Partition knots(NearbyLines near) {
    UnionFind knots = new UnionFind(ends.size());
    near.visit(
        lines,
        (end, foot) -> {
          for (int other = firstEnd[foot.line()]; other < firstEnd[foot.line() + 1]; other++) {
            if (foot.distance() <= snap
                && mayJoin(end, foot)
                && Lengths.between(at, ends.get(end).point, ends.get(other).point) <= snap) {
              knots.union(end, other);
            }
          }
        });
    return knots.partition();
  }

  /**
   * For each knot, the nearest spot on a line that has no end in it; null if none is within reach.
   */
  private @Nullable Foot[] nearestFeet(NearbyLines near, Partition knots) {
    @Nullable Foot[] nearest = new Foot[knots.count()];
    near.visit(
        lines,
        (end, foot) -> {
          int knot = knots.of(end);
          Foot best = nearest[knot];
          if ((best == null || foot.distance() < best.distance())
              && mayJoin(end, foot)
              && IntStream.range(firstEnd[foot.line()], firstEnd[foot.line() + 1])
                  .noneMatch(other -> knots.of(other) == knot)) {
            nearest[knot] = foot;
          }
        });
    return nearest;
  }

  private boolean mayJoin(int index, Foot foot) {
    End end = ends.get(index);
    return foot.line() != end.line && vertices.areLevel(end.line, end.vertex, foot);
  }

  /** Where a point has ended up, as its target may have been moved too. */
  private int follow(int point) {
    int last = point;
    while (last < movedTo.length && movedTo[last] != last) {
      last = movedTo[last];
    }
    return last;
  }

  private double byDefault() {
    return at.geographic()
        ? DEFAULT_METRES
        : Math.min(
            DEFAULT_METRES,
            MOST_SHARE_OF_A_LINE
                * DoubleStream.of(lengths).sorted().skip(lengths.length / 2).findFirst().orElse(0));
  }

  private double length(int[] line) {
    return IntStream.range(1, line.length)
        .mapToDouble(next -> Lengths.between(at, line[next - 1], line[next]))
        .sum();
  }

  private String describe(double distance) {
    return Numerals.plain(Numerals.rounded(distance, 3)) + (at.geographic() ? " m" : " units");
  }
}
