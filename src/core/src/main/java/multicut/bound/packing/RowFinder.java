package multicut.bound.packing;

import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.function.ObjDoubleConsumer;
import multicut.resources.Deadline;

/** A search for rows that the lengths of a {@link Packing} violate. For one thread at a time. */
public interface RowFinder {
  /**
   * Passes on short rows that start at these terminals. An edge is as long as its tension held
   * between 0 and 1, and the tensions change as rows are taken.
   */
  void find(int[] sources, double[] tension, Deadline deadline, Consumer<Row> found);

  /**
   * Routes as much as fits into the edges' room from the terminal to its partners, and passes on
   * each path and its flow. This finds many paths at once; a finder may leave it to {@link #find}.
   */
  default void fill(
      int terminal, IntToDoubleFunction room, Deadline deadline, ObjDoubleConsumer<Row> action) {}
}
