package multicut.files.lines;

import com.carrotsearch.hppc.DoubleArrayList;
import com.carrotsearch.hppc.IntArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import multicut.graph.Positions;
import multicut.model.Lengths;
import org.apache.commons.lang3.ArrayUtils;

/**
 * Lines through numbered points, while it is settled where they meet. Two lines meet where they
 * share a point.
 */
public final class Lines {
  /** In a line, a break in place of a point. */
  public static final int GAP = -1;

  /**
   * The spot on a line that is nearest to something.
   *
   * @param segment the spot lies between the line's points at this index and the next
   * @param share of the way between those two
   * @param distance to the spot: in metres, or on a plane in its unit
   */
  public record Foot(int line, int segment, double share, double distance) {}

  private final List<int[]> lines;
  private final DoubleArrayList addedX = new DoubleArrayList();
  private final DoubleArrayList addedY = new DoubleArrayList();

  /** By line and by segment, the new points at each share of the way. */
  private final Map<Integer, Map<Integer, NavigableMap<Double, Integer>>> insertions =
      new HashMap<>();

  private Positions points;

  /** The caller may go on changing the list and its lines. */
  public Lines(List<int[]> lines, Positions points) {
    this.lines = lines;
    this.points = points;
  }

  public List<int[]> all() {
    return lines;
  }

  /** All points so far. */
  public Positions points() {
    if (!addedX.isEmpty()) {
      points =
          new Positions(
              ArrayUtils.addAll(points.x(), addedX.toArray()),
              ArrayUtils.addAll(points.y(), addedY.toArray()),
              points.geographic());
      addedX.clear();
      addedY.clear();
    }
    return points;
  }

  /** For each point, how many segments end there. */
  public int[] degrees() {
    int[] degrees = new int[points().x().length];
    for (int[] line : lines) {
      for (int at = 1; at < line.length; at++) {
        if (isSegment(line[at - 1], line[at])) {
          degrees[line[at - 1]]++;
          degrees[line[at]]++;
        }
      }
    }
    return degrees;
  }

  /** Whether two neighbours in a line are joined by a segment. */
  public static boolean isSegment(int from, int to) {
    return from != GAP && to != GAP && from != to;
  }

  public void replacePoints(IntUnaryOperator replacement) {
    lines.forEach(
        line ->
            Arrays.setAll(line, at -> line[at] == GAP ? GAP : replacement.applyAsInt(line[at])));
  }

  /** A new point in the same place, which no line has yet. */
  public int copyOf(int point) {
    return add(points.x()[point], points.y()[point]);
  }

  /**
   * The point at a foot: one of its segment's that lies within the tolerance, and else a new one.
   * Its line gets that in {@link #insertNewPoints}, so that other feet hold until then.
   */
  public int pointAt(Foot foot, double tolerance) {
    int from = lines.get(foot.line)[foot.segment];
    int to = lines.get(foot.line)[foot.segment + 1];
    double slack = tolerance / Math.max(Double.MIN_NORMAL, Lengths.between(points, from, to));
    if (Math.min(foot.share, 1 - foot.share) <= slack) {
      return foot.share <= 0.5 ? from : to;
    }
    NavigableMap<Double, Integer> onSegment =
        insertions
            .computeIfAbsent(foot.line, absent -> new HashMap<>())
            .computeIfAbsent(foot.segment, absent -> new TreeMap<>());
    Map.Entry<Double, Integer> near = onSegment.ceilingEntry(foot.share - slack);
    if (near != null && near.getKey() <= foot.share + slack) {
      return near.getValue();
    }
    double[] spot = points.between(from, to, foot.share);
    int point = add(spot[0], spot[1]);
    onSegment.put(foot.share, point);
    return point;
  }

  public void insertNewPoints() {
    insertions.forEach(
        (index, bySegment) -> {
          int[] old = lines.get(index);
          IntArrayList line = new IntArrayList();
          for (int at = 0; at < old.length; at++) {
            line.add(old[at]);
            bySegment.getOrDefault(at, Collections.emptyNavigableMap()).values().forEach(line::add);
          }
          lines.set(index, line.toArray());
        });
    insertions.clear();
  }

  private int add(double x, double y) {
    addedX.add(x);
    addedY.add(y);
    return points.x().length + addedX.size() - 1;
  }
}
