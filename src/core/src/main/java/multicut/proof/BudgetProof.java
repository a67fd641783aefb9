package multicut.proof;

import java.util.BitSet;
import java.util.Optional;
import multicut.bound.Doubt;
import multicut.budget.trips.TripProgram;
import multicut.graph.BitSets;
import multicut.resources.Exhausted;
import multicut.resources.Memory;
import multicut.resources.Resources;

/**
 * Proves, depth first, that every cut within a budget leaves some weight joined. A case that falls
 * short ends the tree.
 */
final class BudgetProof {

  /**
   * Questions about routes may come up again, so deeper ones are about edges, of which there are
   * only so many.
   */
  private static final int DEPTH_FOR_ROUTES = 60;

  /** After so many, it aims only at the bound that certifies the cut. */
  private static final long NODES_FOR_THE_TARGET = 100;

  /** To keep edges takes the text of a whole packing, so they must be this share of the edges. */
  private static final double LEAST_KEPT = 0.05;

  /**
   * What a case starts from.
   *
   * @param cut the edge that this case cuts, or a negative number
   */
  private record Parent(Journeys journeys, TripProgram program, int cut) {}

  private final long certifying;
  private final Resources resources;
  private final Memory.Lease text;
  private long target;
  private long nodes;

  private BudgetProof(long target, long certifying, Resources resources) {
    this.target = target;
    this.certifying = certifying;
    this.resources = resources;
    text = resources.memory().lease(0);
  }

  /** {@code certifying} is at most the target. */
  static Step of(Remainder problem, long target, long certifying, Resources resources) {
    BudgetProof proof = new BudgetProof(target, certifying, resources);
    return proof.text.during(() -> proof.prove(problem, Optional.empty(), 0));
  }

  private Step prove(Remainder given, Optional<Parent> parent, int depth) {
    Rerouting log = new Rerouting();
    Shrinking.Shrunk shrunk = Shrinking.of(given, BitSets.of(given.places()), log);
    Remainder problem = shrunk.problem();
    Journeys journeys = new Journeys(problem);
    if (journeys.joined() >= target || journeys.instance().trips().count() == 0) {
      return log.before(journeys.trees(Optional.empty()).step());
    }
    if (problem.graph().totalWeight() == 0) {
      return log.before(journeys.allRoutes().step());
    }
    target = ++nodes > NODES_FOR_THE_TARGET ? certifying : target;
    Optional<TripProgram.Heritage> heritage =
        parent.map(
            own ->
                new TripProgram.Heritage(
                    own.program, own.journeys.mapInto(journeys, shrunk.home(), own.cut)));
    try (TripProgram program =
        new TripProgram(journeys.instance(), problem.left(), heritage, resources)) {
      return log.before(prove(problem, journeys, program, depth));
    }
  }

  private Step prove(Remainder problem, Journeys journeys, TripProgram program, int depth) {
    try {
      long wanted = target - journeys.joined();
      program.run(wanted, resources);
      BitSet fixable = program.fixed(wanted);
      boolean mayGoOn = depth < Cases.MOST_DEPTH && text.bytes() <= Certificate.MOST_BYTES;
      if (mayGoOn
          && program.bound() < wanted
          && fixable.cardinality() < LEAST_KEPT * problem.graph().edgeCount()
          && !program.isWorthFixing(fixable)) {
        Step cases = branch(problem, journeys, program, new BitSet(), depth);
        return cases.bound() >= target
            ? cases
            : journeys.trees(program.witness()).step().orBetter(cases);
      }
      Trees own = journeys.trees(program.witness());
      text.add(2 * own.length());
      if (!mayGoOn || own.bound() >= target) {
        return own.step();
      }
      // The trees are rounded, so they may prove a little less than the program.
      BitSet fixed = own.liftingTo(target, fixable);
      Remainder rest = problem.keeping(fixed);
      Step then =
          program.isWorthFixing(fixed)
              ? prove(rest, Optional.of(new Parent(journeys, program, -1)), depth + 1)
              : branch(rest, journeys, program, fixed, depth);
      return own.keeping(fixed, then);
    } catch (Exhausted stopped) {
      return journeys.trees(program.witness()).step();
    }
  }

  private Step branch(
      Remainder problem, Journeys journeys, TripProgram program, BitSet fixed, int depth) {
    Doubt doubt = program.doubt(fixed, depth < DEPTH_FOR_ROUTES);
    int cut = doubt instanceof Doubt.OnEdge own ? own.edge() : -1;
    Step yes =
        prove(problem.ifYes(doubt), Optional.of(new Parent(journeys, program, cut)), depth + 1);
    return yes.bound() < target
        ? Step.nothing()
        : Step.branch(
            doubt,
            problem,
            0,
            yes,
            prove(problem.ifNo(doubt), Optional.of(new Parent(journeys, program, -1)), depth + 1));
  }
}
