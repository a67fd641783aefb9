package multicut.search;

import java.util.Arrays;
import java.util.List;
import multicut.bound.packing.Packing;
import multicut.bound.pricing.Districts;
import multicut.graph.Instance;
import multicut.presolve.Reduction;
import multicut.resources.Resources;

/**
 * The relaxation for a pair list that is too hard for a {@link PartRelaxation}. {@link Districts}
 * price the parts nearby, and a {@link PathRelaxation} packs its rows into the weight that they
 * leave, which serves the pairs that lie far apart. Both answer to the packing's lengths, as in the
 * primal-dual method of Chambolle and Pock (2011).
 */
final class DistrictRelaxation extends Relaxation {
  private static final int SWEEPS = 2;
  private static final int SLICES_PER_ROUND = 8;

  /** A check that takes this many times the work that it should is given up. */
  private static final int PATIENCE = 10;

  private final PathRelaxation rows;
  private final Packing packing;
  private final Districts districts;
  private final CheckSchedule schedule = new CheckSchedule();
  private double[] lastLengths = {};
  private int slices;
  private long target = Long.MAX_VALUE;
  private double followed;
  private boolean gaveUp;

  DistrictRelaxation(Instance instance) {
    super(instance, Districts.unitsFor(instance));
    rows = new PathRelaxation(instance, Undirected.KIND);
    packing = rows.packing();
    districts = new Districts(instance);
  }

  static long bytesFor(Instance instance) {
    return PathRelaxation.bytesFor(instance.graph()) + Districts.bytesFor(instance);
  }

  /** Takes over from rows that reached this value. Returns the relaxation that needs them. */
  PathRelaxation follow(double value) {
    followed = value;
    districts.fitStride(value);
    return rows;
  }

  @Override
  void runsAlone() {
    rows.runsAlone();
  }

  @Override
  void aimFor(long target) {
    this.target = target;
  }

  @Override
  protected void iterate(Resources resources) {
    step(resources);
    if (++slices % SLICES_PER_ROUND == 0) {
      checkIfDue(resources);
      packing.dropIdleRows();
      rows.collectRows(resources);
    }
  }

  private void step(Resources resources) {
    double[] lengths = packing.lengths();
    double[] last = lastLengths.length == 0 ? lengths : lastLengths;
    double[] ahead = new double[lengths.length];
    Arrays.setAll(ahead, edge -> 2 * lengths[edge] - last[edge]);
    lastLengths = lengths;
    districts.step(ahead, schedule.nextPace(), resources);
    packing.updateMultipliers();
    double[] left = districts.weightsLeft();
    for (int edge = 0; edge < left.length; edge++) {
      packing.reweigh(edge, left[edge]);
    }
    for (int sweep = 0; sweep < SWEEPS; sweep++) {
      rows.sweep(resources);
    }
  }

  private void checkIfDue(Resources resources) {
    double estimate = units.toDouble(withRows(districts.estimate()));
    if (!schedule.isDue(estimate, target)) {
      return;
    }
    recordDual(withRows(districts.prove(PATIENCE * schedule.work(), resources)));
    if (schedule.isSizing()) {
      districts.fitTo(schedule.work());
    } else if (schedule.endsHarvest(estimate, dualValue(), target)) {
      gaveUp = estimate - followed < StallDetector.FEW_BRANCHES * rows.gainOfBranching(followed);
      districts.fitTo(schedule.work());
    }
  }

  private long withRows(Districts.Share share) {
    return share.bound() + packing.dualValue(share.weightsLeft(), units);
  }

  /** It gives up if rows would catch up with it after a few branches. */
  @Override
  boolean hasGivenUp() {
    return gaveUp;
  }

  @Override
  protected double[] edgeLengths() {
    return rows.edgeLengths();
  }

  @Override
  protected List<Reduction> branches() {
    return rows.branches();
  }

  @Override
  protected WarmStart warmStart() {
    return rows.warmStart();
  }
}
