package multicut.surface.scheme;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import multicut.graph.Graph;
import multicut.surface.Field;
import multicut.surface.scheme.Layout.Crossing;
import multicut.surface.scheme.Topology.Cycle;
import org.jspecify.annotations.Nullable;

/**
 * Lower bounds for layouts from the tables of the {@link ArcSkeleton}, which rule out most layouts
 * with no search. A cycle is at least as long as the shortest cycle of its class, and at least as
 * long as the distances from each of its crossings to the next. {@link Packings} turns bounds on
 * cycles into a bound on the whole. For one thread at a time.
 */
final class LayoutBounds {
  /** A layout that is still worth a search. */
  record Bounded(Layout layout, long bound) {}

  /**
   * The outcome of branching. Each drawing of the layout belongs to one of the children, or is at
   * least as long as {@code boundOfRest}.
   */
  record Branches(List<Bounded> children, long boundOfRest) {}

  /** Zero for every class. */
  private static final long[] NO_DISTANCE = new long[Integer.SIZE];

  private final ArcSkeleton skeleton;

  /**
   * Scratch space for the stops of a cycle, which are its crossings in order: each one's arc, and
   * below, its sheet as seen from the cycle's start.
   */
  private final int[] arcOfStop = new int[Integer.SIZE];

  private final int[] sheetOfStop = new int[Integer.SIZE];

  LayoutBounds(ArcSkeleton skeleton) {
    this.skeleton = skeleton;
  }

  /**
   * A bound for a shape that is not cut yet, from the shortest cycle of the class of each of its
   * cycles.
   */
  long of(Shape shape) {
    List<Cycle> cycles = shape.topology().cycles();
    long[] least = new long[cycles.size()];
    Arrays.setAll(least, cycle -> skeleton.shortestCycle(shape.classOf(cycles.get(cycle).edges())));
    return shape.topology().leastLength(least);
  }

  /** Cuts a cycle in each way in which it can meet the skeleton: on any edge, and on any sheet. */
  Branches cut(Layout layout, Cycle cycle, long cutoff) {
    Shape shape = layout.shape();
    List<Cycle> cycles = shape.topology().cycles();
    int arc = skeleton.arcMeeting(shape.classOf(cycle.edges()));
    List<Bounded> children = new ArrayList<>();
    // The whole drawing may move to another sheet, so the first crossing is on sheet 0.
    long[][] least =
        new long[layout.crossings().isEmpty() ? 1 : skeleton.sheetCount()][cycles.size()];
    Crossing[] crossingOf = new Crossing[shape.topology().edgeCount()];
    layout.crossings().forEach(crossing -> crossingOf[crossing.edge()] = crossing);
    Packings.Judge judge = shape.topology().packings().new Judge();

    long boundOfRest = Field.FAR;
    for (int dart : cycle.darts()) {
      int edge = dart >> 1;
      crossingOf[edge] = new Crossing(edge, arc, 0);
      for (int at = 0; at < cycles.size(); at++) {
        measure(shape, cycles.get(at), crossingOf, edge, least, at);
      }
      crossingOf[edge] = null;
      for (int sheet = 0; sheet < least.length; sheet++) {
        long bound = judge.leastLength(least[sheet], cutoff);
        if (bound < cutoff) {
          children.add(new Bounded(layout.with(new Crossing(edge, arc, sheet)), bound));
        } else {
          boundOfRest = Math.min(boundOfRest, bound);
        }
      }
    }
    return new Branches(children, boundOfRest);
  }

  /**
   * Sets {@code least[sheet][column]} to a bound on the cycle, for each sheet that the crossing on
   * the moving edge may have.
   */
  private void measure(
      Shape shape,
      Cycle cycle,
      @Nullable Crossing[] crossingOf,
      int movingEdge,
      long[][] least,
      int column) {
    int stops = 0;
    int moving = -1;
    int shift = 0;
    for (int dart : cycle.darts()) {
      int edgeClass = shape.classOfEdge()[dart >> 1];
      Crossing crossing = crossingOf[dart >> 1];
      if (crossing != null) {
        moving = dart >> 1 == movingEdge ? stops : moving;
        arcOfStop[stops] = crossing.arc();
        sheetOfStop[stops++] = crossing.sheet() ^ shift ^ (dart & 1) * edgeClass;
      }
      shift ^= edgeClass;
    }
    // Only the distances just before and after the moving stop depend on its sheet.
    long[] before = NO_DISTANCE;
    long[] after = before;
    int sheetBefore = 0;
    int sheetAfter = 0;
    long fixed = 0;
    for (int stop = 0; stop < stops; stop++) {
      int next = stop + 1 == stops ? 0 : stop + 1;
      int apart = sheetOfStop[stop] ^ sheetOfStop[next] ^ (next == 0 ? shift : 0);
      long[] distances = skeleton.between(arcOfStop[stop], arcOfStop[next]);
      if (next == moving && stop != moving) {
        before = distances;
        sheetBefore = apart;
      } else if (stop == moving && next != moving) {
        after = distances;
        sheetAfter = apart;
      } else {
        fixed += distances[apart];
      }
    }
    long shortest = skeleton.shortestCycle(shift);
    for (int sheet = 0; sheet < least.length; sheet++) {
      long length = fixed + before[sheetBefore ^ sheet] + after[sheetAfter ^ sheet];
      least[sheet][column] = Math.min(Graph.MAX_TOTAL_WEIGHT, Math.max(length, shortest));
    }
  }
}
