package multicut.search;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import multicut.graph.Cut;
import multicut.graph.Goal;
import multicut.graph.Graph;
import multicut.graph.Search;
import multicut.presolve.Piece;
import multicut.presolve.Reduction;
import multicut.resources.Exhausted;
import multicut.resources.Resources;
import org.jspecify.annotations.Nullable;

/**
 * Searches each piece of a kernel on its own. The next turn goes to the piece whose gap is largest
 * compared with the work spent on it so far, so that one hard piece does not starve the easy ones.
 *
 * <p>Invariant: the weight and the bound are the reduction's offset plus the sums over the pieces.
 */
public final class PiecewiseSearch implements Search {
  private record Task(Piece piece, Search search, long steps) {
    boolean isSmall() {
      int edges = piece.edges().length;
      return edges <= SMALL_EDGES && edges * piece.instance().terminalCount() <= SMALL_LABELS;
    }

    double promise() {
      double work = (steps + 1.0) * piece.edges().length;
      return (search.weight() - search.lowerBound()) / work;
    }
  }

  private static final double ROUND_DOWN = 1 - 1e-12;

  /**
   * In a {@link #sweep}: a piece's most edges, edges times terminals, and steps, and its memory
   * meanwhile.
   */
  private static final int SMALL_EDGES = 1000;

  private static final int SMALL_LABELS = 50_000;

  private static final int SMALL_STEPS = 200;
  private static final long SMALL_BYTES = 4 << 20;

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

  /** Only small pieces take part, since each of them cannot keep two threads busy. */
  @Override
  public void sweep(Resources resources) {
    List<Task> small =
        tasks.stream()
            .filter(Task::isSmall)
            .sorted(Comparator.comparingInt(task -> -task.piece.edges().length))
            .toList();
    if (!resources.memory().hasRoomFor(SMALL_BYTES * resources.workers().lanes())) {
      return;
    }
    try {
      changing(
          () ->
              resources.mapLeasing(
                  small.size(), SMALL_BYTES, at -> headStart(small.get(at).search)));
    } catch (Exhausted stopped) {
      // Each piece keeps what it has, and the next step finds that time or memory is up.
    }
  }

  private static Search headStart(Search search) {
    search.runSteps(SMALL_STEPS, Goal.within(0));
    search.release();
    return search;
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
  public double[] gapByEdge(int edgeCount) {
    double[] inKernel = new double[reduction.kernel().graph().edgeCount()];
    for (Task task : tasks) {
      int[] edges = task.piece.edges();
      double[] own = task.search.gapByEdge(edges.length);
      IntStream.range(0, edges.length).forEach(at -> inKernel[edges[at]] += own[at]);
    }
    double[] gap = new double[edgeCount];
    for (int edge = 0; edge < edgeCount; edge++) {
      int image = reduction.edgeMap()[edge];
      // Of the edges that were merged into one, the first takes its whole amount.
      if (image >= 0) {
        gap[edge] = inKernel[image];
        inKernel[image] = 0;
      }
    }
    return gap;
  }

  @Override
  public BitSet idleEdges(Graph graph) {
    BitSet idle = new BitSet();
    for (Task task : tasks) {
      task.search.idleEdges(task.piece.instance().graph()).stream()
          .forEach(edge -> idle.set(task.piece.edges()[edge]));
    }
    return idle.isEmpty() ? idle : reduction.behind(idle, graph);
  }

  @Override
  public boolean meets(Goal goal) {
    // An open piece is the likeliest to fail the test, so those are tried first.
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
    // The goal allows the whole some gap. A piece gets its share by weight, or more if the others
    // need less.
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
    assert bound <= weight : "a proven bound exceeds a cut";
  }

  @Override
  public void suggest(BitSet edges) {
    BitSet images = reduction.images(edges);
    changing(() -> tasks.forEach(task -> task.search.suggest(task.piece.restrict(images))));
  }

  /** Keeps the sums true, and the queue in the order of the pieces' gaps. */
  private void changing(Runnable change) {
    List<Task> waiting = List.copyOf(open);
    open.clear();
    tasks.forEach(task -> count(task, -1));
    try {
      change.run();
    } finally {
      tasks.forEach(task -> count(task, 1));
      open.addAll(waiting);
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
