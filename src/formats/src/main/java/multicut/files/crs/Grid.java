package multicut.files.crs;

import java.util.Map;
import java.util.stream.Stream;

/**
 * How a file's x and y stand for longitude and latitude, in PROJ's words.
 *
 * @param numbers the method's parameters, in degrees and metres
 * @param unit that of x and y in metres, or in degrees if the method is {@link #UNPROJECTED}
 * @param axes where x and y point, as in "en" for east and north
 */
record Grid(String method, Map<String, Double> numbers, double unit, String axes) {
  static final String UNPROJECTED = "longlat";
  static final Grid DEGREES = new Grid(UNPROJECTED, Map.of(), 1, "en");

  Grid {
    // Files have the easting first, whatever their system says.
    axes = axes.equals("ne") ? "en" : axes;
    if (!axes.matches("[ew][ns]|[ns][ew]")) {
      throw Unusable.unsupported("the axes '" + axes + "'");
    }
    if (!(unit > 0)) {
      throw Unusable.wrong("has a unit of no size");
    }
    numbers = Map.copyOf(numbers);
  }

  /** A parameter, or its neutral value. */
  double get(String name) {
    return numbers.getOrDefault(name, neutral(name));
  }

  static double neutral(String name) {
    return name.equals("k") ? 1 : 0;
  }

  /** Whether the two differ only by rounding. */
  boolean isNear(Grid other) {
    return method.equals(other.method)
        && axes.equals(other.axes)
        && Math.abs(unit / other.unit - 1) < 1e-9
        && Stream.concat(numbers.keySet().stream(), other.numbers.keySet().stream())
            .allMatch(
                name ->
                    Math.abs(get(name) - other.get(name))
                        < (name.equals("x_0") || name.equals("y_0") ? 0.01 : 1e-7));
  }
}
