package multicut.bound.pricing;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import multicut.bound.BoundEngine;
import multicut.bound.Dual;
import multicut.bound.WarmStart;
import multicut.bound.Witness;
import multicut.bound.packing.Packing;
import multicut.bound.packing.PackingEngine;
import multicut.bound.pricing.District.Proof;
import multicut.bound.pricing.Districts.Share;
import multicut.graph.FixedPoint;
import multicut.graph.Graph;
import multicut.graph.Instance;
import multicut.presolve.Reduction;
import multicut.resources.Deadline;
import multicut.resources.Resources;
import multicut.resources.Techniques;

/**
 * The engine for a pair list that is too hard for a {@link PricingEngine}. {@link Districts} price
 * the parts nearby, and a {@link PackingEngine} packs its inequalities into the weight that they
 * leave, which serves the pairs that lie far apart. Both answer to the packing's lengths, as in the
 * primal-dual method of Chambolle and Pock (2011).
 */
public final class DistrictEngine extends BoundEngine {
  /** The weights that the districts leave change in each step, so a rough balance will do. */
  private static final int SWEEPS = 2;

  /**
   * New inequalities, and perhaps a check, come once in a <em>round</em>, since they cost several
   * steps.
   */
  private static final int STEPS_PER_ROUND = 8;

  /** A check that takes this many times the work that it should is given up. */
  private static final int PATIENCE = 10;

  /**
   * @param rest the packing's proof, for the weights that the districts' proofs leave
   */
  private record Shares(Graph graph, List<Proof> proofs, Witness rest) implements Witness {
    @Override
    public FixedPoint units() {
      return rest.units();
    }

    @Override
    public long evaluate(Deadline deadline) {
      List<Proof> checked = proofs.stream().map(proof -> proof.checkedAgain(deadline)).toList();
      return Share.of(checked, graph, units()).bound() + rest.evaluate(deadline);
    }

    @Override
    public Dual dual() {
      return new Dual.Priced(
          proofs.stream().map(proof -> proof.prices().on(proof.piece())).toList(),
          Optional.of((Dual.Packed) rest.dual()));
    }
  }

  private final Graph graph;
  private final FixedPoint units;
  private final PackingEngine inequalities;
  private final Packing packing;
  private final Districts districts;
  private final CheckSchedule schedule = new CheckSchedule();
  private double[] lastLengths = {};
  private int steps;
  private double inherited;
  private State state = State.RUNNING;

  public DistrictEngine(Instance instance, Techniques techniques) {
    graph = instance.graph();
    units = Districts.unitsFor(instance);
    inequalities = new PackingEngine(instance, techniques);
    packing = inequalities.packing();
    districts = new Districts(instance);
  }

  public static long bytesFor(Instance instance) {
    return PackingEngine.bytesFor(instance.graph()) + Districts.bytesFor(instance);
  }

  @Override
  public long step(long target, Resources resources) {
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
    long work = districts.edgeCount();
    for (int sweep = 0; sweep < SWEEPS; sweep++) {
      work += packing.sweep();
    }
    if (++steps % STEPS_PER_ROUND == 0) {
      checkIfDue(target, resources);
      packing.dropIdleInequalities();
      inequalities.collectInequalities(resources);
    }
    return work;
  }

  /** It gives up if a packing would catch up with it after a few branches. */
  @Override
  public State state() {
    return state;
  }

  @Override
  public double[] lengths() {
    return inequalities.lengths();
  }

  @Override
  public void startFrom(WarmStart start, Reduction reduction) {
    inherited = start.dualValue();
    districts.fitStepSize(inherited);
    inequalities.startFrom(start, reduction);
  }

  @Override
  protected WarmStart.Point point() {
    return inequalities.save().point();
  }

  private void checkIfDue(long target, Resources resources) {
    Deadline deadline = resources.deadline();
    Share guess = districts.estimate();
    double estimate =
        units.toDouble(
            guess.bound() + packing.witness(guess.weightsLeft(), units).evaluate(deadline));
    if (!schedule.isDue(estimate, target)) {
      return;
    }
    List<Proof> proofs = districts.prove(PATIENCE * schedule.work(), resources);
    Share share = Share.of(proofs, graph, units);
    Witness rest = packing.witness(share.weightsLeft(), units);
    recordDual(new Shares(graph, proofs, rest), share.bound() + rest.evaluate(deadline));
    if (schedule.isSizing()) {
      districts.fitTo(schedule.work());
    } else if (schedule.endsHarvest(estimate, dualValue(), target)) {
      boolean gainsLittle = estimate - inherited < FEW_BRANCHES * gainOfBranching(inherited);
      state = gainsLittle ? State.GAVE_UP : State.RUNNING;
      districts.fitTo(schedule.work());
    }
  }
}
