package multicut.surface.scheme;

import com.carrotsearch.hppc.IntObjectHashMap;
import java.util.Arrays;
import java.util.List;
import multicut.graph.Graph;
import multicut.surface.CoverSearch;
import multicut.surface.Curve;
import multicut.surface.Field;
import multicut.surface.HomologyCover;

/**
 * The system of arcs K as the skeleton, in place of the paper's Section 7. Every cycle of an
 * optimal multicut dual has a non-zero class, so it meets each arc whose bit it has.
 *
 * <p>It also holds the distance from each arc to every point of the cover, which gives the first
 * lower bounds. Invariant: no table overstates a length. Distances are capped at a radius.
 */
final class ArcSkeleton implements Skeleton {
  private final List<Curve> arcs;
  private final long[][] distance;

  /** At [a][b][s], the distance from arc a on sheet 0 to arc b on sheet s. */
  private final long[][][] between;

  private final long[] shortestCycle;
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
          assert b >= a || least == between[b][a][sheet] : "distances must be symmetric";
        }
      }
    }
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

  /** The lift of an arc that starts on sheet 0. */
  Curve arc(int arc) {
    return arcs.get(arc);
  }

  /** The shortest arc that every cycle of a non-zero class meets. */
  int arcMeeting(int homologyClass) {
    assert homologyClass != 0 : "a cycle of class zero may miss every arc";
    return Integer.numberOfTrailingZeros(homologyClass);
  }

  /** Lower bounds on the distance between two arcs, indexed by the XOR of their sheets. */
  long[] between(int a, int b) {
    return between[a][b];
  }

  /** Lower bounds on the distance from the arc on sheet 0, indexed by point. */
  long[] distances(int arc) {
    return distance[arc];
  }

  /** A lower bound on the length of any cycle of a class. */
  long shortestCycle(int homologyClass) {
    return shortestCycle[homologyClass];
  }

  /** Takes note of a proven bound on the cycles of a class. */
  void raiseShortestCycle(int homologyClass, long bound) {
    shortestCycle[homologyClass] =
        Math.min(Graph.MAX_TOTAL_WEIGHT, Math.max(shortestCycle[homologyClass], bound));
  }
}
