package multicut.surface;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.sorting.IndirectSort;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import multicut.graph.Budget;
import multicut.graph.Graph;
import multicut.graph.RadixHeap;
import multicut.graph.UnionFind;

/**
 * The greedy system of arcs K: g + t - 1 arcs between holes that cut the surface into a disk (one
 * for each component), each made of two shortest paths from the holes. O(n log n).
 *
 * <p>It is a tree-cotree decomposition. The shortest-path forest of the dual leaves a primal graph;
 * a spanning tree of that, longest arcs first, leaves one edge for each arc.
 */
public final class SystemOfArcs {
  private static final int AT_HOLE = -1;

  /**
   * A dual path from a hole to a hole.
   *
   * @param entries the side by which it enters each face, the last hole included
   */
  public record Arc(int[] entries) {}

  private final CrossMetricSurface surface;
  private final Graph dual;
  private final long[] distance;

  /** The side by which the shortest path from the holes enters each face. */
  private final int[] entry;

  private final List<Arc> arcs = new ArrayList<>();

  public SystemOfArcs(CrossMetricSurface surface, Budget budget) {
    this.surface = surface;
    dual = surface.dual();
    distance = new long[dual.vertexCount()];
    entry = new int[distance.length];
    growForest(budget);
    int[] vertexOfDart = surface.opened().vertexOfDart();
    UnionFind tree = new UnionFind(surface.opened().vertexCount());
    for (int edge :
        IndirectSort.mergesort(cutLocus(), (a, b) -> Long.compare(length(b), length(a)))) {
      if (!tree.union(vertexOfDart[2 * edge], vertexOfDart[2 * edge + 1])) {
        arcs.add(0, arcThrough(edge));
      }
    }
  }

  /** Shortest first. */
  public List<Arc> arcs() {
    return arcs;
  }

  /** The side by which the shortest path from the holes enters a face that is no hole. */
  public int entry(int face) {
    return entry[face];
  }

  public CrossMetricSurface surface() {
    return surface;
  }

  Graph dual() {
    return dual;
  }

  private void growForest(Budget budget) {
    Arrays.fill(distance, Long.MAX_VALUE);
    RadixHeap heap = new RadixHeap();
    for (CrossMetricSurface.Boundary boundary : surface.boundaries()) {
      distance[boundary.face()] = 0;
      entry[boundary.face()] = AT_HOLE;
      heap.push(boundary.face(), 0);
    }
    for (int popped = 0; !heap.isEmpty(); popped++) {
      budget.checkSometimes(popped);
      int face = heap.pop();
      if (heap.poppedKey() > distance[face]) {
        continue;
      }
      for (int arc = dual.firstArc(face); arc < dual.endArc(face); arc++) {
        int next = dual.head(arc);
        int edge = dual.edge(arc);
        if (distance[face] + dual.weight(edge) < distance[next]) {
          distance[next] = distance[face] + dual.weight(edge);
          entry[next] = 2 * edge + (dual.from(edge) == next ? 0 : 1);
          heap.push(next, distance[next]);
        }
      }
    }
  }

  /** The edges that the forest does not cross, less the dangling trees, so that few are sorted. */
  private int[] cutLocus() {
    BitSet locus = new BitSet();
    locus.set(0, dual.edgeCount());
    Arrays.stream(entry).filter(side -> side != AT_HOLE).forEach(side -> locus.clear(side >> 1));
    int[] vertexOfDart = surface.opened().vertexOfDart();
    int[] degree = new int[surface.opened().vertexCount()];
    // The XOR of a vertex's darts, which at a leaf is its only dart.
    int[] darts = new int[degree.length];
    for (int dart = 0; dart < vertexOfDart.length; dart++) {
      if (locus.get(dart >> 1)) {
        degree[vertexOfDart[dart]]++;
        darts[vertexOfDart[dart]] ^= dart;
      }
    }
    for (int start = 0; start < degree.length; start++) {
      for (int leaf = start; degree[leaf] == 1; ) {
        int far = darts[leaf] ^ 1;
        locus.clear(far >> 1);
        degree[leaf] = 0;
        leaf = vertexOfDart[far];
        degree[leaf]--;
        darts[leaf] ^= far;
      }
    }
    return locus.stream().toArray();
  }

  private long length(int edge) {
    return distance[dual.from(edge)] + dual.weight(edge) + distance[dual.to(edge)];
  }

  private Arc arcThrough(int edge) {
    IntArrayList entries = entriesBackFrom(dual.from(edge));
    entries.reverse();
    entries.add(2 * edge + 1);
    entriesBackFrom(dual.to(edge)).stream().forEach(side -> entries.add(side ^ 1));
    return new Arc(entries.toArray());
  }

  private IntArrayList entriesBackFrom(int start) {
    IntArrayList sides = new IntArrayList();
    for (int face = start; entry[face] != AT_HOLE; face = surface.faces().ofSide(entry[face] ^ 1)) {
      sides.add(entry[face]);
    }
    return sides;
  }
}
