package multicut.bench.peers;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import multicut.graph.Demands;
import multicut.graph.Graph;
import multicut.graph.Instance;
import org.jgrapht.alg.clique.PivotBronKerboschCliqueFinder;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;

/**
 * The labelling program of an undirected instance, with binary labels.
 *
 * @param offset the weight that the reductions have cut already
 * @param labels the maximal sets of terminals with no pair inside
 */
record LabellingModel(
    int[] from, int[] to, long[] weight, int[] terminalAt, long offset, List<Set<Integer>> labels)
    implements MipModel {
  /** Disjoint pairs double the labels each. */
  private static final int MAX_LISTED_PAIRS = 12;

  static boolean hasFewLabels(Instance instance) {
    return instance.demands().isAllPairs() || instance.demands().pairCount() <= MAX_LISTED_PAIRS;
  }

  static LabellingModel of(Instance instance, long offset) {
    Graph graph = instance.graph();
    int[] edges =
        IntStream.range(0, graph.edgeCount()).filter(e -> graph.from(e) != graph.to(e)).toArray();
    return new LabellingModel(
        IntStream.of(edges).map(graph::from).toArray(),
        IntStream.of(edges).map(graph::to).toArray(),
        IntStream.of(edges).mapToLong(graph::weight).toArray(),
        IntStream.range(0, graph.vertexCount()).map(instance::terminalAt).toArray(),
        offset,
        labels(instance.demands()));
  }

  @Override
  public void addTo(MPSolver solver, boolean allIntegers) {
    int labelCount = labels.size();
    MPVariable[][] carries = new MPVariable[terminalAt.length][labelCount];
    for (int vertex = 0; vertex < carries.length; vertex++) {
      MPConstraint one = solver.makeConstraint(1, 1);
      for (int label = 0; label < labelCount; label++) {
        carries[vertex][label] = solver.makeIntVar(0, allows(label, vertex) ? 1 : 0, "");
        one.setCoefficient(carries[vertex][label], 1);
      }
    }
    var objective = solver.objective();
    for (int edge = 0; edge < from.length; edge++) {
      for (int label = 0; label < labelCount; label++) {
        MPVariable leaves = solver.makeVar(0, 1, allIntegers, "");
        MPConstraint covers = solver.makeConstraint(0, MPSolver.infinity());
        covers.setCoefficient(leaves, 1);
        covers.setCoefficient(carries[from[edge]][label], -1);
        covers.setCoefficient(carries[to[edge]][label], 1);
        objective.setCoefficient(leaves, (double) weight[edge]);
      }
    }
    objective.setOffset((double) offset);
  }

  private boolean allows(int label, int vertex) {
    return terminalAt[vertex] == Instance.NO_TERMINAL
        || labels.get(label).contains(terminalAt[vertex]);
  }

  private static List<Set<Integer>> labels(Demands demands) {
    SimpleGraph<Integer, DefaultEdge> compatible = new SimpleGraph<>(DefaultEdge.class);
    for (int a = 0; a < demands.terminalCount(); a++) {
      compatible.addVertex(a);
      for (int b = 0; b < a; b++) {
        if (!demands.separates(a, b)) {
          compatible.addEdge(a, b);
        }
      }
    }
    List<Set<Integer>> labels = new ArrayList<>();
    new PivotBronKerboschCliqueFinder<>(compatible).forEach(set -> labels.add(Set.copyOf(set)));
    return labels;
  }
}
