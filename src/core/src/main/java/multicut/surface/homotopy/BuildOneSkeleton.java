package multicut.surface.homotopy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import multicut.surface.homotopy.Ranges.Range;
import multicut.surface.scheme.Topology.Cycle;

/**
 * The paper's BuildOneSkeleton (Section 7.1): the skeleton of a topology for one choice of ranges.
 *
 * <p>For each two-sided cycle of the exhaustive family, it holds the leftmost and the rightmost
 * homotopic curve whose length is within the cycle's range. If edges leave the cycle on both sides,
 * it also holds a rung: a shortest path between those two curves. For a one-sided cycle it holds
 * the shortest homotopic curve.
 */
final class BuildOneSkeleton {
  /**
   * A closed curve or a rung of a skeleton, as one lift. Bones that are the same path share one
   * trail.
   */
  record Bone(Trail trail, boolean closed) {}

  /**
   * The bones that one cycle of the family adds to a skeleton.
   *
   * @param word the cycle's word. The bones are lifted for its core, and its prefix moves them
   *     beside the lift of the cycle that starts in the first copy
   */
  record CycleBones(Cycle cycle, Words.Conjugate word, List<Bone> bones) {}

  /** Identifies a rung: the word of its two curves, and the faces of the arc that they pass. */
  private record RungKey(int word, int leftmost, int rightmost) {}

  private final EligibleTopology topology;
  private final ExhaustiveFamily family;
  private final CutSurface surface;
  private final Map<RungKey, Bone> rungs = new HashMap<>();

  BuildOneSkeleton(EligibleTopology topology, ExhaustiveFamily family, CutSurface surface) {
    this.topology = topology;
    this.family = family;
    this.surface = surface;
  }

  /** Takes one range for each cycle of the family. The range of a one-sided cycle is ignored. */
  List<CycleBones> build(List<Range> ranges) {
    return IntStream.range(0, ranges.size())
        .mapToObj(at -> bonesOf(family.cycles().get(at), ranges.get(at)))
        .toList();
  }

  private CycleBones bonesOf(Cycle cycle, Range range) {
    Words.Conjugate word = surface.words().conjugate(topology.wordOf(cycle, surface.words()));
    ClosedCurves curves = surface.closedCurves(word.core());
    if (curves.isOneSided()) {
      return new CycleBones(cycle, word, List.of(new Bone(curves.shortest(), true)));
    }
    Trail left = curves.through(range.leftmost());
    Trail right = curves.through(range.rightmost());
    List<Bone> bones = new ArrayList<>(List.of(new Bone(left, true)));
    if (range.leftmost() != range.rightmost()) {
      bones.add(new Bone(right, true));
      boolean[] sides = topology.sidesOfBranches(cycle);
      if (IntStream.range(1, sides.length).anyMatch(at -> sides[at] != sides[0])) {
        bones.add(
            rungs.computeIfAbsent(
                new RungKey(word.core(), range.leftmost(), range.rightmost()),
                absent -> rung(left, right)));
      }
    }
    return new CycleBones(cycle, word, bones);
  }

  /** A shortest path between two curves never crosses either, so it stays between them. */
  private Bone rung(Trail left, Trail right) {
    Trail around = right.unrolled(2, surface.words());
    RelevantRegion region =
        new RelevantRegion(surface.disk(), surface.words(), Arrays.stream(around.copies()));
    HomotopicPaths paths = new HomotopicPaths(region, surface.resources());
    Trail across =
        region.trail(paths.shortest(region.lift(left).points(), region.lift(around).points()));
    paths.release();
    return new Bone(across, false);
  }
}
