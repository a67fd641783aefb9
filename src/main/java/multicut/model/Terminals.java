package multicut.model;

import static multicut.model.BadInput.quote;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.IntIntHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import multicut.graph.Demands;

/** Two or more named terminals, each a zone of vertices of its own, and the pairs among them. */
public record Terminals(List<String> names, List<int[]> zones, Demands demands) {
  public static final int MAX_TERMINALS = 1_000_000;
  public static final int MAX_PAIRS = 1_000_000;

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
    }

    public Terminals build() {
      if (names.size() < 2) {
        throw new BadInput(
            (names.isEmpty()
                    ? "There is no terminal"
                    : "The only terminal is " + quote(names.get(0)))
                + ". Give at least two.");
      }
      return new Terminals(
          List.copyOf(names),
          List.copyOf(zones),
          pairEnds.isEmpty()
              ? Demands.allPairs(names.size())
              : Demands.of(names.size(), pairEnds.toArray()));
    }
  }
}
