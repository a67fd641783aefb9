package multicut.model;

import static multicut.model.BadInput.quote;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.IntIntHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import multicut.graph.Demands;
import multicut.graph.Partition;

/** Named terminals, each a zone of vertices of its own, and the pairs among them. */
public record Terminals(List<String> names, List<int[]> zones, Demands demands) {
  public static final int MAX_TERMINALS = 1_000_000;
  public static final int MAX_PAIRS = 1_000_000;
  private static final int NAMED_PAIRS = 20;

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

  /** The same terminals on other vertices. Zones that share a vertex are one place. */
  public Terminals withZones(List<int[]> others) {
    return new Terminals(names, others, demands);
  }

  /** Each group as one terminal, named for its first. The pairs inside a group are dropped. */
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

  /** Names the first twenty pairs whose terminals share a place, with their count if several. */
  public Optional<String> describeJoinedPairs(int[] placeOfTerminal) {
    long count = demands.joinedPairCount(placeOfTerminal);
    if (count == 0) {
      return Optional.empty();
    }
    return Optional.of(
        demands.joinedPairs(placeOfTerminal, NAMED_PAIRS).stream()
            .map(pair -> quote(names.get(pair.first())) + " and " + quote(names.get(pair.second())))
            .collect(
                Collectors.joining(
                    "; ",
                    count == 1 ? "" : count + " pairs (",
                    count == 1 ? "" : count > NAMED_PAIRS ? "; …)" : ")")));
  }

  /** The value at each zone's first vertex. */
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
    private final IntArrayList pairEnds = new IntArrayList();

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
        throw new BadInput("The terminal " + quote(name) + " is empty. Give it a place.");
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

    /** With no pair added, the demands are then none, and not all. */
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
      requireAtMost(MAX_PAIRS, pairEnds.size() / 2 + 1L, "pairs");
      if (a == b) {
        throw new BadInput(
            "The terminal %s is paired with itself. Pair two different terminals."
                .formatted(quote(names.get(a))));
      }
      pairEnds.add(a, b);
      listsPairs = true;
    }

    public Terminals build() {
      if (names.size() < 2 && !listsPairs) {
        throw new BadInput(
            (names.isEmpty()
                    ? "There is no terminal"
                    : "The only terminal is " + quote(names.get(0)))
                + ". Give at least two.");
      }
      return new Terminals(
          List.copyOf(names),
          List.copyOf(zones),
          listsPairs
              ? Demands.of(names.size(), pairEnds.toArray())
              : Demands.allPairs(names.size()));
    }
  }
}
