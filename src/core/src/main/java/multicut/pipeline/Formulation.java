package multicut.pipeline;

import java.math.BigDecimal;
import java.util.BitSet;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;

/**
 * A problem that stands for the user's question, and the way back from it. A step, such as joining
 * crossings or scaling weights, turns one problem into the next; {@link #then} chains the steps.
 *
 * <p>Invariant: a multicut of the problem lifts to a multicut of the question, and a lower bound
 * lifts to a lower bound.
 *
 * @param original the question's edge or closed vertex, as an element, that each edge of the
 *     problem is a part of
 * @param unit what a weight of 1 in the problem is worth at least
 * @param lossless whether the problem's weights are in the proportions that the user wrote
 */
record Formulation<P>(P problem, IntUnaryOperator original, BigDecimal unit, boolean lossless) {
  /** A step that keeps each edge's number, and the unit of weight. */
  static <P> Formulation<P> of(P problem) {
    return of(problem, edge -> edge);
  }

  static <P> Formulation<P> of(P problem, IntUnaryOperator original) {
    return new Formulation<>(problem, original, BigDecimal.ONE, true);
  }

  <Q> Formulation<Q> then(Function<P, Formulation<Q>> step) {
    Formulation<Q> next = step.apply(problem);
    return new Formulation<>(
        next.problem,
        next.original.andThen(original),
        unit.multiply(next.unit),
        lossless && next.lossless);
  }

  /** The question's elements, each as often as the cut holds a part of it. */
  int[] liftCut(BitSet cut) {
    return cut.stream().map(original).toArray();
  }

  BigDecimal liftBound(long bound) {
    return unit.multiply(BigDecimal.valueOf(bound));
  }
}
