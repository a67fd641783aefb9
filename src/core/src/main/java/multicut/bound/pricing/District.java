package multicut.bound.pricing;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import multicut.bound.pricing.PriceCheck.Verdict;
import multicut.graph.FixedPoint;
import multicut.graph.Graph;
import multicut.graph.Instance;
import multicut.presolve.Piece;
import multicut.resources.Deadline;

/**
 * The vertices nearest to a terminal, with the edges and pairs among them, and a {@link
 * DistrictProgram} on those. Edges and vertices in its methods are those of the whole instance.
 */
final class District {
  /** The loads of a multicut's edges sum to at least the bound. Both are in units. */
  record Proof(long bound, Piece piece, Prices prices) {
    /** Takes from each edge's weight its load: the capacity of its two arcs. */
    void takeLoadsFrom(long[] weights) {
      Graph graph = piece.instance().graph();
      for (int arc = 0; arc < prices.capacity().length; arc++) {
        weights[piece.edges()[graph.edge(arc)]] -= prices.capacity()[arc];
      }
    }

    /** The same proof, with its bound worked out anew. */
    Proof checkedAgain(Deadline deadline) {
      Verdict verdict =
          PriceCheck.inTurn(piece.instance(), prices, Long.MAX_VALUE, deadline).orElseThrow();
      return new Proof(verdict.bound(), piece, prices);
    }
  }

  private static final int ABSENT = -1;

  private final Instance whole;
  private final int centre;
  private final FixedPoint units;
  private final Piece piece;
  private final Graph graph;

  /** By vertex of the district, its original. */
  private final int[] original;

  private final DistrictProgram program;
  private double lastWork = Double.POSITIVE_INFINITY;

  /**
   * @param centre a terminal's vertex, with a neighbour
   * @param size in vertices. It gets at least 2
   */
  District(Instance whole, int centre, int size, FixedPoint units) {
    this.whole = whole;
    this.centre = centre;
    this.units = units;
    int[] ball = whole.graph().ballAround(new int[] {centre}, Math.max(2, size));
    piece = Piece.of(whole, edgesAmong(whole.graph(), ball));
    graph = piece.instance().graph();
    original = new int[graph.vertexCount()];
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      original[graph.from(edge)] = whole.graph().from(piece.edges()[edge]);
      original[graph.to(edge)] = whole.graph().to(piece.edges()[edge]);
    }
    program = new DistrictProgram(piece.instance(), units);
  }

  int size() {
    return original.length;
  }

  int terminalCount() {
    return piece.instance().terminalCount();
  }

  int[] edges() {
    return piece.edges();
  }

  /** The work of the last proof for each terminal. Infinite if it failed, or before the first. */
  double lastWork() {
    return lastWork;
  }

  /** Another district about the same centre, which goes on from these prices and parts. */
  District resized(int size) {
    District next = new District(whole, centre, size, units);
    int[] image = new int[whole.graph().vertexCount()];
    Arrays.fill(image, ABSENT);
    IntStream.range(0, next.size()).forEach(vertex -> image[next.original[vertex]] = vertex);
    for (int terminal = 0; terminal < terminalCount(); terminal++) {
      int vertex = image[vertexOf(terminal)];
      if (vertex != ABSENT) {
        next.program.raiseFee(next.piece.instance().terminalAt(vertex), program.fee(terminal));
      }
    }
    double[] capacityOfDart = new double[2 * whole.graph().edgeCount()];
    arcs().forEach(arc -> capacityOfDart[dartOf(arc)] = program.capacity(arc));
    next.arcs().forEach(arc -> next.program.raiseCapacity(arc, capacityOfDart[next.dartOf(arc)]));
    for (PartPool.Shared part : program.used()) {
      IntStream images = Arrays.stream(part.column().vertices()).map(own -> image[original[own]]);
      next.program.add(images.filter(vertex -> vertex != ABSENT).sorted().toArray(), part.share());
    }
    return next;
  }

  /** See {@link DistrictProgram#step}. Here the fees' step sizes are by vertex. */
  void step(
      double[] lengths,
      IntToDoubleFunction capacityStepSize,
      IntToDoubleFunction feeStepSize,
      Deadline deadline) {
    int[] edges = edges();
    program.step(
        edge -> lengths[edges[edge]],
        edge -> capacityStepSize.applyAsDouble(edges[edge]),
        terminal -> feeStepSize.applyAsDouble(vertexOf(terminal)),
        deadline);
  }

  /** Takes the capacity of each edge's two arcs from its weight. */
  void takeLoadsFrom(double[] weights) {
    arcs().forEach(arc -> weights[edges()[graph.edge(arc)]] -= program.capacity(arc));
  }

  /** What a proof would give if no part were overpriced. */
  double fees() {
    return IntStream.range(0, terminalCount()).mapToDouble(program::fee).sum();
  }

  /**
   * Checks the prices, and lets the program learn the overpriced parts.
   *
   * @param maxWork for each terminal. Beyond it there is no proof
   */
  Optional<Proof> prove(long maxWork, Deadline deadline) {
    Prices prices = program.prices();
    Optional<Verdict> verdict =
        PriceCheck.inTurn(piece.instance(), prices, maxWork * terminalCount(), deadline);
    verdict.ifPresent(found -> found.overpriced().forEach(part -> program.add(part, 0)));
    lastWork =
        verdict
            .map(found -> (double) found.work() / terminalCount())
            .orElse(Double.POSITIVE_INFINITY);
    return verdict.map(found -> new Proof(found.bound(), piece, prices));
  }

  private int vertexOf(int terminal) {
    return original[piece.instance().vertexOf(terminal)];
  }

  private IntStream arcs() {
    return IntStream.range(0, 2 * graph.edgeCount());
  }

  /** Numbers the arcs as every district does. */
  private int dartOf(int arc) {
    int edge = graph.edge(arc);
    return 2 * edges()[edge] + (graph.head(arc) == graph.to(edge) ? 0 : 1);
  }

  private static BitSet edgesAmong(Graph graph, int[] vertices) {
    BitSet edges = new BitSet();
    Arrays.stream(vertices)
        .flatMap(vertex -> IntStream.range(graph.firstArc(vertex), graph.endArc(vertex)))
        .forEach(arc -> edges.set(graph.edge(arc)));
    Arrays.stream(graph.arcsLeaving(vertices)).forEach(arc -> edges.clear(graph.edge(arc)));
    return edges;
  }
}
