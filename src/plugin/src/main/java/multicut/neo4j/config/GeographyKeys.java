package multicut.neo4j.config;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import multicut.model.BadInput;

/**
 * The keys that put the network on a map.
 *
 * @param position one property for a point, or two for x and y
 * @param positionNamed whether the caller named these properties, so that a missing one is an error
 * @param declaredGeographic whether {@code crs} says that x and y are longitude and latitude
 */
public record GeographyKeys(
    List<String> position,
    boolean positionNamed,
    boolean declaredGeographic,
    Optional<String> geometryProperty,
    boolean joinsCrossings) {
  static GeographyKeys read(ConfigurationMap map) {
    Optional<String> x = map.text("xProperty");
    Optional<String> y = map.text("yProperty");
    boolean pointNamed = map.text("locationProperty").isPresent();
    if (x.isPresent() != y.isPresent() || (x.isPresent() && pointNamed)) {
      throw new BadInput(
          "Give both xProperty and yProperty, or locationProperty, but no other mix of them.");
    }
    return new GeographyKeys(
        x.isPresent()
            ? List.of(x.get(), y.orElseThrow())
            : List.of(map.text("locationProperty", "location")),
        x.isPresent() || pointNamed,
        map.oneOf("crs", "cartesian", "wgs-84").equals("wgs-84"),
        map.text("geometryProperty"),
        map.oneOf("crossings", "ignore", "join").equals("join"));
  }

  Stream<String> properties() {
    return Stream.concat(position.stream(), geometryProperty.stream());
  }
}
