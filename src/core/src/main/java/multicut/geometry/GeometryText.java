package multicut.geometry;

import static multicut.model.BadInput.quote;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import multicut.graph.Positions;
import multicut.model.BadInput;
import multicut.model.Geography;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryCollection;
import org.locationtech.jts.geom.GeometryFilter;
import org.locationtech.jts.geom.Lineal;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.MultiLineString;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;
import org.locationtech.jts.io.geojson.GeoJsonReader;
import org.locationtech.jts.operation.linemerge.LineMerger;
import org.locationtech.jts.operation.valid.TopologyValidationError;

/**
 * Reads lines and polygons from text. A parameter {@code place} says where the text came from, and
 * starts any error message.
 */
public final class GeometryText {

  /** PostGIS writes the number of the coordinate system first. */
  private static final Pattern SYSTEM = Pattern.compile("(?i)^SRID=\\d+;\\s*");

  /**
   * The deepest nesting of brackets allowed. A feature collection with multipolygons needs 8, and
   * far more would exhaust the parser's stack.
   */
  private static final int MAX_DEPTH = 40;

  private GeometryText() {}

  /** A WKT line as x0, y0, x1, y1 and so on. An empty one has no points. */
  public static double[] line(String text, Supplier<String> place) {
    String wanted = "Give a WKT line such as 'LINESTRING (0 0, 2 1)', or a list of points.";
    Geometry line = parse(text, place, wanted);
    if (line instanceof MultiLineString && line.getNumGeometries() > 1) {
      LineMerger merger = new LineMerger();
      merger.add(line);
      Collection<?> merged = merger.getMergedLineStrings();
      line = merged.size() == 1 ? (Geometry) merged.iterator().next() : line;
    }
    if (!(line instanceof Lineal) || line.getNumGeometries() > 1) {
      throw new BadInput(
          "%s is %s, which is not one line. %s".formatted(place.get(), quote(text), wanted));
    }
    return Arrays.stream(line.getCoordinates())
        .flatMapToDouble(at -> DoubleStream.of(at.x, at.y))
        .toArray();
  }

  /** The union of the polygons in WKT or GeoJSON. A ring across the date line runs on past 180°. */
  static Geometry polygon(String text, boolean geographic, String place) {
    String wanted =
        "Give a polygon as WKT, such as 'POLYGON ((0 0, 2 0, 1 1, 0 0))', or as GeoJSON.";
    Geometry given = parse(text, () -> place, wanted);
    List<Geometry> polygons = new ArrayList<>();
    given.apply(
        (GeometryFilter)
            part -> {
              if (part instanceof Polygon polygon) {
                polygons.add(checked(polygon, geographic, place));
              } else if (!(part instanceof GeometryCollection)) {
                throw new BadInput(
                    "%s holds a %s. %s".formatted(place, part.getGeometryType(), wanted));
              }
            });
    if (given.isEmpty()) {
      throw new BadInput(place + " is empty. " + wanted);
    }
    return Overlays.union(polygons);
  }

  /** Any geometry in WKT or GeoJSON. {@code wanted} is a sentence that ends the error's message. */
  public static Geometry parse(String text, Supplier<String> place, String wanted) {
    String bare = SYSTEM.matcher(StringUtils.removeStart(text, '\uFEFF').strip()).replaceFirst("");
    try {
      requireShallow(bare);
      if (bare.startsWith("{")) {
        return new GeoJsonReader(Overlays.FACTORY).read(bare);
      }
      requireOneGeometry(bare);
      return new WKTReader(Overlays.FACTORY).read(bare);
    } catch (ParseException | RuntimeException unreadable) {
      // JTS's readers also throw unchecked exceptions, such as a failed cast where a number should
      // be. Only some of their messages help the user.
      Throwable cause = ExceptionUtils.getRootCause(unreadable);
      boolean explains =
          cause instanceof ParseException || cause instanceof IllegalArgumentException;
      throw new BadInput(
          "%s is %s, which cannot be read%s. %s"
              .formatted(
                  place.get(), quote(text), explains ? ": " + cause.getMessage() : "", wanted));
    }
  }

  private static void requireShallow(String text) throws ParseException {
    for (int at = 0, depth = 0; at < text.length(); at++) {
      depth +=
          "([{".indexOf(text.charAt(at)) >= 0 ? 1 : ")]}".indexOf(text.charAt(at)) >= 0 ? -1 : 0;
      if (depth > MAX_DEPTH) {
        throw new ParseException("its brackets nest too deep");
      }
    }
  }

  /** Refuses text after the first geometry, which the WKT reader would silently drop. */
  private static void requireOneGeometry(String text) throws ParseException {
    for (int at = 0, depth = 0; at < text.length() - 1; at++) {
      depth += text.charAt(at) == '(' ? 1 : 0;
      if (text.charAt(at) == ')' && --depth == 0) {
        throw new ParseException("more text follows its last bracket");
      }
    }
  }

  private static Polygon checked(Polygon given, boolean geographic, String place) {
    for (Coordinate corner : given.getCoordinates()) {
      Geography.requirePosition(corner.x, corner.y, geographic, () -> place);
    }
    Polygon polygon = (Polygon) given.copy();
    if (geographic && !polygon.isEmpty()) {
      unroll(polygon.getExteriorRing(), 0, place);
      double middle = polygon.getExteriorRing().getCentroid().getX();
      for (int hole = 0; hole < polygon.getNumInteriorRing(); hole++) {
        unroll(polygon.getInteriorRingN(hole), middle, place);
      }
      polygon.geometryChanged();
    }
    TopologyValidationError fault = Polygons.faultOf(polygon).orElse(null);
    if (fault != null) {
      throw new BadInput(
          "%s is a broken polygon: %s at %s. Mend it there."
              .formatted(
                  place,
                  fault.getMessage().toLowerCase(Locale.ROOT),
                  Positions.describe(fault.getCoordinate().x, fault.getCoordinate().y)));
    }
    return polygon;
  }

  /**
   * Shifts longitudes by multiples of 360° so that each side runs the short way round. A side from
   * -180° to 180° is left to span the whole map.
   */
  private static void unroll(LinearRing ring, double nearLongitude, String place) {
    Coordinate[] corners = ring.getCoordinates();
    if (corners.length == 0) {
      return;
    }
    double turns = Math.rint((nearLongitude - corners[0].x) / 360);
    double previous = corners[0].x;
    for (Coordinate corner : corners) {
      double east = corner.x - previous;
      turns -= Math.abs(east) > 180 && Math.abs(east) < 360 ? Math.signum(east) : 0;
      previous = corner.x;
      corner.x += 360 * turns;
    }
    if (!ring.isClosed()) {
      throw new BadInput(
          place
              + " runs once around the globe, as each side goes the short way round. Add corners along sides longer than 180°, or give a radius.");
    }
  }
}
