package multicut.neo4j;

import static multicut.neo4j.VirtualGraph.MAX_NODES;
import static multicut.neo4j.VirtualGraph.MAX_RELATIONSHIPS;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.IntIntHashMap;
import com.carrotsearch.hppc.IntObjectHashMap;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import multicut.graph.Graph;
import multicut.model.Network;
import multicut.model.Terminals;
import org.neo4j.graphdb.Node;

/** The cut relationships, heaviest first, and as much around them as fits. */
final class SurroundingsView {
  private final MarkedNetwork marked;
  private final Network network;
  private final Graph graph;
  private final VirtualGraph view = new VirtualGraph();
  private final IntIntHashMap terminalOfVertex = new IntIntHashMap();
  private final IntObjectHashMap<Node> copies = new IntObjectHashMap<>();
  private final IntArrayList reached = new IntArrayList();

  private SurroundingsView(MarkedNetwork marked) {
    this.marked = marked;
    network = marked.network();
    graph = network.topology();
    Terminals terminals = network.terminals();
    for (int terminal = 0; terminal < terminals.count(); terminal++) {
      for (int vertex : terminals.zones().get(terminal)) {
        terminalOfVertex.put(vertex, terminal);
      }
    }
  }

  static VirtualGraph of(MarkedNetwork marked, int steps, Warnings warnings) {
    SurroundingsView around = new SurroundingsView(marked);
    marked.cut().stream()
        .boxed()
        .sorted((a, b) -> around.network.weights().compare(b, a))
        .forEach(edge -> around.add(edge, "CUT"));
    int drawn = around.view.relationships().size();
    if (drawn < marked.cut().cardinality()) {
      warnings.add(
          "%d of %d cut relationships are drawn, the heaviest first."
              .formatted(drawn, marked.cut().cardinality()));
    }
    around.spread(steps);
    return around.view;
  }

  private void spread(int steps) {
    BitSet seen = (BitSet) marked.cut().clone();
    for (int step = 0, at = 0; step < steps && at < reached.size(); step++) {
      for (int end = reached.size(); at < end; at++) {
        for (int arc = graph.firstArc(reached.get(at));
            arc < graph.endArc(reached.get(at));
            arc++) {
          if (!seen.get(graph.edge(arc))) {
            seen.set(graph.edge(arc));
            add(graph.edge(arc), "LINK");
          }
        }
      }
    }
  }

  private void add(int edge, String type) {
    long missing =
        IntStream.of(graph.from(edge), graph.to(edge))
            .filter(end -> !copies.containsKey(end))
            .count();
    if (copies.size() + missing <= MAX_NODES && view.relationships().size() < MAX_RELATIONSHIPS) {
      String id = marked.stored().entities().relationship(edge).getElementId();
      view.addRelationship(
          copy(graph.from(edge)),
          type,
          copy(graph.to(edge)),
          Map.of("name", "", "weight", network.weights().get(edge), "elementId", id));
    }
  }

  private Node copy(int vertex) {
    if (!copies.containsKey(vertex)) {
      Node real = marked.stored().entities().node(vertex);
      boolean isTerminal = terminalOfVertex.containsKey(vertex);
      String name =
          isTerminal
              ? network.terminals().names().get(terminalOfVertex.get(vertex))
              : Values.property(real, "name") instanceof String own ? own : "";
      copies.put(
          vertex,
          view.addNode(
              List.of(isTerminal ? "TerminalPlace" : "NearCut"),
              Map.of(
                  "name",
                  name,
                  "part",
                  (long) marked.parts().of(vertex),
                  "elementId",
                  real.getElementId())));
      reached.add(vertex);
    }
    return copies.get(vertex);
  }
}
