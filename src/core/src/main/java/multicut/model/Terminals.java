package multicut.model;

import static multicut.model.BadInput.quote;

import com.carrotsearch.hppc.IntIntHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import multicut.graph.Demands;
import multicut.graph.Partition;

/**
 * The named terminals, and the pairs among them to separate. Each terminal has a zone: the vertices
 * that count as its one place.
 *
 * @param listed the pairs with the weights that the user gave them; absent if each pair weighs 1
 */
public record Terminals(
    List<String> names, List<int[]> zones, Demands demands, Optional<WeightedPairs> listed) {
  public static final int MAX_TERMINALS = 1_000_000;
  public static final int MAX_PAIRS = 1_000_000;

  /** A message names at most this many pairs. */
  public static final int NAMED_PAIRS = 20;

  /** Each pair weighs 1. */
  public Terminals(List<String> names, List<int[]> zones, Demands demands) {
    this(names, zones, demands, Optional.empty());
  }

  public static Terminals none(boolean ordered) {
    return new Terminals(List.of(), List.of(), Demands.allPairs(0, ordered));
  }

  /** Refuses a count past its limit. */
  public static void requireAtMost(int limit, long count, String what) {
    if (count > limit) {
      throw new BadInput(
          "There are more than " + limit + " " + what + ", which is the limit. Give fewer.");
    }
  }

  public int count() {
    return names.size();
  }

  /**
   * Every pair with its weight. Refuses all pairs among so many terminals that no list holds them.
   */
  public WeightedPairs weightedPairs() {
    if (listed.isPresent()) {
      return listed.get();
    }
    requireAtMost(MAX_PAIRS, demands.pairCount(), "pairs to weigh");
    return new WeightedPairs(demands.listEnds().toArray(), Weights.ones((int) demands.pairCount()));
  }

  /** These terminals and pairs with other zones. Zones that share a vertex count as one place. */
  public Terminals withZones(List<int[]> others) {
    return new Terminals(names, others, demands, listed);
  }

  /**
   * Merges each group of terminals into one, named for its first member. Pairs inside a group are
   * dropped, and so are the pairs' weights.
   */
  public Terminals merged(Partition groups) {
    List<int[]> members = List.of(groups.members());
    return new Terminals(
        members.stream().map(group -> names.get(group[0])).toList(),
        members.stream()
            .map(
                group ->
                    Arrays.stream(group).flatMap(each -> Arrays.stream(zones.get(each))).toArray())
            .toList(),
        demands.between(groups));
  }

  /**
   * For a message, names the first twenty pairs whose two terminals have equal {@code
   * placeOfTerminal}, with their count if there are several. Empty if there is no such pair.
   */
  public Optional<String> describeJoinedPairs(int[] placeOfTerminal) {
    return describe(
        demands.joinedPairs(placeOfTerminal, NAMED_PAIRS),
        demands.joinedPairCount(placeOfTerminal));
  }

  /** Names the first of some pairs, with their count if there are several. Empty for none. */
  public Optional<String> describe(List<Demands.Pair> first, long count) {
    if (count == 0) {
      return Optional.empty();
    }
    return Optional.of(
        first.stream()
            .limit(NAMED_PAIRS)
            .map(
                pair ->
                    quote(names.get(pair.first()))
                        + (demands.isOrdered() ? " to " : " and ")
                        + quote(names.get(pair.second())))
            .collect(
                Collectors.joining(
                    "; ",
                    count == 1 ? "" : count + " pairs (",
                    count == 1 ? "" : count > NAMED_PAIRS ? "; …)" : ")")));
  }

  /** These terminals with only the pairs whose two places differ, and without weights. */
  public Terminals apartIn(int[] placeOfTerminal) {
    int[] ends = demands.listEnds().toArray();
    return new Terminals(
        names,
        zones,
        Demands.of(
            count(),
            demands.isOrdered(),
            IntStream.range(0, ends.length)
                .filter(at -> placeOfTerminal[ends[at]] != placeOfTerminal[ends[at ^ 1]])
                .map(at -> ends[at])
                .toArray()));
  }

  /** For each terminal, the value at the first vertex of its zone. */
  public int[] atZones(int[] valueOfVertex) {
    return zones.stream().mapToInt(zone -> valueOfVertex[zone[0]]).toArray();
  }

  /** Collects terminals and pairs, and refuses those that make no sense. */
  public static final class Builder {
    private static final int NONE = -1;

    private final IntFunction<String> describeVertex;
    private final List<String> names = new ArrayList<>();
    private final List<int[]> zones = new ArrayList<>();
    private final Map<String, Integer> byName = new HashMap<>();
    private final IntIntHashMap byVertex = new IntIntHashMap();
    private final WeightedPairs.Builder pairs = new WeightedPairs.Builder();

    /** A pair and its reverse count once here, since only {@link #build} knows of an order. */
    private int unorderedPairCount;

    private boolean listsPairs;

    public Builder(IntFunction<String> describeVertex) {
      this.describeVertex = describeVertex;
    }

    public void add(String name, int[] vertices) {
      requireAtMost(MAX_TERMINALS, names.size() + 1L, "terminals");
      if (byName.containsKey(name)) {
        throw new BadInput("Two terminals are named " + quote(name) + ". Rename or merge them.");
      }
      if (vertices.length == 0) {
        throw new BadInput(
            "The terminal "
                + quote(name)
                + " is empty: it holds no node of the network. Give it one.");
      }
      for (int vertex : vertices) {
        if (byVertex.containsKey(vertex)) {
          throw new BadInput(
              "The terminals %s and %s both hold %s. Zones must not overlap."
                  .formatted(
                      quote(names.get(byVertex.get(vertex))),
                      quote(name),
                      describeVertex.apply(vertex)));
        }
      }
      int[] zone = Arrays.stream(vertices).sorted().distinct().toArray();
      Arrays.stream(zone).forEach(vertex -> byVertex.put(vertex, names.size()));
      byName.put(name, names.size());
      names.add(name);
      zones.add(zone);
    }

    public boolean has(String name) {
      return byName.containsKey(name);
    }

    /** Separates only the pairs that are added, even if none is. The default is all pairs. */
    public void onlyListedPairs() {
      listsPairs = true;
    }

    public int named(String name) {
      Integer terminal = byName.get(name);
      if (terminal == null) {
        throw BadInput.unknown("terminal", name, names);
      }
      return terminal;
    }

    /** The terminal that holds the vertex, or a negative number. */
    public int holding(int vertex) {
      return byVertex.getOrDefault(vertex, NONE);
    }

    public void pair(int a, int b) {
      pair(a, b, 1);
    }

    /** A pair that is added twice weighs the sum. Only a budget makes weights matter. */
    public void pair(int a, int b, Number weight) {
      if (a == b) {
        throw new BadInput(
            "The terminal %s is paired with itself. Pair two different terminals."
                .formatted(quote(names.get(a))));
      }
      Weights.require(
          weight,
          () -> "The weight of the pair " + quote(names.get(a)) + " and " + quote(names.get(b)));
      if (!pairs.has(a, b) && !pairs.has(b, a)) {
        requireAtMost(MAX_PAIRS, unorderedPairCount + 1L, "pairs");
        unorderedPairCount++;
      }
      pairs.add(a, b, weight);
      listsPairs = true;
    }

    public Terminals build() {
      return build(false);
    }

    /**
     * If {@code ordered}, each pair is from, to; and with no pair added, all ordered pairs count.
     */
    public Terminals build(boolean ordered) {
      if (names.size() < 2 && !listsPairs) {
        throw new BadInput(
            (names.isEmpty()
                    ? "There is no terminal"
                    : "The only terminal is " + quote(names.get(0)))
                + ". Give at least two.");
      }
      requireAtMost(MAX_PAIRS, ordered ? pairs.count() : unorderedPairCount, "pairs");
      WeightedPairs listed = pairs.build();
      return new Terminals(
          List.copyOf(names),
          List.copyOf(zones),
          listsPairs
              ? Demands.of(names.size(), ordered, listed.ends())
              : Demands.allPairs(names.size(), ordered),
          listsPairs ? Optional.of(listed) : Optional.empty());
    }
  }
}
