package multicut.surface;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.sorting.IndirectSort;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import multicut.graph.Dijkstra;
import multicut.graph.Graph;
import multicut.graph.UnionFind;
import multicut.resources.Deadline;

/**
 * The greedy system of arcs K (the paper's Proposition 2.1): g + t - 1 arcs between holes that cut
 * the surface into a disk, or into one disk for each component. It takes O(n log n) time.
 *
 * <p>First a forest of shortest paths grows from the holes in the dual. Each edge that it does not
 * cross stands for an arc: across that edge, and along the forest to a hole on either side. A
 * spanning tree of those edges takes the longest arcs first, and the edges that it leaves out give
 * K.
 *
 * <p>Invariant: each arc is two shortest paths from the holes, joined across one edge.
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

  public SystemOfArcs(CrossMetricSurface surface, Deadline deadline) {
    this.surface = surface;
    dual = surface.dual();
    distance = new long[dual.vertexCount()];
    entry = new int[distance.length];
    growForest(deadline);
    int[] vertexOfDart = surface.opened().vertexOfDart();
    UnionFind tree = new UnionFind(surface.opened().vertexCount());
    for (int edge :
        IndirectSort.mergesort(cutLocus(), (a, b) -> Long.compare(length(b), length(a)))) {
      if (!tree.union(vertexOfDart[2 * edge], vertexOfDart[2 * edge + 1])) {
        arcs.add(0, arcThrough(edge));
      }
    }
    assert !surface.isConnected()
        || arcs.size() == surface.eulerGenus() + surface.boundaries().length - 1;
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

  private void growForest(Deadline deadline) {
    Arrays.fill(distance, Long.MAX_VALUE);
    Dijkstra search = new Dijkstra(distance);
    for (CrossMetricSurface.Boundary boundary : surface.boundaries()) {
      search.reach(boundary.face(), 0);
      entry[boundary.face()] = AT_HOLE;
    }
    for (int settled = 0; search.settleNext(); settled++) {
      deadline.checkSometimes(settled);
      int face = search.vertex();
      for (int arc = dual.firstArc(face); arc < dual.endArc(face); arc++) {
        int next = dual.head(arc);
        int edge = dual.edge(arc);
        if (search.reach(next, distance[face] + dual.weight(edge))) {
          entry[next] = 2 * edge + (dual.from(edge) == next ? 0 : 1);
        }
      }
    }
  }

  /**
   * The edges that the forest does not cross. Those of dangling trees are left out: they give no
   * arc, and would only slow the sorting.
   */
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

  /** The length of the arc through an edge. */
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
