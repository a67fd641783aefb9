package multicut.heuristic;

import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import multicut.directed.Multicuts;
import multicut.flow.BoykovKolmogorov;
import multicut.flow.Flow;
import multicut.graph.BitSets;
import multicut.graph.Cut;
import multicut.graph.Footprint;
import multicut.graph.Graph;
import multicut.graph.Instance;
import multicut.graph.Search;
import multicut.presolve.Piece;
import multicut.presolve.Reducer;
import multicut.presolve.Reduction;
import multicut.resources.Deadline;
import multicut.resources.Exhausted;
import multicut.resources.Resources;
import multicut.resources.Technique;

/**
 * A first good cut for many pairs in a large undirected graph, whose linear program takes long to
 * say anything. It halves the graph by minimum cuts between its far ends, as Inertial Flow does
 * (Schild and Sommer, 2015), until few pairs are left in a part. A {@link Crossover} then chooses
 * among all the cuts that were tried, and the edges at the terminals.
 *
 * @param solver for the crossover
 */
public record Bisection(Function<Reduction, Search> solver) implements Heuristic {

  /** With fewer terminals × edges, a packing's first steps find a good cut as soon. */
  private static final long MIN_SIZE = 50_000_000;

  /** With more pairs for each terminal, the best parts are far smaller than its own. */
  private static final int MAX_PAIRS_PER_TERMINAL = 4;

  /** So many flows run side by side, and each part gets that twice. */
  private static final int WIDTH = 2;

  /** This share of the vertices is fixed on each side. A small one lets a cut find the rivers. */
  private static final double END_SHARE = 0.05;

  /** So few pairs are separated at their terminals. */
  private static final int FEW_PAIRS = 5;

  private static final int MAX_DEPTH = 8;

  /** A multicut, and the edges of all cuts that were tried for it. */
  private record Found(BitSet multicut, BitSet tried) {}

  private record Half(BitSet cut, double weightPerPair) {}

  public static boolean suits(Instance instance) {
    return !instance.isDirected()
        && !instance.demands().isAllPairs()
        && instance.demands().pairCount()
            <= (long) MAX_PAIRS_PER_TERMINAL * instance.terminalCount()
        && (long) instance.terminalCount() * instance.graph().edgeCount() >= MIN_SIZE;
  }

  @Override
  public Technique technique() {
    return Technique.BISECTION;
  }

  @Override
  public long search(Instance instance, Cut start, Resources resources, Consumer<Cut> report) {
    Graph graph = instance.graph();
    Found found =
        resources
            .memory()
            .lease(WIDTH * Footprint.FLOW.of(graph) + 2 * Footprint.REDUCTION.of(graph))
            .during(() -> cutsIn(instance, 0, resources));
    Cut first = Multicuts.near(instance, found.multicut);
    report.accept(first);
    BitSet tried = BitSets.union(found.tried, instance.edgesAtTerminals());
    Cut chosen =
        new Crossover(List.of(Cut.of(graph, tried)), solver)
            .improve(instance, first, resources, report);
    Expansion.near(instance).improve(instance, chosen, resources, report);
    return 2L * WIDTH * graph.edgeCount();
  }

  /** When time is up, the parts that are left are cut at their terminals. */
  private static Found cutsIn(Instance part, int depth, Resources resources) {
    List<Half> tries =
        part.demands().pairCount() > FEW_PAIRS && depth < MAX_DEPTH
            ? tries(part, resources)
            : List.of();
    if (tries.isEmpty()) {
      BitSet edges = Multicuts.first(part).edges();
      return new Found(edges, edges);
    }
    Reduction cut =
        Reducer.cutting(
            part, Collections.min(tries, Comparator.comparingDouble(Half::weightPerPair)).cut());
    Reduction rest = cut.then(Reducer.locally(cut.kernel(), resources));
    Found below = new Found(new BitSet(), new BitSet());
    for (Piece piece : Piece.split(rest.kernel())) {
      Found own = cutsIn(piece.instance(), depth + 1, resources);
      own.multicut.stream().forEach(edge -> below.multicut.set(piece.edges()[edge]));
      own.tried.stream().forEach(edge -> below.tried.set(piece.edges()[edge]));
    }
    return new Found(
        Reduction.lift(rest.edgeMap(), below.multicut),
        tries.stream()
            .map(Half::cut)
            .reduce(Reduction.lift(rest.edgeMap(), below.tried), BitSets::union));
  }

  private static List<Half> tries(Instance part, Resources resources) {
    try {
      return resources
          .workers()
          .map(
              WIDTH,
              seed -> {
                SplittableRandom random = new SplittableRandom(seed);
                return List.of(
                    halve(part, random, resources.deadline()),
                    halve(part, random, resources.deadline()));
              })
          .stream()
          .flatMap(List::stream)
          .toList();
    } catch (Exhausted stopped) {
      return List.of();
    }
  }

  /**
   * Between the vertices that are nearest to one on the rim, and those that are furthest from it.
   */
  private static Half halve(Instance part, SplittableRandom random, Deadline deadline) {
    Graph graph = part.graph();
    int[] around =
        graph.ballAround(new int[] {random.nextInt(graph.vertexCount())}, graph.vertexCount());
    int[] order =
        graph.ballAround(
            new int[] {around[random.nextInt(around.length / 2, around.length)]}, around.length);
    long[] supply = new long[graph.vertexCount()];
    for (int at = 0; at < END_SHARE * order.length; at++) {
      supply[order[at]] = BoykovKolmogorov.UNLIMITED;
      supply[order[order.length - 1 - at]] = -BoykovKolmogorov.UNLIMITED;
    }
    Flow flow = BoykovKolmogorov.solve(graph, supply, new BitSet(), deadline);
    int[] side =
        IntStream.range(0, part.terminalCount())
            .map(terminal -> flow.inSmallestSourceSide(part.vertexOf(terminal)) ? 1 : 0)
            .toArray();
    long separated = part.demands().pairCount() - part.demands().joinedPairCount(side);
    return new Half(flow.cut(), (double) flow.value() / (double) separated);
  }
}
