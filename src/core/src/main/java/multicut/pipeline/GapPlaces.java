package multicut.pipeline;

import static multicut.model.BadInput.quote;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import multicut.graph.Graph;
import multicut.graph.Instance;
import multicut.model.Network;
import multicut.model.Terminals;

/**
 * Tells the user around which terminals an open gap lies. Each edge's share of the gap goes to the
 * terminal that is fewest edges away.
 */
final class GapPlaces {
  private static final int NAMED = 5;

  /** With no more terminals than this, the gap lies around all of them. */
  private static final int TOO_FEW = 3;

  /** A terminal with less of the gap than this is not worth a mention. */
  private static final double NOTABLE_SHARE = 0.005;

  private GapPlaces() {}

  /**
   * A sentence for the warning, unless there is nothing to tell.
   *
   * @param gapByEdge as {@link Search#gapByEdge} gives it
   * @param vertexAt a vertex of the network at each of those edges
   */
  static Optional<String> describe(Network network, double[] gapByEdge, IntUnaryOperator vertexAt) {
    Terminals terminals = network.terminals();
    if (terminals.count() <= TOO_FEW) {
      return Optional.empty();
    }
    int[] nearest = nearestTerminals(network);
    double[] gap = new double[terminals.count()];
    for (int edge = 0; edge < gapByEdge.length; edge++) {
      if (gapByEdge[edge] != 0 && nearest[vertexAt.applyAsInt(edge)] != Instance.NO_TERMINAL) {
        gap[nearest[vertexAt.applyAsInt(edge)]] += gapByEdge[edge];
      }
    }
    double total = Arrays.stream(gap).filter(own -> own > 0).sum();
    List<Integer> worst =
        IntStream.range(0, gap.length)
            .filter(terminal -> gap[terminal] > NOTABLE_SHARE * total)
            .boxed()
            .sorted(Comparator.comparingDouble(terminal -> -gap[terminal]))
            .limit(NAMED)
            .toList();
    if (worst.isEmpty()) {
      return total > 0
          ? Optional.of("The gap is spread evenly over the terminals.")
          : Optional.empty();
    }
    return Optional.of(
        "About %d%% of the gap lies around %s. Fewer pairs or terminals there would help most."
            .formatted(
                Math.round(
                    100 * worst.stream().mapToDouble(terminal -> gap[terminal]).sum() / total),
                worst.stream()
                    .map(terminal -> quote(terminals.names().get(terminal)))
                    .collect(Collectors.joining(", "))));
  }

  private static int[] nearestTerminals(Network network) {
    int[] nearest = new int[network.vertexCount()];
    Arrays.fill(nearest, Instance.NO_TERMINAL);
    List<int[]> zones = network.terminals().zones();
    for (int terminal = 0; terminal < zones.size(); terminal++) {
      for (int vertex : zones.get(terminal)) {
        nearest[vertex] = terminal;
      }
    }
    Graph graph =
        new Graph(nearest.length, network.from(), network.to(), new long[network.edgeCount()]);
    graph.spreadLabels(nearest, zones.stream().flatMapToInt(Arrays::stream).toArray());
    return nearest;
  }
}
