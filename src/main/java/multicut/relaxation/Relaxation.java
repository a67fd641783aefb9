package multicut.relaxation;

import java.util.List;
import multicut.graph.Budget;
import multicut.reduce.Reduction;

/**
 * A linear relaxation of one instance, solved by an iteration in floating point. Only {@link
 * #bound} is trusted, and it is computed in integers.
 */
interface Relaxation {
  /** Does a slice of work. */
  void iterate(Budget budget);

  /** A lower bound, proven by the current dual point. */
  long bound();

  /** The dual point's value before it is rounded up to {@link #bound}. */
  double dualValue();

  /** The value of a fractional cut: no amount of work lifts the bound beyond its ceiling. */
  double primalValue();

  /** How much of each edge the fractional cut holds, from 0 to 1. */
  double[] edgeLengths();

  /** Smaller problems, one of which holds an optimum, chosen to break the fractional cut. */
  List<Reduction> branches();

  /** What a relaxation of a branch needs in order to go on from here. */
  WarmStart warmStart();

  /** A relaxation's last point, kept compactly while its branches wait. */
  interface WarmStart {
    long bytes();

    /** Moves a fresh relaxation of the reduction's kernel to this point, if it is of this kind. */
    void applyTo(Relaxation fresh, Reduction reduction);
  }
}
