package multicut.pipeline.check;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import multicut.graph.Demands;
import multicut.model.Network;
import multicut.model.Rules;
import multicut.resources.Deadline;

/**
 * The pairs that stay joined when a set of edges and vertices is removed.
 *
 * @param leaks a route for each joined pair, up to a number of pairs or {@link #MAX_EDGES}
 */
public record Audit(long joinedPairCount, List<Leak> leaks) {
  public static final int MAX_LEAKS = 1000;
  public static final int MAX_EDGES = 1_000_000;

  /**
   * A route with the fewest edges. It obeys the rules, and may enter another zone at one vertex and
   * leave at another.
   */
  public record Leak(int source, int target, int[] edges) {}

  /** Finds a route for up to {@code most} pairs. */
  public static Audit of(
      Network network,
      Rules rules,
      BitSet cut,
      BitSet closed,
      int most,
      Runnable cancellationCheck) {
    Routes.Joined joined = Routes.joinedPairs(network, rules, cut, closed, most);
    if (joined.count() == 0) {
      return new Audit(0, List.of());
    }
    Routes routes = new Routes(network, rules, cut, closed);
    List<Leak> leaks = new ArrayList<>();
    long listedEdges = 0;
    for (Demands.Pair pair : joined.first()) {
      if (listedEdges >= MAX_EDGES) {
        break;
      }
      cancellationCheck.run();
      if (leaks.isEmpty() || leaks.get(leaks.size() - 1).source != pair.first()) {
        routes.searchFrom(pair.first());
      }
      int[] edges = routes.routeTo(pair.second());
      leaks.add(new Leak(pair.first(), pair.second(), edges));
      listedEdges += edges.length;
    }
    return new Audit(joined.count(), leaks);
  }

  /**
   * For each of several gaps in a cut that separates every pair, a route that the gap alone would
   * open. It ends at the deadline, or after {@link #MAX_EDGES}.
   *
   * @param gaps for each number, edges that are cut or lie at a closed vertex
   */
  public static Map<Integer, Leak> through(
      Map<Integer, int[]> gaps,
      Network network,
      Rules rules,
      BitSet cut,
      BitSet closed,
      Deadline deadline) {
    Routes routes = new Routes(network, rules, cut, closed);
    Map<Integer, Leak> leaks = new TreeMap<>();
    long listedEdges = 0;
    for (int origin = 0;
        origin < network.terminals().count() && leaks.size() < gaps.size();
        origin++) {
      int[] partners = routes.partnersFrom(origin);
      if (partners.length == 0) {
        continue;
      }
      routes.searchFrom(origin);
      for (int gap :
          gaps.keySet().stream()
              .filter(
                  own -> !leaks.containsKey(own) && routes.touches(requireNonNull(gaps.get(own))))
              .toList()) {
        if (deadline.hasPassed() || listedEdges >= MAX_EDGES) {
          return leaks;
        }
        routes.searchFrom(origin, requireNonNull(gaps.get(gap)));
        OptionalInt partner = Arrays.stream(partners).filter(routes::reaches).findFirst();
        if (partner.isPresent()) {
          int[] edges = routes.routeTo(partner.getAsInt());
          leaks.put(gap, new Leak(origin, partner.getAsInt(), edges));
          listedEdges += edges.length;
        }
      }
    }
    return leaks;
  }
}
