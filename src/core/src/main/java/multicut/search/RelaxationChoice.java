package multicut.search;

import java.util.Optional;
import multicut.bound.pricing.PartPricing;
import multicut.graph.Footprint;
import multicut.graph.Graph;
import multicut.graph.Instance;

/**
 * Picks the labelling program while its labels are few enough, and else a packing of rows, which
 * may hand over to prices on parts, in the whole graph or in districts. Many terminals with all
 * pairs get territories, which may hand over to shared labels.
 *
 * @param labels the most labels at first; shared labels that follow territories get twice as many
 * @param maxLabels the most labels once the bound has stalled; a large graph gets fewer
 * @param room how many territories may hold an edge, on average; or 0 for no territories
 */
record RelaxationChoice(ProblemKind kind, int labels, int maxLabels, Parts parts, int room) {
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

  /** On an edge, a territory takes the memory of so many labels. */
  private static final int LABELS_PER_TERRITORY = 2;

  private static final int FIRST_ROOM = Labels.FEWEST_SHARED / LABELS_PER_TERRITORY;

  /** Territories that need more contest one large part, where shared labels are faster. */
  private static final int MAX_ROOM = 16;

  RelaxationChoice(ProblemKind kind, int labels, int maxLabels) {
    this(kind, labels, maxLabels, Parts.NEVER);
  }

  RelaxationChoice(ProblemKind kind, int labels, int maxLabels, Parts parts) {
    this(kind, labels, maxLabels, parts, 0);
  }

  static RelaxationChoice usual(ProblemKind kind, Instance instance) {
    int labels = kind.labelsAtFirst(instance);
    Parts parts = kind.suitsParts(instance) ? Parts.AFTER_ROWS : Parts.NEVER;
    return kind.sharesLabels(instance, labels)
        ? new RelaxationChoice(kind, Labels.FEWEST_SHARED, MAX_LABELS, parts, FIRST_ROOM)
        : new RelaxationChoice(kind, labels, MAX_LABELS, parts);
  }

  Relaxation of(Instance instance) {
    if (hasTerritories(instance)) {
      return new TerritoryRelaxation(instance, room);
    }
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
    if (hasTerritories(instance)) {
      return Footprint.GRAPH.of(graph) + TerritoryRelaxation.bytesFor(graph, room);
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
    if (hasTerritories(instance)) {
      return Optional.empty();
    }
    int more = sharesLabels(instance) ? Math.min(2 * labels, maxLabels) : maxLabels;
    return kind.labelling(instance, affordable(more, instance))
        .filter(found -> found.labelCount() > labels && parts != Parts.NOW)
        .map(found -> new RelaxationChoice(kind, more, maxLabels, parts));
  }

  /**
   * The choice that takes over from cramped territories: twice the room, or else twice the labels,
   * shared. There is none if the graph is too large for both.
   */
  Optional<RelaxationChoice> roomier(Instance instance) {
    int asLabels = 2 * room * LABELS_PER_TERRITORY;
    if (room < MAX_ROOM && affordable(asLabels, instance) == asLabels) {
      return Optional.of(new RelaxationChoice(kind, labels, maxLabels, parts, 2 * room));
    }
    return new RelaxationChoice(kind, labels, maxLabels, parts).stronger(instance);
  }

  boolean sharesLabels(Instance instance) {
    return !hasTerritories(instance) && kind.sharesLabels(instance, labels);
  }

  private boolean hasTerritories(Instance instance) {
    return room > 0 && instance.demands().isAllPairs();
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
    return new RelaxationChoice(kind, labels, maxLabels, other, room);
  }

  private static int affordable(int wanted, Instance instance) {
    int fitting = MAX_ENTRIES / instance.graph().edgeCount();
    return Math.min(wanted, Math.max(ALWAYS_AFFORDABLE, fitting));
  }
}
