package multicut.bound.packing;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.IntIntHashMap;
import java.util.Arrays;
import java.util.List;
import multicut.graph.Demands;
import multicut.graph.Graph;
import multicut.graph.Instance;
import multicut.graph.UnionFind;

/**
 * The inequalities of an undirected instance, and their proof.
 *
 * <p>Take k connected <em>groups</em> of edges, each two of which hold a pair between them, and a
 * connected <em>trunk</em> that touches each group at a vertex, its root. The groups that a
 * multicut leaves whole lie in different parts. If it cuts j groups, the trunk meets k − j parts,
 * so it is cut k − j − 1 times. Hence every multicut holds at least k − 1 edges of the trunk and
 * the groups together. A path between a pair is the case of two groups that are single terminals.
 *
 * <p>Invariant: {@link #proven} checks all these conditions itself, so a fault in the search for
 * inequalities cannot make a bound false.
 */
public final class CliqueInequality {
  /** Edges that join a root to some terminals. */
  record Group(int root, int[] terminals, int[] edges) {}

  private CliqueInequality() {}

  /** The inequality of a trunk whose groups are single terminals. Throws if it proves nothing. */
  public static Inequality between(Instance instance, int[] trunk, int... terminals) {
    return proven(
        instance,
        trunk,
        Arrays.stream(terminals)
            .mapToObj(own -> new Group(instance.vertexOf(own), new int[] {own}, new int[0]))
            .toList());
  }

  /** Throws if the groups and the trunk prove nothing. */
  static Inequality proven(Instance instance, int[] trunk, List<Group> groups) {
    require(
        joins(instance.graph(), trunk, groups.stream().mapToInt(Group::root).toArray()),
        "its trunk misses a root");
    IntArrayList edges = IntArrayList.from(trunk);
    for (int at = 0; at < groups.size(); at++) {
      Group group = groups.get(at);
      int[] ends = new int[group.terminals.length + 1];
      Arrays.setAll(
          ends, end -> end == 0 ? group.root : instance.vertexOf(group.terminals[end - 1]));
      require(joins(instance.graph(), group.edges, ends), "a group misses a terminal");
      for (Group other : groups.subList(0, at)) {
        require(holdPair(instance.demands(), group, other), "two groups hold no pair");
      }
      edges.add(group.edges);
    }
    int[] sizes =
        new int[groups.size() == 2 && edges.size() == trunk.length ? 0 : 2 * groups.size()];
    Arrays.setAll(
        sizes, at -> at % 2 == 0 ? groups.get(at / 2).root : groups.get(at / 2).edges.length);
    return new Inequality(edges.toArray(), groups.size() - 1, sizes);
  }

  private static boolean holdPair(Demands demands, Group first, Group second) {
    for (int a : first.terminals) {
      for (int b : second.terminals) {
        if (demands.separates(a, b)) {
          return true;
        }
      }
    }
    return false;
  }

  private static boolean joins(Graph graph, int[] edges, int[] vertices) {
    IntIntHashMap numbers = new IntIntHashMap(edges.length + 1);
    UnionFind linked = new UnionFind(2 * edges.length + vertices.length);
    for (int edge : edges) {
      linked.union(numberOf(graph.from(edge), numbers), numberOf(graph.to(edge), numbers));
    }
    int first = linked.find(numberOf(vertices[0], numbers));
    return Arrays.stream(vertices)
        .allMatch(vertex -> linked.find(numberOf(vertex, numbers)) == first);
  }

  private static int numberOf(int vertex, IntIntHashMap numbers) {
    return numbers.putOrAdd(vertex, numbers.size(), 0);
  }

  /** Throws unless a condition of an inequality's proof holds. */
  public static void require(boolean condition, String fault) {
    if (!condition) {
      throw new IllegalStateException("An inequality of the bound is unsound: " + fault);
    }
  }
}
