package multicut.surface.homotopy;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import multicut.surface.Embedding;
import multicut.surface.scheme.Topology.Cycle;

/**
 * An exhaustive family (the paper's Section 5): a maximal set of a topology's cycles that do not
 * cross each other. Every other cycle crosses one of them, however the two are deformed, so a
 * skeleton needs curves for these alone.
 */
record ExhaustiveFamily(List<Cycle> cycles) {
  static ExhaustiveFamily of(EligibleTopology topology) {
    List<Cycle> family = new ArrayList<>();
    for (Cycle cycle :
        topology.cycles().stream()
            .sorted(Comparator.comparingInt(each -> each.darts().length))
            .toList()) {
      if (family.stream().noneMatch(member -> cross(topology.embedding(), cycle, member))) {
        family.add(cycle);
      }
    }
    return new ExhaustiveFamily(family);
  }

  /**
   * Whether, on some path that they share, one cycle comes in on one side of the other and leaves
   * on the opposite.
   */
  static boolean cross(Embedding graph, Cycle a, Cycle b) {
    int[] darts = a.darts();
    for (int start = 0; start < darts.length; start++) {
      int arrival = darts[(start + darts.length - 1) % darts.length] ^ 1;
      if (!holds(b, darts[start]) || holds(b, arrival)) {
        continue;
      }
      boolean side = graph.next()[darts[start]] == arrival;
      int end = start;
      for (; holds(b, darts[end % darts.length]); end++) {
        side ^= graph.twisted().get(darts[end % darts.length] >> 1);
      }
      // Seen from the path's far end, the two sides have changed places.
      if (side
          == (graph.next()[darts[(end - 1) % darts.length] ^ 1] == darts[end % darts.length])) {
        return true;
      }
    }
    return false;
  }

  private static boolean holds(Cycle cycle, int dart) {
    return (cycle.edges() >> (dart >> 1) & 1) == 1;
  }
}
