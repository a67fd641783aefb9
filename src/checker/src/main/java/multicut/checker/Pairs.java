package multicut.checker;

import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Which terminals are to be separated, what each pair weighs, and which of them a cut leaves
 * joined.
 */
final class Pairs {

  final boolean ordered;

  private final Network network;
  private final Effort effort;
  private final Json place;

  /** Null if every two terminals are a pair of weight 1. */
  private final @Nullable Map<Long, BigDecimal> listed;

  private final Set<Long> skipped = new HashSet<>();

  Pairs(Json file, Network network, Effort effort) {
    this.network = network;
    this.effort = effort;
    ordered = file.get("ordered").flag();
    place = file.get("pairs");
    Map<Long, BigDecimal> all = new HashMap<>();
    for (Json pair : place.items()) {
      int first = pair.index(pair.at(0).count(), network.terminalCount);
      int second = pair.index(pair.at(1).count(), network.terminalCount);
      pair.require(first != second && pair.size() == 3, "it must be two terminals and a weight");
      all.merge(key(first, second), pair.at(2).decimal(), BigDecimal::add);
    }
    listed = place.isAbsent() ? null : all;
  }

  long key(int first, int second) {
    boolean swaps = !ordered && first > second;
    return (long) (swaps ? second : first) * network.terminalCount + (swaps ? first : second);
  }

  /** Null unless they are a pair. */
  @Nullable BigDecimal weightOf(int first, int second) {
    long key = key(first, second);
    return first == second || skipped.contains(key)
        ? null
        : listed == null ? BigDecimal.ONE : listed.get(key);
  }

  BigDecimal totalWeight() {
    long count = (long) network.terminalCount * (network.terminalCount - 1) / (ordered ? 1 : 2);
    return listed == null
        ? BigDecimal.valueOf(count)
        : listed.values().stream().reduce(BigDecimal.ZERO, BigDecimal::add);
  }

  /** Drops the pairs that stay joined when everything is cut that may be, and returns how many. */
  int skipInseparable() {
    skipped.addAll(joinedWithout(element -> network.weights[element] != null).keySet());
    return skipped.size();
  }

  /** The pairs with a route that avoids some elements, by their keys, with their weights. */
  Map<Long, BigDecimal> joinedWithout(IntPredicate isCut) {
    IntPredicate isClosed =
        vertex -> vertex < network.nodeCount && isCut.test(network.linkCount + vertex);
    int[] open =
        IntStream.range(0, network.linkCount)
            .filter(
                link ->
                    !isCut.test(link)
                        && !isClosed.test(network.tail[link])
                        && !isClosed.test(network.head[link]))
            .toArray();
    Groups parts = new Groups(network.vertexCount);
    IntStream.of(open)
        .filter(link -> !network.oneWay.get(link))
        .forEach(link -> parts.join(network.tail[link], network.head[link]));
    Map<Integer, List<Integer>> onward = new HashMap<>();
    IntStream.of(open)
        .filter(network.oneWay::get)
        .forEach(
            link ->
                onward
                    .computeIfAbsent(parts.least(network.tail[link]), any -> new ArrayList<>())
                    .add(parts.least(network.head[link])));
    Map<Integer, Set<Integer>> terminalsIn = new HashMap<>();
    network.terminalsAt.forEach(
        (vertex, own) ->
            terminalsIn.computeIfAbsent(parts.least(vertex), any -> new HashSet<>()).addAll(own));

    Map<Long, BigDecimal> joined = new HashMap<>();
    Map<Set<Integer>, Set<Integer>> partsWith = new HashMap<>();
    terminalsIn.forEach(
        (part, own) -> partsWith.computeIfAbsent(own, any -> new HashSet<>()).add(part));
    partsWith.forEach(
        (origins, seen) -> {
          for (Deque<Integer> waiting = new ArrayDeque<>(seen); !waiting.isEmpty(); ) {
            int part = waiting.remove();
            List<Integer> next = onward.getOrDefault(part, List.of());
            Set<Integer> destinations = terminalsIn.getOrDefault(part, Set.of());
            effort.spend(next.size() + (long) origins.size() * destinations.size(), place);
            next.stream().filter(seen::add).forEach(waiting::add);
            for (int destination : destinations) {
              origins.forEach(
                  origin ->
                      joined.computeIfAbsent(
                          key(origin, destination), any -> weightOf(origin, destination)));
            }
          }
        });
    return joined;
  }
}
