package multicut.surface;

import static multicut.surface.DepthFirstOrientation.NONE;

import com.carrotsearch.hppc.IntArrayList;
import java.util.ArrayDeque;
import java.util.Deque;

/**
 * The second phase of the {@link Planarity} test: puts each back edge left or right of the
 * depth-first tree so that none cross, or finds that this cannot be done.
 */
final class LeftRightPartition implements DepthFirstOrientation.Visitor {
  /**
   * Back edges that must lie on the same side, linked from the highest down by {@link #reference}.
   */
  private static final class Run {
    private int lowest = NONE;
    private int highest = NONE;

    boolean isEmpty() {
      return lowest == NONE;
    }
  }

  /** Two runs that must lie on different sides. */
  private record Conflict(Run left, Run right) {
    Conflict swapped() {
      return new Conflict(right, left);
    }
  }

  private final DepthFirstOrientation forest;
  private final Deque<Conflict> conflicts = new ArrayDeque<>();

  /** For each edge, the size of the stack of conflicts when the walk entered it. */
  private final int[] conflictsBefore;

  /** For each edge, the back edge at or above it that reaches lowest. */
  private final int[] lowestReturn;

  /**
   * An edge lies on the same side as its reference edge, or on the right if it has none. If it is
   * flipped, it lies on the other side instead.
   */
  private final int[] reference;

  private final boolean[] flipped;

  LeftRightPartition(DepthFirstOrientation forest) {
    this.forest = forest;
    int edgeCount = forest.graph.edgeCount();
    conflictsBefore = new int[edgeCount];
    lowestReturn = DepthFirstOrientation.filled(edgeCount);
    reference = DepthFirstOrientation.filled(edgeCount);
    flipped = new boolean[edgeCount];
  }

  /** After a walk that succeeded: which edges lie on the left. */
  boolean[] leftEdges() {
    IntArrayList chain = new IntArrayList();
    for (int start = 0; start < reference.length; start++) {
      for (int edge = start; reference[edge] != NONE; edge = reference[edge]) {
        chain.add(edge);
      }
      while (!chain.isEmpty()) {
        int edge = chain.removeLast();
        flipped[edge] ^= flipped[reference[edge]];
        reference[edge] = NONE;
      }
    }
    return flipped;
  }

  @Override
  public void enter(int edge) {
    conflictsBefore[edge] = conflicts.size();
    if (!forest.isTreeEdge(edge)) {
      lowestReturn[edge] = edge;
      Run alone = new Run();
      alone.lowest = edge;
      alone.highest = edge;
      conflicts.push(new Conflict(new Run(), alone));
    }
  }

  @Override
  public boolean leave(int edge) {
    int vertex = forest.tail[edge];
    if (forest.isTreeEdge(edge)) {
      dropEdgesEndingAt(vertex);
    }
    if (forest.low[edge] >= forest.height[vertex]) {
      return true;
    }
    if (forest.isTreeEdge(edge)) {
      Conflict top = conflicts.getFirst();
      boolean leftIsHigher =
          !top.left.isEmpty()
              && (top.right.isEmpty()
                  || forest.low[top.left.highest] > forest.low[top.right.highest]);
      reference[edge] = leftIsHigher ? top.left.highest : top.right.highest;
    }
    if (edge == forest.outgoing[forest.graph.firstArc(vertex)]) {
      lowestReturn[forest.parentEdge[vertex]] = lowestReturn[edge];
      return true;
    }
    return constrain(edge, forest.parentEdge[vertex]);
  }

  /**
   * Puts the back edges from above this edge on one side, and the earlier ones that they would
   * cross on the other. False if that is impossible.
   */
  private boolean constrain(int edge, int below) {
    Conflict merged = new Conflict(new Run(), new Run());
    while (conflicts.size() > conflictsBefore[edge]) {
      Conflict own = conflicts.pop();
      own = own.left.isEmpty() ? own : own.swapped();
      if (!own.left.isEmpty()) {
        return false;
      }
      if (forest.low[own.right.lowest] > forest.low[below]) {
        append(merged.right, own.right);
      } else {
        reference[own.right.lowest] = lowestReturn[below];
      }
    }
    while (!conflicts.isEmpty()
        && (crosses(conflicts.getFirst().left, edge)
            || crosses(conflicts.getFirst().right, edge))) {
      Conflict earlier = conflicts.pop();
      earlier = crosses(earlier.right, edge) ? earlier.swapped() : earlier;
      if (crosses(earlier.right, edge)) {
        return false;
      }
      append(merged.right, earlier.right);
      append(merged.left, earlier.left);
    }
    if (!merged.left.isEmpty() || !merged.right.isEmpty()) {
      conflicts.push(merged);
    }
    return true;
  }

  private boolean crosses(Run run, int edge) {
    return !run.isEmpty() && forest.low[run.highest] > forest.low[edge];
  }

  private void append(Run run, Run lower) {
    if (lower.isEmpty()) {
      return;
    }
    if (run.isEmpty()) {
      run.highest = lower.highest;
    } else {
      reference[run.lowest] = lower.highest;
    }
    run.lowest = lower.lowest;
  }

  private void dropEdgesEndingAt(int vertex) {
    while (!conflicts.isEmpty() && lowestHeight(conflicts.getFirst()) == forest.height[vertex]) {
      Run left = conflicts.pop().left;
      if (!left.isEmpty()) {
        flipped[left.lowest] = true;
      }
    }
    if (!conflicts.isEmpty()) {
      Conflict top = conflicts.getFirst();
      trim(top.left, top.right, vertex);
      trim(top.right, top.left, vertex);
    }
  }

  private void trim(Run run, Run opposite, int vertex) {
    while (run.highest != NONE && forest.head(run.highest) == vertex) {
      run.highest = reference[run.highest];
    }
    if (run.highest == NONE && !run.isEmpty()) {
      reference[run.lowest] = opposite.lowest;
      flipped[run.lowest] = true;
      run.lowest = NONE;
    }
  }

  private int lowestHeight(Conflict conflict) {
    return Math.min(lowestHeight(conflict.left), lowestHeight(conflict.right));
  }

  private int lowestHeight(Run run) {
    return run.isEmpty() ? Integer.MAX_VALUE : forest.low[run.lowest];
  }
}
