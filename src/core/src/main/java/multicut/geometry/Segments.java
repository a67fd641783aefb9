package multicut.geometry;

import com.carrotsearch.hppc.BitMixer;
import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.LongIntHashMap;
import java.util.Arrays;
import multicut.graph.Positions;
import multicut.resources.Cancellation;

/**
 * The distinct straight lines that a network's edges draw. A site is a point with one vertex or
 * more, and has the number of the lowest. A segment joins two sites, and is shared by all edges
 * between them.
 *
 * <p>Strokes are what is tested for crossings. Each segment is one stroke, with the segment's own
 * number. A segment across the date line gets a second stroke, so that it is seen from both sides.
 * A site with no segment is a stroke of no length, since it may lie on a line.
 */
final class Segments {
  /** The segment of an edge whose ends lie at one point. */
  static final int NONE = -1;

  private static final int MAX_LISTED = 8;

  private final Points points;
  private final int[] siteOfVertex;
  private final int[] segmentOfEdge;
  private final IntArrayList start;
  private final IntArrayList end;
  private final IntArrayList segmentOfLaterStroke = new IntArrayList();
  private final int count;

  Segments(Positions at, int[] from, int[] to) {
    double[] x = new double[at.x().length];
    double[] y = new double[x.length];
    for (int vertex = 0; vertex < x.length; vertex++) {
      // Equal points must have equal bits: longitude 180 becomes -180, and adding zero turns -0.0
      // into 0.0.
      x[vertex] = at.geographic() && at.x()[vertex] == 180 ? -180 : at.x()[vertex] + 0.0;
      y[vertex] = at.y()[vertex] + 0.0;
    }
    points = new Points(x, y);
    siteOfVertex = sites(x, y);
    start = new IntArrayList(from.length);
    end = new IntArrayList(from.length);
    segmentOfEdge = addSegments(from, to);
    count = start.size();
    addLoneSites();
    if (at.geographic()) {
      unrollDateLine();
    }
  }

  Points points() {
    return points;
  }

  int[] siteOfVertex() {
    return siteOfVertex;
  }

  int of(int edge) {
    return segmentOfEdge[edge];
  }

  int count() {
    return count;
  }

  int strokeCount() {
    return start.size();
  }

  /** The stroke's segment, or {@link #NONE} if the stroke is a lone site. */
  int segmentOf(int stroke) {
    return stroke < count ? stroke : segmentOfLaterStroke.get(stroke - count);
  }

  /**
   * The stroke's first point, which may be a copy across the date line. A segment starts at the
   * lower-numbered of its sites.
   */
  int start(int stroke) {
    return start.buffer[stroke];
  }

  int end(int stroke) {
    return end.buffer[stroke];
  }

  /**
   * For each point, the first point with equal coordinates. A point with no position is its own
   * site.
   */
  static int[] sites(double[] x, double[] y) {
    int[] site = new int[x.length];
    // Open addressing. A slot holds one more than a site, or 0.
    int[] table = new int[Integer.highestOneBit(x.length + 1) << 2];
    for (int point = 0; point < x.length; point++) {
      Cancellation.atStep(point);
      if (Double.isNaN(x[point])) {
        site[point] = point;
        continue;
      }
      long key =
          BitMixer.mix64(Double.doubleToLongBits(x[point])) + Double.doubleToLongBits(y[point]);
      int slot = (int) BitMixer.mix64(key) & (table.length - 1);
      while (table[slot] != 0
          && (x[table[slot] - 1] != x[point] || y[table[slot] - 1] != y[point])) {
        slot = (slot + 1) & (table.length - 1);
      }
      table[slot] = table[slot] == 0 ? point + 1 : table[slot];
      site[point] = table[slot] - 1;
    }
    return site;
  }

  private int[] addSegments(int[] from, int[] to) {
    int[] segments = new int[from.length];
    // To find an earlier segment between the same sites, each site keeps its first few segments in
    // a linked list, which is cache-friendly. Any further ones, at a hub, go in a hash map.
    int[] latestFrom = new int[siteOfVertex.length];
    Arrays.fill(latestFrom, NONE);
    int[] earlierFromSameSite = new int[from.length];
    LongIntHashMap ofHubs = new LongIntHashMap();
    for (int edge = 0; edge < from.length; edge++) {
      Cancellation.atStep(edge);
      int lesser = Math.min(siteOfVertex[from[edge]], siteOfVertex[to[edge]]);
      int greater = Math.max(siteOfVertex[from[edge]], siteOfVertex[to[edge]]);
      int known = latestFrom[lesser];
      int listed = 0;
      for (; known != NONE && end(known) != greater; listed++) {
        known = earlierFromSameSite[known];
      }
      if (lesser == greater || known != NONE) {
        segments[edge] = known;
        continue;
      }
      int added = start.size();
      if (listed < MAX_LISTED) {
        earlierFromSameSite[added] = latestFrom[lesser];
        latestFrom[lesser] = added;
      }
      segments[edge] =
          listed < MAX_LISTED
              ? added
              : ofHubs.putOrAdd((long) lesser << Integer.SIZE | greater, added, 0);
      if (segments[edge] == added) {
        start.add(lesser);
        end.add(greater);
      }
    }
    return segments;
  }

  private void addLoneSites() {
    boolean[] linked = new boolean[siteOfVertex.length];
    for (int segment = 0; segment < count; segment++) {
      linked[start(segment)] = true;
      linked[end(segment)] = true;
    }
    for (int site = 0; site < linked.length; site++) {
      if (siteOfVertex[site] == site && !linked[site]) {
        addStroke(site, site, NONE);
      }
    }
  }

  private void unrollDateLine() {
    for (int segment = 0; segment < count; segment++) {
      int first = start(segment);
      int last = end(segment);
      if (Math.abs(points.x(last) - points.x(first)) > 180) {
        end.set(segment, points.copyAcrossDateLine(last));
        addStroke(points.copyAcrossDateLine(first), last, segment);
      }
    }
  }

  private void addStroke(int first, int last, int segment) {
    start.add(first);
    end.add(last);
    segmentOfLaterStroke.add(segment);
  }
}
