package multicut.pipeline;

import com.carrotsearch.hppc.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import multicut.graph.Graph;
import multicut.graph.Partition;
import multicut.model.Network;
import multicut.model.Terminals;

/**
 * What any set of edges leaves joined.
 *
 * @param leaks a path for each joined pair, up to {@link #MAX_LEAKS} pairs or {@link #MAX_EDGES}
 */
public record Audit(long joinedPairCount, List<Leak> leaks) {
  public static final int MAX_LEAKS = 1000;
  public static final int MAX_EDGES = 1_000_000;

  /** A path with the fewest edges. It may enter another zone at one vertex and leave at another. */
  public record Leak(int source, int target, int[] edges) {}

  public static Audit of(Network network, BitSet cut, Runnable cancellationCheck) {
    Terminals terminals = network.terminals();
    int[] part = terminals.atZones(network.partsWithout(cut).parts());
    int[] joinedPartners = terminals.demands().partnersInPart(part);
    long joinedPairs = terminals.demands().joinedPairCount(part);
    if (joinedPairs == 0) {
      return new Audit(0, List.of());
    }
    Partition places = network.zonesContracted();
    int[] placeOfTerminal = terminals.atZones(places.parts());
    Graph graph = network.contracted(places, new long[network.edgeCount()]);
    List<Leak> leaks = new ArrayList<>();
    long listedEdges = 0;
    for (int source = 0; source < part.length; source++) {
      int[] arcBack = {};
      for (int target :
          joinedPartners[source] == 0 ? arcBack : terminals.demands().partners(source)) {
        if (target < source || part[target] != part[source]) {
          continue;
        }
        if (leaks.size() == MAX_LEAKS || listedEdges >= MAX_EDGES) {
          return new Audit(joinedPairs, leaks);
        }
        cancellationCheck.run();
        arcBack = arcBack.length > 0 ? arcBack : search(graph, cut, placeOfTerminal[source]);
        int[] edges = trace(graph, arcBack, placeOfTerminal[source], placeOfTerminal[target]);
        leaks.add(new Leak(source, target, edges));
        listedEdges += edges.length;
      }
    }
    return new Audit(joinedPairs, leaks);
  }

  /** Breadth first: for each vertex reached, the arc toward the start. */
  private static int[] search(Graph graph, BitSet cut, int start) {
    int[] arcBack = new int[graph.vertexCount()];
    Arrays.fill(arcBack, -1);
    IntArrayList queue = IntArrayList.from(start);
    for (int at = 0; at < queue.size(); at++) {
      int vertex = queue.get(at);
      for (int arc = graph.firstArc(vertex); arc < graph.endArc(vertex); arc++) {
        if (arcBack[graph.head(arc)] < 0 && !cut.get(graph.edge(arc))) {
          arcBack[graph.head(arc)] = graph.twin(arc);
          queue.add(graph.head(arc));
        }
      }
    }
    return arcBack;
  }

  private static int[] trace(Graph graph, int[] arcBack, int start, int end) {
    IntArrayList edges = new IntArrayList();
    for (int vertex = end; vertex != start; vertex = graph.head(arcBack[vertex])) {
      edges.add(graph.edge(arcBack[vertex]));
    }
    return edges.reverse().toArray();
  }
}
