package multicut.geometry;

import com.carrotsearch.hppc.sorting.IndirectSort;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import multicut.resources.Cancellation;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.RayCrossingCounter;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryComponentFilter;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.index.hprtree.HilbertEncoder;

/**
 * The sides of some rings or lines, called chains, in a binary tree of {@link Strip}s (Ballard,
 * 1981). Each node holds a run of consecutive sides.
 *
 * <p>JTS's indexes use upright boxes. Those of a jagged outline's long, slanted sides nearly all
 * overlap, so its searches take quadratic time there. Strips turn with the sides, and stay thin.
 */
final class Sides {
  /** Returns true to end the search. */
  interface PairTest {
    boolean test(int side, int other);
  }

  private static final int NO_CHAIN = -1;
  private static final int LEAF_SIZE = 8;
  private static final int HILBERT_LEVEL = 12;

  /** The sides from one number up to another. A leaf has no children. */
  private record Node(int start, int end, Strip strip, @Nullable Node low, @Nullable Node high) {}

  private final List<Coordinate[]> chains;
  private final int[] chainOfSide;
  private final int[] firstSideOfChain;
  private final @Nullable Node root;

  Sides(List<Coordinate[]> chains) {
    this.chains = chains;
    chainOfSide = new int[chains.stream().mapToInt(chain -> chain.length - 1).sum()];
    firstSideOfChain = new int[chains.size()];
    int count = 0;
    for (int chain : nearOnesTogether(chains)) {
      firstSideOfChain[chain] = count;
      count += chains.get(chain).length - 1;
      Arrays.fill(chainOfSide, firstSideOfChain[chain], count, chain);
    }
    root = count == 0 ? null : build(0, count);
  }

  /** The rings of polygons, in their order, without repeated points and without empty rings. */
  static Sides of(Geometry polygons) {
    List<Coordinate[]> rings = new ArrayList<>();
    polygons.apply(
        (GeometryComponentFilter)
            part -> {
              if (part instanceof LinearRing ring && !ring.isEmpty()) {
                rings.add(CoordinateArrays.removeRepeatedPoints(ring.getCoordinates()));
              }
            });
    return new Sides(rings);
  }

  List<Coordinate[]> chains() {
    return chains;
  }

  int chainOf(int side) {
    return chainOfSide[side];
  }

  /** The side's number within its chain. */
  int indexOf(int side) {
    return side - firstSideOfChain[chainOfSide[side]];
  }

  Coordinate start(int side) {
    return chains.get(chainOfSide[side])[indexOf(side)];
  }

  Coordinate end(int side) {
    return chains.get(chainOfSide[side])[indexOf(side) + 1];
  }

  /**
   * Whether the point lies on a ring, or inside an odd number of them. All chains must be rings.
   */
  boolean covers(Coordinate point) {
    return coversWithout(NO_CHAIN, point);
  }

  /** As {@link #covers}, with one ring left out. */
  boolean coversWithout(int ring, Coordinate point) {
    RayCrossingCounter ray = new RayCrossingCounter(point);
    if (root != null) {
      cross(root, Strip.around(point, point), ring, ray);
    }
    return ray.getLocation() != Location.EXTERIOR;
  }

  /** Visits the sides that meet a segment, and some that are near it. */
  void forEachNear(Coordinate from, Coordinate to, IntConsumer action) {
    if (root != null) {
      visit(root, Strip.around(from, to), action);
    }
  }

  /** Tests once each two sides that meet, and some that are near each other. */
  boolean anyPair(PairTest test) {
    return root != null && anyWithin(root, test);
  }

  /** The same for one of these sides and one of the others. */
  boolean anyPair(Sides others, PairTest test) {
    return root != null && others.root != null && anyBetween(root, others.root, test);
  }

  private static int[] nearOnesTogether(List<Coordinate[]> chains) {
    List<Envelope> boxes = chains.stream().map(CoordinateArrays::envelope).toList();
    Envelope all = new Envelope();
    boxes.forEach(all::expandToInclude);
    int[] codes = boxes.stream().mapToInt(new HilbertEncoder(HILBERT_LEVEL, all)::encode).toArray();
    return IndirectSort.mergesort(0, codes.length, (a, b) -> Integer.compare(codes[a], codes[b]));
  }

  private Node build(int start, int end) {
    if (end - start <= LEAF_SIZE) {
      Cancellation.count(end - start);
      return new Node(start, end, stripOf(start, end), null, null);
    }
    int middle = (start + end) >>> 1;
    Node low = build(start, middle);
    Node high = build(middle, end);
    return new Node(start, end, Strip.around(low.strip, high.strip), low, high);
  }

  private Strip stripOf(int start, int end) {
    int middle = (start + end) >>> 1;
    return middle == start
        ? Strip.around(start(start), end(start))
        : Strip.around(stripOf(start, middle), stripOf(middle, end));
  }

  private void cross(Node node, Strip point, int skipped, RayCrossingCounter ray) {
    if (!node.strip.meets(point)) {
      // A run of sides and its chord make a loop in the strip, which the ray crosses an even number
      // of times. So the chord counts for the run, and the whole rings in between for nothing.
      int first = chainOfSide[node.start];
      int last = chainOfSide[node.end - 1];
      if (first != skipped) {
        ray.countSegment(
            start(node.start), first == last ? end(node.end - 1) : chains.get(first)[0]);
      }
      if (last != skipped && last != first) {
        ray.countSegment(chains.get(last)[0], end(node.end - 1));
      }
    } else if (node.low != null && node.high != null) {
      cross(node.low, point, skipped, ray);
      cross(node.high, point, skipped, ray);
    } else {
      for (int side = node.start; side < node.end; side++) {
        if (chainOfSide[side] != skipped) {
          ray.countSegment(start(side), end(side));
        }
      }
    }
  }

  private static void visit(Node node, Strip segment, IntConsumer action) {
    if (!node.strip.meets(segment)) {
      return;
    }
    if (node.low != null && node.high != null) {
      visit(node.low, segment, action);
      visit(node.high, segment, action);
    } else {
      Cancellation.count(LEAF_SIZE);
      IntStream.range(node.start, node.end).forEach(action);
    }
  }

  private static boolean anyWithin(Node node, PairTest test) {
    if (node.low == null || node.high == null) {
      return anyInLeaves(node, node, (side, other) -> side < other && test.test(side, other));
    }
    return anyWithin(node.low, test)
        || anyWithin(node.high, test)
        || anyBetween(node.low, node.high, test);
  }

  private static boolean anyBetween(Node a, Node b, PairTest test) {
    if (!a.strip.meets(b.strip)) {
      return false;
    }
    boolean splitsFirst = b.low == null || a.strip.area() >= b.strip.area();
    if (splitsFirst && a.low != null && a.high != null) {
      return anyBetween(a.low, b, test) || anyBetween(a.high, b, test);
    }
    if (b.low != null && b.high != null) {
      return anyBetween(a, b.low, test) || anyBetween(a, b.high, test);
    }
    return anyInLeaves(a, b, test);
  }

  private static boolean anyInLeaves(Node a, Node b, PairTest test) {
    Cancellation.count(LEAF_SIZE * LEAF_SIZE);
    for (int side = a.start; side < a.end; side++) {
      for (int other = b.start; other < b.end; other++) {
        if (test.test(side, other)) {
          return true;
        }
      }
    }
    return false;
  }
}
