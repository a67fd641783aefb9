package multicut.model;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import multicut.graph.Demands;
import multicut.graph.Graph;
import multicut.graph.Partition;
import multicut.graph.UnionFind;

/** A problem as the user gave it, with zones, loops, and weights of any size. */
public record Network(int vertexCount, int[] from, int[] to, Weights weights, Terminals terminals) {
  public int edgeCount() {
    return from.length;
  }

  /** The adjacency arrays, built anew. Its weights are zero. */
  public Graph topology() {
    return new Graph(vertexCount, from, to, new long[from.length]);
  }

  /** The graph on the clusters. Edges keep their numbers, and those inside a cluster are loops. */
  public Graph contracted(Partition clusters, long[] integerWeights) {
    return new Graph(clusters.count(), clusters.ofEach(from), clusters.ofEach(to), integerWeights);
  }

  public Network withTerminals(Terminals others) {
    return new Network(vertexCount, from, to, weights, others);
  }

  public Network withWeights(Weights others) {
    return new Network(vertexCount, from, to, others, terminals);
  }

  /** A part for each zone, and for each other vertex. */
  public Partition zonesContracted() {
    BitSet all = new BitSet();
    all.set(0, edgeCount());
    return clustersWithout(all);
  }

  /** What the zones hold together, and the edges that are not skipped. */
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

  public Optional<Demands.Pair> joinedPair(Partition parts) {
    return terminals.demands().joinedPair(terminals.atZones(parts.parts()));
  }
}
