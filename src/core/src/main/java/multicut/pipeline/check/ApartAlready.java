package multicut.pipeline.check;

import static multicut.model.BadInput.quote;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import multicut.graph.Demands;
import multicut.graph.Partition;
import multicut.model.Network;
import multicut.model.Rules;
import multicut.model.Terminals;

/**
 * The warning for pairs that no route joins even before the cut, which often means a broken
 * network.
 */
public final class ApartAlready {
  /**
   * Without parts, each origin takes a search of the whole network, so only this many are tried.
   */
  private static final int MAX_SEARCHES = 32;

  private ApartAlready() {}

  /** Terminals with no edge at all are left out: their reader warns of those. */
  public static Optional<String> warning(Network network, Rules rules) {
    return rules.hasParts() ? byParts(network) : byRoutes(network, rules);
  }

  private static Optional<String> byParts(Network network) {
    Terminals terminals = network.terminals();
    Partition components = network.clustersWithout(new BitSet());
    int[] componentOf = terminals.atZones(components.parts());
    if (Arrays.stream(componentOf).allMatch(component -> component == componentOf[0])) {
      return Optional.empty();
    }
    int[] kept = network.linkedTerminals().stream().toArray();
    Demands demands = terminals.demands().among(kept);
    int[] partOf = Arrays.stream(kept).map(terminal -> componentOf[terminal]).toArray();
    long apart = demands.pairCount() - demands.joinedPairCount(partOf);
    return demands
        .apartPair(partOf)
        .map(
            pair ->
                message(
                    terminals,
                    Long.toString(apart),
                    kept[pair.first()],
                    kept[pair.second()],
                    "the network is whole"));
  }

  private static Optional<String> byRoutes(Network network, Rules rules) {
    Routes routes = new Routes(network, rules, new BitSet(), new BitSet());
    BitSet linked = network.linkedTerminals();
    int[] origins =
        linked.stream()
            .filter(origin -> routes.partnersFrom(origin).length > 0)
            .limit(MAX_SEARCHES + 1L)
            .toArray();
    List<Demands.Pair> apart = new ArrayList<>();
    for (int origin : Arrays.copyOf(origins, Math.min(origins.length, MAX_SEARCHES))) {
      routes.searchFrom(origin);
      Arrays.stream(routes.partnersFrom(origin))
          .filter(partner -> linked.get(partner) && !routes.reaches(partner))
          .forEach(partner -> apart.add(new Demands.Pair(origin, partner)));
    }
    String count = (origins.length > MAX_SEARCHES ? "at least " : "") + apart.size();
    String doubt =
        rules.followsArrows()
            ? "the network is whole, and that its arrows point the way that traffic goes"
            : "the network is whole without its centroids";
    return apart.stream()
        .findFirst()
        .map(pair -> message(network.terminals(), count, pair.first(), pair.second(), doubt));
  }

  private static String message(
      Terminals terminals, String count, int first, int second, String doubt) {
    return "Pairs that no route joins even before the cut: %s, such as %s %s %s. Check that %s."
        .formatted(
            count,
            quote(terminals.names().get(first)),
            terminals.demands().isOrdered() ? "to" : "and",
            quote(terminals.names().get(second)),
            doubt);
  }
}
