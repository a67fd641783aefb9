package multicut.relaxation;

import java.util.List;
import java.util.OptionalLong;
import multicut.graph.Instance;
import multicut.graph.Resources;
import multicut.parts.PartPricing;
import multicut.reduce.Reduction;

/**
 * The strongest relaxation for an undirected pair list: the labelling program with every label, but
 * with no list of them. A slice is a round of {@link PartPricing}. That searches the sets with no
 * pair, so it suits dense lists, and it gives up on sparse ones.
 */
final class PartRelaxation extends Relaxation {
  /** Prices start at this share of a weaker relaxation's value. Higher ones are slow to check. */
  private static final double FIRST_PRICES = 0.9;

  private final PartPricing pricing;
  private boolean gaveUp;

  PartRelaxation(Instance instance) {
    super(instance, PartPricing.unitsFor(instance.graph()));
    pricing = new PartPricing(instance);
  }

  /** Takes over from a weaker relaxation that reached this value. */
  void follow(double value) {
    pricing.startAt(FIRST_PRICES * value);
  }

  @Override
  protected void iterate(Resources resources) {
    OptionalLong bound = pricing.round(resources);
    gaveUp = bound.isEmpty();
    bound.ifPresent(this::recordDual);
    recordPrimal(pricing.primalValue());
  }

  @Override
  boolean hasGivenUp() {
    return gaveUp;
  }

  @Override
  protected double[] edgeLengths() {
    return pricing.lengths();
  }

  @Override
  protected List<Reduction> branches() {
    return Undirected.KIND.branches(instance, edgeLengths());
  }

  @Override
  protected WarmStart warmStart() {
    return new Priced(pricing.save());
  }

  private record Priced(PartPricing.Saved saved) implements WarmStart {
    @Override
    public long bytes() {
      return saved.bytes();
    }

    @Override
    public void applyTo(Relaxation fresh, Reduction reduction) {
      if (fresh instanceof PartRelaxation target) {
        target.pricing.resume(saved, reduction);
      }
    }
  }
}
