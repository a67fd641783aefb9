package multicut.cli.output;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import multicut.files.JsonFile;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.impl.PackedCoordinateSequenceFactory;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.geojson.GeoJsonReader;

/** Our own GeoJSON as features with typed values. */
final class Features {
  private static final JsonFactory JSON = new JsonFactory();

  record Feature(String kind, Geometry geometry, Map<String, Value> fields) {}

  /** A list, and a whole number that no long holds, count as text. */
  record Value(JsonToken token, String text) {
    static final Value NULL = new Value(JsonToken.VALUE_NULL, "");
  }

  private Features() {}

  /** Each feature must have its geometry before its properties. */
  static List<Feature> in(String geoJson) throws IOException {
    GeometryFactory geometries =
        new GeometryFactory(PackedCoordinateSequenceFactory.DOUBLE_FACTORY);
    GeoJsonReader reader = new GeoJsonReader(geometries);
    List<Feature> features = new ArrayList<>();
    try (JsonParser json = JSON.createParser(geoJson)) {
      JsonFile file = new JsonFile("The cut's GeoJSON", json);
      Geometry geometry = geometries.createPoint();
      while (json.nextValue() != null) {
        if ("geometry".equals(json.currentName())) {
          geometry = reader.read(file.text());
        } else if ("properties".equals(json.currentName())) {
          Map<String, Value> fields = new LinkedHashMap<>();
          while (json.nextValue() != JsonToken.END_OBJECT) {
            fields.put(json.currentName(), value(file));
          }
          features.add(new Feature(fields.getOrDefault("kind", Value.NULL).text, geometry, fields));
        }
      }
    } catch (ParseException impossible) {
      throw new IllegalStateException(impossible);
    }
    return features;
  }

  private static Value value(JsonFile file) throws IOException {
    JsonParser json = file.parser();
    JsonToken token = json.currentToken();
    if (token.isStructStart()) {
      return new Value(JsonToken.VALUE_STRING, file.text());
    }
    boolean isHuge =
        token == JsonToken.VALUE_NUMBER_INT
            && json.getNumberType() == JsonParser.NumberType.BIG_INTEGER;
    return new Value(isHuge ? JsonToken.VALUE_STRING : token, json.getText());
  }
}
