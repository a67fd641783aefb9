package multicut.bound.packing;

import java.util.function.Consumer;
import multicut.resources.Deadline;

/**
 * A search for inequalities that the lengths of a {@link Packing} violate. For one thread at a
 * time.
 */
public interface Separator {
  /**
   * Passes on short inequalities that start at these terminals. An edge is as long as its tension
   * held between 0 and 1, and the tensions change as inequalities are taken.
   */
  void find(int[] sources, double[] tension, Deadline deadline, Consumer<Inequality> found);
}
