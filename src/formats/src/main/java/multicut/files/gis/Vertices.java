package multicut.files.gis;

import com.carrotsearch.hppc.BitMixer;
import com.carrotsearch.hppc.DoubleArrayList;
import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.LongIntHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import multicut.files.Coordinates;
import multicut.files.Finding.Topic;
import multicut.files.Reading;
import multicut.files.lines.Lines;
import multicut.graph.Positions;
import org.locationtech.jts.geom.LineString;

/**
 * A layer's lines, through points that they share wherever they have a vertex in the same place and
 * at about the same height.
 */
final class Vertices {
  /** Lines that are farther apart than this in height pass over each other. */
  private static final double LEVEL_METRES = 2;

  /** By a hash of the coordinates. A spot whose key is taken has the next free one. */
  private final LongIntHashMap pointOfSpot = new LongIntHashMap();

  private final DoubleArrayList x = new DoubleArrayList();
  private final DoubleArrayList y = new DoubleArrayList();
  private final IntArrayList featureOfPoint = new IntArrayList();
  private final IntArrayList featureOfLine = new IntArrayList();
  private final List<LineString> drawn = new ArrayList<>();
  private final Coordinates system;
  private final Lines lines;

  Vertices(Layer layer, Reading reading) {
    List<int[]> all = new ArrayList<>();
    for (int feature = 0; feature < layer.geometries().size(); feature++) {
      int own = feature;
      for (LineString line : layer.linesOf(feature)) {
        double[] course = Layer.points(line);
        int[] points = new int[course.length / 2];
        Arrays.setAll(points, at -> pointAt(course[2 * at], course[2 * at + 1], layer, own));
        // A line of one point is a link of no length, which joins nothing.
        if (IntStream.of(points).anyMatch(point -> point != points[0])) {
          all.add(points);
          drawn.add(line);
          featureOfLine.add(feature);
        }
      }
    }
    pointOfSpot.release();
    double[] east = x.toArray();
    double[] north = y.toArray();
    system =
        Coordinates.stated(reading, layer.crs(), layer.file())
            .orElseGet(() -> Coordinates.guess(east, north, layer.file(), reading));
    lines =
        new Lines(
            all,
            system.positions(
                east, north, point -> layer.table().place().apply(featureOfPoint.get(point))));
    joinAtDateLine();
    reading.count(
        Topic.BLOCKED, partLevels(), "shared vertices at which lines pass over each other");
  }

  Lines lines() {
    return lines;
  }

  Coordinates system() {
    return system;
  }

  int featureOf(int line) {
    return featureOfLine.get(line);
  }

  /** Whether a line's vertex and a spot on another are at one level, or may be. */
  boolean areLevel(int line, int vertex, Lines.Foot foot) {
    double start = height(foot.line(), foot.segment());
    double there = start + foot.share() * (height(foot.line(), foot.segment() + 1) - start);
    double rise = Math.abs(height(line, vertex) - there);
    return Double.isNaN(rise) || rise <= LEVEL_METRES;
  }

  /** NaN if the line has none. */
  private double height(int line, int vertex) {
    return drawn.get(line).getCoordinateSequence().getZ(vertex);
  }

  private int pointAt(double east, double north, Layer layer, int feature) {
    if (!Double.isFinite(east + north)) {
      throw layer
          .table()
          .error(feature, "the point " + Positions.describe(east, north) + " is not finite.");
    }
    // Adding zero makes -0.0 and 0.0 one vertex.
    long key =
        BitMixer.mix64(Double.doubleToLongBits(east + 0.0)) + Double.doubleToLongBits(north + 0.0);
    for (; !pointOfSpot.putIfAbsent(key, x.size()); key++) {
      int point = pointOfSpot.get(key);
      if (x.get(point) == east && y.get(point) == north) {
        return point;
      }
    }
    x.add(east);
    y.add(north);
    featureOfPoint.add(feature);
    return x.size() - 1;
  }

  private void joinAtDateLine() {
    Positions at = lines.points();
    Map<Double, Integer> pointOfLatitude = new HashMap<>();
    lines.replacePoints(
        point ->
            at.geographic() && Math.abs(at.x()[point]) == 180
                ? pointOfLatitude.computeIfAbsent(at.y()[point] + 0.0, absent -> point)
                : point);
  }

  /**
   * Gives each level of a point but the lowest a point of its own. Returns how many have several.
   */
  private int partLevels() {
    BitSet seen = new BitSet();
    BitSet shared = new BitSet();
    forEachVertex(
        (line, vertex, point) ->
            (seen.get(point) && !Double.isNaN(height(line, vertex)) ? shared : seen).set(point));
    Map<Integer, NavigableMap<Double, Integer>> levels = new HashMap<>();
    forEachVertex(
        (line, vertex, point) -> {
          if (shared.get(point)) {
            levels
                .computeIfAbsent(point, absent -> new TreeMap<>())
                .put(height(line, vertex), point);
          }
        });
    // A line with no height could be at any level, and so joins them all.
    levels.values().removeIf(heights -> heights.size() == 1 || heights.containsKey(Double.NaN));
    int parted = 0;
    for (Map.Entry<Integer, NavigableMap<Double, Integer>> spot : levels.entrySet()) {
      int point = spot.getKey();
      double below = spot.getValue().firstKey();
      for (Map.Entry<Double, Integer> level : spot.getValue().entrySet()) {
        point = level.getKey() - below > LEVEL_METRES ? lines.copyOf(spot.getKey()) : point;
        level.setValue(point);
        below = level.getKey();
      }
      parted += point == spot.getKey() ? 0 : 1;
    }
    forEachVertex(
        (line, vertex, point) ->
            lines.all().get(line)[vertex] =
                levels
                    .getOrDefault(point, Collections.emptyNavigableMap())
                    .getOrDefault(height(line, vertex), point));
    return parted;
  }

  private interface VertexVisitor {
    void visit(int line, int vertex, int point);
  }

  private void forEachVertex(VertexVisitor visitor) {
    for (int line = 0; line < drawn.size(); line++) {
      for (int vertex = 0; vertex < lines.all().get(line).length; vertex++) {
        visitor.visit(line, vertex, lines.all().get(line)[vertex]);
      }
    }
  }
}
