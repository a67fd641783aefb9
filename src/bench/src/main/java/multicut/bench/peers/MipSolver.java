package multicut.bench.peers;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import multicut.bench.Case;
import multicut.pipeline.Settings;

/**
 * The process that {@link PeerProcess} starts: it reads a model from its input, and solves it in
 * OR-Tools. Building the model is not timed.
 */
public final class MipSolver {
  static final String SOLVING = "peer solving";

  /** Followed by the seconds and the weight of the cut. */
  static final String SOLVED = "peer solved";

  /** As solvers count it: relative to the cut, not to the bound. */
  private static final double GAP = Case.EPSILON / (1 + Case.EPSILON);

  private MipSolver() {}

  /** The words are the solver's name, and how often to solve. */
  public static void main(String[] words) throws IOException, ClassNotFoundException {
    MipModel model =
        (MipModel) new ObjectInputStream(new BufferedInputStream(System.in)).readObject();
    // It must not outlive a benchmark that is killed.
    ProcessHandle.current().parent().ifPresent(MipSolver::haltAfter);
    Loader.loadNativeLibraries();
    for (int left = Integer.parseInt(words[1]); left > 0; left--) {
      solve(words[0], model);
    }
  }

  @SuppressWarnings("FutureReturnValueIgnored") // Nothing follows a halt.
  private static void haltAfter(ProcessHandle parent) {
    parent.onExit().thenRun(() -> Runtime.getRuntime().halt(1));
  }

  private static void solve(String name, MipModel model) {
    MPSolver solver = MPSolver.createSolver(name);
    model.addTo(solver, name.equals("CP_SAT"));
    solver.objective().setMinimization();
    solver.setNumThreads(name.equals("SCIP") ? 1 : Settings.DEFAULT.concurrency());
    MPSolverParameters parameters = new MPSolverParameters();
    parameters.setDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, GAP);
    // Only SCIP reads the common parameter.
    if (name.equals("HIGHS")) {
      solver.setSolverSpecificParametersAsString("mip_rel_gap=" + GAP + "\noutput_flag=false");
    } else if (name.equals("CP_SAT")) {
      solver.setSolverSpecificParametersAsString("relative_gap_limit:" + GAP);
    }
    System.out.println(SOLVING);
    long start = System.nanoTime();
    MPSolver.ResultStatus status = solver.solve(parameters);
    double seconds = (System.nanoTime() - start) / 1e9;
    if (status != MPSolver.ResultStatus.OPTIMAL) {
      throw new IllegalStateException(name + " ended with " + status);
    }
    System.out.println(SOLVED + " " + seconds + " " + solver.objective().value());
    solver.delete();
  }
}
