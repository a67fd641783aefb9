package multicut.presolve;

import com.carrotsearch.hppc.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import multicut.graph.Demands;
import multicut.graph.EdgeList;
import multicut.graph.Graph;
import multicut.graph.Instance;
import multicut.graph.Partition;
import multicut.graph.UnionFind;

/**
 * Contracts clusters of vertices and tidies the result, in linear time. Loops vanish and parallel
 * edges merge. Edges of weight zero and edges between the terminals of a pair are cut. A terminal
 * that reaches no partner becomes a plain vertex, and a component with no pair is dropped.
 */
public final class Contraction {
  private final Instance instance;
  private final Graph graph;
  private final Partition clusters;
  private final int[] edgeMap;

  /** The edges between clusters that are not cut yet. */
  private final int[] open;

  private int openCount;
  private long offset;

  private Contraction(Instance instance, Partition clusters) {
    this.instance = instance;
    this.graph = instance.graph();
    this.clusters = clusters;
    edgeMap = new int[graph.edgeCount()];
    open = new int[edgeMap.length];
  }

  /** No cluster may hold both terminals of a pair. */
  public static Reduction of(Instance instance, UnionFind clusters) {
    return new Contraction(instance, clusters.partition()).build(new BitSet());
  }

  /** The two vertices must not be a pair. */
  public static Reduction merging(Instance instance, int a, int b) {
    UnionFind clusters = new UnionFind(instance.graph().vertexCount());
    clusters.union(a, b);
    return of(instance, clusters);
  }

  /** Cuts the edges and tidies what is left. */
  public static Reduction cutting(Instance instance, BitSet edges) {
    Partition singletons = new UnionFind(instance.graph().vertexCount()).partition();
    return new Contraction(instance, singletons).build(edges);
  }

  private Reduction build(BitSet forced) {
    IntArrayList clusterOfTerminal = new IntArrayList();
    Partition merged = Partition.byValue(instance.atTerminals(clusters.parts()), clusterOfTerminal);
    Demands demands = instance.demands().merge(merged);
    int[] terminalOfCluster = new int[clusters.count()];
    Arrays.fill(terminalOfCluster, Instance.NO_TERMINAL);
    for (int terminal = 0; terminal < merged.count(); terminal++) {
      terminalOfCluster[clusterOfTerminal.get(terminal)] = terminal;
    }

    Partition components = classifyEdges(forced, demands, terminalOfCluster);
    int[] componentOfTerminal = clusterOfTerminal.stream().map(components::of).toArray();
    int[] reachedPartners = demands.partnersInPart(componentOfTerminal);
    BitSet liveComponents = new BitSet();
    IntArrayList liveTerminals = new IntArrayList();
    for (int terminal = 0; terminal < reachedPartners.length; terminal++) {
      if (reachedPartners[terminal] > 0) {
        liveComponents.set(componentOfTerminal[terminal]);
        liveTerminals.add(terminal);
      }
    }

    int[] vertexOfCluster = new int[clusters.count()];
    int vertexCount = 0;
    for (int cluster = 0; cluster < vertexOfCluster.length; cluster++) {
      boolean live = liveComponents.get(components.of(cluster));
      vertexOfCluster[cluster] = live ? vertexCount++ : Reduction.DROPPED;
    }
    int[] vertexMap = new Partition(vertexOfCluster, vertexCount).ofEach(clusters.parts());
    Instance kernel =
        new Instance(
            mergeEdges(vertexMap, vertexCount),
            liveTerminals.stream().map(t -> vertexOfCluster[clusterOfTerminal.get(t)]).toArray(),
            demands.among(liveTerminals.toArray()));
    return new Reduction(kernel, vertexMap, edgeMap, offset);
  }

  /** Marks the edges whose fate is known, and returns the components that the others form. */
  private Partition classifyEdges(BitSet forced, Demands demands, int[] terminalOfCluster) {
    Arrays.fill(edgeMap, Reduction.KEPT);
    int between = 0;
    for (int edge = 0; edge < edgeMap.length; edge++) {
      // Keeps the edges between clusters. About half are, so a branch here would often be
      // mispredicted.
      open[between] = edge;
      between += Integer.signum(clusters.of(graph.from(edge)) ^ clusters.of(graph.to(edge)));
    }
    UnionFind components = new UnionFind(clusters.count());
    for (int at = 0; at < between; at++) {
      int edge = open[at];
      int a = clusters.of(graph.from(edge));
      int b = clusters.of(graph.to(edge));
      if (forced.get(edge)
          || graph.weight(edge) == 0
          || (terminalOfCluster[a] != Instance.NO_TERMINAL
              && terminalOfCluster[b] != Instance.NO_TERMINAL
              && demands.separates(terminalOfCluster[a], terminalOfCluster[b]))) {
        edgeMap[edge] = Reduction.CUT;
        offset += graph.weight(edge);
      } else {
        open[openCount++] = edge;
        components.union(a, b);
      }
    }
    return components.partition();
  }

  /**
   * The kernel's graph. Parallel edges are found by sorting on the lower end, and then a table over
   * the upper end.
   */
  private Graph mergeEdges(int[] vertexMap, int vertexCount) {
    int[] bucketEnd = new int[vertexCount + 1];
    for (int at = 0; at < openCount; at++) {
      int edge = open[at];
      int lower = Math.min(vertexMap[graph.from(edge)], vertexMap[graph.to(edge)]);
      if (lower != Reduction.DROPPED) {
        edgeMap[edge] = lower;
        bucketEnd[lower + 1]++;
      }
    }
    for (int vertex = 0; vertex < vertexCount; vertex++) {
      bucketEnd[vertex + 1] += bucketEnd[vertex];
    }
    int[] sorted = new int[bucketEnd[vertexCount]];
    for (int at = 0; at < openCount; at++) {
      int edge = open[at];
      if (edgeMap[edge] >= 0) {
        sorted[bucketEnd[edgeMap[edge]]++] = edge;
      }
    }
    EdgeList merged = new EdgeList(sorted.length);
    int[] latestEdgeTo = new int[vertexCount];
    Arrays.fill(latestEdgeTo, -1);
    for (int edge : sorted) {
      int lower = edgeMap[edge];
      int upper = vertexMap[graph.from(edge)] ^ vertexMap[graph.to(edge)] ^ lower;
      if (latestEdgeTo[upper] < 0 || merged.from(latestEdgeTo[upper]) != lower) {
        latestEdgeTo[upper] = merged.add(lower, upper, 0);
      }
      merged.addWeight(latestEdgeTo[upper], graph.weight(edge));
      edgeMap[edge] = latestEdgeTo[upper];
    }
    return merged.toGraph(vertexCount);
  }
}
