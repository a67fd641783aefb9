package multicut.search;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import multicut.bound.WarmStart;
import multicut.bound.packing.PackingEngine;
import multicut.graph.Cut;
import multicut.graph.Graph;
import multicut.graph.Instance;
import multicut.heuristic.Heuristic;
import multicut.heuristic.Rounding;
import multicut.presolve.Reduction;
import multicut.resources.Resources;
import multicut.resources.Technique;

/**
 * Drives a packing's fractional cut to a whole one. In a directed instance the program has a wide
 * face of optima, and the middle of that rounds badly. So each step makes the long edges a little
 * cheaper, which lengthens them further, as in the reweighted minimisation of Candès, Wakin and
 * Boyd (2008).
 *
 * @param from where a {@link PackingEngine} of the same instance stopped
 * @param enough it ends with a cut of this weight
 */
record Reweighting(WarmStart from, long enough) implements Heuristic {
  /**
   * An edge of length 1 first gets about this share off. The discount grows by a factor in each
   * step.
   */
  private static final double FIRST_DISCOUNT = 0.05;

  private static final double GROWTH = 1.15;
  private static final int MAX_STEPS = 30;

  /** Weights differ at random by up to this share, which breaks ties. */
  private static final double NOISE = 0.01;

  /** It ends when the weight in doubt is less than this share of the cut. */
  private static final double SETTLED = 0.003;

  @Override
  public Technique technique() {
    return Technique.REWEIGHTING;
  }

  @Override
  public long search(Instance instance, Cut start, Resources resources, Consumer<Cut> report) {
    long bytes = PackingEngine.bytesFor(instance.graph());
    return resources.memory().hasRoomFor(bytes)
        ? resources.memory().lease(bytes).during(() -> run(instance, start, resources, report))
        : 0;
  }

  private long run(Instance instance, Cut start, Resources resources, Consumer<Cut> report) {
    Graph graph = instance.graph();
    PackingEngine engine = new PackingEngine(instance, resources.techniques());
    engine.startFrom(from, Reduction.none(instance));
    double[] noise = new SplittableRandom(1).doubles(graph.edgeCount(), 1, 1 + NOISE).toArray();
    double[] lengths = engine.lengths();
    long work = 0;
    long best = start.weight();
    for (int step = 1;
        step <= MAX_STEPS
            && best > enough
            && doubt(graph, lengths) > SETTLED * (double) start.weight();
        step++) {
      double discount = FIRST_DISCOUNT * Math.pow(GROWTH, step);
      for (int edge = 0; edge < lengths.length; edge++) {
        engine
            .packing()
            .reweigh(
                edge, (double) graph.weight(edge) * noise[edge] / (1 + discount * lengths[edge]));
      }
      work += engine.step(start.weight(), resources);
      lengths = engine.lengths();
      Cut rounded = Rounding.near(instance, lengths);
      report.accept(rounded);
      best = Math.min(best, rounded.weight());
    }
    return work;
  }

  private static double doubt(Graph graph, double[] lengths) {
    return graph.weightOf(Arrays.stream(lengths).map(length -> length * (1 - length)).toArray());
  }
}
