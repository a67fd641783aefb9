package multicut.bench;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import multicut.graph.Dijkstra;
import multicut.graph.Graph;
import multicut.graph.Instance;
import multicut.graph.MinimalCut;
import multicut.presolve.Reduction;

/**
 * The textbook program for pair lists, in OR-Tools: a variable for each edge, and a constraint for
 * each path between a pair, added when a solution violates it. GLOP, which beat CLP here, first
 * solves the linear program, going on from its last basis; then SCIP solves it in integers. Every
 * solution is repaired to a multicut by our own rounding.
 */
final class LazyPathPeer {
  private static final double VIOLATED = 1 - 1e-4;
  private static final double NEGLIGIBLE = 1e-3;

  /**
   * Among equally short paths this prefers those with few edges, which keeps the program sparse.
   */
  private static final double HOP = 1e-7;

  private static final int PATHS_PER_SOURCE = 3;

  /** How much longer a path makes an edge of mean weight, for the searches of the same round. */
  private static final double CROWDING = 1e-3;

  private final Instance instance;
  private final Graph graph;
  private final long offset;
  private final double meanWeight;
  private final double limit;
  private final Timeline timeline = new Timeline();
  private final List<int[]> paths = new ArrayList<>();

  private LazyPathPeer(Reduction reduction, double limit) {
    instance = reduction.kernel();
    graph = instance.graph();
    offset = reduction.offset();
    meanWeight = (double) graph.totalWeight() / graph.edgeCount();
    this.limit = limit;
  }

  static Timeline run(Reduction reduction, double limit) {
    Loader.loadNativeLibraries();
    LazyPathPeer peer = new LazyPathPeer(reduction, limit);
    peer.solveLazily("GLOP");
    peer.solveLazily("SCIP");
    return peer.timeline;
  }

  private void solveLazily(String name) {
    MPSolver solver = MPSolver.createSolver(name);
    boolean integers = name.equals("SCIP");
    MPVariable[] cut = new MPVariable[graph.edgeCount()];
    for (int edge = 0; edge < cut.length; edge++) {
      cut[edge] = solver.makeVar(0, 1, integers, "");
      solver.objective().setCoefficient(cut[edge], (double) graph.weight(edge));
    }
    MPSolverParameters parameters = new MPSolverParameters();
    parameters.setDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, Case.EPSILON / 2);
    if (!integers) {
      // Presolving would throw the last basis away.
      parameters.setIntegerParam(
          MPSolverParameters.IntegerParam.PRESOLVE,
          MPSolverParameters.PresolveValues.PRESOLVE_OFF.swigValue());
      parameters.setIntegerParam(
          MPSolverParameters.IntegerParam.LP_ALGORITHM,
          MPSolverParameters.LpAlgorithmValues.DUAL.swigValue());
    }
    for (int known = 0;
        timeline.seconds() < limit && timeline.cut() > (1 + Case.EPSILON) * timeline.bound(); ) {
      for (; known < paths.size(); known++) {
        MPConstraint covered = solver.makeConstraint(1, MPSolver.infinity());
        Arrays.stream(paths.get(known)).forEach(edge -> covered.setCoefficient(cut[edge], 1));
      }
      solver.setTimeLimit(Math.max(1, (long) (1000 * (limit - timeline.seconds()))));
      MPSolver.ResultStatus status = solver.solve(parameters);
      if (status != MPSolver.ResultStatus.OPTIMAL
          && !(integers && status == MPSolver.ResultStatus.FEASIBLE)) {
        break;
      }
      double[] lengths =
          Arrays.stream(cut).mapToDouble(own -> Math.max(0, own.solutionValue())).toArray();
      double bound = integers ? solver.objective().bestBound() : solver.objective().value();
      timeline.note(
          (double) (offset + rounded(lengths)), (double) offset + Math.ceil(bound - NEGLIGIBLE));
      addViolatedPaths(lengths);
      if (known == paths.size()) {
        break;
      }
    }
    solver.delete();
  }

  private long rounded(double[] lengths) {
    BitSet proposed = new BitSet();
    IntStream.range(0, lengths.length)
        .filter(edge -> lengths[edge] > NEGLIGIBLE)
        .forEach(proposed::set);
    return MinimalCut.near(instance, proposed, (a, b) -> Double.compare(lengths[a], lengths[b]))
        .weight();
  }

  /**
   * Each path makes its edges a little longer for the searches after it. Otherwise all would take
   * the same edges of length 0, and the solver would need a round for each of those.
   */
  private void addViolatedPaths(double[] lengths) {
    double[] crowded = lengths.clone();
    for (int pass = 0; pass < PATHS_PER_SOURCE; pass++) {
      for (int source : instance.demands().cover()) {
        int[] path = shortestPath(source, crowded);
        if (path.length > 0) {
          paths.add(path);
          Arrays.stream(path)
              .forEach(
                  edge -> crowded[edge] += CROWDING * meanWeight / (double) graph.weight(edge));
        }
      }
    }
  }

  /** To the nearest partner. Empty if that is far enough. */
  private int[] shortestPath(int source, double[] lengths) {
    Dijkstra search = new Dijkstra(new long[graph.vertexCount()]);
    int[] arcIn = new int[graph.vertexCount()];
    int start = instance.vertexOf(source);
    search.restartReal(arcIn.length, VIOLATED);
    search.reachReal(start, 0);
    while (search.settleNext()) {
      int vertex = search.vertex();
      if (instance.isTerminal(vertex)
          && instance.demands().separates(source, instance.terminalAt(vertex))) {
        return IntStream.iterate(vertex, at -> at != start, at -> graph.head(graph.twin(arcIn[at])))
            .map(at -> graph.edge(arcIn[at]))
            .toArray();
      }
      for (int arc = graph.firstArc(vertex); arc < graph.endArc(vertex); arc++) {
        if (search.reachReal(
            graph.head(arc), search.realDistance() + lengths[graph.edge(arc)] + HOP)) {
          arcIn[graph.head(arc)] = arc;
        }
      }
    }
    return new int[0];
  }
}
