package multicut.proof;

import com.carrotsearch.hppc.LongHashSet;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import multicut.graph.BitSets;
import multicut.graph.Instance;
import multicut.presolve.Piece;
import multicut.resources.Resources;
import multicut.search.Ascent;

/**
 * The proof of a multicut problem while it grows: its reductions, and then {@link Cases} for each
 * piece of what is left. Its bound holds after every step.
 */
final class Pieces {

  private final Rerouting log = new Rerouting();
  private final int depth;
  private final List<Cases> pieces = new ArrayList<>();
  private final PriorityQueue<Cases> open =
      new PriorityQueue<>(Comparator.comparingDouble(Cases::promise).reversed());

  /** Present if it needs no piece. */
  private Optional<Step> whole = Optional.empty();

  private long bound;
  private long upper;

  /** {@code target} is the bound that the root aims at. Only the root is narrowed to a subgraph. */
  Pieces(Remainder given, long target, int depth, Resources resources) {
    this.depth = depth;
    Remainder problem = Shrinking.of(given, BitSets.of(given.places()), log).problem();
    whole = depth == 0 ? Optional.empty() : Leaves.ofNoCut(problem);
    if (whole.isEmpty()) {
      problem = tidied(problem);
      whole = Leaves.ofOneFlow(problem, problem.instance(), resources);
    }
    if (whole.isPresent()) {
      bound = upper = whole.get().bound();
      return;
    }
    if (depth == 0) {
      Instance instance = problem.instance();
      Optional<BitSet> subgraph = Ascent.subgraphFor(target, instance, resources);
      problem =
          subgraph.isPresent()
              ? tidied(problem.only(Piece.of(instance, subgraph.get()).edges()))
              : problem;
    }
    Instance instance = problem.instance();
    if (!instance.isDirected() && instance.terminalCount() > 0) {
      problem = tidied(Isolating.contract(problem, instance, log, resources));
    }
    for (Piece piece : Piece.split(problem.instance())) {
      if (piece.instance().demands().pairCount() > 0) {
        Cases own = new Cases(problem.only(piece.edges()), depth, resources);
        pieces.add(own);
        count(own, 1);
      }
    }
    pieces.stream().filter(Cases::isOpen).forEach(open::add);
  }

  /** A place with no partner left is a vertex like any other. */
  private Remainder tidied(Remainder problem) {
    Instance instance = problem.instance();
    return Shrinking.of(
            problem,
            BitSets.of(IntStream.range(0, instance.terminalCount()).map(instance::vertexOf)),
            log)
        .problem();
  }

  long bound() {
    return bound;
  }

  /** The weight of some cut, which no bound can pass. */
  long upper() {
    return upper;
  }

  boolean isOpen() {
    return !open.isEmpty();
  }

  /** Gives the most promising piece a step, and returns its work. It must be open. */
  long refine(long target) {
    Cases piece = open.remove();
    long lack = target - bound;
    count(piece, -1);
    try {
      return piece.refine(piece.bound() + lack);
    } finally {
      count(piece, 1);
      if (piece.isOpen()) {
        open.add(piece);
      }
    }
  }

  private void count(Cases piece, int sign) {
    bound += sign * piece.bound();
    upper += sign * piece.upper();
  }

  Step step() {
    // Each branch copies its problem, so the root's is first narrowed to its pieces.
    if (whole.isPresent() || (pieces.size() == 1 && depth > 0)) {
      return log.before(whole.orElseGet(() -> pieces.get(0).step()));
    }
    StringJoiner json = new StringJoiner(",\n", "\"pieces\":[", "]");
    LongHashSet needs = new LongHashSet();
    long sum = 0;
    for (Cases piece : pieces) {
      Step step = piece.step();
      long[] edges = piece.keys().filter(step.needs()::contains).toArray();
      needs.addAll(edges);
      json.add(
          "{\"edges\":" + Step.list(LongStream.of(edges)) + ",\n\"proof\":" + step.json() + "}");
      sum += step.bound();
    }
    return log.before(new Step(sum, json.toString(), needs));
  }
}
