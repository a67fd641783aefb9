package multicut.files.osm;

import com.carrotsearch.hppc.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import multicut.files.Finding.Topic;
import multicut.files.Reading;
import multicut.files.Reading.Mode;
import multicut.files.columns.Column;
import multicut.files.lines.Lines;
import multicut.files.osm.OsmFile.Way;
import multicut.files.osm.Tagging.Travel;
import org.apache.commons.lang3.ArrayUtils;

/**
 * The ways as lines, each in its direction of travel, that meet only where a vehicle can pass from
 * one to another. Line i is way i.
 */
final class WayLines {
  private final WayPoints points;
  private final Lines lines;

  /** The points at which a way leaves the map. */
  private final BitSet exits = new BitSet();

  /** By the point of a barrier, the point on its other side. */
  private final Map<Integer, Integer> farSides = new LinkedHashMap<>();

  /** The ids of the points that are not simply a node of the file. */
  private final Map<Integer, String> madeIds = new HashMap<>();

  WayLines(List<Way> ways, WayPoints points, BitSet obstacles, String file, Reading reading) {
    this.points = points;
    List<int[]> all = new ArrayList<>(ways.size());
    for (Way way : ways) {
      int[] line = new int[way.nodes().length];
      Arrays.setAll(line, at -> points.of(way.nodes()[at]));
      if (Tagging.travel(way.tags(), reading.network()) == Travel.BACKWARD) {
        ArrayUtils.reverse(line);
      }
      all.add(line);
    }
    lines = new Lines(all, points.positions(file));
    int[] degrees = lines.degrees();
    reading.count(
        Topic.LEFT_OUT,
        all.stream().filter(line -> ArrayUtils.contains(line, Lines.GAP)).count(),
        "ways in part, which name nodes that the file lacks");
    for (int way = 0; way < all.size(); way++) {
      markExits(all.get(way), Tagging.isMainRoad(ways.get(way).tags()), degrees);
    }
    if (reading.network() == Mode.RAIL) {
      reading.count(
          Topic.BLOCKED,
          passCrossings(obstacles),
          "flat crossings, at which no train changes tracks");
    } else {
      reading.count(
          Topic.BLOCKED,
          closeBarriers(obstacles, degrees),
          "barriers, each of which makes two dead ends");
      reading.count(
          Topic.LEFT_OUT,
          obstacles.stream().filter(point -> degrees[point] > 2).count(),
          "barriers at junctions, where it is unclear which road they close");
    }
  }

  Lines lines() {
    return lines;
  }

  BitSet exits() {
    return exits;
  }

  Map<Integer, Integer> farSides() {
    return farSides;
  }

  /** Gives an id to a point that was added to the lines, unless it has one. */
  void name(int point, String id) {
    if (point >= points.count()) {
      madeIds.putIfAbsent(point, id);
    }
  }

  /** The id of each of these points. The column holds none of the lines. */
  Column ids(int[] chosen) {
    long[] own =
        IntStream.of(chosen)
            .mapToLong(point -> point < points.count() ? points.id(point) : 0)
            .toArray();
    Map<Integer, String> made = madeIds;
    return row ->
        Objects.requireNonNullElseGet(made.get(chosen[row]), () -> Long.toString(own[row]));
  }

  /** Also drops each point that has no neighbour in its line. */
  private void markExits(int[] line, boolean isMainRoad, int[] degrees) {
    for (int at = 0; at < line.length; at++) {
      int point = line[at];
      if (point == Lines.GAP) {
        continue;
      }
      int missing =
          (at > 0 && line[at - 1] == Lines.GAP ? 1 : 0)
              + (at < line.length - 1 && line[at + 1] == Lines.GAP ? 1 : 0);
      if ((missing > 0 && degrees[point] > 0) || (isMainRoad && degrees[point] == 1)) {
        exits.set(point);
      }
      if (missing == (at > 0 ? 1 : 0) + (at < line.length - 1 ? 1 : 0)) {
        line[at] = Lines.GAP;
      }
    }
  }

  /**
   * A way that runs through a crossing gets a point of its own there. Returns the crossings' count.
   */
  private int passCrossings(BitSet crossings) {
    BitSet passed = new BitSet();
    for (int[] line : lines.all()) {
      for (int at = 1; at < line.length - 1; at++) {
        int point = line[at];
        if (point != Lines.GAP
            && crossings.get(point)
            && Lines.isSegment(line[at - 1], point)
            && Lines.isSegment(point, line[at + 1])) {
          passed.set(point);
          line[at] = lines.copyOf(point);
          name(line[at], points.id(point) + "x" + line[at]);
        }
      }
    }
    return passed.cardinality();
  }

  /** Gives the second segment at each barrier a point of its own. Returns the barriers' count. */
  private int closeBarriers(BitSet barriers, int[] degrees) {
    BitSet closing = new BitSet();
    barriers.stream()
        .filter(point -> degrees[point] == 2 && !exits.get(point))
        .forEach(closing::set);
    barriers.stream().filter(point -> degrees[point] == 1).forEach(exits::clear);
    BitSet reached = new BitSet();
    IntUnaryOperator side =
        point -> {
          if (!closing.get(point) || !reached.get(point)) {
            reached.set(point, closing.get(point));
            return point;
          }
          int far = lines.copyOf(point);
          farSides.put(point, far);
          madeIds.put(point, points.id(point) + "a");
          madeIds.put(far, points.id(point) + "b");
          return far;
        };
    lines.all().replaceAll(line -> passesAny(line, closing) ? withSides(line, side) : line);
    return farSides.size();
  }

  private static boolean passesAny(int[] line, BitSet points) {
    for (int point : line) {
      if (point != Lines.GAP && points.get(point)) {
        return true;
      }
    }
    return false;
  }

  /**
   * Rebuilds a line segment by segment, with a gap wherever one does not start where the last
   * ended.
   */
  private static int[] withSides(int[] line, IntUnaryOperator side) {
    IntArrayList rebuilt = new IntArrayList();
    for (int at = 1; at < line.length; at++) {
      if (Lines.isSegment(line[at - 1], line[at])) {
        int start = side.applyAsInt(line[at - 1]);
        if (rebuilt.isEmpty() || rebuilt.get(rebuilt.size() - 1) != start) {
          rebuilt.add(Lines.GAP, start);
        }
        rebuilt.add(side.applyAsInt(line[at]));
      }
    }
    return rebuilt.toArray();
  }
}
