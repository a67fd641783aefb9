package multicut.model;

import java.util.Arrays;
import java.util.BitSet;
import multicut.graph.BitSets;
import multicut.graph.Graph;
import multicut.graph.Partition;
import multicut.graph.UnionFind;

/**
 * The graph and terminals as the user gave them. Unlike a solver's instance, it may have loops,
 * weights of any size, and terminals that are zones: sets of vertices that count as one place.
 */
public record Network(int vertexCount, int[] from, int[] to, Weights weights, Terminals terminals) {
  public int edgeCount() {
    return from.length;
  }

  /** A new graph with this network's vertices and edges, and all weights zero. */
  public Graph topology() {
    return new Graph(vertexCount, from, to, new long[from.length]);
  }

  /**
   * The graph with each cluster as one vertex. Edges keep their numbers, and those inside a cluster
   * become loops.
   */
  public Graph contracted(Partition clusters, long[] integerWeights) {
    return new Graph(clusters.count(), clusters.ofEach(from), clusters.ofEach(to), integerWeights);
  }

  public Network withTerminals(Terminals others) {
    return new Network(vertexCount, from, to, weights, others);
  }

  public Network withWeights(Weights others) {
    return new Network(vertexCount, from, to, others, terminals);
  }

  /** The partition with one part for each zone, and one for each vertex outside the zones. */
  public Partition zonesContracted() {
    BitSet all = new BitSet();
    all.set(0, edgeCount());
    return clustersWithout(all);
  }

  /** The connected components without the skipped edges. A zone always counts as connected. */
  public Partition clustersWithout(BitSet skipped) {
    UnionFind clusters = new UnionFind(vertexCount);
    for (int[] zone : terminals.zones()) {
      for (int vertex : zone) {
        clusters.union(zone[0], vertex);
      }
    }
    clusters.unionExcept(from, to, skipped);
    return clusters.partition();
  }

  /** The parts that a cut leaves: first those with terminals, in the terminals' order. */
  public Partition partsWithout(BitSet cut) {
    Partition parts = clustersWithout(cut);
    int[] number = new int[parts.count()];
    Arrays.fill(number, -1);
    int count = 0;
    for (int part : terminals.atZones(parts.parts())) {
      number[part] = number[part] < 0 ? count++ : number[part];
    }
    for (int part = 0; part < number.length; part++) {
      number[part] = number[part] < 0 ? count++ : number[part];
    }
    return new Partition(new Partition(number, count).ofEach(parts.parts()), count);
  }

  /**
   * The parts that a cut and closed vertices leave. A closed vertex is in no part, unless it is a
   * terminal's.
   */
  public Partition partsWithout(BitSet cut, BitSet closed) {
    Partition parts = partsWithout(withEdgesAt(closed, cut));
    if (closed.isEmpty()) {
      return parts;
    }
    BitSet gone = new BitSet();
    closed.stream().forEach(vertex -> gone.set(parts.of(vertex)));
    Arrays.stream(terminals.atZones(parts.parts())).forEach(gone::clear);
    int[] number = new int[parts.count()];
    int count = 0;
    for (int part = 0; part < number.length; part++) {
      number[part] = gone.get(part) ? -1 : count++;
    }
    return new Partition(new Partition(number, count).ofEach(parts.parts()), count);
  }

  /** The given edges, and all edges at the given vertices. */
  public BitSet withEdgesAt(BitSet vertices, BitSet edges) {
    BitSet all = (BitSet) edges.clone();
    for (int edge = 0; edge < from.length && !vertices.isEmpty(); edge++) {
      if (vertices.get(from[edge]) || vertices.get(to[edge])) {
        all.set(edge);
      }
    }
    return all;
  }

  /** The terminals that have an edge. */
  public BitSet linkedTerminals() {
    boolean[] isEnd = new boolean[vertexCount];
    for (int edge = 0; edge < from.length; edge++) {
      isEnd[from[edge]] = true;
      isEnd[to[edge]] = true;
    }
    return BitSets.matching(
        terminals.count(),
        terminal ->
            Arrays.stream(terminals.zones().get(terminal)).anyMatch(vertex -> isEnd[vertex]));
  }
}
