package multicut.search;

import java.util.BitSet;
import java.util.List;
import multicut.graph.FixedPoint;
import multicut.graph.Graph;
import multicut.graph.Instance;
import multicut.presolve.Reduction;
import multicut.resources.Resources;

/**
 * A linear relaxation of one instance. Its primal program asks for the lightest <em>fractional
 * cut</em>, which gives each edge a length from 0 to 1 and pays the weight times the length. Any
 * feasible point of its dual program proves a lower bound.
 *
 * <p>A subclass iterates in floating point, which nothing trusts. Invariant: {@link #bound} is the
 * value of a dual point that was rounded to integers, made feasible, and summed exactly.
 */
public abstract class Relaxation {
  /** A relaxation's last point, kept compactly while its branches wait. */
  public interface WarmStart {
    long bytes();

    /** Moves a fresh relaxation of the reduction's kernel to this point, if it is of this kind. */
    void applyTo(Relaxation fresh, Reduction reduction);
  }

  protected final Instance instance;
  protected final Graph graph;
  protected final FixedPoint units;
  private long dualUnits;
  private double primalValue = Double.POSITIVE_INFINITY;

  protected Relaxation(Instance instance, FixedPoint units) {
    this.instance = instance;
    graph = instance.graph();
    this.units = units;
  }

  /** Does a slice of work, and records the dual point and the fractional cut that it reaches. */
  protected abstract void iterate(Resources resources);

  /** How much of each edge the latest fractional cut holds, from 0 to 1. */
  protected abstract double[] edgeLengths();

  /** Smaller problems, one of which holds an optimum, chosen to rule out the fractional cut. */
  protected abstract List<Reduction> branches();

  /** A guess at how much one branch would raise the dual value, or 0 if there is none. */
  double gainOfBranching() {
    return 0;
  }

  /** Tells which bound would end the work, in case that helps to plan it. */
  void aimFor(long target) {}

  /** Tells that no other relaxation runs beside this one, so extra work for two threads pays. */
  void runsAlone() {}

  /** Whether a slice keeps two threads at work, so that nothing gains by running beside it. */
  boolean keepsThreadsBusy() {
    return false;
  }

  /** Whether the last slice found the instance too hard, so that a weaker relaxation must serve. */
  boolean hasGivenUp() {
    return false;
  }

  /** Whether the bound is held back by the memory that this relaxation was given. */
  boolean isCramped() {
    return false;
  }

  /** What a relaxation of a branch needs in order to go on from here. */
  protected abstract WarmStart warmStart();

  /** The best lower bound proven so far. */
  public final long bound() {
    return units.ceiling(dualUnits);
  }

  /** The best dual value, before it is rounded up to {@link #bound}. */
  public final double dualValue() {
    return units.toDouble(dualUnits);
  }

  /**
   * The weight of the lightest fractional cut, above which no amount of work lifts the dual value.
   * Where the constraints are found one by one it is an estimate. It only decides when to branch.
   */
  final double primalValue() {
    return primalValue;
  }

  /** Takes the exact value of a feasible dual point, in {@link #units}. */
  protected final void recordDual(long value) {
    dualUnits = Math.max(dualUnits, value);
  }

  /** Takes lengths that are a fractional cut once they are divided by the given number. */
  protected final void recordPrimal(double[] lengths, double divisor) {
    if (divisor > 0) {
      recordPrimal(weightOf(lengths) / divisor);
    }
  }

  protected final double weightOf(double[] lengths) {
    double weight = 0;
    for (int edge = 0; edge < lengths.length; edge++) {
      weight += graph.isCuttable(edge) ? lengths[edge] * (double) graph.weight(edge) : 0;
    }
    return weight;
  }

  /** Takes the weight of a fractional cut. */
  protected final void recordPrimal(double weight) {
    primalValue = Math.min(primalValue, weight);
  }

  static BitSet longerThan(double[] lengths, double threshold) {
    BitSet edges = new BitSet(lengths.length);
    for (int edge = 0; edge < lengths.length; edge++) {
      edges.set(edge, lengths[edge] > threshold);
    }
    return edges;
  }
}
