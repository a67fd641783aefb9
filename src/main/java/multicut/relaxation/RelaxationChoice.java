package multicut.relaxation;

import java.util.Optional;
import multicut.graph.Footprint;
import multicut.graph.Graph;
import multicut.graph.Instance;

/**
 * Picks the labelling program while its labels are few enough, and else multicommodity flows.
 *
 * @param labels the most labels at first
 * @param maxLabels the most labels once the bound has stalled; a large graph gets fewer
 */
record RelaxationChoice(int labels, int maxLabels) {
  static final RelaxationChoice DEFAULT = new RelaxationChoice(32, 256);

  /** Labels × edges. Each takes about 50 bytes. */
  private static final int MAX_ENTRIES = 4_000_000;

  /** Three points, two scratch arrays, and a warm start. */
  private static final Footprint PER_LABEL = new Footprint(28, 44);

  private static final int ALWAYS_AFFORDABLE = 8;

  Relaxation of(Instance instance) {
    return Labels.of(instance, affordable(labels, instance))
        .<Relaxation>map(found -> new LabellingRelaxation(instance, found))
        .orElseGet(() -> new PathRelaxation(instance));
  }

  /** The most that a relaxation of this instance, or of a kernel of it, holds. */
  long bytesFor(Instance instance) {
    Graph graph = instance.graph();
    if (graph.edgeCount() == 0) {
      return 0;
    }
    int most =
        instance.demands().isAllPairs() ? Math.min(labels, instance.terminalCount()) : labels;
    int count = Labels.of(instance, most).map(Labels::count).orElse(most);
    long entries =
        Math.min(
            (long) count * graph.edgeCount(),
            Math.max(MAX_ENTRIES, (long) ALWAYS_AFFORDABLE * graph.edgeCount()));
    long labelling = PER_LABEL.of(graph) * entries / graph.edgeCount();
    return Footprint.GRAPH.of(graph)
        + Math.max(labelling, instance.demands().isAllPairs() ? 0 : PathRelaxation.bytesFor(graph));
  }

  /** The choice that gives this instance a stronger relaxation, if there is one. */
  Optional<RelaxationChoice> stronger(Instance instance) {
    return Labels.of(instance, affordable(maxLabels, instance))
        .filter(found -> found.count() > labels)
        .map(found -> new RelaxationChoice(maxLabels, maxLabels));
  }

  private static int affordable(int wanted, Instance instance) {
    int fitting = MAX_ENTRIES / instance.graph().edgeCount();
    return Math.min(wanted, Math.max(ALWAYS_AFFORDABLE, fitting));
  }
}
