package multicut.surface.homotopy;

import java.util.HashMap;
import java.util.Map;
import multicut.resources.Resources;

/**
 * What all searches on one surface share: the disk, the numbering of words, and the closed curves
 * found so far.
 */
record CutSurface(
    Disk disk, Words words, Resources resources, Map<Integer, ClosedCurves> curvesOfWord) {
  CutSurface(Disk disk, Resources resources) {
    this(disk, new Words(), resources, new HashMap<>());
  }

  /** The shortest closed curves of a word, which must be cyclically reduced. Computed once. */
  ClosedCurves closedCurves(int word) {
    return curvesOfWord.computeIfAbsent(
        word, absent -> new ClosedCurves(disk, words, word, resources));
  }
}
