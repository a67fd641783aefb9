package multicut.pipeline;

import java.util.stream.IntStream;
import multicut.graph.Graph;
import multicut.graph.Instance;
import multicut.surface.scheme.SchemeSearch;
import multicut.surface.scheme.SizeLimit;

/**
 * The rules for where the scheme is faster than the relaxation. There are two such places: a
 * <em>mesh</em>, which is a large grid-like network that the local reductions hardly shrink, and a
 * city's network with its crossings joined. The benchmarks "auto" and "cordons" measure the
 * thresholds.
 */
final class SchemeWins {
  static final SizeLimit IN_MESHES = new SizeLimit(4, 4);

  private static final int MIN_EDGES = 1000;

  /**
   * Two terminals need only one maximum flow, which the scheme beats only on a much larger mesh.
   */
  private static final int MIN_EDGES_FOR_TWO = 50_000;

  /** Flows are cheap when few edges leave a terminal. */
  private static final int MIN_TERMINAL_DEGREE = 12;

  /**
   * In a mesh, at least this share of the vertices survives the local reductions. A road network
   * loses half or more. It is no mesh even if it is planar: its bottlenecks make flows cheap, and
   * give the scheme many near-ties.
   */
  private static final double MIN_SURVIVING_SHARE = 0.6;

  /** A smaller piece of a joined network takes a millisecond either way. */
  private static final int MIN_JOINED_EDGES = 500;

  /** The scheme's tables cover the whole piece, while the relaxation keeps near the cut. */
  private static final int MAX_JOINED_EDGES = 50_000;

  /**
   * With five or six terminals, the scheme wins only up to this many pairs, where simple closed
   * curves nearly solve the problem.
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
   * Whether the network is a mesh, judged by the kernel that the local reductions leave. A joined
   * network of a city's size never is: its isolating cuts pay, and {@link #inJoined} decides after
   * them.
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

  /** Whether the graph is large, and at least two terminals have many edges. */
  private static boolean isWide(Instance instance) {
    Graph graph = instance.graph();
    return graph.edgeCount() >= (instance.terminalCount() == 2 ? MIN_EDGES_FOR_TWO : MIN_EDGES)
        && IntStream.range(0, instance.terminalCount())
                .map(instance::vertexOf)
                .filter(vertex -> graph.degree(vertex) >= MIN_TERMINAL_DEGREE)
                .count()
            >= 2;
  }
}
