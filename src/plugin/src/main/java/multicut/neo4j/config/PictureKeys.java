package multicut.neo4j.config;

import java.util.List;
import java.util.Optional;

/**
 * The keys that say what a picture shows.
 *
 * @param lowerBound the bound to print in the legend, as an earlier call yielded it
 * @param upperBound the same under a budget
 * @param exitLabel that of the nodes at which a road leaves the map
 */
public record PictureKeys(
    Optional<Integer> surroundings,
    boolean includeNetwork,
    boolean includeRegions,
    List<String> includeProperties,
    Optional<Double> lowerBound,
    Optional<Double> upperBound,
    Optional<String> exitLabel) {
  static PictureKeys read(ConfigurationMap map) {
    return new PictureKeys(
        map.number("surroundings").map(PictureKeys::steps),
        map.flag("includeNetwork"),
        map.flag("includeRegions"),
        map.namesOrNone("includeProperties"),
        bound(map, "lowerBound", "multicut.approximate"),
        bound(map, "upperBound", "multicut.cover"),
        map.text("exitLabel"));
  }

  private static int steps(Number given) {
    if (given.doubleValue() != given.intValue() || given.intValue() < 0) {
      throw Values.wrong("surroundings", given, "a whole number of steps from the cut, 0 or more");
    }
    return given.intValue();
  }

  private static Optional<Double> bound(ConfigurationMap map, String key, String procedure) {
    Optional<Number> given = map.number(key);
    Optional<Double> bound = given.map(Number::doubleValue);
    if (bound.isPresent() && (!Double.isFinite(bound.get()) || bound.get() < 0)) {
      throw Values.wrong(
          key, given.orElseThrow(), "the " + key + " that " + procedure + " yielded");
    }
    return bound;
  }
}
