package multicut.pipeline;

import java.util.stream.IntStream;
import multicut.graph.Graph;
import multicut.graph.Instance;
import multicut.scheme.SchemeSearch;
import multicut.scheme.SizeLimit;

/**
 * Where the scheme is faster than the relaxation. The benchmark "auto" shows where the thresholds
 * for meshes lie, and "cordons" those for joined networks.
 */
final class SchemeWins {
  static final SizeLimit IN_MESHES = new SizeLimit(4, 4);

  private static final int MIN_EDGES = 1000;

  /** One maximum flow separates two terminals. */
  private static final int MIN_EDGES_FOR_TWO = 50_000;

  /** Flows are cheap when few edges leave a terminal. */
  private static final int MIN_TERMINAL_DEGREE = 12;

  /**
   * The local reductions take half of a road network or more. Its bottlenecks make flows cheap, and
   * give the scheme many near-ties, so it is no mesh even when it is planar.
   */
  private static final double MIN_SURVIVING_SHARE = 0.6;

  /** A smaller piece of a joined network takes a millisecond either way. */
  private static final int MIN_JOINED_EDGES = 500;

  /** The scheme's tables cover the whole piece, while the relaxation keeps near the cut. */
  private static final int MAX_JOINED_EDGES = 50_000;

  /**
   * With five or six terminals, the scheme wins only if circles nearly settle it: with few pairs.
   */
  private static final int FEW_PAIRS = 3;

  private static final int MIN_EDGES_FOR_FEW_PAIRS = 2000;

  private SchemeWins() {}

  /**
   * Whether a single pair's network may be a large mesh: it has three edges at a vertex or more.
   */
  static boolean mayBeMesh(Instance instance) {
    Graph graph = instance.graph();
    long links =
        IntStream.range(0, graph.edgeCount())
            .filter(edge -> graph.from(edge) != graph.to(edge))
            .count();
    return 2 * links >= 3L * graph.vertexCount() && isWide(instance);
  }

  /**
   * The kernel is what the local reductions leave. In a joined network of a city's size, the flows
   * pay for themselves, so {@link #inJoined} decides.
   */
  static boolean isMesh(Instance whole, Instance kernel, boolean joined) {
    return (!joined || kernel.graph().edgeCount() > MAX_JOINED_EDGES)
        && kernel.graph().vertexCount() >= MIN_SURVIVING_SHARE * whole.graph().vertexCount()
        && isWide(kernel);
  }

  /** For a piece of a mesh, before any flow. */
  static boolean inMesh(Instance piece) {
    return piece.terminalCount() <= IN_MESHES.terminalsInThePlane() && isWide(piece);
  }

  /** For a piece of a joined network, after all reductions. */
  static boolean inJoined(Instance piece) {
    int edges = piece.graph().edgeCount();
    int terminals = piece.terminalCount();
    if (terminals < 3
        || terminals > SchemeSearch.LIMIT.terminalsInThePlane()
        || edges > MAX_JOINED_EDGES) {
      return false;
    }
    return terminals <= 4
        ? edges >= MIN_JOINED_EDGES
        : edges >= MIN_EDGES_FOR_FEW_PAIRS && piece.demands().pairCount() <= FEW_PAIRS;
  }

  /** Large, with two terminals or more that many edges leave. */
  private static boolean isWide(Instance instance) {
    Graph graph = instance.graph();
    return graph.edgeCount() >= (instance.terminalCount() == 2 ? MIN_EDGES_FOR_TWO : MIN_EDGES)
        && IntStream.range(0, instance.terminalCount())
                .map(instance::vertexOf)
                .filter(
                    vertex -> graph.endArc(vertex) - graph.firstArc(vertex) >= MIN_TERMINAL_DEGREE)
                .count()
            >= 2;
  }
}
