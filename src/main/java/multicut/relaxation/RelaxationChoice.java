package multicut.relaxation;

import java.util.Optional;
import multicut.graph.Footprint;
import multicut.graph.Graph;
import multicut.graph.Instance;
import multicut.parts.PartPricing;

/**
 * Picks the labelling program while its labels are few enough, and else a packing of rows, which
 * may hand over to prices on parts, in the whole graph or in districts.
 *
 * @param labels the most labels at first
 * @param maxLabels the most labels once the bound has stalled; a large graph gets fewer
 */
record RelaxationChoice(ProblemKind kind, int labels, int maxLabels, Parts parts) {
  /**
   * When a pair list with too many labels gets a {@link PartRelaxation}, or else a {@link
   * DistrictRelaxation}. A search goes through these stages in order.
   */
  enum Parts {
    AFTER_ROWS,
    NOW,
    DISTRICTS_AFTER_ROWS,
    DISTRICTS_NOW,
    NEVER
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
        kind.suitsParts(instance) ? Parts.AFTER_ROWS : Parts.NEVER);
  }

  Relaxation of(Instance instance) {
    return kind.labelling(instance, affordable(labels, instance))
        .map(found -> found.build().get())
        .orElseGet(
            () ->
                switch (parts) {
                  case NOW -> new PartRelaxation(instance);
                  case DISTRICTS_NOW -> new DistrictRelaxation(instance);
                  default -> new PathRelaxation(instance, kind);
                });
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
    long other =
        switch (parts) {
          case NOW -> PartPricing.bytesFor(graph);
          case DISTRICTS_NOW -> DistrictRelaxation.bytesFor(instance);
          default -> PathRelaxation.bytesFor(graph);
        };
    return Footprint.GRAPH.of(graph) + Math.max(labelling, alwaysLabels ? 0 : other);
  }

  /** The choice that gives this instance a stronger relaxation, if there is one. */
  Optional<RelaxationChoice> stronger(Instance instance) {
    int more = sharesLabels(instance) ? Math.min(2 * labels, maxLabels) : maxLabels;
    return kind.labelling(instance, affordable(more, instance))
        .filter(found -> found.labelCount() > labels && parts != Parts.NOW)
        .map(found -> new RelaxationChoice(kind, more, maxLabels, parts));
  }

  boolean sharesLabels(Instance instance) {
    return kind.sharesLabels(instance, labels);
  }

  /** The choice that takes over when rows have had their turn, or when prices give up. */
  RelaxationChoice successor() {
    return with(
        switch (parts) {
          case AFTER_ROWS -> Parts.NOW;
          case NOW -> Parts.DISTRICTS_AFTER_ROWS;
          case DISTRICTS_AFTER_ROWS -> Parts.DISTRICTS_NOW;
          case DISTRICTS_NOW, NEVER -> Parts.NEVER;
        });
  }

  RelaxationChoice withoutDistricts() {
    return parts == Parts.DISTRICTS_NOW ? successor() : this;
  }

  RelaxationChoice with(Parts other) {
    return new RelaxationChoice(kind, labels, maxLabels, other);
  }

  private static int affordable(int wanted, Instance instance) {
    int fitting = MAX_ENTRIES / instance.graph().edgeCount();
    return Math.min(wanted, Math.max(ALWAYS_AFFORDABLE, fitting));
  }
}
