package multicut.checker;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The nodes, links and terminals of a certificate, as a graph. Each zone is one vertex. A centroid
 * has a <em>stub</em> for each neighbour, a dead end through which no route can pass. With ordered
 * pairs or a budget, a terminal with a centroid also has a <em>source</em> and a <em>sink</em>, so
 * that a proof can treat its many stubs as one.
 */
final class Network {

  final int nodeCount;
  final int linkCount;
  final int terminalCount;
  final int vertexCount;

  /** Sources and sinks are the vertices from this one on. */
  final int firstSource;

  /** Each link's two vertices. */
  final int[] tail;

  final int[] head;
  final BitSet oneWay = new BitSet();

  /** Null for what cannot be cut. Node v follows the links, as the element linkCount + v. */
  final @Nullable BigDecimal[] weights;

  /** The terminals whose routes start and end at a vertex. */
  final Map<Integer, SortedSet<Integer>> terminalsAt = new HashMap<>();

  /**
   * Uncuttable one-way edges from a source to each vertex of its terminal, and from each to the
   * sink.
   */
  final List<Problem.Element> connectors = new ArrayList<>();

  /** As {@link #terminalsAt}, but a terminal with a source and a sink is only at those. */
  final Map<Integer, SortedSet<Integer>> terminalsInProof = new HashMap<>();

  private final int[] source;
  private final int[] target;
  private final long[] street;
  private final String parallels;

  Network(Json file) {
    Json nodes = file.get("nodes").only("id", "weight", "centroid");
    Json links = file.get("links").only("id", "source", "target", "weight", "oneWay", "street");
    nodeCount = nodes.get("id").size();
    linkCount = links.get("id").size();
    terminalCount = file.get("terminals").size();
    source = links.get("source").indices(nodeCount);
    target = links.get("target").indices(nodeCount);
    street = links.get("street").isAbsent() ? new long[linkCount] : links.get("street").longs();
    links.require(
        IntStream.of(source.length, target.length, street.length, links.get("weight").size())
            .allMatch(size -> size == linkCount),
        "its lists differ in length");
    nodes.require(
        nodes.get("weight").isAbsent() || nodes.get("weight").size() == nodeCount,
        "its lists differ in length");
    weights = new BigDecimal[linkCount + nodeCount];
    for (int element = 0; element < linkCount + nodes.get("weight").size(); element++) {
      Json weight =
          element < linkCount
              ? links.get("weight").at(element)
              : nodes.get("weight").at(element - linkCount);
      weights[element] = weight.isAbsent() ? null : weight.decimal();
    }
    IntStream.of(links.get("oneWay").indices(linkCount)).forEach(oneWay::set);
    parallels = file.get("parallels").text();
    file.get("parallels")
        .require(Set.of("sum", "max", "twins").contains(parallels), "it must be sum, max or twins");
    file.require(
        oneWay.isEmpty() || (file.get("ordered").flag() && parallels.equals("sum")),
        "one-way links need ordered pairs, and parallels that add up");

    BitSet centroids = new BitSet();
    IntStream.of(nodes.get("centroid").indices(nodeCount)).forEach(centroids::set);
    List<int[]> zones =
        file.get("terminals").items().stream()
            .map(own -> own.only("name", "nodes").get("nodes").indices(nodeCount))
            .toList();
    IntStream neverClosed =
        IntStream.concat(centroids.stream(), zones.stream().flatMapToInt(IntStream::of));
    nodes.require(
        neverClosed.allMatch(node -> weights[linkCount + node] == null),
        "a terminal or a centroid has a weight");

    Groups merged = new Groups(nodeCount);
    for (int[] zone : zones) {
      int[] rest = IntStream.of(zone).filter(node -> !centroids.get(node)).toArray();
      IntStream.of(rest).forEach(node -> merged.join(rest[0], node));
    }
    Map<Integer, Map<Integer, Integer>> stubs = new HashMap<>();
    int[] next = {nodeCount};
    IntBinaryOperator vertexAt =
        (node, across) ->
            centroids.get(node)
                ? stubs
                    .computeIfAbsent(node, any -> new HashMap<>())
                    .computeIfAbsent(across, any -> next[0]++)
                : merged.least(node);
    tail = new int[linkCount];
    head = new int[linkCount];
    for (int link = 0; link < linkCount; link++) {
      tail[link] = vertexAt.applyAsInt(source[link], target[link]);
      head[link] = vertexAt.applyAsInt(target[link], source[link]);
    }
    firstSource = next[0];
    BitSet held = new BitSet();
    for (int terminal = 0; terminal < terminalCount; terminal++) {
      Set<Integer> own = new HashSet<>();
      for (int node : zones.get(terminal)) {
        file.get("terminals")
            .require(!centroids.get(node) || !held.get(node), "a centroid is listed twice");
        held.set(node);
        own.addAll(
            centroids.get(node)
                ? stubs.getOrDefault(node, Map.of()).values()
                : List.of(merged.least(node)));
      }
      place(terminal, own, terminalsAt);
      if ((file.get("ordered").flag() || !file.get("budget").isAbsent())
          && IntStream.of(zones.get(terminal)).anyMatch(centroids::get)) {
        int start = next[0]++;
        int end = next[0]++;
        own.forEach(
            vertex ->
                connectors.addAll(
                    List.of(Problem.edge(start, vertex, true), Problem.edge(vertex, end, true))));
        own = Set.of(start, end);
      }
      place(terminal, own, terminalsInProof);
    }
    vertexCount = next[0];
  }

  private static void place(
      int terminal, Set<Integer> vertices, Map<Integer, SortedSet<Integer>> all) {
    vertices.forEach(vertex -> all.computeIfAbsent(vertex, any -> new TreeSet<>()).add(terminal));
  }

  /** Visits each <em>bundle</em> of these elements: those that are paid for together. */
  void forEachBundle(IntStream elements, Consumer<List<Integer>> action) {
    Map<String, List<Integer>> bundles = new HashMap<>();
    elements.forEach(
        own -> {
          if (parallels.equals("sum") || own >= linkCount || source[own] == target[own]) {
            action.accept(List.of(own));
          } else {
            String key =
                Math.min(source[own], target[own])
                    + " "
                    + Math.max(source[own], target[own])
                    + " "
                    + street[own];
            bundles.computeIfAbsent(key, any -> new ArrayList<>()).add(own);
          }
        });
    bundles.values().forEach(action);
  }

  /** What it costs to cut a bundle; null if one of its elements cannot be cut. */
  @Nullable BigDecimal priceOf(List<Integer> bundle) {
    if (bundle.size() == 1) {
      return weights[bundle.get(0)];
    }
    List<List<BigDecimal>> ways = List.of(new ArrayList<>(), new ArrayList<>());
    for (int link : bundle) {
      BigDecimal weight = weights[link];
      if (weight == null) {
        return null;
      }
      ways.get(source[link] < target[link] ? 0 : 1).add(weight);
    }
    // The heaviest of one direction is matched with the heaviest of the other, and so on.
    ways.forEach(way -> way.sort(Comparator.reverseOrder()));
    return IntStream.range(0, parallels.equals("max") ? 1 : bundle.size())
        .mapToObj(
            rank ->
                ways.stream()
                    .filter(way -> rank < way.size())
                    .map(way -> way.get(rank))
                    .reduce(BigDecimal.ZERO, BigDecimal::max))
        .reduce(BigDecimal.ZERO, BigDecimal::add);
  }
}
