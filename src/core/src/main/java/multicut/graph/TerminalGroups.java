package multicut.graph;

import com.carrotsearch.hppc.sorting.IndirectSort;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Sorts terminals into a few groups so that neighbours fall into different ones. One flow or one
 * label then serves a whole group, which keeps the work near-linear for any number of terminals.
 * Two terminals are neighbours if their cells touch; a cell is the vertices nearest to a terminal.
 * The groups get about equal weights, since shared labels lose as much as the heaviest one weighs.
 */
public final class TerminalGroups {
  /**
   * Sharing a group with a neighbour counts this many times worse than with a neighbour's
   * neighbour.
   */
  private static final double DIRECT_HARM = 16;

  private TerminalGroups() {}

  /** With enough groups, terminal i is alone in group i. */
  public static Partition of(Instance instance, int maxGroups) {
    int[] group = new int[instance.terminalCount()];
    if (group.length <= maxGroups) {
      Arrays.setAll(group, terminal -> terminal);
      return new Partition(group, group.length);
    }
    Graph touching = touchingCells(instance);
    // For each terminal and group, the weight of its borders with the members placed so far.
    float[][] contact = new float[group.length][maxGroups];
    double[] harm = new double[maxGroups];
    long[] weight = weights(instance);
    double[] load = new double[maxGroups];
    for (int terminal : heaviestFirst(weight)) {
      float[] own = contact[terminal];
      Arrays.setAll(harm, candidate -> DIRECT_HARM * own[candidate] + load[candidate]);
      for (int arc = touching.firstArc(terminal); arc < touching.endArc(terminal); arc++) {
        float border = (float) touching.weight(touching.edge(arc));
        for (int candidate = 0; candidate < maxGroups; candidate++) {
          harm[candidate] += Math.min(border, contact[touching.head(arc)][candidate]);
        }
      }
      int best = terminal % maxGroups;
      for (int step = 1; step < maxGroups; step++) {
        int candidate = (terminal + step) % maxGroups;
        best = harm[candidate] < harm[best] ? candidate : best;
      }
      group[terminal] = best;
      load[best] += (double) weight[terminal];
      for (int arc = touching.firstArc(terminal); arc < touching.endArc(terminal); arc++) {
        contact[touching.head(arc)][best] += (float) touching.weight(touching.edge(arc));
      }
    }
    return new Partition(group, maxGroups);
  }

  /**
   * Halves the heaviest of {@code fewest} groups, again and again. So each group lies within one of
   * any smaller number of groups that was made from as few.
   */
  public static Partition nested(Instance instance, int fewest, int maxGroups) {
    if (maxGroups <= fewest || instance.terminalCount() <= maxGroups) {
      return of(instance, maxGroups);
    }
    int[] group = of(instance, fewest).parts();
    long[] weight = weights(instance);
    int[] order = heaviestFirst(weight);
    long[] load = new long[maxGroups];
    int[] size = new int[maxGroups];
    for (int terminal : order) {
      load[group[terminal]] += weight[terminal];
      size[group[terminal]]++;
    }
    for (int added = fewest; added < maxGroups; added++) {
      int halved =
          IntStream.range(0, added)
              .filter(own -> size[own] > 1)
              .reduce((a, b) -> load[b] > load[a] ? b : a)
              .orElseThrow();
      load[halved] = 0;
      size[halved] = 0;
      for (int terminal : order) {
        if (group[terminal] == halved) {
          group[terminal] = load[added] < load[halved] ? added : halved;
          load[group[terminal]] += weight[terminal];
          size[group[terminal]]++;
        }
      }
    }
    return new Partition(group, maxGroups);
  }

  private static long[] weights(Instance instance) {
    long[] degree = instance.graph().weightedDegrees();
    return IntStream.range(0, instance.terminalCount())
        .mapToLong(terminal -> degree[instance.vertexOf(terminal)])
        .toArray();
  }

  private static int[] heaviestFirst(long[] weight) {
    return IndirectSort.mergesort(0, weight.length, (a, b) -> Long.compare(weight[b], weight[a]));
  }

  /** The graph with each vertex contracted into its nearest terminal. */
  private static Graph touchingCells(Instance instance) {
    Graph graph = instance.graph();
    int[] cell = nearestTerminals(instance);
    EdgeList borders = new EdgeList(0);
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      if (cell[graph.from(edge)] != cell[graph.to(edge)]) {
        borders.add(cell[graph.from(edge)], cell[graph.to(edge)], graph.weight(edge));
      }
    }
    return borders.toGraph(instance.terminalCount());
  }

  private static int[] nearestTerminals(Instance instance) {
    Graph graph = instance.graph();
    int[] nearest = new int[graph.vertexCount()];
    Arrays.setAll(nearest, instance::terminalAt);
    graph.spreadLabels(
        nearest, IntStream.range(0, instance.terminalCount()).map(instance::vertexOf).toArray());
    return nearest;
  }
}
