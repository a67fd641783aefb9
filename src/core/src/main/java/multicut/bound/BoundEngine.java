package multicut.bound;

import java.util.Arrays;
import java.util.Optional;
import multicut.presolve.Reduction;
import multicut.resources.Resources;
import org.jspecify.annotations.Nullable;

/**
 * Solves a linear relaxation of one instance in steps. The primal program asks for the lightest
 * <em>fractional cut</em>, which gives each edge a length from 0 to 1 and pays the weight times the
 * length. Any feasible point of the dual program proves a lower bound. An engine knows nothing of
 * the tree, or of the engine that may follow it.
 *
 * <p>A subclass iterates in floating point, which nothing trusts. Invariant: {@link #bound} is the
 * value of the {@link #witness}, a dual point that was rounded to integers, made feasible, and
 * summed exactly.
 */
public abstract class BoundEngine {
  /** How the last step went. */
  public enum State {
    RUNNING,
    /** The bound is held back by the memory that the engine was given. */
    CRAMPED,
    /** The instance is too hard for it. Its bound holds, but its lengths are of no use. */
    GAVE_UP
  }

  /** The depth to which branching is cheaper than a stronger engine. */
  public static final int FEW_BRANCHES = 4;

  private @Nullable Witness witness;
  private long value;
  private long bound;
  private double dualValue;
  private double primalValue = Double.POSITIVE_INFINITY;

  /**
   * Takes one step, and returns about how many edges or array entries it visited.
   *
   * @param target the bound that would end the work, in case that helps to plan it
   */
  public abstract long step(long target, Resources resources);

  /** How much of each edge the latest fractional cut holds. The next step may overwrite it. */
  public abstract double[] lengths();

  /**
   * Goes on from an engine of the reduction's original. Call it before the first step. An engine
   * that is built from its start ignores this.
   */
  public void startFrom(WarmStart start, Reduction reduction) {}

  /** What another engine needs beside the dual value. */
  protected WarmStart.Point point() {
    return () -> 0;
  }

  public State state() {
    return State.RUNNING;
  }

  public final WarmStart save() {
    return new WarmStart(dualValue, point());
  }

  /** The best lower bound proven so far. */
  public final long bound() {
    return bound;
  }

  /** The dual solution behind {@link #bound}. Absent until there is one above 0. */
  public final Optional<Witness> witness() {
    return Optional.ofNullable(witness);
  }

  /** What the {@link #witness} evaluates to. */
  public final long value() {
    return value;
  }

  /** The best dual value, before it is rounded up to {@link #bound}. */
  public final double dualValue() {
    return dualValue;
  }

  /**
   * The weight of the lightest fractional cut, above which no amount of work lifts the dual value.
   * Where the inequalities are found one by one it is an estimate. It only decides when to branch.
   */
  public final double primalValue() {
    return primalValue;
  }

  /**
   * A guess at how much a branch on a pair would raise a dual value of this size: up to the mean
   * weight of an edge of the fractional cut.
   */
  public final double gainOfBranching(double value) {
    double length = Arrays.stream(lengths()).sum();
    return length <= 0 ? 0 : value / length;
  }

  /** Takes a dual solution and what it evaluates to, and keeps it if it is the best. */
  protected final void recordDual(Witness found, long value) {
    long proven = found.units().ceiling(value);
    double unrounded = found.units().toDouble(value);
    if (proven > bound || (proven == bound && unrounded > dualValue)) {
      witness = found;
      this.value = value;
      bound = proven;
      dualValue = unrounded;
    }
  }

  /** Takes the weight of a fractional cut. */
  protected final void recordPrimal(double weight) {
    primalValue = Math.min(primalValue, weight);
  }
}
