package multicut.bound;

import multicut.graph.FixedPoint;
import multicut.resources.Deadline;

/** A dual solution: the reason why a bound holds. It never changes. */
public interface Witness {
  /** The units of {@link #evaluate}. */
  FixedPoint units();

  /**
   * Works out, in integers and from the solution alone, the bound that it proves. That can take as
   * long as the step that found it.
   */
  long evaluate(Deadline deadline);

  Dual dual();
}
