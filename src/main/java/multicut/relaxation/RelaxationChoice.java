package multicut.relaxation;

import java.util.Optional;
import multicut.graph.Footprint;
import multicut.graph.Graph;
import multicut.graph.Instance;
import multicut.parts.PartPricing;

/**
 * Picks the labelling program while its labels are few enough, and else a packing of rows, which
 * may hand over to prices on parts.
 *
 * @param labels the most labels at first
 * @param maxLabels the most labels once the bound has stalled; a large graph gets fewer
 */
record RelaxationChoice(ProblemKind kind, int labels, int maxLabels, Parts parts) {
  /**
   * The turns that rows and a {@link PartRelaxation} take, in this order. Parts prove less than
   * rows until their last rounds, so slow rounds wait until the rows have stalled.
   */
  enum Parts {
    AFTER_SOME_ROWS(0),
    IF_QUICK(1),
    AFTER_STALL(0),
    EVEN_IF_SLOW(4),
    NEVER(0);

    /** How much work a round of parts may take, or 0 in a turn of the rows. */
    private final int patience;

    Parts(int patience) {
      this.patience = patience;
    }
  }

  /** The most labels × edges in one program. Each takes about 50 bytes. */
  private static final int MAX_ENTRIES = 4_000_000;

  private static final int MAX_LABELS = 256;
  private static final int ALWAYS_AFFORDABLE = 8;

  RelaxationChoice(ProblemKind kind, int labels, int maxLabels) {
    this(kind, labels, maxLabels, Parts.NEVER);
  }

  static RelaxationChoice usual(ProblemKind kind, Instance instance) {
    return new RelaxationChoice(
        kind,
        kind.labelsAtFirst(instance),
        MAX_LABELS,
        kind.suitsParts(instance) ? Parts.AFTER_SOME_ROWS : Parts.NEVER);
  }

  Relaxation of(Instance instance) {
    return kind.labelling(instance, affordable(labels, instance))
        .map(found -> found.build().get())
        .orElseGet(
            () ->
                parts.patience > 0
                    ? new PartRelaxation(instance, parts.patience)
                    : new PathRelaxation(instance, kind));
  }

  /** The most memory that a relaxation of this instance, or of a kernel of it, holds. */
  long bytesFor(Instance instance) {
    Graph graph = instance.graph();
    if (graph.edgeCount() == 0) {
      return 0;
    }
    boolean alwaysLabels = instance.demands().isAllPairs() && !instance.isDirected();
    int most = alwaysLabels ? Math.min(labels, instance.terminalCount()) : labels;
    int count = kind.labelling(instance, most).map(ProblemKind.Labelling::labelCount).orElse(most);
    long entries =
        Math.min(
            (long) count * graph.edgeCount(),
            Math.max(MAX_ENTRIES, (long) ALWAYS_AFFORDABLE * graph.edgeCount()));
    long labelling = kind.labelFootprint().of(graph) * entries / graph.edgeCount();
    long other = parts.patience > 0 ? PartPricing.bytesFor(graph) : PathRelaxation.bytesFor(graph);
    return Footprint.GRAPH.of(graph) + Math.max(labelling, alwaysLabels ? 0 : other);
  }

  /** The choice that gives this instance a stronger relaxation, if there is one. */
  Optional<RelaxationChoice> stronger(Instance instance) {
    return kind.labelling(instance, affordable(maxLabels, instance))
        .filter(found -> found.labelCount() > labels && parts.patience == 0)
        .map(found -> new RelaxationChoice(kind, maxLabels, maxLabels, parts));
  }

  /** The choice of the next of the {@link Parts} turns. */
  RelaxationChoice nextTurn() {
    Parts next =
        switch (parts) {
          case AFTER_SOME_ROWS -> Parts.IF_QUICK;
          case IF_QUICK -> Parts.AFTER_STALL;
          case AFTER_STALL -> Parts.EVEN_IF_SLOW;
          case EVEN_IF_SLOW, NEVER -> Parts.NEVER;
        };
    return new RelaxationChoice(kind, labels, maxLabels, next);
  }

  private static int affordable(int wanted, Instance instance) {
    int fitting = MAX_ENTRIES / instance.graph().edgeCount();
    return Math.min(wanted, Math.max(ALWAYS_AFFORDABLE, fitting));
  }
}
