package multicut.neo4j.view;

import static multicut.neo4j.view.VirtualGraph.MAX_NODES;
import static multicut.neo4j.view.VirtualGraph.MAX_RELATIONSHIPS;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.IntIntHashMap;
import com.carrotsearch.hppc.IntObjectHashMap;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import multicut.graph.Graph;
import multicut.model.Network;
import multicut.model.Question;
import multicut.model.Rules;
import multicut.model.Terminals;
import multicut.model.Weights;
import multicut.neo4j.config.CypherValues;
import multicut.neo4j.read.MarkedNetwork;
import multicut.question.Warnings;
import org.neo4j.graphdb.Node;

/**
 * The picture of {@code multicut.view} with {@code surroundings}: the closed nodes and the cut
 * relationships, each heaviest first, and then the network around them, breadth first, until the
 * view is full.
 */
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
    around.addCut(warnings);
    if (!around.spread(steps)) {
      warnings.accept(
          "The view is full, so it leaves out some of the surroundings. Give fewer steps.");
    }
    return around.view;
  }

  /** The default picture where there are no parts: the cut, and a node of each terminal. */
  static VirtualGraph withTerminals(MarkedNetwork marked, Warnings warnings) {
    SurroundingsView around = new SurroundingsView(marked);
    around.addCut(warnings);
    List<int[]> zones = around.network.terminals().zones();
    int drawn = 0;
    for (int[] zone : zones) {
      if (IntStream.of(zone).anyMatch(around.copies::containsKey)) {
        drawn++;
      } else if (around.copies.size() < MAX_NODES) {
        around.copy(zone[0]);
        drawn++;
      }
    }
    if (drawn < zones.size()) {
      warnings.accept("%d of %d terminals are drawn.".formatted(drawn, zones.size()));
    }
    return around.view;
  }

  private static Stream<Integer> heaviestFirst(BitSet elements, Weights weights) {
    return elements.stream().boxed().sorted((a, b) -> weights.compare(b, a));
  }

  private void addCut(Warnings warnings) {
    heaviestFirst(marked.closed(), marked.rules().vertexWeights())
        .limit(MAX_NODES)
        .forEach(this::copy);
    if (copies.size() < marked.closed().cardinality()) {
      warnings.accept(
          "%d of %d closed nodes are drawn, the heaviest first."
              .formatted(copies.size(), marked.closed().cardinality()));
    }
    heaviestFirst(marked.cut(), network.weights())
        .forEach(edge -> add(edge, VirtualGraph.typeOf(marked.stored().question(), edge)));
    int drawn = view.relationships().size();
    if (drawn < marked.cut().cardinality()) {
      warnings.accept(
          "%d of %d cut relationships are drawn, the heaviest first."
              .formatted(drawn, marked.cut().cardinality()));
    }
  }

  /** Returns whether all of it has fitted. */
  private boolean spread(int steps) {
    boolean fits = true;
    BitSet seen = (BitSet) marked.cut().clone();
    for (int step = 0, at = 0; step < steps && at < reached.size(); step++) {
      for (int end = reached.size(); at < end; at++) {
        for (int arc = graph.firstArc(reached.get(at));
            arc < graph.endArc(reached.get(at));
            arc++) {
          if (!seen.get(graph.edge(arc))) {
            seen.set(graph.edge(arc));
            fits &= add(graph.edge(arc), VirtualGraph.LINK);
          }
        }
      }
    }
    return fits;
  }

  /** Returns false if the view has no room for the edge. */
  private boolean add(int edge, String type) {
    long missing =
        IntStream.of(graph.from(edge), graph.to(edge))
            .filter(end -> !copies.containsKey(end))
            .count();
    if (copies.size() + missing > MAX_NODES || view.relationships().size() >= MAX_RELATIONSHIPS) {
      return false;
    }
    String id = marked.stored().entities().relationship(edge).getElementId();
    Rules rules = marked.rules();
    // The ends are in the picture, so only its own name says something new.
    String name = marked.stored().source().links().name(edge).orElse("");
    if (rules.followsArrows() && !rules.isOneWay(edge)) {
      // Browser draws an arrow on every relationship, so the caption says where it means nothing.
      name = name.isEmpty() ? "two-way" : name + ", two-way";
    }
    if (rules.cutsEdges() && network.weights().isInfinite(edge)) {
      name = name.isEmpty() ? "cannot be cut" : name + ", cannot be cut";
    }
    Map<String, Object> properties = new HashMap<>(Map.of("name", name, "elementId", id));
    if (rules.cutsEdges()) {
      properties.put("weight", network.weights().get(edge));
    }
    if (rules.followsArrows()) {
      properties.put("oneWay", rules.isOneWay(edge));
    }
    Question question = marked.stored().question();
    view.addRelationship(copy(question.tail(edge)), type, copy(question.head(edge)), properties);
    return true;
  }

  private Node copy(int vertex) {
    if (!copies.containsKey(vertex)) {
      Node real = marked.stored().node(vertex);
      boolean isTerminal = terminalOfVertex.containsKey(vertex);
      String terminal =
          isTerminal ? network.terminals().names().get(terminalOfVertex.get(vertex)) : "";
      Map<String, Object> properties =
          new HashMap<>(
              Map.of(
                  "name",
                  CypherValues.nameOf(real).orElse(terminal),
                  "elementId",
                  real.getElementId()));
      if (isTerminal) {
        properties.put("terminal", terminal);
      }
      boolean isClosed = marked.closed().get(vertex);
      if (isClosed) {
        properties.put("weight", marked.rules().vertexWeights().get(vertex));
      } else {
        marked.parts().ifPresent(parts -> properties.put("part", (long) parts.of(vertex)));
      }
      String label =
          isClosed
              ? VirtualGraph.labelOf(marked.stored().question(), vertex)
              : isTerminal ? "TerminalPlace" : "NearCut";
      copies.put(vertex, view.addNode(label, properties));
      reached.add(vertex);
    }
    return copies.get(vertex);
  }
}
