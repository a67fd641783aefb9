package multicut.surface.scheme;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.LongArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One component of a multicut dual as an abstract graph: a circle, or a bridgeless cubic
 * multigraph. Edge e has the darts 2e and 2e + 1, and a set of edges is a bit mask.
 */
public final class Topology {
  /**
   * A simple cycle.
   *
   * @param darts the dart by which it leaves each vertex, in order
   */
  public record Cycle(int edges, int[] darts) {}

  private final int[] vertexOfDart;
  private final int vertexCount;
  private final List<Integer> evenSubgraphs;
  private final List<Cycle> cycles = new ArrayList<>();
  private final List<int[]> doubleCovers = new ArrayList<>();

  private final Packings packings;
  private final List<int[]> symmetries;

  public Topology(int... vertexOfDart) {
    this.vertexOfDart = vertexOfDart;
    vertexCount = Arrays.stream(vertexOfDart).max().orElseThrow() + 1;
    evenSubgraphs = IntStream.range(1, 1 << edgeCount()).filter(this::isEven).boxed().toList();
    for (int edges : evenSubgraphs) {
      int[] walk = walk(edges);
      if (walk.length == Integer.bitCount(edges)) {
        cycles.add(new Cycle(edges, walk));
      }
    }
    findDoubleCovers(0, 0, 0, new IntArrayList());
    packings = new Packings(cycles.stream().mapToInt(Cycle::edges).toArray());
    symmetries = Isomorphisms.between(vertexOfDart, vertexOfDart);
  }

  public int edgeCount() {
    return vertexOfDart.length / 2;
  }

  int vertexCount() {
    return vertexCount;
  }

  public int vertexOf(int dart) {
    return vertexOfDart[dart];
  }

  public List<Integer> evenSubgraphs() {
    return evenSubgraphs;
  }

  public List<Cycle> cycles() {
    return cycles;
  }

  /**
   * Each set of distinct even subgraphs that together hold every edge exactly twice. The borders of
   * a cut's parts are such a set, as each edge lies between two parts.
   */
  List<int[]> doubleCovers() {
    return doubleCovers;
  }

  /** A lower bound on the length of the whole, given one for each of its {@link #cycles}. */
  public long leastLength(long[] leastOfCycle) {
    return packings.new Judge().leastLength(leastOfCycle, Long.MAX_VALUE);
  }

  Packings packings() {
    return packings;
  }

  /** Edges whose removal leaves a spanning tree. */
  int[] cotree() {
    IntArrayList edges = new IntArrayList();
    int removed = 0;
    for (Cycle cycle : cycles) {
      if ((cycle.edges & removed) == 0) {
        edges.add(Integer.numberOfTrailingZeros(cycle.edges));
        removed |= Integer.lowestOneBit(cycle.edges);
      }
    }
    return edges.toArray();
  }

  /**
   * A key for a marking of the edges. Two markings get equal keys exactly if a symmetry maps one
   * onto the other. A mark has up to 32 bits.
   */
  LongArrayList canonical(long[] markOfEdge) {
    long[] least = {Long.MAX_VALUE};
    for (int[] order : symmetries) {
      long[] edges = new long[edgeCount()];
      for (int edge = 0; edge < edges.length; edge++) {
        long ends = 1L << order[vertexOf(2 * edge)] | 1L << order[vertexOf(2 * edge + 1)];
        edges[edge] = ends << Integer.SIZE | markOfEdge[edge];
      }
      Arrays.sort(edges);
      least = Arrays.compare(edges, least) < 0 ? edges : least;
    }
    return LongArrayList.from(least);
  }

  /** Whether it is the graph with these darts, up to the numbers of vertices and edges. */
  boolean isIsomorphicTo(int[] theirVertexOfDart) {
    return !Isomorphisms.between(vertexOfDart, theirVertexOfDart).isEmpty();
  }

  private boolean isEven(int edges) {
    int odd = 0;
    for (int dart = 0; dart < vertexOfDart.length; dart++) {
      odd ^= (edges >> (dart >> 1) & 1) << vertexOf(dart);
    }
    return odd == 0;
  }

  /** Follows an even subgraph from its first edge until it closes. */
  private int[] walk(int edges) {
    IntArrayList darts = IntArrayList.from(2 * Integer.numberOfTrailingZeros(edges));
    while (true) {
      int arrival = darts.get(darts.size() - 1) ^ 1;
      int onward =
          IntStream.range(0, vertexOfDart.length)
              .filter(
                  d ->
                      d != arrival
                          && vertexOf(d) == vertexOf(arrival)
                          && (edges >> (d >> 1) & 1) == 1)
              .findFirst()
              .orElseThrow();
      if (onward == darts.get(0)) {
        return darts.toArray();
      }
      darts.add(onward);
    }
  }

  private void findDoubleCovers(int next, int once, int twice, IntArrayList chosen) {
    if (twice == (1 << edgeCount()) - 1) {
      doubleCovers.add(chosen.toArray());
      return;
    }
    for (int at = next; at < evenSubgraphs.size(); at++) {
      int edges = evenSubgraphs.get(at);
      if ((edges & twice) == 0) {
        chosen.add(edges);
        findDoubleCovers(at + 1, once | edges, twice | (once & edges), chosen);
        chosen.removeLast();
      }
    }
  }
}
