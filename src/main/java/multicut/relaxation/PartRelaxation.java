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

  /**
   * A round may take this much work for each edge and unit of patience. On a graph of up to {@link
   * #LEAST_EDGES} that is about two thirds of a second on two cores.
   */
  private static final long WORK_PER_EDGE = 600;

  private static final int LEAST_EDGES = 10_000;

  /** Searches grow as the prices rise, so the first round gets only this part of that work. */
  private static final int FIRST_ROUND_DIVISOR = 8;

  private final PartPricing pricing;
  private final long maxWork;
  private boolean isCold = true;
  private boolean gaveUp;

  PartRelaxation(Instance instance, int patience) {
    super(instance, PartPricing.unitsFor(instance.graph()));
    pricing = new PartPricing(instance);
    maxWork = patience * WORK_PER_EDGE * Math.max(LEAST_EDGES, graph.edgeCount());
  }

  /** Takes over from a weaker relaxation that reached this value. */
  void follow(double value) {
    pricing.startAt(FIRST_PRICES * value);
  }

  @Override
  protected void iterate(Resources resources) {
    OptionalLong bound = pricing.round(maxWork / (isCold ? FIRST_ROUND_DIVISOR : 1), resources);
    isCold = false;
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
        target.isCold = false;
      }
    }
  }
}
