package multicut.files.gis;

import static multicut.model.BadInput.quote;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import multicut.model.BadInput;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.impl.PackedCoordinateSequence;

/**
 * GeoJSON's {@code coordinates}, which may come before the type that gives them a meaning: a point,
 * or a list of points or of further lists.
 *
 * @param point x, y and the height, which may be NaN; empty for a list
 */
record NestedPoints(double[] point, List<NestedPoints> items) {
  static NestedPoints read(JsonParser parser, Function<String, BadInput> error) throws IOException {
    if (parser.currentToken() != JsonToken.START_ARRAY) {
      throw error.apply(
          "coordinates are lists of numbers, and not " + quote(parser.getText()) + ".");
    }
    if (parser.nextToken().isNumeric()) {
      double x = parser.getDoubleValue();
      if (!parser.nextToken().isNumeric()) {
        throw error.apply("a point needs two numbers.");
      }
      double y = parser.getDoubleValue();
      double height = parser.nextToken().isNumeric() ? parser.getDoubleValue() : Double.NaN;
      for (; parser.currentToken() != JsonToken.END_ARRAY; parser.nextToken()) {
        parser.skipChildren();
      }
      return new NestedPoints(new double[] {x, y, height}, List.of());
    }
    List<NestedPoints> items = new ArrayList<>();
    for (; parser.currentToken() != JsonToken.END_ARRAY; parser.nextToken()) {
      items.add(read(parser, error));
    }
    return new NestedPoints(new double[0], items);
  }

  /** Throws {@link IllegalArgumentException} if the lists do not fit the type. */
  Geometry as(String type) {
    return switch (type) {
      case "Point" ->
          Layer.GEOMETRIES.createPoint(new PackedCoordinateSequence.Double(point, 3, 0));
      case "LineString" -> Layer.GEOMETRIES.createLineString(sequence());
      case "Polygon" -> {
        LinearRing[] rings =
            list()
                .map(ring -> Layer.GEOMETRIES.createLinearRing(ring.sequence()))
                .toArray(LinearRing[]::new);
        yield rings.length == 0
            ? Layer.GEOMETRIES.createPolygon()
            : Layer.GEOMETRIES.createPolygon(rings[0], Arrays.copyOfRange(rings, 1, rings.length));
      }
      case "MultiPoint", "MultiLineString", "MultiPolygon" ->
          Layer.GEOMETRIES.buildGeometry(
              list().map(item -> item.as(type.substring("Multi".length()))).toList());
      default -> throw new IllegalArgumentException(type);
    };
  }

  private Stream<NestedPoints> list() {
    if (point.length > 0) {
      throw new IllegalArgumentException("a point in place of a list");
    }
    return items.stream();
  }

  private CoordinateSequence sequence() {
    double[] points = list().flatMapToDouble(item -> Arrays.stream(item.point)).toArray();
    if (points.length != 3 * items.size()) {
      throw new IllegalArgumentException("a list in place of a point");
    }
    return new PackedCoordinateSequence.Double(points, 3, 0);
  }
}
