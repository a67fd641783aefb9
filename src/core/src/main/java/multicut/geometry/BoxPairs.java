package multicut.geometry;

import multicut.resources.Cancellation;
import org.apache.commons.lang3.ArrayUtils;
import org.jspecify.annotations.Nullable;

/**
 * Finds the pairs of strokes (see {@link Segments}) whose bounding boxes meet. It builds a binary
 * tree of boxes by halving space, and matches the two children of each node against each other.
 *
 * <p>Invariant: a node's box holds the boxes of all its strokes, so two nodes whose boxes are apart
 * hide no pair. Each pair is found once, at the lowest node that holds both strokes.
 *
 * <p>With JTS's HPRtree, which takes one query for each stroke, joining took three times as long,
 * and ten times the strokes took 13 to 17 times as long.
 */
final class BoxPairs {
  interface Visitor {
    void visit(int first, int second);
  }

  private static final int LEAF_SIZE = 12;

  /** Below this depth nodes are halved by count, so that no input makes the tree deep. */
  private static final int MAX_SPATIAL_DEPTH = 48;

  /** The box around the strokes from one index to another. A leaf has no children. */
  private record Node(
      int start,
      int end,
      double west,
      double south,
      double east,
      double north,
      @Nullable Node low,
      @Nullable Node high) {
    boolean meets(Node other) {
      return west <= other.east
          && other.west <= east
          && south <= other.north
          && other.south <= north;
    }
  }

  /** West, south, east and north of each stroke, in the order of the leaves. */
  private final double[] boxes;

  private final int[] strokes;
  private final Visitor visitor;

  private BoxPairs(Segments segments, Visitor visitor) {
    this.visitor = visitor;
    Points points = segments.points();
    strokes = new int[segments.strokeCount()];
    boxes = new double[4 * strokes.length];
    for (int stroke = 0; stroke < strokes.length; stroke++) {
      int a = segments.start(stroke);
      int b = segments.end(stroke);
      strokes[stroke] = stroke;
      // Rounding keeps the order of numbers, so boxes that meet still do with a copy's rounded x.
      boxes[4 * stroke] = Math.min(points.x(a), points.x(b));
      boxes[4 * stroke + 1] = Math.min(points.y(a), points.y(b));
      boxes[4 * stroke + 2] = Math.max(points.x(a), points.x(b));
      boxes[4 * stroke + 3] = Math.max(points.y(a), points.y(b));
    }
  }

  /** Visits each pair once. */
  static void forEach(Segments segments, Visitor visitor) {
    BoxPairs pairs = new BoxPairs(segments, visitor);
    Node all = pairs.leaf(0, pairs.strokes.length);
    pairs.build(0, all.end, new double[] {all.west, all.south, all.east, all.north}, 0);
  }

  /**
   * Builds a subtree and visits the pairs within it, while its strokes are still in the cache.
   *
   * @param cell west, south, east and north of a box that holds the strokes' middles
   */
  private Node build(int start, int end, double[] cell, int depth) {
    Cancellation.count(end - start);
    if (end - start <= LEAF_SIZE) {
      for (int at = start; at < end; at++) {
        match(at, at + 1, end);
      }
      return leaf(start, end);
    }
    int axis = cell[2] - cell[0] >= cell[3] - cell[1] ? 0 : 1;
    double middle = cell[axis] / 2 + cell[axis + 2] / 2;
    int split =
        depth < MAX_SPATIAL_DEPTH ? partition(start, end, axis, middle) : (start + end) >>> 1;
    double[] lowCell = cell.clone();
    double[] highCell = cell.clone();
    lowCell[axis + 2] = middle;
    highCell[axis] = middle;
    if (split == start || split == end) {
      return build(start, end, split == end ? lowCell : highCell, depth + 1);
    }
    Node low = build(start, split, lowCell, depth + 1);
    Node high = build(split, end, highCell, depth + 1);
    match(low, high);
    return new Node(
        start,
        end,
        Math.min(low.west, high.west),
        Math.min(low.south, high.south),
        Math.max(low.east, high.east),
        Math.max(low.north, high.north),
        low,
        high);
  }

  /** Moves the strokes whose middle is below a value to the front, and returns where they end. */
  private int partition(int start, int end, int axis, double value) {
    int front = start;
    int back = end - 1;
    while (true) {
      while (front <= back && isBelow(front, axis, value)) {
        front++;
      }
      while (front < back && !isBelow(back, axis, value)) {
        back--;
      }
      if (front >= back) {
        return front;
      }
      ArrayUtils.swap(strokes, front, back);
      for (int side = 0; side < 4; side++) {
        double moved = boxes[4 * front + side];
        boxes[4 * front + side] = boxes[4 * back + side];
        boxes[4 * back + side] = moved;
      }
      front++;
      back--;
    }
  }

  private boolean isBelow(int at, int axis, double value) {
    return boxes[4 * at + axis] + boxes[4 * at + axis + 2] < 2 * value;
  }

  private Node leaf(int start, int end) {
    double west = Double.POSITIVE_INFINITY;
    double south = west;
    double east = Double.NEGATIVE_INFINITY;
    double north = east;
    for (int at = 4 * start; at < 4 * end; at += 4) {
      west = Math.min(west, boxes[at]);
      south = Math.min(south, boxes[at + 1]);
      east = Math.max(east, boxes[at + 2]);
      north = Math.max(north, boxes[at + 3]);
    }
    return new Node(start, end, west, south, east, north, null, null);
  }

  private void match(Node a, Node b) {
    if (!a.meets(b)) {
      return;
    }
    Node larger = a.end - a.start >= b.end - b.start ? a : b;
    Node smaller = a.end - a.start >= b.end - b.start ? b : a;
    if (larger.low != null && larger.high != null) {
      match(larger.low, smaller);
      match(larger.high, smaller);
      return;
    }
    Cancellation.count(LEAF_SIZE);
    for (int at = a.start; at < a.end; at++) {
      if (meets(at, b.west, b.south, b.east, b.north)) {
        match(at, b.start, b.end);
      }
    }
  }

  private void match(int own, int start, int end) {
    for (int at = start; at < end; at++) {
      if (meets(at, boxes[4 * own], boxes[4 * own + 1], boxes[4 * own + 2], boxes[4 * own + 3])) {
        visitor.visit(strokes[own], strokes[at]);
      }
    }
  }

  /**
   * Whether a stroke's box meets this box. It uses {@code &}, as four branches would be
   * mispredicted.
   */
  @SuppressWarnings("ShortCircuitBoolean")
  private boolean meets(int at, double west, double south, double east, double north) {
    return (boxes[4 * at] <= east)
        & (west <= boxes[4 * at + 2])
        & (boxes[4 * at + 1] <= north)
        & (south <= boxes[4 * at + 3]);
  }
}
