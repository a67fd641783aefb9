package multicut.bench;

import static multicut.bench.Lattice.Weighting.VARIED;

import java.util.Arrays;
import java.util.stream.IntStream;
import multicut.graph.Dijkstra;
import multicut.graph.Graph;
import multicut.model.Method;
import multicut.model.Network;
import multicut.surface.Faces;
import multicut.surface.Planarity;
import org.jgrapht.alg.planar.BoyerMyrvoldPlanarityInspector;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;

/**
 * The scheme against Dijkstra's algorithm, against itself at ten times the size, and the
 * relaxation.
 */
final class SchemeBenchmark {
  private SchemeBenchmark() {}

  static void run() {
    Case medium = Lattice.square(300, 3, VARIED);
    Stopwatch.compare(
        medium.name() + ": relaxation / scheme",
        medium.certifying(Method.RELAXATION),
        medium.certifying(Method.SCHEME));

    Case large = Lattice.square(1000, 3, VARIED);
    Graph dual = dual(large);
    Stopwatch.compare(
        large.name() + ": scheme / one Dijkstra over the dual",
        large.certifying(Method.SCHEME),
        () -> dijkstra(dual));

    growth(Lattice.square(100, 3, VARIED), Lattice.square(316, 3, VARIED), large);
    growth(Lattice.tube(25, 400), Lattice.tube(25, 4000), Lattice.tube(25, 40_000));
    planarity(medium.network());
  }

  private static void growth(Case... cases) {
    for (int at = 1; at < cases.length; at++) {
      Stopwatch.compare(
          cases[at].name() + " / a tenth of it",
          cases[at].certifying(Method.SCHEME),
          cases[at - 1].certifying(Method.SCHEME));
    }
  }

  private static void planarity(Network network) {
    Graph graph = network.topology();
    SimpleGraph<Integer, DefaultEdge> copy = new SimpleGraph<>(DefaultEdge.class);
    IntStream.range(0, graph.vertexCount()).forEach(copy::addVertex);
    IntStream.range(0, graph.edgeCount())
        .forEach(edge -> copy.addEdge(graph.from(edge), graph.to(edge)));
    Stopwatch.compare(
        "planar embedding of 300×300: JGraphT / ours",
        () -> new BoyerMyrvoldPlanarityInspector<>(copy).getEmbedding(),
        () -> Planarity.embed(graph));
  }

  private static Graph dual(Case grid) {
    Faces faces = new Faces(grid.hints().rotations().orElseThrow());
    int edges = grid.network().edgeCount();
    return new Graph(
        faces.count(),
        IntStream.range(0, edges).map(edge -> faces.ofSide(2 * edge)).toArray(),
        IntStream.range(0, edges).map(edge -> faces.ofSide(2 * edge + 1)).toArray(),
        IntStream.range(0, edges)
            .mapToLong(edge -> (long) grid.network().weights().get(edge))
            .toArray());
  }

  /** With the class that the scheme's own searches use. */
  private static void dijkstra(Graph graph) {
    long[] distance = new long[graph.vertexCount()];
    Arrays.fill(distance, Long.MAX_VALUE);
    Dijkstra search = new Dijkstra(distance);
    search.reach(0, 0);
    while (search.settleNext()) {
      int vertex = search.vertex();
      for (int arc = graph.firstArc(vertex); arc < graph.endArc(vertex); arc++) {
        search.reach(graph.head(arc), search.distance() + graph.weight(graph.edge(arc)));
      }
    }
  }
}
