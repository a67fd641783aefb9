package multicut.shortcuts;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import multicut.graph.Partition;
import multicut.model.Neighbourhoods;
import multicut.model.Network;
import multicut.model.Question;

/**
 * How much farther nodes are from a main road behind new filters. Direction is ignored. Only the
 * nodes of neighbourhoods count, and only if the existing filters leave them a way.
 */
public final class Detours {
  private final Ways ways;
  private final int[] entrances;
  private final double[] before;
  private final int[] loads;
  private final int[][] nodes;

  public Detours(Question question) {
    Neighbourhoods all = question.neighbourhoods().orElseThrow();
    Network network = question.network();
    ways = new Ways(network.topology(), all.lengths());
    entrances = all.entrances().stream().toArray();
    ways.search(entrances, question.existing().cut());
    before = IntStream.range(0, all.nodeCount()).mapToDouble(ways::distance).toArray();
    loads = ways.loads();
    int[] ofNode = Arrays.copyOf(all.ofVertices(network), all.nodeCount());
    Arrays.setAll(ofNode, node -> ways.reaches(node) ? ofNode[node] : Neighbourhoods.NONE);
    nodes = new Partition(ofNode, all.count()).members();
  }

  /** How many nodes had their shortest way to a main road over this edge. */
  int loadOf(int edge) {
    return loads[edge];
  }

  /**
   * By neighbourhood, the detour of each node: infinite if it has lost its way.
   *
   * @param cut with the existing filters
   */
  public double[][] behind(BitSet cut) {
    ways.search(entrances, cut);
    return Stream.of(nodes)
        .map(
            own ->
                IntStream.of(own)
                    .mapToDouble(node -> Math.max(0, ways.distance(node) - before[node]))
                    .toArray())
        .toArray(double[][]::new);
  }
}
