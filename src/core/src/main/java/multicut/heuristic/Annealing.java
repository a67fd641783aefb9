package multicut.heuristic;

import com.carrotsearch.hppc.IntArrayList;
import java.util.SplittableRandom;
import multicut.graph.Cut;
import multicut.graph.Instance;
import multicut.graph.MinimalCut;
import multicut.resources.Deadline;

/**
 * Simulated annealing on the parts of a multicut. A move takes one end of a cut edge across it. A
 * terminal that moves <em>evicts</em> its partners in the new part, each into a part of its own, so
 * parts split and merge as terminals trade places.
 *
 * <p>Invariant: no part holds a pair.
 */
final class Annealing {
  private final Instance instance;

  private final SplittableRandom random;
  private final MovableParts parts;
  private final int[] partOfTerminal;
  private final IntArrayList evicted = new IntArrayList();

  Annealing(Instance instance, Cut start, SplittableRandom random) {
    this.instance = instance;
    this.random = random;
    parts = new MovableParts(instance.graph(), start.edges());
    partOfTerminal = new int[instance.terminalCount()];
    for (int terminal = 0; terminal < partOfTerminal.length; terminal++) {
      partOfTerminal[terminal] = parts.of(instance.vertexOf(terminal));
    }
  }

  /** Tries so many moves while it cools, and returns the cut that it ends with. */
  Cut run(double temperature, long moves, Deadline deadline) {
    MovableParts.Proposal move = this::tryMove;
    Cooling.run(
        temperature,
        moves,
        random,
        deadline,
        (bits, allowance) -> parts.proposeAtBorder(bits, allowance, move));
    assert instance.isSeparatedBy(parts.cut()) : "a part holds a pair";
    return MinimalCut.near(instance, parts.cut());
  }

  /** Makes the move if it adds at most the allowance to the cut. */
  private void tryMove(int vertex, int into, double allowance) {
    long cost = parts.weightTo(vertex, parts.of(vertex)) - parts.weightTo(vertex, into);
    if ((double) cost > allowance) {
      return;
    }
    int terminal = instance.terminalAt(vertex);
    evicted.elementsCount = 0;
    if (terminal != Instance.NO_TERMINAL) {
      if (instance.demands().isAllPairs()) {
        // It would only trade names with the terminal that is there.
        return;
      }
      for (int partner : instance.demands().partners(terminal)) {
        if (partOfTerminal[partner] == into) {
          cost += parts.weightTo(instance.vertexOf(partner), into);
          if ((double) cost > allowance) {
            return;
          }
          evicted.add(instance.vertexOf(partner));
        }
      }
    }
    for (int at = 0; at < evicted.size(); at++) {
      move(evicted.get(at), parts.newPart());
    }
    move(vertex, into);
  }

  private void move(int vertex, int into) {
    parts.move(vertex, into);
    if (instance.isTerminal(vertex)) {
      partOfTerminal[instance.terminalAt(vertex)] = into;
    }
  }
}
