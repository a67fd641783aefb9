package multicut.reduce;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.Function;
import java.util.stream.Stream;
import multicut.graph.Cut;
import multicut.graph.Goal;
import multicut.graph.Search;
import org.jspecify.annotations.Nullable;

/**
 * Searches each piece of a kernel on its own. The next is the one with the widest gap for the work
 * that it has had, so that one hard piece does not leave all the easy ones unsolved.
 */
public final class PiecewiseSearch implements Search {
  private record Task(Piece piece, Search search, long steps) {
    double promise() {
      double work = (steps + 1.0) * piece.edges().length;
      return (search.weight() - search.lowerBound()) / work;
    }
  }

  private static final double ROUND_DOWN = 1 - 1e-12;

  private final Reduction reduction;
  private final List<Task> tasks;
  private final PriorityQueue<Task> open =
      new PriorityQueue<>(Comparator.comparingDouble(Task::promise).reversed());
  private final boolean eachOnItsOwn;
  private long weight;
  private long bound;
  private @Nullable Cut lifted;

  public PiecewiseSearch(Reduction reduction, Function<Piece, Search> method) {
    this(reduction, Piece.split(reduction.kernel()), method);
  }

  /** The pieces are those of {@link Piece#split}. */
  public PiecewiseSearch(Reduction reduction, List<Piece> pieces, Function<Piece, Search> method) {
    this(reduction, pieces, method, false);
  }

  /**
   * A search that is done only when every piece meets the goal, however light it is in the whole.
   */
  public static PiecewiseSearch eachOnItsOwn(Reduction reduction, Function<Piece, Search> method) {
    return new PiecewiseSearch(reduction, Piece.split(reduction.kernel()), method, true);
  }

  private PiecewiseSearch(
      Reduction reduction,
      List<Piece> pieces,
      Function<Piece, Search> method,
      boolean eachOnItsOwn) {
    this.eachOnItsOwn = eachOnItsOwn;
    this.reduction = reduction;
    tasks = pieces.stream().map(piece -> new Task(piece, method.apply(piece), 0)).toList();
    weight = reduction.offset();
    bound = reduction.offset();
    tasks.forEach(task -> count(task, 1));
    open.addAll(tasks);
  }

  @Override
  public Cut best() {
    if (lifted == null || lifted.weight() != weight) {
      BitSet edges = new BitSet();
      tasks.forEach(task -> task.piece.liftInto(edges, task.search.best()));
      lifted = reduction.lift(new Cut(edges, weight - reduction.offset()));
    }
    return lifted;
  }

  @Override
  public long weight() {
    return weight;
  }

  @Override
  public long lowerBound() {
    return bound;
  }

  @Override
  public boolean meets(Goal goal) {
    // Pieces that are still open come first, so that the others are looked at only at the end.
    return Search.super.meets(goal)
        && (!eachOnItsOwn
            || Stream.concat(open.stream(), tasks.stream())
                .allMatch(task -> task.search.meets(goal)));
  }

  @Override
  public void advance(Goal goal) {
    if (open.isEmpty()) {
      open.addAll(tasks);
    }
    // A piece may keep a gap in proportion to its weight, or more if the others leave room.
    double slack = (weight - goal.boundFor(weight)) * ROUND_DOWN / (weight - reduction.offset());
    Goal proportional = own -> own - (long) (Math.min(slack, ROUND_DOWN) * own);
    Task task = open.remove();
    count(task, -1);
    try {
      Goal share = eachOnItsOwn ? goal : proportional.or(goal.besides(weight, bound));
      if (!task.search.meets(share)) {
        task.search.advance(share);
        open.add(new Task(task.piece, task.search, task.steps + 1));
      } else {
        task.search.release();
      }
    } finally {
      count(task, 1);
    }
  }

  @Override
  public void release() {
    tasks.forEach(task -> task.search.release());
  }

  private void count(Task task, int sign) {
    weight += sign * task.search.weight();
    bound += sign * task.search.lowerBound();
  }
}
