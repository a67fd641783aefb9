package multicut.bench.peers;

import com.google.ortools.linearsolver.MPSolver;
import java.io.Serializable;

/** A problem as a mixed-integer program, in a form that passes to another process. */
interface MipModel extends Serializable {
  /**
   * Adds the variables, the constraints, and the weights to minimise.
   *
   * @param allIntegers whether the solver needs even those variables to be integers that come out
   *     whole anyway
   */
  void addTo(MPSolver solver, boolean allIntegers);
}
