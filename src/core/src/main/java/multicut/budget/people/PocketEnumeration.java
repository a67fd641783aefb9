package multicut.budget.people;

import com.carrotsearch.hppc.IntArrayList;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.stream.IntStream;
import multicut.graph.Graph;
import multicut.graph.Partition;

/**
 * Lists the pockets within a budget that exceed a yield. From each of the {@link Seeds} it decides
 * one neighbour after another: lost, or served. Losing one raises the cost, or else it leaves no
 * choice. That is Marx's enumeration of important separators (2006), of which a seed has at most
 * 4^k with k links. A large seed is near the budget already, and has far fewer.
 *
 * <p>Invariant: every such pocket that holds a finished seed has been added. So a set that comes to
 * hold one is dropped. Easy seeds finish first, and thus hem in the hard ones.
 */
final class PocketEnumeration {
  /**
   * A seed that takes more work than this goes to the back, for as many turns as there are entries.
   */
  private static final long[] WORK_BY_TURN = {5_000, 50_000, 500_000};

  private record Turn(int seed, int number) {}

  /** The state before a neighbour was lost. */
  private record Decision(
      LostSet.Mark mark, int node, int next, int neighbours, int served, boolean hasAlternative) {}

  private final Graph links;
  private final Pockets pockets;
  private final long budget;
  private final Yield yield;
  private final LostSet lost;
  private final LostSet.Mark empty;
  private final Partition seedOf;
  private final int[][] seeds;
  private final Deque<Turn> turns = new ArrayDeque<>();
  private final BitSet finished = new BitSet();

  /** By seed, how many of its nodes are lost. */
  private final int[] lostOfSeed;

  private final Deque<Decision> decisions = new ArrayDeque<>();
  private final IntArrayList neighbours = new IntArrayList();
  private final IntArrayList served = new IntArrayList();
  private final boolean[] isServed;

  /** The first of the neighbours that is undecided. */
  private int next;

  private boolean isPlanted;
  private long turnEnds;

  PocketEnumeration(Catchment catchment, Pockets pockets, long budget, Yield yield) {
    links = catchment.links();
    this.pockets = pockets;
    this.budget = budget;
    this.yield = yield;
    lost = new LostSet(catchment);
    empty = lost.mark();
    seedOf = Seeds.of(catchment, yield);
    seeds = seedOf.members();
    lostOfSeed = new int[seeds.length];
    isServed = new boolean[catchment.nodeCount()];
    isServed[Catchment.FACILITY] = true;
    IntStream.range(0, seeds.length).forEach(seed -> turns.add(new Turn(seed, 0)));
  }

  long budget() {
    return budget;
  }

  Yield leastYield() {
    return yield;
  }

  boolean isDone() {
    return turns.isEmpty();
  }

  /** Goes on for about this much work, and returns how much it was. */
  long advance(long work) {
    long start = lost.work();
    while (!turns.isEmpty() && lost.work() - start < work) {
      Turn turn = turns.element();
      if (!(isPlanted ? decide() : plant(turn))) {
        finished.set(turn.seed);
        endTurn();
      } else if (turn.number < WORK_BY_TURN.length && lost.work() > turnEnds && turns.size() > 1) {
        turns.add(new Turn(turn.seed, turn.number + 1));
        endTurn();
      }
    }
    if (turns.isEmpty()) {
      pockets.complete(budget, yield);
    }
    return lost.work() - start;
  }

  /** Returns false if no pocket that is still missing holds the seed. */
  private boolean plant(Turn turn) {
    isPlanted = true;
    turnEnds = lost.work() + WORK_BY_TURN[Math.min(turn.number, WORK_BY_TURN.length - 1)];
    return Arrays.stream(seeds[turn.seed]).allMatch(this::lose);
  }

  private void endTurn() {
    restore(new Decision(empty, Catchment.FACILITY, 0, 0, 0, false));
    decisions.clear();
    turns.remove();
    isPlanted = false;
  }

  /**
   * Decides the next neighbour, or adds the pocket if there is none. Returns false when the seed is
   * finished.
   */
  private boolean decide() {
    while (next < neighbours.size()
        && (lost.has(neighbours.get(next)) || isServed[neighbours.get(next)])) {
      next++;
    }
    if (next == neighbours.size()) {
      Yield own = new Yield(lost.people(), lost.cost());
      if (own.exceeds(yield)) {
        pockets.add(Pocket.of(lost.toBitSet(), own));
      }
      return backtrack();
    }
    int node = neighbours.get(next++);
    LostSet.Mark mark = lost.mark();
    int known = neighbours.size();
    boolean isPossible = lose(node);
    decisions.push(new Decision(mark, node, next, known, served.size(), lost.cost() > mark.cost()));
    return isPossible || backtrack();
  }

  /** Goes back to the last node that may be served instead. Returns false if there is none. */
  private boolean backtrack() {
    while (!decisions.isEmpty()) {
      Decision last = decisions.pop();
      if (last.hasAlternative) {
        restore(last);
        isServed[last.node] = true;
        served.add(last.node);
        return true;
      }
    }
    return false;
  }

  /** Returns false if that is over budget, or loses a served node or a finished seed. */
  private boolean lose(int node) {
    int before = lost.size();
    boolean isPossible = lost.add(node, budget);
    for (int at = before; at < lost.size(); at++) {
      int added = lost.node(at);
      int seed = seedOf.of(added);
      isPossible &= !isServed[added];
      if (seed != Catchment.NONE) {
        isPossible &= ++lostOfSeed[seed] < seeds[seed].length || !finished.get(seed);
      }
      for (int arc = links.firstArc(added); arc < links.endArc(added); arc++) {
        if (!lost.has(links.head(arc))) {
          neighbours.add(links.head(arc));
        }
      }
    }
    return isPossible;
  }

  private void restore(Decision before) {
    for (int at = before.mark.size(); at < lost.size(); at++) {
      if (seedOf.of(lost.node(at)) != Catchment.NONE) {
        lostOfSeed[seedOf.of(lost.node(at))]--;
      }
    }
    lost.undo(before.mark);
    next = before.next;
    neighbours.elementsCount = before.neighbours;
    while (served.size() > before.served) {
      isServed[served.removeLast()] = false;
    }
  }
}
