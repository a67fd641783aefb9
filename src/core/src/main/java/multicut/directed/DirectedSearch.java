package multicut.directed;

import java.util.stream.IntStream;
import multicut.graph.Graph;
import multicut.graph.Instance;
import multicut.graph.Search;
import multicut.presolve.Reducer;
import multicut.presolve.Reduction;
import multicut.resources.Resources;
import multicut.search.RelaxationSearch;

/** The way in to the directed solver. */
public final class DirectedSearch {
  private DirectedSearch() {}

  /**
   * Reduces a directed instance that has a multicut, and sets up the search of what is left. If
   * that has no one-way edge, closure or uncuttable edge, it goes to the undirected solver, whose
   * reductions are stronger.
   */
  public static Search of(Instance instance, Resources resources) {
    Reduction reduction = DirectedReducer.fully(instance, resources);
    Instance kernel = reduction.kernel();
    if (!isUndirected(kernel)) {
      return RelaxationSearch.after(Directed.KIND, reduction, resources);
    }
    return RelaxationSearch.after(
        reduction.then(Reducer.fully(kernel.unordered(), resources)), resources);
  }

  private static boolean isUndirected(Instance kernel) {
    Graph graph = kernel.graph();
    return kernel.terminalCount() > 0
        && kernel.oneWay().isEmpty()
        && IntStream.range(0, graph.edgeCount())
            .allMatch(edge -> graph.isCuttable(edge) && graph.from(edge) != graph.to(edge));
  }
}
