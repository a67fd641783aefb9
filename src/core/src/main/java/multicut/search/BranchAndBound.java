package multicut.search;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import multicut.graph.Frontier;
import multicut.resources.Memory;
import multicut.resources.Resources;

/**
 * The tree of branch and bound (Land and Doig, 1960), for multicuts and for budgets. It keeps a few
 * nodes active, as memory allows, and the others in a {@link Frontier}. A subclass says what a node
 * is.
 *
 * <p>Invariant: every solution lies in a node that is active, waiting or closed, also after a step
 * that ran out of time or memory. So the least of their bounds is proven.
 *
 * @param <W> a node that waits its turn
 * @param <A> a node that is worked on
 */
public abstract class BranchAndBound<W extends Frontier.Node, A> {
  /** Nodes worked on side by side. It is fixed so that the number of threads changes no result. */
  private static final int WIDTH = 4;

  protected final Resources resources;
  protected final Frontier<W> frontier;
  private final Map<A, Memory.Lease> active = new LinkedHashMap<>();

  /**
   * @param tieBreak orders waiting nodes of equal bound
   */
  protected BranchAndBound(Comparator<W> tieBreak, Resources resources) {
    this.resources = resources;
    frontier = new Frontier<>(tieBreak, resources.memory());
  }

  /** Closes a node that meets the goal, or else prepares it for work, at little cost. */
  protected abstract Optional<A> closeOrOpen(W node);

  /** The most memory that the node holds while it is active. */
  protected abstract long bytesOf(A node);

  /** The form in which a node waits if memory is short. */
  protected abstract W shrunk(W node);

  /** Gives each node a step of work, and {@linkplain #replace replaces} those that are done. */
  protected abstract void work(List<A> batch);

  /** Whether every node is closed. */
  public final boolean isDone() {
    return active.isEmpty() && frontier.peek() == null;
  }

  /** Forgets every node, and gives back its memory. */
  public void release() {
    active.values().forEach(Memory.Lease::close);
    active.clear();
    frontier.clear();
  }

  protected final void step() {
    resources.deadline().check();
    for (W next; active.size() < WIDTH && (next = frontier.peek()) != null; frontier.take()) {
      Optional<A> node = closeOrOpen(next);
      if (node.isPresent()) {
        long bytes = bytesOf(node.get());
        if (!active.isEmpty() && !resources.memory().hasRoomFor(bytes)) {
          break;
        }
        active.put(node.get(), resources.memory().lease(bytes));
      }
    }
    work(active());
  }

  protected final List<A> active() {
    return List.copyOf(active.keySet());
  }

  /** The caller closes whatever solutions of the node its successors do not hold. */
  protected final void replace(A node, List<W> successors) {
    // The node stays active until all are queued, since queueing can run out of memory.
    successors.forEach(next -> frontier.add(next, this::shrunk));
    Objects.requireNonNull(active.remove(node)).close();
  }
}
