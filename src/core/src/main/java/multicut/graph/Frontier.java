package multicut.graph;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.PriorityQueue;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import multicut.resources.Memory;
import org.jspecify.annotations.Nullable;

/**
 * The nodes of a branch-and-bound tree that wait their turn. The least bound goes first. When the
 * queue is full or memory is short, new nodes go on a stack instead and are taken before the queue:
 * the search dives depth first, which needs little memory.
 *
 * <p>Invariant: no node that is waiting or {@linkplain #close closed} has a bound below {@link
 * #leastBound}. Whoever takes a node must count its bound until it is closed or split.
 */
public final class Frontier<N extends Frontier.Node> {
  /** A set of solutions. */
  public interface Node {
    /** None of its solutions is cheaper. */
    long bound();

    /** The memory that it holds while it waits. */
    long bytes();
  }

  private static final long QUEUE_BYTES = 200L << 20;

  private final PriorityQueue<N> queue;
  private final Deque<N> dive = new ArrayDeque<>();
  private final Memory memory;
  private final Memory.Lease waiting;
  private long leastClosed = Long.MAX_VALUE;

  /** The tie-break orders nodes of equal bound. */
  public Frontier(Comparator<N> tieBreak, Memory memory) {
    queue = new PriorityQueue<>(Comparator.<N>comparingLong(Node::bound).thenComparing(tieBreak));
    this.memory = memory;
    waiting = memory.lease(0);
  }

  public void add(N node) {
    add(node, UnaryOperator.identity());
  }

  /** If memory is short, the node is kept in the smaller form that the operator gives it. */
  public void add(N node, UnaryOperator<N> shrink) {
    boolean roomy = memory.hasRoomFor(node.bytes());
    N kept = roomy ? node : shrink.apply(node);
    waiting.add(kept.bytes());
    if (roomy && waiting.bytes() <= QUEUE_BYTES) {
      queue.add(kept);
    } else {
      dive.push(kept);
    }
  }

  /** The node that {@link #take} would return, or null if none waits. */
  public @Nullable N peek() {
    return dive.isEmpty() ? queue.peek() : dive.peek();
  }

  public N take() {
    N node = dive.isEmpty() ? queue.remove() : dive.pop();
    waiting.add(-node.bytes());
    return node;
  }

  /** The nodes that wait, in no order. */
  public Stream<N> waiting() {
    return Stream.concat(queue.stream(), dive.stream());
  }

  /** Records the bound of solutions that will not be searched. */
  public void close(long bound) {
    leastClosed = Math.min(leastClosed, bound);
  }

  /** Over the waiting and the closed nodes. The largest long if there is none. */
  public long leastBound() {
    long least = Math.min(leastClosed, queue.isEmpty() ? Long.MAX_VALUE : queue.element().bound());
    return dive.stream().mapToLong(Node::bound).reduce(least, Math::min);
  }

  /** Forgets every node, the closed ones too, so that the search can start again from its root. */
  public void clear() {
    queue.clear();
    dive.clear();
    waiting.close();
    leastClosed = Long.MAX_VALUE;
  }
}
