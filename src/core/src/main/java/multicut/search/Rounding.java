package multicut.search;

import java.util.BitSet;
import java.util.function.Consumer;
import multicut.graph.Cut;
import multicut.graph.Instance;
import multicut.presolve.Reduction;
import multicut.resources.Resources;
import multicut.search.Expansion.Reach;

/** Turns the fractional cuts of one {@link Subproblem} into multicuts of the root's instance. */
final class Rounding {
  /** Edges shorter than this are not proposed for a cut. */
  private static final double NEGLIGIBLE_LENGTH = 0.01;

  private final ProblemKind kind;
  private final Resources resources;
  private long lastWeight = -1;
  private Reach lastReach = Reach.NEAR;

  Rounding(ProblemKind kind, Resources resources) {
    this.kind = kind;
    this.resources = resources;
  }

  /** Reports each step on the way, unless the lengths seem to round as the last ones did. */
  void round(Reduction fromRoot, double[] lengths, Reach reach, Consumer<Cut> report) {
    Instance kernel = fromRoot.kernel();
    BitSet proposed = Relaxation.longerThan(lengths, NEGLIGIBLE_LENGTH);
    Cut rounded = kind.near(kernel, proposed, (a, b) -> Double.compare(lengths[a], lengths[b]));
    if (rounded.weight() == lastWeight && reach == lastReach) {
      return;
    }
    lastWeight = rounded.weight();
    lastReach = reach;
    Consumer<Cut> lifting = cut -> report.accept(fromRoot.lift(cut));
    // Time may end before the moves report anything.
    lifting.accept(rounded);
    Cut shifted = kind.shiftAlong(kernel, rounded, lengths, resources);
    kind.improve(kernel, shifted, reach, resources, lifting);
  }
}
