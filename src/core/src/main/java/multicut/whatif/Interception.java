package multicut.whatif;

import java.util.BitSet;
import java.util.Map;
import java.util.Optional;
import multicut.graph.Footprint;
import multicut.model.Network;
import multicut.model.Question;
import multicut.model.Weights;
import multicut.resources.Memory;

/**
 * The pairs whose cheapest route passes a cut, as the trips that counters catch if nobody avoids
 * them.
 *
 * @param weight of those pairs. One with several cheapest routes counts only if each of them passes
 *     the cut
 * @param weightAt for each element of the cut, the weight of those whose route passes it. One route
 *     may pass several
 * @param unrouted how many pairs have no route at all
 */
public record Interception(double weight, Map<Integer, Double> weightAt, long unrouted) {
  /**
   * {@code costs} are those of travelling each edge. The cut's {@code elements} include what
   * exists.
   */
  public static Interception of(Question question, Weights costs, BitSet elements, Memory memory) {
    Network network = question.network();
    return memory
        .lease(2 * Footprint.GRAPH.of(network.vertexCount(), network.edgeCount()))
        .during(() -> new CheapestRoutes(question, costs, elements).follow());
  }

  public double weightAt(int element) {
    return weightAt.getOrDefault(element, 0.0);
  }

  public Optional<String> warning() {
    return Optional.of(
            "Pairs with no route of finite cost are not intercepted: %d.".formatted(unrouted))
        .filter(any -> unrouted > 0);
  }
}
