package multicut.bound.pricing;

import com.carrotsearch.hppc.IntArrayList;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import multicut.graph.Graph;
import multicut.graph.Instance;

/**
 * Chooses the terminal on which a {@link PartSearch} branches: one that a set would miss, and whose
 * partners it would miss, so that either answer costs much excess. No bound rests on the choice.
 */
final class Rivalry {
  static final int NONE = -1;

  private final Instance instance;

  /** By terminal, the most excess that a set can lose with it. Always positive. */
  private final double[] worth;

  Rivalry(Instance instance, Prices prices) {
    this.instance = instance;
    Graph graph = instance.graph();
    worth = new double[instance.terminalCount()];
    for (int terminal = 0; terminal < worth.length; terminal++) {
      int vertex = instance.vertexOf(terminal);
      long sum = prices.surplus()[vertex];
      for (int arc = graph.firstArc(vertex); arc < graph.endArc(vertex); arc++) {
        sum += prices.capacity()[graph.twin(arc)];
      }
      worth[terminal] = (double) Math.max(1, sum);
    }
  }

  /** One of the terminals at these vertices, or {@link #NONE} if they hold no pair. */
  int keenest(IntPredicate holdsVertex) {
    double[] held = new double[worth.length];
    for (int terminal = 0; terminal < held.length; terminal++) {
      held[terminal] = holdsVertex.test(instance.vertexOf(terminal)) ? worth[terminal] : 0;
    }
    return best(terminal -> held[terminal] > 0 ? held[terminal] * ofPartners(terminal, held) : 0);
  }

  /** Terminals that hold an end of every pair, each the keenest once the earlier ones are gone. */
  int[] cover() {
    double[] rivals = new double[worth.length];
    int[] openPairs = new int[worth.length];
    Arrays.setAll(rivals, terminal -> ofPartners(terminal, worth));
    Arrays.setAll(openPairs, terminal -> instance.demands().partners(terminal).length);
    IntToDoubleFunction score =
        terminal -> openPairs[terminal] > 0 ? worth[terminal] * Math.max(1, rivals[terminal]) : 0;
    IntArrayList cover = new IntArrayList();
    for (int next = best(score); next != NONE; next = best(score)) {
      cover.add(next);
      openPairs[next] = 0;
      for (int partner : instance.demands().partners(next)) {
        openPairs[partner]--;
        rivals[partner] -= worth[next];
      }
    }
    return cover.toArray();
  }

  /** The terminal of the highest positive score, or {@link #NONE}. */
  private int best(IntToDoubleFunction scoreOf) {
    int best = NONE;
    double bestScore = 0;
    for (int terminal = 0; terminal < worth.length; terminal++) {
      double score = scoreOf.applyAsDouble(terminal);
      if (score > bestScore) {
        bestScore = score;
        best = terminal;
      }
    }
    return best;
  }

  private double ofPartners(int terminal, double[] held) {
    double sum = 0;
    for (int partner : instance.demands().partners(terminal)) {
      sum += held[partner];
    }
    return sum;
  }
}
