package multicut.proof;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.IntIntHashMap;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntBinaryOperator;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import multicut.graph.BitSets;
import multicut.graph.UnionFind;
import multicut.model.Network;
import multicut.model.Rules;
import multicut.resources.Cancellation;
import org.apache.commons.lang3.ArrayUtils;

/**
 * The vertices that the checker makes of a network's nodes: one for each zone, at a centroid one
 * for each neighbour, and with arrows or a budget a source and a sink for each terminal with a
 * centroid.
 */
final class Vertices {

  private final int[] tail;
  private final int[] head;
  private final int[][] terminalsAt;
  private final IntArrayList connectors = new IntArrayList();

  Vertices(
      Network network,
      Rules rules,
      boolean hasSources,
      IntUnaryOperator tailOf,
      IntUnaryOperator headOf) {
    List<int[]> zones = network.terminals().zones();
    int nodeCount = network.vertexCount();
    int[] least = leastNodes(zones, nodeCount, rules);
    Map<Integer, Map<Integer, Integer>> stubs = new HashMap<>();
    int[] count = {nodeCount};
    IntBinaryOperator vertexAt =
        (node, across) ->
            rules.isCentroid(node)
                ? stubs
                    .computeIfAbsent(node, any -> new HashMap<>())
                    .computeIfAbsent(across, any -> count[0]++)
                : least[node];
    tail = new int[network.edgeCount()];
    head = new int[tail.length];
    for (int link = 0; link < tail.length; link++) {
      Cancellation.atStep(link);
      tail[link] = vertexAt.applyAsInt(tailOf.applyAsInt(link), headOf.applyAsInt(link));
      head[link] = vertexAt.applyAsInt(headOf.applyAsInt(link), tailOf.applyAsInt(link));
    }
    BitSet connected =
        BitSets.matching(
            zones.size(),
            terminal ->
                hasSources && IntStream.of(zones.get(terminal)).anyMatch(rules::isCentroid));
    terminalsAt = new int[count[0] + 2 * connected.cardinality()][];
    Arrays.fill(terminalsAt, Remainder.NONE);
    for (int terminal = 0; terminal < zones.size(); terminal++) {
      Stream<Integer> own =
          IntStream.of(zones.get(terminal))
              .boxed()
              .flatMap(
                  node ->
                      rules.isCentroid(node)
                          ? stubs.getOrDefault(node, Map.of()).values().stream()
                          : Stream.of(least[node]));
      List<Integer> vertices = own.distinct().toList();
      if (connected.get(terminal)) {
        int source = count[0]++;
        int sink = count[0]++;
        vertices.forEach(vertex -> connectors.add(source, vertex, vertex, sink));
        vertices = List.of(source, sink);
      }
      for (int vertex : vertices) {
        terminalsAt[vertex] = ArrayUtils.add(terminalsAt[vertex], terminal);
      }
    }
  }

  /** By node, the least one that zones merge it with. */
  private static int[] leastNodes(List<int[]> zones, int nodeCount, Rules rules) {
    UnionFind merged = new UnionFind(nodeCount);
    BitSet inZone = new BitSet();
    for (int[] zone : zones) {
      int[] rest = IntStream.of(zone).filter(node -> !rules.isCentroid(node)).toArray();
      IntStream.of(rest)
          .forEach(
              node -> {
                merged.union(rest[0], node);
                inZone.set(node);
              });
    }
    int[] least = IntStream.range(0, nodeCount).toArray();
    IntIntHashMap leastOfRoot = new IntIntHashMap();
    inZone.stream().forEach(node -> least[node] = leastOfRoot.putOrAdd(merged.find(node), node, 0));
    return least;
  }

  /** By link. */
  int[] tail() {
    return tail;
  }

  int[] head() {
    return head;
  }

  int[][] terminalsAt() {
    return terminalsAt;
  }

  /** The tail and the head of each uncuttable edge that leaves a source or enters a sink. */
  int[] connectors() {
    return connectors.toArray();
  }
}
