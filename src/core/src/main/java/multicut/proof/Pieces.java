package multicut.proof;

import com.carrotsearch.hppc.LongHashSet;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import multicut.graph.Instance;
import multicut.presolve.Piece;
import multicut.resources.Resources;

/**
 * The proof of a multicut problem while it grows: its reductions, and then {@link Cases} for each
 * piece of what is left. Its bound holds after every step.
 */
final class Pieces {
  private final Rerouting log;
  private final boolean isRoot;
  private final List<Cases> pieces = new ArrayList<>();
  private final PriorityQueue<Cases> open =
      new PriorityQueue<>(Comparator.comparingDouble(Cases::promise).reversed());

  /** Present if it needs no piece. */
  private final Optional<Step> whole;

  private long bound;
  private long upper;

  /** {@code narrowing} is applied if the problem needs pieces. */
  static Pieces ofRoot(Remainder problem, Consumer<Reducing> narrowing, Resources resources) {
    Reducing reducing = new Reducing(problem, resources);
    Optional<Step> whole = reducing.byOneFlow().or(() -> reducing.shrink().reduce());
    if (whole.isEmpty()) {
      narrowing.accept(reducing);
    }
    return new Pieces(reducing, whole, 0, resources);
  }

  /** A case may have no cut at all. */
  static Pieces ofCase(Remainder problem, int depth, Resources resources) {
    Reducing reducing = new Reducing(problem, resources).shrink();
    return new Pieces(
        reducing, Leaves.ofNoCut(reducing.problem()).or(reducing::reduce), depth, resources);
  }

  private Pieces(Reducing reduced, Optional<Step> whole, int depth, Resources resources) {
    this.whole = whole;
    log = reduced.log();
    isRoot = depth == 0;
    if (whole.isPresent()) {
      bound = upper = whole.get().bound();
      return;
    }
    for (Piece piece : Piece.split(reduced.instance())) {
      if (piece.instance().demands().pairCount() > 0) {
        boolean isAll = piece.instance() == reduced.instance();
        Remainder problem = isAll ? reduced.problem() : reduced.problem().only(piece.edges());
        // A piece of a directed problem may have nothing directed in it.
        Instance own =
            piece.instance().isDirected() && problem.isPlain()
                ? problem.instance()
                : piece.instance();
        pieces.add(new Cases(problem, own, depth, resources));
      }
    }
    pieces.forEach(piece -> count(piece, 1));
    pieces.stream().filter(Cases::isOpen).forEach(open::add);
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

  /**
   * Gives the most promising piece a step, and returns its work. It must be open.
   *
   * @param isInReach whether the problem's value is known to be the target at least
   */
  long refine(long target, boolean isInReach) {
    Cases piece = open.remove();
    long lack = target - bound;
    count(piece, -1);
    try {
      return piece.refine(piece.bound() + lack, isInReach && open.isEmpty());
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
    if (whole.isPresent() || (pieces.size() == 1 && !isRoot)) {
      return log.before(whole.orElseGet(() -> pieces.get(0).step()));
    }
    Text json = Text.of("\"pieces\":[");
    String separator = "";
    LongHashSet needs = new LongHashSet();
    long sum = 0;
    for (Cases piece : pieces) {
      Step step = piece.step();
      long[] edges = piece.keys().filter(step.needs()::contains).toArray();
      needs.addAll(edges);
      json.then(separator + "{\"edges\":" + Step.list(LongStream.of(edges)) + ",\n\"proof\":")
          .then(step.json())
          .then("}");
      separator = ",\n";
      sum += step.bound();
    }
    return log.before(new Step(sum, json.then("]"), needs));
  }
}
