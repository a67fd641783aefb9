package multicut.neo4j;

import java.util.List;
import java.util.Optional;

/**
 * The keys that say what a picture shows.
 *
 * @param lowerBound for the legend, from an earlier call
 */
record PictureKeys(
    Optional<Integer> surroundings,
    boolean includeNetwork,
    boolean includeRegions,
    List<String> includeProperties,
    Optional<Double> lowerBound) {
  static PictureKeys read(ConfigurationMap map) {
    return new PictureKeys(
        map.number("surroundings").map(PictureKeys::steps),
        map.flag("includeNetwork"),
        map.flag("includeRegions"),
        map.namesOrNone("includeProperties"),
        map.number("lowerBound").map(PictureKeys::bound));
  }

  private static int steps(Number given) {
    if (given.doubleValue() != given.intValue() || given.intValue() < 0) {
      throw Values.wrong("surroundings", given, "a whole number of steps from the cut, 0 or more");
    }
    return given.intValue();
  }

  private static double bound(Number given) {
    if (!Double.isFinite(given.doubleValue()) || given.doubleValue() < 0) {
      throw Values.wrong("lowerBound", given, "the lowerBound that multicut.approximate yielded");
    }
    return given.doubleValue();
  }
}
