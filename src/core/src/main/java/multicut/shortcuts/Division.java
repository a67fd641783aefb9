package multicut.shortcuts;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.IntIntHashMap;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import multicut.graph.BitSets;
import multicut.graph.Partition;
import multicut.model.Neighbourhoods;
import multicut.model.Network;
import multicut.model.Question;
import multicut.resources.Cancellation;

/** Takes the local streets off the main roads, so that each neighbourhood is a component. */
final class Division {
  /** One end of what is cut as one. The two directions of a street share their entrance. */
  private record StreetEnd(Question.Bundle street, int node) {}

  private final Question streets;
  private final City city;
  private final IntIntHashMap mainRoadAt = new IntIntHashMap();
  private final BitSet entrances = new BitSet();
  private final IntArrayList nodeOfCopy = new IntArrayList();
  private final IntArrayList edgeOfCopy = new IntArrayList();
  private final Map<StreetEnd, Integer> shared = new HashMap<>();
  private final Map<Integer, Integer> aside = new HashMap<>();
  private final Network network;

  Division(Question streets, City city) {
    this.streets = streets;
    this.city = city;
    Network whole = streets.network();
    city.mainRoads().stream()
        .forEach(
            edge -> {
              mainRoadAt.put(whole.from()[edge], edge);
              mainRoadAt.put(whole.to()[edge], edge);
            });
    int[] from = new int[whole.edgeCount()];
    int[] to = new int[whole.edgeCount()];
    for (int edge = 0; edge < from.length; edge++) {
      Cancellation.atStep(edge);
      from[edge] = end(edge, whole.from()[edge]);
      to[edge] = end(edge, whole.to()[edge]);
    }
    network =
        new Network(
            whole.vertexCount() + nodeOfCopy.size(), from, to, whole.weights(), whole.terminals());
  }

  Network network() {
    return network;
  }

  City.Entrance entranceAt(int vertex) {
    int copy = vertex - streets.network().vertexCount();
    return new City.Entrance(
        edgeOfCopy.get(copy), nodeOfCopy.get(copy), mainRoadAt.get(nodeOfCopy.get(copy)));
  }

  /** Those with an entrance, in the order of their first edges. No shortcut is counted yet. */
  Neighbourhoods neighbourhoods() {
    Partition components = network.clustersWithout(new BitSet());
    BitSet kept = BitSets.of(entrances.stream().map(components::of));
    city.wanted()
        .ifPresent(
            edges ->
                kept.and(
                    BitSets.of(edges.stream().map(edge -> components.of(network.from()[edge])))));
    Map<Integer, Integer> numbers = new HashMap<>();
    int[] ofEdge =
        IntStream.of(network.from())
            .map(components::of)
            .map(
                own ->
                    kept.get(own)
                        ? numbers.computeIfAbsent(own, any -> numbers.size())
                        : Neighbourhoods.NONE)
            .toArray();
    return new Neighbourhoods(
        streets.network().vertexCount(),
        nodeOfCopy.toArray(),
        BitSets.of(entrances.stream().filter(vertex -> kept.get(components.of(vertex)))),
        city.mainRoads(),
        numbers.size(),
        ofEdge,
        city.lengths(),
        city.oneWay(),
        new int[ofEdge.length]);
  }

  private int end(int edge, int node) {
    if (city.mainRoads().get(edge)) {
      return node;
    }
    if (city.noShortcuts().get(edge)) {
      return aside.computeIfAbsent(node, any -> copy(edge, node));
    }
    if (!mainRoadAt.containsKey(node)) {
      return node;
    }
    int entrance =
        streets.parallels() == Question.Parallels.SUM
            ? copy(edge, node)
            : shared.computeIfAbsent(
                new StreetEnd(streets.bundleOf(edge), node), any -> copy(edge, node));
    entrances.set(entrance);
    return entrance;
  }

  private int copy(int edge, int node) {
    nodeOfCopy.add(node);
    edgeOfCopy.add(edge);
    return streets.network().vertexCount() + nodeOfCopy.size() - 1;
  }
}
