package multicut.cli.output;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.impl.PackedCoordinateSequenceFactory;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.geojson.GeoJsonReader;

/** Our own GeoJSON as features with typed values. */
final class Features {
  private static final JsonFactory JSON = new JsonFactory();

  /** A value is a Boolean, a Long, a Double or a String, and a list is its JSON. */
  record Feature(String kind, Geometry geometry, Map<String, @Nullable Object> fields) {}

  private Features() {}

  /** Each feature must have its geometry before its properties. */
  static List<Feature> in(String geoJson) throws IOException {
    GeometryFactory geometries =
        new GeometryFactory(PackedCoordinateSequenceFactory.DOUBLE_FACTORY);
    GeoJsonReader reader = new GeoJsonReader(geometries);
    List<Feature> features = new ArrayList<>();
    try (JsonParser json = JSON.createParser(geoJson)) {
      Geometry geometry = geometries.createPoint();
      while (json.nextValue() != null) {
        if ("geometry".equals(json.currentName())) {
          geometry = reader.read(asText(json));
        } else if ("properties".equals(json.currentName())) {
          Map<String, @Nullable Object> fields = new LinkedHashMap<>();
          while (json.nextValue() != JsonToken.END_OBJECT) {
            fields.put(json.currentName(), value(json));
          }
          features.add(new Feature(String.valueOf(fields.get("kind")), geometry, fields));
        }
      }
    } catch (ParseException impossible) {
      throw new IllegalStateException(impossible);
    }
    return features;
  }

  private static @Nullable Object value(JsonParser json) throws IOException {
    return switch (json.currentToken()) {
      case VALUE_NULL -> null;
      case VALUE_TRUE, VALUE_FALSE -> json.getBooleanValue();
      case VALUE_NUMBER_FLOAT -> json.getDoubleValue();
      case VALUE_NUMBER_INT ->
          json.getNumberType() == JsonParser.NumberType.BIG_INTEGER
              ? json.getText()
              : json.getLongValue();
      case VALUE_STRING -> json.getText();
      default -> asText(json);
    };
  }

  private static String asText(JsonParser json) throws IOException {
    StringWriter text = new StringWriter();
    try (var copy = JSON.createGenerator(text)) {
      copy.copyCurrentStructure(json);
    }
    return text.toString();
  }
}
