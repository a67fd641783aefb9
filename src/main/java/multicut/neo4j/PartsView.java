package multicut.neo4j;

import static java.util.Objects.requireNonNull;
import static multicut.neo4j.VirtualGraph.MAX_NODES;
import static multicut.neo4j.VirtualGraph.MAX_RELATIONSHIPS;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import multicut.model.Network;
import org.neo4j.graphdb.Node;

/** Each part as one node, named for its terminals, with the cut between them. */
final class PartsView {
  /** More between two parts would crowd their captions, and are drawn as one. */
  private static final int MAX_SINGLE_RELATIONSHIPS = 2;

  private static final int MAX_BORDERS = MAX_RELATIONSHIPS / MAX_SINGLE_RELATIONSHIPS;
  private static final int NAMES_SHOWN = 3;

  private record Border(Node from, Node to) {}

  private final MarkedNetwork marked;
  private final Network network;
  private final Warnings warnings;
  private final VirtualGraph view = new VirtualGraph();
  private final Map<Integer, Node> nodeOfPart = new HashMap<>();

  private PartsView(MarkedNetwork marked, Warnings warnings) {
    this.marked = marked;
    this.network = marked.network();
    this.warnings = warnings;
  }

  static VirtualGraph of(MarkedNetwork marked, Warnings warnings) {
    PartsView parts = new PartsView(marked, warnings);
    parts.addParts();
    parts.addCut();
    return parts.view;
  }

  /** Those with a terminal or at the cut. */
  private void addParts() {
    Map<Integer, List<String>> names = new HashMap<>();
    int[] partOfTerminal = network.terminals().atZones(marked.parts().parts());
    BitSet shown = new BitSet();
    for (int terminal = 0; terminal < partOfTerminal.length; terminal++) {
      names
          .computeIfAbsent(partOfTerminal[terminal], part -> new ArrayList<>())
          .add(network.terminals().names().get(terminal));
      shown.set(partOfTerminal[terminal]);
    }
    marked.cut().stream()
        .forEach(
            edge -> {
              shown.set(marked.parts().of(network.from()[edge]));
              shown.set(marked.parts().of(network.to()[edge]));
            });
    long[] size = new long[marked.parts().count()];
    Arrays.stream(marked.parts().parts()).forEach(part -> size[part]++);
    int[] parts = shown.stream().toArray();
    int alone = parts.length > MAX_NODES ? MAX_NODES - 1 : parts.length;
    for (int part : Arrays.copyOf(parts, alone)) {
      List<String> own = names.getOrDefault(part, List.of());
      nodeOfPart.put(
          part,
          view.addNode(
              List.of(own.isEmpty() ? "Part" : "TerminalPart"),
              Map.of(
                  "name",
                  own.isEmpty() ? "part " + part : caption(own),
                  "part",
                  (long) part,
                  "nodeCount",
                  size[part])));
    }
    if (alone < parts.length) {
      Node rest =
          view.addNode(List.of("Part"), Map.of("name", (parts.length - alone) + " more parts"));
      Arrays.stream(parts, alone, parts.length).forEach(part -> nodeOfPart.put(part, rest));
      warnings.add(
          "%d of %d parts are drawn as one node.".formatted(parts.length - alone, parts.length));
    }
  }

  private void addCut() {
    Map<Border, List<Integer>> borders = new LinkedHashMap<>();
    marked.cut().stream()
        .forEach(
            edge -> borders.computeIfAbsent(borderOf(edge), any -> new ArrayList<>()).add(edge));
    for (Map.Entry<Border, List<Integer>> border :
        borders.entrySet().stream().limit(MAX_BORDERS).toList()) {
      boolean single = border.getValue().size() <= MAX_SINGLE_RELATIONSHIPS;
      for (List<Integer> edges :
          single ? border.getValue().stream().map(List::of).toList() : List.of(border.getValue())) {
        view.addRelationship(border.getKey().from, "CUT", border.getKey().to, describe(edges));
      }
    }
    if (borders.size() > MAX_BORDERS) {
      warnings.add(
          "%d of %d borders between parts are drawn.".formatted(MAX_BORDERS, borders.size()));
    }
  }

  private Border borderOf(int edge) {
    int a = marked.parts().of(network.from()[edge]);
    int b = marked.parts().of(network.to()[edge]);
    return new Border(
        requireNonNull(nodeOfPart.get(Math.min(a, b))),
        requireNonNull(nodeOfPart.get(Math.max(a, b))));
  }

  private Map<String, ?> describe(List<Integer> edges) {
    double weight = edges.stream().mapToDouble(network.weights()::get).sum();
    Entities entities = marked.stored().entities();
    int first = edges.get(0);
    if (edges.size() > 1) {
      return Map.of("name", edges.size() + " cut", "weight", weight, "count", (long) edges.size());
    }
    Object start = Values.property(entities.node(network.from()[first]), "name");
    Object end = Values.property(entities.node(network.to()[first]), "name");
    String name = start instanceof String && end instanceof String ? start + " – " + end : "1 cut";
    return Map.of(
        "name",
        name,
        "weight",
        weight,
        "count",
        1L,
        "elementId",
        entities.relationship(first).getElementId());
  }

  private static String caption(List<String> names) {
    String some = names.stream().limit(NAMES_SHOWN).collect(Collectors.joining(", "));
    return names.size() > NAMES_SHOWN
        ? some + " and " + (names.size() - NAMES_SHOWN) + " more"
        : some;
  }
}
