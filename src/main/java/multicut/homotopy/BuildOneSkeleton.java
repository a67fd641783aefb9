package multicut.homotopy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import multicut.homotopy.Ranges.Range;
import multicut.scheme.Topology.Cycle;

/**
 * The skeleton of a topology for one choice of ranges. For each cycle of the exhaustive family it
 * holds the leftmost and the rightmost homotopic curve within the cycle's range, and a shortest
 * path between them if edges leave the cycle on both sides. For a one-sided cycle it holds the
 * shortest homotopic curve.
 */
final class BuildOneSkeleton {
  /** A curve or a path of a skeleton, lifted beside its cycle. Equal ones are the same object. */
  record Bone(Trail trail, boolean closed) {}

  /**
   * What one cycle adds.
   *
   * @param word the cycle's, whose prefix moves the bones to the cycle's first vertex
   */
  record Share(Cycle cycle, Words.Conjugate word, List<Bone> bones) {}

  private record Faces(int word, int leftmost, int rightmost) {}

  private final EligibleTopology topology;
  private final ExhaustiveFamily family;
  private final CutSurface surface;
  private final Map<Faces, Bone> rungs = new HashMap<>();

  BuildOneSkeleton(EligibleTopology topology, ExhaustiveFamily family, CutSurface surface) {
    this.topology = topology;
    this.family = family;
    this.surface = surface;
  }

  /** One range for each cycle of the family. That of a one-sided cycle is not read. */
  List<Share> build(List<Range> ranges) {
    return IntStream.range(0, ranges.size())
        .mapToObj(at -> share(family.cycles().get(at), ranges.get(at)))
        .toList();
  }

  private Share share(Cycle cycle, Range range) {
    Words.Conjugate word = surface.words().conjugate(topology.wordOf(cycle, surface.words()));
    ClosedCurves curves = surface.closedCurves(word.core());
    if (curves.isOneSided()) {
      return new Share(cycle, word, List.of(new Bone(curves.shortest(), true)));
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
                new Faces(word.core(), range.leftmost(), range.rightmost()),
                absent -> rung(left, right)));
      }
    }
    return new Share(cycle, word, bones);
  }

  /** A shortest path between two curves never crosses either, so it stays between them. */
  private Bone rung(Trail left, Trail right) {
    Trail around = right.unrolled(2, surface.words());
    RelevantRegion region =
        new RelevantRegion(surface.disk(), surface.words(), Arrays.stream(around.copies()));
    HomotopicPaths paths = new HomotopicPaths(region, surface.budget());
    Trail across =
        region.trail(paths.shortest(region.lift(left).points(), region.lift(around).points()));
    paths.release();
    return new Bone(across, false);
  }
}
