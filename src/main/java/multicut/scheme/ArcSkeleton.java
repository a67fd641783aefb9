package multicut.scheme;

import com.carrotsearch.hppc.IntObjectHashMap;
import java.util.Arrays;
import java.util.List;
import multicut.graph.Graph;
import multicut.surface.CoverSearch;
import multicut.surface.Curve;
import multicut.surface.Field;
import multicut.surface.HomologyCover;

/**
 * The system of arcs as a skeleton: every cycle of a multicut dual has a non-zero class, so it
 * meets each arc whose bit it has. Holds the distance from each lifted arc to every point, up to a
 * radius, which gives the first lower bounds.
 */
final class ArcSkeleton implements Skeleton {
  private final List<Curve> arcs;
  private final long[][] distance;

  /** From arc a on sheet 0 to arc b on a sheet. */
  private final long[][][] between;

  private final long[] shortestCycle;
  private final long[] nowhere;
  private final IntObjectHashMap<Curve> lifts = new IntObjectHashMap<>();

  ArcSkeleton(HomologyCover cover, CoverSearch search, long radius) {
    arcs = cover.arcs();
    distance =
        search
            .distances(arcs.stream().map(arc -> Field.zeroAt(arc.points())).toList(), radius)
            .toArray(long[][]::new);
    between = new long[arcs.size()][arcs.size()][sheetCount()];
    for (int a = 0; a < arcs.size(); a++) {
      for (int b = 0; b < arcs.size(); b++) {
        for (int sheet = 0; sheet < sheetCount(); sheet++) {
          long least = radius;
          for (int point : arcs.get(b).points()) {
            least = Math.min(least, distance[a][point ^ sheet]);
          }
          between[a][b][sheet] = least;
        }
      }
    }
    nowhere = new long[sheetCount()];
    shortestCycle = new long[sheetCount()];
    for (int homologyClass = 0; homologyClass < sheetCount(); homologyClass++) {
      for (int arc = 0; arc < arcs.size(); arc++) {
        raiseShortestCycle(
            homologyClass, (homologyClass >> arc & 1) * between[arc][arc][homologyClass]);
      }
    }
  }

  int sheetCount() {
    return 1 << arcs.size();
  }

  @Override
  public Curve lift(int curve, int sheet) {
    int key = curve * sheetCount() + sheet;
    if (!lifts.containsKey(key)) {
      Curve arc = arcs.get(curve);
      lifts.put(
          key,
          new Curve(
              Arrays.stream(arc.points()).map(point -> point ^ sheet).toArray(),
              arc.edges(),
              arc.position()));
    }
    return lifts.get(key);
  }

  /** On sheet 0. */
  Curve arc(int arc) {
    return arcs.get(arc);
  }

  /** The shortest arc that every cycle of a non-zero class meets. */
  int arcMeeting(int homologyClass) {
    return Integer.numberOfTrailingZeros(homologyClass);
  }

  /** At most the distance between two arcs, by the class in which their sheets differ. */
  long[] between(int a, int b) {
    return between[a][b];
  }

  /** A distance of zero for every class. */
  long[] nowhere() {
    return nowhere;
  }

  /** At most the distance from the arc on sheet 0 to each point. */
  long[] distances(int arc) {
    return distance[arc];
  }

  /** At most the length of any cycle of a class. */
  long shortestCycle(int homologyClass) {
    return shortestCycle[homologyClass];
  }

  /** Takes note of a proven bound on the cycles of a class. */
  void raiseShortestCycle(int homologyClass, long bound) {
    shortestCycle[homologyClass] =
        Math.min(Graph.MAX_TOTAL_WEIGHT, Math.max(shortestCycle[homologyClass], bound));
  }
}
