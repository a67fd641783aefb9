package multicut.heuristic;

import java.util.function.Consumer;
import multicut.directed.Multicuts;
import multicut.graph.BitSets;
import multicut.graph.Cut;
import multicut.graph.Instance;
import multicut.resources.Resources;

/** Turns fractional cuts into multicuts, and improves those by local search. */
public final class Rounding {
  /** Edges shorter than this are not proposed for a cut. */
  private static final double NEGLIGIBLE_LENGTH = 0.01;

  private final Resources resources;
  private long lastWeight = -1;
  private boolean lastLookedFar;

  public Rounding(Resources resources) {
    this.resources = resources;
  }

  /**
   * A multicut near the edges longer than the threshold, of which it gives up the shortest first.
   */
  static Cut above(Instance instance, double[] lengths, double threshold) {
    return Multicuts.near(
        instance,
        BitSets.longerThan(lengths, threshold),
        (a, b) -> Double.compare(lengths[a], lengths[b]));
  }

  /** The same for all edges that have a length worth speaking of. */
  public static Cut near(Instance instance, double[] lengths) {
    return above(instance, lengths, NEGLIGIBLE_LENGTH);
  }

  /** Reports each step on the way, unless the lengths seem to round as the last ones did. */
  public void round(Instance instance, double[] lengths, boolean looksFar, Consumer<Cut> report) {
    Cut cut = near(instance, lengths);
    if (cut.weight() != lastWeight || looksFar != lastLookedFar) {
      lastWeight = cut.weight();
      lastLookedFar = looksFar;
      // Time may end before the moves report anything.
      report.accept(cut);
      polish(instance, cut, lengths, looksFar ? Expansion.FAR : Expansion.near(instance), report);
    }
  }

  /** Long moves along the fractional cut, and then these on the whole graph. */
  Cut polish(
      Instance instance, Cut start, double[] lengths, Expansion moves, Consumer<Cut> report) {
    // A directed instance has no parts to contract.
    Cut shifted =
        instance.isDirected()
            ? start
            : new CoarseExpansion(lengths).improve(instance, start, resources, report);
    return moves.improve(instance, shifted, resources, report);
  }
}
