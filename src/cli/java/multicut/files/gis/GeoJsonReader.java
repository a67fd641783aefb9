package multicut.files.gis;

import static multicut.model.BadInput.quote;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import multicut.files.Attributes;
import multicut.files.Cells;
import multicut.files.Column;
import multicut.files.Reading;
import multicut.files.Rows;
import multicut.files.Source;
import multicut.files.TextFile;
import multicut.model.BadInput;
import org.locationtech.jts.geom.Geometry;

/** Reads a feature collection, a feature or a geometry, or several of them one after the other. */
public final class GeoJsonReader {
  /** Real files nest eight deep. */
  static final int MOST_DEPTH = 100;

  private static final JsonFactory JSON =
      JsonFactory.builder()
          .streamReadConstraints(
              StreamReadConstraints.builder().maxNestingDepth(MOST_DEPTH).build())
          .enable(
              JsonReadFeature.ALLOW_TRAILING_COMMA,
              JsonReadFeature.ALLOW_JAVA_COMMENTS,
              JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS,
              JsonReadFeature.ALLOW_RS_CONTROL_CHAR)
          .build();

  /** The members of any GeoJSON object, which may come in any order. */
  private static final class Members {
    String type = "";
    String id = "";
    final Map<String, String> properties = new LinkedHashMap<>();
    final List<Geometry> geometries = new ArrayList<>();
    Optional<NestedPoints> coordinates = Optional.empty();
  }

  private final String file;
  private final JsonParser parser;
  private final List<Geometry> geometries = new ArrayList<>();
  private final Column.Builder ids = new Column.Builder();
  private final Rows rows = new Rows();
  private String crs = "wgs-84";

  private GeoJsonReader(String file, JsonParser parser) {
    this.file = file;
    this.parser = parser;
  }

  public static Layer read(Source source, Reading reading) throws IOException {
    try (JsonParser parser = JSON.createParser(TextFile.of(source, reading).open())) {
      return new GeoJsonReader(source.name(), parser).layer();
    }
  }

  private Layer layer() throws IOException {
    try {
      while (parser.nextToken() != null) {
        addFeature();
      }
    } catch (JsonEOFException early) {
      throw error("the file is cut short. Fetch or export it again.");
    } catch (StreamConstraintsException large) {
      throw error(
          "a value nests deeper than "
              + MOST_DEPTH
              + " levels or is too long, which is the limit.");
    } catch (JsonProcessingException malformed) {
      throw error(
          "this is no JSON ("
              + malformed.getOriginalMessage().replaceFirst("(?s)( \\(|:).*", "")
              + ").");
    }
    Attributes lines = rows.table(file);
    Attributes table =
        new Attributes(
            lines.rowCount(),
            lines.columns(),
            row -> lines.place().apply(row) + ", feature " + (row + 1),
            lines.decimalComma());
    return new Layer(file, "GeoJSON", geometries, ids.build(), table, Optional.of(crs));
  }

  /** A collection adds its features as they come, and then nothing itself. */
  private void addFeature() throws IOException {
    int line = parser.currentTokenLocation().getLineNr();
    Members members = members();
    if (members.type.equals("FeatureCollection")) {
      return;
    }
    geometries.add(geometry(members));
    rows.add(line);
    members.properties.forEach(rows::set);
    ids.set(
        rows.count() - 1,
        members.id.isEmpty()
            ? members.properties.getOrDefault("id", String.valueOf(rows.count()))
            : members.id);
  }

  private Members members() throws IOException {
    expect(JsonToken.START_OBJECT, "an object");
    Members members = new Members();
    for (String key; (key = parser.nextFieldName()) != null; ) {
      if (parser.nextToken() == JsonToken.VALUE_NULL) {
        continue;
      }
      switch (key) {
        case "type" -> members.type = text();
        case "id" -> members.id = text();
        case "properties" -> readProperties(members.properties);
        case "crs" -> {
          Map<String, String> system = members().properties;
          crs = system.getOrDefault("name", system.getOrDefault("code", system.toString()));
        }
        case "coordinates" ->
            members.coordinates = Optional.of(NestedPoints.read(parser, this::error));
        case "geometry" -> members.geometries.add(geometry(members()));
        case "features", "geometries" -> {
          expect(JsonToken.START_ARRAY, "a list");
          while (parser.nextToken() != JsonToken.END_ARRAY) {
            if (key.equals("features")) {
              addFeature();
            } else {
              members.geometries.add(geometry(members()));
            }
          }
        }
        default -> parser.skipChildren();
      }
    }
    return members;
  }

  private Geometry geometry(Members members) {
    if (members.type.equals("Feature") || members.type.equals("GeometryCollection")) {
      return Layer.GEOMETRIES.buildGeometry(members.geometries);
    }
    if (members.coordinates.isEmpty()) {
      throw error(
          "an object of the type "
              + quote(members.type)
              + " ends here, which is no GeoJSON feature or geometry.");
    }
    try {
      return members.coordinates.get().as(members.type);
    } catch (IllegalArgumentException misshapen) {
      throw error("the coordinates that end here are no " + quote(members.type) + ".");
    }
  }

  private void readProperties(Map<String, String> properties) throws IOException {
    // PHP writes an empty object as an empty list.
    if (parser.currentToken() == JsonToken.START_ARRAY
        && parser.nextToken() == JsonToken.END_ARRAY) {
      return;
    }
    expect(JsonToken.START_OBJECT, "an object");
    for (String key; (key = parser.nextFieldName()) != null; ) {
      properties.put(key, parser.nextToken() == JsonToken.VALUE_NULL ? "" : text());
    }
  }

  /** The current value as text; a list or an object as JSON. */
  private String text() throws IOException {
    if (parser.currentToken().isScalarValue()) {
      return Cells.clean(parser.getText());
    }
    StringWriter text = new StringWriter();
    try (JsonGenerator copy = JSON.createGenerator(text)) {
      copy.copyCurrentStructure(parser);
    }
    return text.toString();
  }

  private void expect(JsonToken token, String what) throws IOException {
    if (parser.currentToken() != token) {
      throw error("GeoJSON has " + what + " here, and not " + quote(parser.getText()) + ".");
    }
  }

  private BadInput error(String cause) {
    return new BadInput(
        "%s, line %d, column %d: %s"
            .formatted(
                file,
                parser.currentLocation().getLineNr(),
                parser.currentLocation().getColumnNr(),
                cause));
  }
}
