package multicut.files.osm;

import java.util.Arrays;
import java.util.List;
import multicut.files.lines.Lines;
import multicut.graph.Positions;
import multicut.model.BadInput;

/** The nodes that the kept ways use, numbered by ascending id. Other nodes take no memory. */
final class WayPoints {
  private final long[] ids;
  private final double[] x;
  private final double[] y;

  WayPoints(List<OsmFile.Way> ways) {
    int count = 0;
    for (OsmFile.Way way : ways) {
      count = Math.addExact(count, way.nodes().length);
    }
    long[] all = new long[count];
    for (OsmFile.Way way : ways) {
      count -= way.nodes().length;
      System.arraycopy(way.nodes(), 0, all, count, way.nodes().length);
    }
    Arrays.sort(all);
    for (long id : all) {
      if (count == 0 || all[count - 1] != id) {
        all[count++] = id;
      }
    }
    ids = Arrays.copyOf(all, count);
    x = new double[count];
    y = new double[count];
    Arrays.fill(x, Double.NaN);
    Cursor cursor = cursor();
    for (OsmFile.Way way : ways) {
      for (int at = 0; at < way.locations().length; at += 2) {
        if (!Double.isNaN(way.locations()[at])) {
          cursor.offer(way.nodes()[at / 2], way.locations()[at], way.locations()[at + 1]);
        }
      }
    }
  }

  /** Sets positions. It is fastest if ids ascend, as in most files. Each thread needs its own. */
  final class Cursor {
    /** The first point whose id is at least the latest one offered. */
    private int next;

    private long latest = Long.MIN_VALUE;

    /** Ignores a node that no way uses. */
    void offer(long id, double longitude, double latitude) {
      if (id > latest && next < ids.length && ids[next] == latest) {
        next++;
      }
      if (id < latest || (next < ids.length && ids[next] < id)) {
        int found = Arrays.binarySearch(ids, id);
        next = found < 0 ? -found - 1 : found;
      }
      latest = id;
      if (next < ids.length && ids[next] == id) {
        x[next] = longitude;
        y[next] = latitude;
      }
    }
  }

  Cursor cursor() {
    return new Cursor();
  }

  /** The node's point; a gap if the file lacks the node, or no way uses it. */
  int of(long node) {
    int point = Arrays.binarySearch(ids, node);
    return point < 0 || Double.isNaN(x[point]) ? Lines.GAP : point;
  }

  int count() {
    return ids.length;
  }

  long id(int point) {
    return ids[point];
  }

  Positions positions(String file) {
    for (int point = 0; point < x.length; point++) {
      if (Math.abs(x[point]) > 180 || Math.abs(y[point]) > 90) {
        throw new BadInput(
            "%s, node %d: %s is no longitude and latitude."
                .formatted(file, ids[point], Positions.describe(x[point], y[point])));
      }
    }
    return new Positions(x, y, true);
  }
}
