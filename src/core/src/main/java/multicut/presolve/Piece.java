package multicut.presolve;

import com.carrotsearch.hppc.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import multicut.graph.Cut;
import multicut.graph.EdgeList;
import multicut.graph.Graph;
import multicut.graph.Instance;
import multicut.graph.Partition;
import multicut.graph.SplitGraph;
import multicut.graph.UnionFind;
import multicut.resources.Resources;

/**
 * The instance on a subset of the edges. Its optimum is a lower bound for the whole.
 *
 * @param edges the original of each edge
 */
public record Piece(Instance instance, int[] edges) {
  /**
   * Splits an instance into pieces whose optima add up to its own. Pieces share only terminals that
   * are paired with every other terminal of their component. Such a terminal is cut off from all
   * others anyway, so no path through it can join a pair.
   */
  public static List<Piece> split(Instance whole) {
    Graph graph = whole.graph();
    Partition components = graph.componentsWithout(new BitSet());
    int[] componentOfTerminal = whole.atTerminals(components.parts());
    int[] partners = whole.demands().partnersInPart(componentOfTerminal);
    int[] terminalsIn = new int[components.count()];
    for (int component : componentOfTerminal) {
      terminalsIn[component]++;
    }
    UnionFind linkedEdges = new UnionFind(graph.edgeCount());
    for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
      if (whole.isTerminal(vertex)
          && partners[whole.terminalAt(vertex)] == terminalsIn[components.of(vertex)] - 1) {
        continue;
      }
      for (int arc = graph.firstArc(vertex) + 1; arc < graph.endArc(vertex); arc++) {
        linkedEdges.union(graph.edge(arc - 1), graph.edge(arc));
      }
    }
    int[] scratch = new int[graph.vertexCount()];
    List<Piece> pieces = new ArrayList<>();
    for (int[] edges : linkedEdges.partition().members()) {
      boolean all = edges.length == graph.edgeCount() && components.count() == 1;
      pieces.add(all ? new Piece(whole, edges) : of(whole, edges, scratch));
    }
    return pieces;
  }

  /**
   * The closures of the edges' ends are added: without them the piece would be harder to cut than
   * the whole.
   */
  public static Piece of(Instance whole, BitSet edges) {
    BitSet all = (BitSet) edges.clone();
    if (whole.isDirected()) {
      int[] closure = whole.split().closure();
      edges.stream()
          .flatMap(
              edge ->
                  IntStream.of(closure[whole.graph().from(edge)], closure[whole.graph().to(edge)]))
          .filter(edge -> edge != SplitGraph.NO_CLOSURE)
          .forEach(all::set);
    }
    return of(whole, all.stream().toArray(), new int[whole.graph().vertexCount()]);
  }

  /**
   * The whole instance, contracted by the rules that hold whichever of these edges may not be cut.
   * Its optimum is then that of the whole. A directed instance stays as it is.
   */
  public static Piece reducedAround(Instance whole, BitSet edges, Resources resources) {
    Graph graph = whole.graph();
    if (whole.isDirected()) {
      return new Piece(whole, IntStream.range(0, graph.edgeCount()).toArray());
    }
    int[] terminals = IntStream.range(0, whole.terminalCount()).map(whole::vertexOf).toArray();
    IntStream ends = edges.stream().flatMap(edge -> IntStream.of(graph.from(edge), graph.to(edge)));
    Partition clusters =
        Reducer.clustersAround(
            graph, IntStream.concat(IntStream.of(terminals), ends).distinct().toArray(), resources);
    int[] left = graph.edgesBetween(clusters.parts()).stream().toArray();
    EdgeList list = new EdgeList(left.length);
    for (int edge : left) {
      list.add(clusters.of(graph.from(edge)), clusters.of(graph.to(edge)), graph.weight(edge));
    }
    return new Piece(
        new Instance(list.toGraph(clusters.count()), clusters.ofEach(terminals), whole.demands()),
        left);
  }

  /**
   * The table is scratch space for each vertex's new number plus one. It is all zeros before and
   * after.
   */
  private static Piece of(Instance whole, int[] edges, int[] table) {
    Graph graph = whole.graph();
    IntArrayList vertices = new IntArrayList();
    EdgeList list = new EdgeList(edges.length);
    for (int edge : edges) {
      int from = number(graph.from(edge), table, vertices);
      list.add(from, number(graph.to(edge), table, vertices), graph.weight(edge));
    }
    int[] terminals =
        vertices.stream().filter(whole::isTerminal).map(whole::terminalAt).sorted().toArray();
    Instance instance =
        new Instance(
            list.toGraph(vertices.size()),
            Arrays.stream(terminals).map(t -> table[whole.vertexOf(t)] - 1).toArray(),
            whole.demands().among(terminals),
            restrict(edges, whole.oneWay()));
    vertices.stream().forEach(vertex -> table[vertex] = 0);
    return new Piece(instance, edges);
  }

  private static int number(int vertex, int[] table, IntArrayList vertices) {
    if (table[vertex] == 0) {
      vertices.add(vertex);
      table[vertex] = vertices.size();
    }
    return table[vertex] - 1;
  }

  /** Those of its edges whose originals are in the set. */
  public BitSet restrict(BitSet originals) {
    return restrict(edges, originals);
  }

  private static BitSet restrict(int[] edges, BitSet originals) {
    BitSet own = new BitSet();
    for (int edge = 0; edge < edges.length && !originals.isEmpty(); edge++) {
      if (originals.get(edges[edge])) {
        own.set(edge);
      }
    }
    return own;
  }

  /** Adds the originals of a cut's edges to a set. */
  public void liftInto(BitSet originals, Cut cut) {
    cut.edges().stream().forEach(edge -> originals.set(edges[edge]));
  }
}
