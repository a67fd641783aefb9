package multicut.shortcuts;

import java.util.BitSet;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import multicut.directed.Multicuts;
import multicut.graph.BitSets;
import multicut.graph.Goal;
import multicut.graph.Graph;
import multicut.graph.Instance;
import multicut.graph.Search;
import multicut.model.Question;
import multicut.resources.Exhausted;
import multicut.resources.Resources;
import multicut.search.RelaxationSearch;

/**
 * Among filters of equal weight, looks for those with short detours. It solves again with each
 * street dearer by a small share of the nodes whose way runs over it. That share only stands in for
 * the detour, so a neighbourhood takes the new filters only if they really are better.
 *
 * <p>Invariant: no neighbourhood's filters get heavier, so every bound and certificate still holds.
 */
public final class TieBreak {
  /** The second search takes at most this many steps for each filter. */
  private static final int STEPS_PER_FILTER = 2;

  private final Question question;
  private final Instance instance;
  private final Detours detours;
  private final int[][] edges;

  private TieBreak(Question question, Instance instance) {
    this.question = question;
    this.instance = instance;
    detours = new Detours(question);
    edges = question.neighbourhoods().orElseThrow().edges();
  }

  /**
   * A multicut that weighs no more than this one, and has no needless edge if this has none.
   *
   * @param instance with the question's edges, and weights in the same proportions
   */
  public static BitSet of(Question question, Instance instance, BitSet cut, Resources resources) {
    try {
      resources.progress().enter("shortening detours");
      TieBreak ties = new TieBreak(question, instance);
      return ties.perturbed()
          .map(other -> ties.better(cut, ties.search(other, cut, resources)))
          .orElse(cut);
    } catch (Exhausted noRoom) {
      return cut;
    }
  }

  /** Absent if the weights leave no digits for the shares, and then hardly any cuts tie. */
  private Optional<Instance> perturbed() {
    Graph graph = instance.graph();
    // The shares of one neighbourhood add up to less than one unit of weight.
    long unit =
        1
            + Stream.of(edges)
                .mapToLong(own -> IntStream.of(own).mapToLong(detours::loadOf).sum())
                .max()
                .orElse(0);
    if (graph.totalWeight() + edges.length > Graph.MAX_TOTAL_WEIGHT / unit) {
      return Optional.empty();
    }
    return Optional.of(
        instance.withWeights(
            IntStream.range(0, graph.edgeCount())
                .mapToLong(edge -> unit * graph.weight(edge) + detours.loadOf(edge))
                .toArray()));
  }

  private BitSet search(Instance perturbed, BitSet cut, Resources resources) {
    Search search = RelaxationSearch.of(perturbed, resources);
    search.suggest(cut);
    search.sweep(resources);
    search.runSteps(STEPS_PER_FILTER * cut.cardinality(), Goal.within(0));
    search.release();
    return Multicuts.beside(question.existing().cut(), instance, search.best().edges()).edges();
  }

  private BitSet better(BitSet first, BitSet second) {
    double[][] ofFirst = detours.behind(BitSets.union(first, question.existing().cut()));
    double[][] ofSecond = detours.behind(BitSets.union(second, question.existing().cut()));
    BitSet best = (BitSet) first.clone();
    for (int at = 0; at < edges.length; at++) {
      long gain = weightIn(edges[at], first) - weightIn(edges[at], second);
      if (gain > 0
          || (gain == 0
              && DoubleStream.of(ofSecond[at]).sum() < DoubleStream.of(ofFirst[at]).sum())) {
        IntStream.of(edges[at]).forEach(edge -> best.set(edge, second.get(edge)));
      }
    }
    return best;
  }

  private long weightIn(int[] neighbourhood, BitSet cut) {
    return IntStream.of(neighbourhood).filter(cut::get).mapToLong(instance.graph()::weight).sum();
  }
}
