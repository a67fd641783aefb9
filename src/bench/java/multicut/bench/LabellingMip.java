package multicut.bench;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import multicut.graph.Graph;
import multicut.graph.Instance;
import multicut.pipeline.Settings;
import org.jgrapht.alg.clique.PivotBronKerboschCliqueFinder;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;

/**
 * The peer: the labelling program with binary labels, in OR-Tools. Building the model is not timed.
 */
final class LabellingMip {
  private static final List<String> SOLVERS = List.of("HIGHS", "SCIP", "CP_SAT");

  /** Labels × edges. A larger model does not fit in memory. */
  private static final long MAX_ENTRIES = 4_000_000;

  private static final int MAX_LISTED_PAIRS = 12;

  /** As solvers count it: relative to the cut, not to the bound. */
  private static final double GAP = Case.EPSILON / (1 + Case.EPSILON);

  private LabellingMip() {}

  /**
   * The time of the fastest solver to close the gap, or the limit; nothing if the model is too
   * large. Each solver gets only the time that it has to beat.
   */
  static OptionalDouble seconds(Instance instance, long offset, double limit) {
    if (!instance.demands().isAllPairs() && instance.demands().pairCount() > MAX_LISTED_PAIRS) {
      return OptionalDouble.empty();
    }
    List<Set<Integer>> labels = labels(instance);
    if ((long) labels.size() * instance.graph().edgeCount() > MAX_ENTRIES) {
      return OptionalDouble.empty();
    }
    Loader.loadNativeLibraries();
    double best = limit;
    for (String name : SOLVERS) {
      MPSolver solver = model(name, instance, labels);
      solver.objective().setOffset((double) offset);
      solver.setTimeLimit((long) Math.ceil(1000 * best));
      solver.setNumThreads(Settings.DEFAULT.concurrency());
      MPSolverParameters parameters = new MPSolverParameters();
      parameters.setDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, GAP);
      // Only SCIP reads the common parameter.
      if (name.equals("HIGHS")) {
        solver.setSolverSpecificParametersAsString("mip_rel_gap=" + GAP + "\noutput_flag=false");
      } else if (name.equals("CP_SAT")) {
        solver.setSolverSpecificParametersAsString("relative_gap_limit:" + GAP);
      }
      long start = System.nanoTime();
      if (solver.solve(parameters) == MPSolver.ResultStatus.OPTIMAL) {
        best = Math.min(best, (System.nanoTime() - start) / 1e9);
      }
      solver.delete();
    }
    return OptionalDouble.of(best);
  }

  private static MPSolver model(String name, Instance instance, List<Set<Integer>> labels) {
    MPSolver solver = MPSolver.createSolver(name);
    Graph graph = instance.graph();
    MPVariable[][] carries = new MPVariable[graph.vertexCount()][labels.size()];
    for (int vertex = 0; vertex < carries.length; vertex++) {
      MPConstraint one = solver.makeConstraint(1, 1);
      for (int label = 0; label < labels.size(); label++) {
        boolean allowed =
            !instance.isTerminal(vertex) || labels.get(label).contains(instance.terminalAt(vertex));
        carries[vertex][label] = solver.makeIntVar(0, allowed ? 1 : 0, "");
        one.setCoefficient(carries[vertex][label], 1);
      }
    }
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      for (int label = 0; label < labels.size() && graph.from(edge) != graph.to(edge); label++) {
        MPVariable leaves = solver.makeVar(0, 1, name.equals("CP_SAT"), "");
        MPConstraint covers = solver.makeConstraint(0, MPSolver.infinity());
        covers.setCoefficient(leaves, 1);
        covers.setCoefficient(carries[graph.from(edge)][label], -1);
        covers.setCoefficient(carries[graph.to(edge)][label], 1);
        solver.objective().setCoefficient(leaves, (double) graph.weight(edge));
      }
    }
    solver.objective().setMinimization();
    return solver;
  }

  private static List<Set<Integer>> labels(Instance instance) {
    SimpleGraph<Integer, DefaultEdge> compatible = new SimpleGraph<>(DefaultEdge.class);
    for (int a = 0; a < instance.terminalCount(); a++) {
      compatible.addVertex(a);
      for (int b = 0; b < a; b++) {
        if (!instance.demands().separates(a, b)) {
          compatible.addEdge(a, b);
        }
      }
    }
    List<Set<Integer>> labels = new ArrayList<>();
    new PivotBronKerboschCliqueFinder<>(compatible).forEach(labels::add);
    return labels;
  }
}
