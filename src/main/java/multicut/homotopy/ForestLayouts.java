package multicut.homotopy;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import multicut.homotopy.BuildOneSkeleton.Bone;
import multicut.homotopy.BuildOneSkeleton.Share;
import multicut.scheme.Layout;
import multicut.scheme.Layout.Crossing;
import multicut.scheme.Topology.Cycle;

/**
 * The ways in which a skeleton can cut a topology into a tree. A cycle of the exhaustive family
 * meets one of its own bones; any other cycle crosses one of the family, and so meets that one's
 * bones. In both cases the lift that it meets runs beside the family's cycle, within some turns of
 * either.
 */
final class ForestLayouts {
  private final EligibleTopology topology;
  private final Words words;
  private final int turns;
  private final Map<Bone, Integer> numbers = new HashMap<>();
  private final List<Trail> trails = new ArrayList<>();
  private final Set<List<Crossing>> seen = new HashSet<>();

  ForestLayouts(EligibleTopology topology, Words words, int turns) {
    this.topology = topology;
    this.words = words;
    this.turns = turns;
  }

  /** The path that a crossing's {@code arc} names, on which its portals lie. */
  Trail trail(int number) {
    return trails.get(number);
  }

  /** The skeleton's layouts, less those that an earlier skeleton had too. */
  List<Layout> of(List<Share> skeleton) {
    List<Layout> layouts = new ArrayList<>();
    cut(new Layout(topology.shape(), List.of()), skeleton, layouts);
    return layouts;
  }

  private void cut(Layout layout, List<Share> skeleton, List<Layout> layouts) {
    Optional<Cycle> uncut = layout.uncutCycle();
    if (uncut.isPresent()) {
      crossings(uncut.get(), skeleton)
          .forEach(crossing -> cut(layout.with(crossing), skeleton, layouts));
    } else if (seen.add(layout.crossings())) {
      layouts.add(layout);
    }
  }

  private Set<Crossing> crossings(Cycle cycle, List<Share> skeleton) {
    Share share =
        skeleton.stream()
            .filter(
                each ->
                    each.cycle().equals(cycle)
                        || ExhaustiveFamily.cross(topology.embedding(), cycle, each.cycle()))
            .findFirst()
            .orElseThrow();
    Set<Crossing> crossings = new LinkedHashSet<>();
    for (int beside : liftsBeside(cycle, share)) {
      for (int at = 0; at < cycle.darts().length; at++) {
        int dart = cycle.darts()[at];
        // Sheets are counted from the start of the edge, which a backward dart reaches last.
        int sheet =
            words.compose(words.inverse(topology.wordOf(cycle, at + (dart & 1), words)), beside);
        for (Bone bone : share.bones()) {
          // A closed bone is unrolled instead.
          int reach = bone.closed() ? 0 : turns;
          for (int turn = -reach; turn <= reach; turn++) {
            crossings.add(
                new Crossing(
                    dart >> 1,
                    number(bone),
                    words.compose(sheet, words.power(share.word().core(), turn))));
          }
        }
      }
    }
    return crossings;
  }

  /** The sheets, from the cycle's first vertex, of the share's lifts that it can meet. */
  private Set<Integer> liftsBeside(Cycle cycle, Share share) {
    if (share.cycle().equals(cycle)) {
      return Set.of(share.word().prefix());
    }
    Set<Integer> sheets = new LinkedHashSet<>();
    List<Integer> theirs = vertices(share.cycle());
    List<Integer> own = vertices(cycle);
    for (int at = 0; at < own.size(); at++) {
      if (theirs.contains(own.get(at))) {
        int back =
            words.inverse(topology.wordOf(share.cycle(), theirs.indexOf(own.get(at)), words));
        int sheet =
            words.compose(
                words.compose(topology.wordOf(cycle, at, words), back), share.word().prefix());
        for (int turn = -turns; turn <= turns; turn++) {
          sheets.add(words.compose(words.power(topology.wordOf(cycle, words), turn), sheet));
        }
      }
    }
    return sheets;
  }

  private List<Integer> vertices(Cycle cycle) {
    return IntStream.of(cycle.darts()).mapToObj(topology.shape().topology()::vertexOf).toList();
  }

  private int number(Bone bone) {
    if (numbers.putIfAbsent(bone, trails.size()) == null) {
      trails.add(bone.closed() ? bone.trail().unrolled(turns, words) : bone.trail());
    }
    return numbers.getOrDefault(bone, 0);
  }
}
