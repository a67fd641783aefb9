package multicut.relaxation;

import java.util.Optional;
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

  private static final int ALWAYS_AFFORDABLE = 8;

  Relaxation of(Instance instance) {
    return Labels.of(instance, affordable(labels, instance))
        .<Relaxation>map(found -> new LabellingRelaxation(instance, found))
        .orElseGet(() -> new PathRelaxation(instance));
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
