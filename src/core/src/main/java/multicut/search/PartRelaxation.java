package multicut.search;

import java.util.List;
import java.util.OptionalLong;
import multicut.bound.pricing.PartPricing;
import multicut.graph.Instance;
import multicut.presolve.Reduction;
import multicut.resources.Resources;

/**
 * The strongest relaxation for an undirected pair list: the labelling program with every label, but
 * with no list of them. A slice is a round of {@link PartPricing}. That searches the sets with no
 * pair, so it suits dense lists, and it gives up on sparse ones.
 */
final class PartRelaxation extends Relaxation {
  /** Prices start at this share of a weaker relaxation's value. Higher ones are slow to check. */
  private static final double FIRST_PRICES = 0.9;

  /**
   * The work that a round may take for each edge. The first is a cheap test, about a fifth of a
   * second on {@link #LEAST_EDGES}. Rounds grow as the prices rise, and may be slow only once they
   * prove more than the relaxation that they replace.
   */
  private static final long FIRST_WORK = 150;

  private static final long WORK_BEHIND = 4 * FIRST_WORK;
  private static final long WORK_AHEAD = 8 * WORK_BEHIND;

  /** A smaller graph gets the work of one with this many edges. */
  private static final int LEAST_EDGES = 10_000;

  /** A larger one gets no more, since rows would gain more in the time of its rounds. */
  private static final int MOST_EDGES = 50_000;

  /** Rows close most instances within this many slices. */
  private static final int MAX_ROW_SLICES = 8;

  /** Rounds are cheap on a small instance, so rows get a slice for so many terminals × edges. */
  private static final int SIZE_PER_ROW_SLICE = 150_000;

  private final PartPricing pricing;
  private long workPerEdge = FIRST_WORK;
  private double followed;
  private boolean gaveUp;

  PartRelaxation(Instance instance) {
    super(instance, PartPricing.unitsFor(instance.graph()));
    pricing = new PartPricing(instance);
  }

  /** The slices that rows get before prices are tried. */
  static long rowSlicesBefore(Instance instance) {
    long size = (long) instance.terminalCount() * instance.graph().edgeCount();
    return Math.min(MAX_ROW_SLICES, 1 + size / SIZE_PER_ROW_SLICE);
  }

  /** Takes over from a weaker relaxation that reached this value. */
  void follow(double value) {
    followed = value;
    pricing.startAt(FIRST_PRICES * value);
  }

  @Override
  protected void iterate(Resources resources) {
    int edges = Math.max(LEAST_EDGES, Math.min(MOST_EDGES, graph.edgeCount()));
    OptionalLong bound = pricing.round(workPerEdge * edges, resources);
    gaveUp = bound.isEmpty();
    bound.ifPresent(this::recordDual);
    recordPrimal(pricing.primalValue());
    workPerEdge = dualValue() > followed ? WORK_AHEAD : WORK_BEHIND;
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
        target.workPerEdge = WORK_AHEAD;
      }
    }
  }
}
