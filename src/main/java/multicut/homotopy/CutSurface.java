package multicut.homotopy;

import java.util.HashMap;
import java.util.Map;
import multicut.graph.Budget;

/** The disk, the words over it, and the closed curves found so far. */
final class CutSurface {
  private final Disk disk;
  private final Budget budget;
  private final Words words = new Words();
  private final Map<Integer, ClosedCurves> curves = new HashMap<>();

  CutSurface(Disk disk, Budget budget) {
    this.disk = disk;
    this.budget = budget;
  }

  Disk disk() {
    return disk;
  }

  Words words() {
    return words;
  }

  Budget budget() {
    return budget;
  }

  /** They start in the first copy of the disk, so the word must be reduced as a cycle. */
  ClosedCurves closedCurves(int word) {
    return curves.computeIfAbsent(
        word, absent -> new ClosedCurves(new AnnularCover(disk, words, word, budget)));
  }
}
