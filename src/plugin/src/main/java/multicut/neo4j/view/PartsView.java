package multicut.neo4j.view;

import static java.util.Objects.requireNonNull;
import static multicut.neo4j.view.VirtualGraph.MAX_NODES;
import static multicut.neo4j.view.VirtualGraph.MAX_RELATIONSHIPS;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import multicut.graph.Partition;
import multicut.model.Network;
import multicut.neo4j.config.CypherValues;
import multicut.neo4j.read.MarkedNetwork;
import multicut.question.Warnings;
import multicut.render.Verdict;
import org.neo4j.graphdb.Node;

/**
 * The default picture of {@code multicut.view}: each part that the cut leaves is one node, named
 * for its terminals, and the cut relationships run between these nodes. A closed node stands alone,
 * linked to the parts around it.
 */
final class PartsView {
  /** Up to this many relationships between two parts are each drawn, whatever their names. */
  private static final int MAX_SINGLE_RELATIONSHIPS = 2;

  /** More streets than this between two parts are drawn as one, or their captions would crowd. */
  private static final int MAX_SINGLE_STREETS = 12;

  private static final int MAX_BORDERS = MAX_RELATIONSHIPS / MAX_SINGLE_RELATIONSHIPS;

  private record Border(Node from, String type, Node to) {}

  private final MarkedNetwork marked;
  private final Network network;
  private final Partition parts;

  /** The cut edges, and the edges at closed vertices. */
  private final BitSet gone;

  private final StreetNames streets;
  private final Warnings warnings;
  private final VirtualGraph view = new VirtualGraph();

  /** The node of each place that is shown. A place is a part, or ~v for the closed vertex v. */
  private final Map<Integer, Node> nodeOfPlace = new HashMap<>();

  /** With facilities, the caption of each part that is one place of those who are cut off. */
  private final Map<Integer, String> cutOff = new HashMap<>();

  private PartsView(MarkedNetwork marked, Partition parts, Warnings warnings) {
    this.marked = marked;
    this.network = marked.network();
    this.parts = parts;
    this.gone = network.withEdgesAt(marked.closed(), marked.cut());
    this.warnings = warnings;
    streets = new StreetNames(marked.stored());
    marked.stored().cutOff(marked.cut(), marked.closed()).stream()
        .flatMap(all -> all.places().stream())
        .filter(
            place ->
                !place.already()
                    && IntStream.of(place.vertices()).map(parts::of).distinct().count() == 1)
        .forEach(
            place ->
                cutOff.put(
                    parts.of(place.vertices()[0]),
                    "%s: %s people".formatted(place.name(), Verdict.digits(place.people()))));
  }

  static VirtualGraph of(MarkedNetwork marked, Partition parts, Warnings warnings) {
    PartsView picture = new PartsView(marked, parts, warnings);
    picture.addPlaces();
    picture.addCut();
    return picture.view;
  }

  /**
   * Adds a node for each part with a terminal, each closed vertex, and each other part at the cut,
   * in that order.
   */
  private void addPlaces() {
    Map<Integer, List<String>> names = new HashMap<>();
    int[] partOfTerminal = network.terminals().atZones(parts.parts());
    for (int terminal = 0; terminal < partOfTerminal.length; terminal++) {
      names
          .computeIfAbsent(partOfTerminal[terminal], part -> new ArrayList<>())
          .add(network.terminals().names().get(terminal));
    }
    IntStream atCut =
        gone.stream()
            .flatMap(edge -> IntStream.of(network.from()[edge], network.to()[edge]))
            .map(this::placeOf);
    int[] places =
        Stream.of(
                Arrays.stream(partOfTerminal).sorted(),
                marked.closed().stream().map(this::placeOf),
                atCut.distinct().sorted())
            .flatMapToInt(some -> some)
            .distinct()
            .toArray();
    long[] size = new long[parts.count()];
    Arrays.stream(parts.parts()).filter(part -> part >= 0).forEach(part -> size[part]++);
    int alone = places.length > MAX_NODES ? MAX_NODES - 1 : places.length;
    for (int place : Arrays.copyOf(places, alone)) {
      nodeOfPlace.put(
          place,
          place < 0
              ? addClosed(~place)
              : addPart(place, names.getOrDefault(place, List.of()), size[place]));
    }
    if (alone < places.length) {
      String kinds = marked.closed().isEmpty() ? "parts" : "parts and closed nodes";
      Node rest = view.addNode("Part", Map.of("name", (places.length - alone) + " more " + kinds));
      Arrays.stream(places, alone, places.length).forEach(place -> nodeOfPlace.put(place, rest));
      warnings.accept(
          "%d of %d %s are drawn as one node."
              .formatted(places.length - alone, places.length, kinds));
    }
  }

  private Node addPart(int part, List<String> terminals, long size) {
    String name =
        terminals.isEmpty()
            ? cutOff.getOrDefault(part, "part " + part)
            : StreetNames.caption(terminals);
    return view.addNode(
        terminals.isEmpty() ? "Part" : "TerminalPart",
        Map.of("name", name, "part", (long) part, "nodeCount", size));
  }

  private Node addClosed(int vertex) {
    Node real = marked.stored().node(vertex);
    String name = CypherValues.nameOf(real).orElse("");
    double weight = marked.rules().vertexWeights().get(vertex);
    return view.addNode(
        VirtualGraph.labelOf(marked.stored().question(), vertex),
        Map.of("name", name, "weight", weight, "elementId", real.getElementId()));
  }

  private int placeOf(int vertex) {
    return marked.closed().get(vertex) ? ~vertex : parts.of(vertex);
  }

  private void addCut() {
    Map<Border, List<Integer>> borders = new LinkedHashMap<>();
    gone.stream()
        .forEach(
            edge -> borders.computeIfAbsent(borderOf(edge), any -> new ArrayList<>()).add(edge));
    int room = Math.min(MAX_SINGLE_STREETS, MAX_RELATIONSHIPS / Math.max(1, borders.size()));
    for (Map.Entry<Border, List<Integer>> border :
        borders.entrySet().stream().limit(MAX_BORDERS).toList()) {
      for (List<Integer> edges : arrowsOf(border.getValue(), room)) {
        view.addRelationship(
            border.getKey().from, border.getKey().type, border.getKey().to, describe(edges));
      }
    }
    if (borders.size() > MAX_BORDERS) {
      warnings.accept(
          "%d of %d borders between parts are drawn.".formatted(MAX_BORDERS, borders.size()));
    }
  }

  /**
   * The edges that each arrow of one border stands for: a street's, if there is room for them all.
   */
  private Collection<List<Integer>> arrowsOf(List<Integer> edges, int room) {
    if (edges.size() <= MAX_SINGLE_RELATIONSHIPS) {
      return edges.stream().map(List::of).toList();
    }
    Map<String, List<Integer>> byStreet =
        edges.stream()
            .collect(Collectors.groupingBy(streets::of, TreeMap::new, Collectors.toList()));
    return byStreet.size() <= room && marked.cut().get(edges.get(0))
        ? byStreet.values()
        : List.of(edges);
  }

  private Border borderOf(int edge) {
    int a = placeOf(network.from()[edge]);
    int b = placeOf(network.to()[edge]);
    return new Border(
        requireNonNull(nodeOfPlace.get(Math.min(a, b))),
        marked.cut().get(edge)
            ? VirtualGraph.typeOf(marked.stored().question(), edge)
            : VirtualGraph.LINK,
        requireNonNull(nodeOfPlace.get(Math.max(a, b))));
  }

  private Map<String, ?> describe(List<Integer> edges) {
    List<String> names =
        edges.stream()
            .map(streets::of)
            .filter(name -> !name.isEmpty())
            .distinct()
            .sorted()
            .toList();
    Map<String, Object> properties =
        new HashMap<>(Map.of("count", (long) edges.size(), "streets", names));
    if (marked.cut().get(edges.get(0))) {
      properties.put("name", caption(names, edges.size()));
      properties.put("weight", network.weights().roundedSum(edges.stream().mapToInt(edge -> edge)));
    } else {
      properties.put(
          "name", edges.size() > 1 ? edges.size() + " links" : StreetNames.caption(names));
    }
    if (edges.size() == 1) {
      properties.put("elementId", marked.stored().source().links().id(edges.get(0)));
    }
    return properties;
  }

  private static String caption(List<String> streets, int count) {
    if (streets.isEmpty()) {
      return count + " cut, no name";
    }
    return (count > 1 ? count + " cut: " : "") + StreetNames.caption(streets);
  }
}
