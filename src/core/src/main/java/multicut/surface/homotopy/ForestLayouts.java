package multicut.surface.homotopy;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import multicut.surface.homotopy.BuildOneSkeleton.Bone;
import multicut.surface.homotopy.BuildOneSkeleton.CycleBones;
import multicut.surface.scheme.Layout;
import multicut.surface.scheme.Layout.Crossing;
import multicut.surface.scheme.Topology.Cycle;

/**
 * Lists the layouts of a topology on a skeleton (the paper's Section 9). A layout cuts the cycles
 * one by one until a tree is left, and says for each cut which edge meets which lift of which bone.
 *
 * <p>A bone has infinitely many lifts, but few need trying. Each cycle has a guide in the
 * exhaustive family: itself if it is a member, and else a member that it crosses. The cycle must
 * meet one of the guide's bones, on a lift that runs beside a lift of the guide which the cycle
 * touches. Going round either cycle leads to further such lifts, and we try up to {@code turns}
 * rounds in each direction.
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

  /** The bone that a crossing's {@code arc} names. A closed bone is unrolled over all the turns. */
  Trail trail(int number) {
    return trails.get(number);
  }

  /** The skeleton's layouts, without those that were returned for an earlier skeleton. */
  List<Layout> of(List<CycleBones> skeleton) {
    List<Layout> layouts = new ArrayList<>();
    cut(new Layout(topology.shape(), List.of()), skeleton, layouts);
    return layouts;
  }

  private void cut(Layout layout, List<CycleBones> skeleton, List<Layout> layouts) {
    Optional<Cycle> uncut = layout.uncutCycle();
    if (uncut.isPresent()) {
      crossings(uncut.get(), skeleton)
          .forEach(crossing -> cut(layout.with(crossing), skeleton, layouts));
    } else if (seen.add(layout.crossings())) {
      layouts.add(layout);
    }
  }

  /**
   * Every way in which the cycle can meet the skeleton: each edge, with each lift of its guide's
   * bones.
   */
  private Set<Crossing> crossings(Cycle cycle, List<CycleBones> skeleton) {
    CycleBones guide =
        skeleton.stream()
            .filter(
                each ->
                    each.cycle().equals(cycle)
                        || ExhaustiveFamily.cross(topology.embedding(), cycle, each.cycle()))
            .findFirst()
            .orElseThrow();
    Set<Crossing> crossings = new LinkedHashSet<>();
    for (int beside : liftsBeside(cycle, guide)) {
      for (int at = 0; at < cycle.darts().length; at++) {
        int dart = cycle.darts()[at];
        // Sheets are counted from the start of the edge, which a backward dart reaches last.
        int sheet =
            words.compose(words.inverse(topology.wordOf(cycle, at + (dart & 1), words)), beside);
        for (Bone bone : guide.bones()) {
          // A rung has one lift for each turn. An unrolled closed bone covers all turns at once.
          int reach = bone.closed() ? 0 : turns;
          for (int turn = -reach; turn <= reach; turn++) {
            crossings.add(
                new Crossing(
                    dart >> 1,
                    number(bone),
                    words.compose(sheet, words.power(guide.word().core(), turn))));
          }
        }
      }
    }
    return crossings;
  }

  /**
   * The sheets on which the cycle can meet its guide's bones, counted from the cycle's first
   * vertex.
   */
  private Set<Integer> liftsBeside(Cycle cycle, CycleBones guide) {
    if (guide.cycle().equals(cycle)) {
      return Set.of(guide.word().prefix());
    }
    Set<Integer> sheets = new LinkedHashSet<>();
    List<Integer> theirs = vertices(guide.cycle());
    List<Integer> own = vertices(cycle);
    for (int at = 0; at < own.size(); at++) {
      if (theirs.contains(own.get(at))) {
        int back =
            words.inverse(topology.wordOf(guide.cycle(), theirs.indexOf(own.get(at)), words));
        int sheet =
            words.compose(
                words.compose(topology.wordOf(cycle, at, words), back), guide.word().prefix());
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
