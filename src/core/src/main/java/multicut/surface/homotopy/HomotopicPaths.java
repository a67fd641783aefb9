package multicut.surface.homotopy;

import static multicut.surface.Field.FAR;

import multicut.resources.Resources;
import multicut.surface.CoverSearch;
import multicut.surface.Curve;
import multicut.surface.Field;

/**
 * Shortest homotopic paths (the paper's Appendix A.1): shortest paths between lifts of their ends,
 * in a relevant region. Of equally long paths, the {@link Disk}'s lengths prefer the one that
 * crosses K least.
 */
final class HomotopicPaths {
  private final CoverSearch search;

  HomotopicPaths(RelevantRegion region, Resources resources) {
    search = new CoverSearch(region, resources);
  }

  void release() {
    search.release();
  }

  /** From any of the starts to any of the ends. */
  Curve shortest(int[] starts, int[] ends) {
    search.releaseFields();
    Field toEnds = search.spread(Field.zeroAt(ends), point -> 0, FAR);
    Field atStarts = search.sum(Field.zeroAt(starts), toEnds);
    return search.trace(toEnds, atStarts.points()[atStarts.indexOfLeast()]);
  }
}
