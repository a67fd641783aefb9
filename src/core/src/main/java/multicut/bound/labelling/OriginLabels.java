package multicut.bound.labelling;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import multicut.directed.OriginSet;
import multicut.directed.Origins;
import multicut.graph.BitSets;
import multicut.graph.Instance;

/**
 * The labels of an instance's labelling program.
 *
 * <p>With one-way edges, a label is a set of origins. Only some sets are needed: enlarge a vertex's
 * origins to all that are paired with no more terminals than those are together. That keeps every
 * containment between labels, and every terminal's label allowed. The enlarged sets are what is
 * left of all origins without the foes of some terminals. All pairs of k terminals give k + 2
 * labels, and p separate pairs give 2^p.
 *
 * <p>Without one-way edges a cut leaves parts, and the {@link Labels} of its terminals serve.
 *
 * @param tests the sets of labels that an uncut one-way edge cannot leave
 * @param origins for each label, the terminals that it stands for; none without one-way edges
 */
record OriginLabels(Labels labels, List<BitSet> tests, List<BitSet> origins) {
  /**
   * A test by a terminal's foes holds nearly all labels. With more labels it costs more time than
   * it gains.
   */
  private static final int MAX_LABELS_FOR_FOE_TESTS = 16;

  /**
   * Absent if there are more labels than the limit; or if every edge is one-way, since labels then
   * prove no more than flows (Chekuri and Madan, 2017).
   */
  static Optional<OriginLabels> of(Instance instance, int limit) {

    if (!instance.hasTwoWayEdge()) {
      return Optional.empty();
    }
    if (instance.oneWay().isEmpty()) {
      return Labels.of(instance.isDirected() ? instance.unordered() : instance, limit)
          .map(labels -> new OriginLabels(labels, List.of(), List.of()));
    }
    Origins origins = Origins.of(instance.demands());
    Set<OriginSet> found = new LinkedHashSet<>(List.of(origins.all()));
    for (OriginSet foes : origins.foes()) {
      List.copyOf(found).forEach(set -> found.add(set.without(foes)));
      if (found.size() > limit) {
        return Optional.empty();
      }
    }
    List<OriginSet> sets = List.copyOf(found);
    List<BitSet> allowed =
        sets.stream()
            .map(
                set ->
                    BitSets.matching(
                        instance.terminalCount(), terminal -> origins.allows(set, terminal)))
            .toList();
    Stream<OriginSet> foes =
        Arrays.stream(origins.foes()).filter(any -> sets.size() <= MAX_LABELS_FOR_FOE_TESTS);
    List<BitSet> tests =
        Stream.concat(Arrays.stream(origins.own()), foes)
            .map(some -> BitSets.matching(sets.size(), label -> sets.get(label).meets(some)))
            .filter(test -> !test.isEmpty() && test.cardinality() < sets.size())
            .distinct()
            .toList();
    List<BitSet> members =
        sets.stream()
            .map(
                set ->
                    BitSets.matching(
                        instance.terminalCount(), terminal -> set.meets(origins.own()[terminal])))
            .toList();
    return Optional.of(new OriginLabels(new Labels(allowed), tests, members));
  }
}
