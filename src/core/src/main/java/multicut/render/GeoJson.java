package multicut.render;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import multicut.render.Features.Feature;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;

/** Features as an RFC 7946 collection. JTS's writer would round the coordinates. */
public final class GeoJson {
  private GeoJson() {}

  /** Each feature has a line, and only one at a time is held as a tree. */
  public static String of(Stream<Feature> features) {
    return features
        .map(feature -> "\n" + Json.text(json(feature)))
        .collect(
            Collectors.joining(",", "{\"type\":\"FeatureCollection\",\"features\":[", "\n]}\n"));
  }

  private static JsonObject json(Feature feature) {
    JsonObject geometry = new JsonObject();
    geometry.addProperty("type", feature.geometry().getGeometryType());
    geometry.add("coordinates", coordinates(feature.geometry()));
    JsonObject json = new JsonObject();
    json.addProperty("type", "Feature");
    json.add("geometry", geometry);
    json.add("properties", feature.properties());
    return json;
  }

  private static JsonArray coordinates(Geometry geometry) {
    JsonArray list = new JsonArray();
    if (geometry instanceof Point point) {
      list.add(point.getX());
      list.add(point.getY());
    } else if (geometry instanceof LineString line) {
      IntStream.range(0, line.getNumPoints())
          .forEach(at -> list.add(coordinates(line.getPointN(at))));
    } else {
      Geometry parts = geometry instanceof Polygon ? geometry.getBoundary() : geometry;
      IntStream.range(0, parts.getNumGeometries())
          .forEach(at -> list.add(coordinates(parts.getGeometryN(at))));
    }
    return list;
  }
}
