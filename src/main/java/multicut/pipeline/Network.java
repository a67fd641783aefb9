package multicut.pipeline;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.IntPredicate;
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
  Graph contracted(Partition clusters, long[] integerWeights) {
    return new Graph(
        clusters.count(),
        Arrays.stream(from).map(clusters::of).toArray(),
        Arrays.stream(to).map(clusters::of).toArray(),
        integerWeights);
  }

  public Network withWeights(Weights others) {
    return new Network(vertexCount, from, to, others, terminals);
  }

  /** What the zones and some of the edges hold together. */
  Partition clusters(IntPredicate joins) {
    UnionFind clusters = new UnionFind(vertexCount);
    for (int[] zone : terminals.zones()) {
      Arrays.stream(zone).forEach(vertex -> clusters.union(zone[0], vertex));
    }
    for (int edge = 0; edge < from.length; edge++) {
      if (joins.test(edge)) {
        clusters.union(from[edge], to[edge]);
      }
    }
    return clusters.partition();
  }

  /** The parts that a cut leaves: first those with terminals, in the terminals' order. */
  public Partition partsWithout(BitSet cut) {
    Partition parts = clusters(edge -> !cut.get(edge));
    int[] number = new int[parts.count()];
    Arrays.fill(number, -1);
    int count = 0;
    for (int part : terminals.atZones(parts.parts())) {
      number[part] = number[part] < 0 ? count++ : number[part];
    }
    for (int part = 0; part < number.length; part++) {
      number[part] = number[part] < 0 ? count++ : number[part];
    }
    Arrays.setAll(parts.parts(), vertex -> number[parts.of(vertex)]);
    return parts;
  }

  public Optional<Demands.Pair> joinedPair(Partition parts) {
    return terminals.demands().joinedPair(terminals.atZones(parts.parts()));
  }
}
