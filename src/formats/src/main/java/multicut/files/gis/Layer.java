package multicut.files.gis;

import static multicut.model.BadInput.quote;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import multicut.files.Coordinates;
import multicut.files.Reading;
import multicut.files.columns.Attributes;
import multicut.files.columns.Column;
import multicut.model.BadInput;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.impl.PackedCoordinateSequenceFactory;
import org.locationtech.jts.geom.util.LineStringExtracter;
import org.locationtech.jts.geom.util.PolygonExtracter;

/**
 * Features, each a geometry and a row of attributes.
 *
 * @param ids each feature's own id, or else its number
 * @param crs the coordinate system that the file states, or that its format implies
 */
public record Layer(
    String file,
    String format,
    List<Geometry> geometries,
    Column ids,
    Attributes table,
    Optional<String> crs) {
  static final GeometryFactory GEOMETRIES =
      new GeometryFactory(PackedCoordinateSequenceFactory.DOUBLE_FACTORY);

  /** The geometries that a caller wants, which decides among a file's layers. */
  public enum Kind {
    LINES,
    POLYGONS,
    FEATURES;

    /**
     * The error for a file in which not exactly one layer fits. {@code flag} names a layer, unless
     * it is empty.
     */
    BadInput unclear(
        Path file, Optional<String> wanted, String flag, List<String> fitting, List<String> all) {
      return new BadInput(
          "%s has %s. %s: %s."
              .formatted(
                  file,
                  wanted
                      .map(own -> "no layer " + quote(own))
                      .orElse(
                          (fitting.isEmpty() ? "no layer of " : "several layers of ") + label()),
                  flag.isEmpty()
                      ? "Export the one that you mean on its own"
                      : "Name one with " + flag,
                  (fitting.isEmpty() ? all : fitting)
                      .stream().map(BadInput::quote).collect(Collectors.joining(", "))));
    }

    private String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** The column that the user chose for names, or else the usual one. */
  Column names(Reading reading) {
    String chosen = reading.columns().get(Reading.Role.NAME);
    return chosen == null ? table.orEmpty("name") : table.column(chosen);
  }

  /**
   * The system of its coordinates, for a network that is geographic or not. On a plane they are
   * taken to be the network's own. The user's system also holds for a layer that states none.
   */
  Coordinates systemBeside(boolean geographic, Reading reading) {
    return geographic
        ? crs.map(own -> Coordinates.named(own, file))
            .or(() -> Coordinates.stated(reading, Optional.empty(), file))
            .orElse(Coordinates.DEGREES)
        : Coordinates.CARTESIAN;
  }

  /** The polygons among a feature's parts. */
  List<Polygon> polygonsOf(int feature) {
    List<?> polygons = PolygonExtracter.getPolygons(geometries.get(feature));
    return polygons.stream()
        .map(Polygon.class::cast)
        .filter(polygon -> !polygon.isEmpty())
        .toList();
  }

  /** The lines among a feature's parts. */
  List<LineString> linesOf(int feature) {
    List<?> lines = LineStringExtracter.getLines(geometries.get(feature));
    return lines.stream().map(LineString.class::cast).filter(line -> !line.isEmpty()).toList();
  }

  /** A line or a ring as x0, y0, x1, y1 and so on. */
  static double[] points(LineString line) {
    double[] points = new double[2 * line.getNumPoints()];
    Arrays.setAll(points, at -> line.getCoordinateSequence().getOrdinate(at / 2, at % 2));
    return points;
  }
}
