package multicut.search;

import multicut.bound.BoundEngine;
import multicut.bound.labelling.LabellingEngine;
import multicut.bound.labelling.TerritoryEngine;
import multicut.bound.packing.PackingEngine;
import multicut.bound.pricing.DistrictEngine;
import multicut.bound.pricing.PricingEngine;
import multicut.graph.Instance;
import multicut.resources.Technique;
import multicut.resources.Techniques;

/**
 * A bound engine and its size. {@link Strategy} says when a node goes from one stage to another.
 */
enum Stage {
  /** Each with at most so many labels, and more than the stage before allows. */
  LABELS_32(Technique.LABELS, 32),
  LABELS_64(Technique.LABELS, 64),
  LABELS_128(Technique.LABELS, 128),
  LABELS_256(Technique.LABELS, 256),

  /** So many territories may hold an edge, on average. */
  TERRITORIES(Technique.TERRITORIES, 8),

  /** Territories that need still more contest one large part, where shared labels are faster. */
  WIDE_TERRITORIES(Technique.TERRITORIES, 16),

  PACKING_BEFORE_PRICES(Technique.PACKING, 0),
  PRICES(Technique.PRICES, 0),
  PACKING_BEFORE_DISTRICTS(Technique.PACKING, 0),
  DISTRICTS(Technique.DISTRICTS, 0),
  PACKING(Technique.PACKING, 0);

  private final Technique technique;
  private final int size;

  Stage(Technique technique, int size) {
    this.technique = technique;
    this.size = size;
  }

  Technique technique() {
    return technique;
  }

  /** Whether its engine can bound the instance. */
  boolean suits(Instance instance) {
    return switch (technique) {
      case LABELS ->
          LabellingEngine.labelCount(instance, size) > (this == LABELS_32 ? 0 : size / 2);
      case TERRITORIES -> isMultiway(instance);
      case PRICES, DISTRICTS -> !instance.isDirected();
      default -> true;
    };
  }

  BoundEngine build(Instance instance, Techniques techniques) {
    return switch (technique) {
      case LABELS -> new LabellingEngine(instance, size);
      case TERRITORIES -> new TerritoryEngine(instance, size);
      case PRICES -> new PricingEngine(instance);
      case DISTRICTS -> new DistrictEngine(instance, techniques);
      default -> new PackingEngine(instance, techniques);
    };
  }

  /** The most memory that its engine holds on this instance, or on a kernel of it. */
  long bytesFor(Instance instance) {
    return switch (technique) {
      case LABELS -> LabellingEngine.bytesFor(instance, size);
      case TERRITORIES -> TerritoryEngine.bytesFor(instance.graph(), size);
      case PRICES -> PricingEngine.bytesFor(instance.graph());
      case DISTRICTS -> DistrictEngine.bytesFor(instance);
      default -> PackingEngine.bytesFor(instance.graph());
    };
  }

  /** Whether a step keeps two threads at work, so that nothing gains by running beside it. */
  boolean keepsThreadsBusy() {
    return technique == Technique.LABELS;
  }

  /** Undirected, with all pairs. */
  static boolean isMultiway(Instance instance) {
    return instance.demands().isAllPairs() && !instance.isDirected();
  }
}
