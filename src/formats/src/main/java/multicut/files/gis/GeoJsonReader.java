package multicut.files.gis;

import static multicut.model.BadInput.quote;

import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import multicut.files.Reading;
import multicut.files.Source;
import multicut.files.columns.Attributes;
import multicut.files.columns.Column;
import multicut.files.columns.Rows;
import multicut.files.decoding.JsonFile;
import multicut.files.decoding.TextFile;
import org.locationtech.jts.geom.Geometry;

/** Reads a feature collection, a feature or a geometry, or several of them one after the other. */
public final class GeoJsonReader {
  /** The members of any GeoJSON object, which may come in any order. */
  private static final class Members {
    String type = "";
    String id = "";
    final Map<String, String> properties = new LinkedHashMap<>();
    final List<Geometry> geometries = new ArrayList<>();
    Optional<NestedPoints> coordinates = Optional.empty();
  }

  private final List<Geometry> geometries = new ArrayList<>();
  private final Column.Builder ids = new Column.Builder();
  private final Rows rows = new Rows();
  private String crs = "wgs-84";

  private GeoJsonReader() {}

  public static Layer read(Source source, Reading reading) throws IOException {
    GeoJsonReader found = new GeoJsonReader();
    JsonFile.read(TextFile.of(source, reading), found::addFeature);
    Attributes lines = found.rows.table(source.name());
    Attributes table =
        new Attributes(
            lines.rowCount(),
            lines.columns(),
            row -> lines.place().apply(row) + ", feature " + (row + 1),
            lines.decimalComma());
    return new Layer(
        source.name(),
        "GeoJSON",
        found.geometries,
        found.ids.build(),
        table,
        Optional.of(found.crs));
  }

  /** A collection adds its features as they come, and then nothing itself. */
  private void addFeature(JsonFile json) throws IOException {
    int line = json.parser().currentTokenLocation().getLineNr();
    Members members = members(json);
    if (members.type.equals("FeatureCollection")) {
      return;
    }
    geometries.add(geometry(members, json));
    rows.add(line);
    members.properties.forEach(rows::set);
    ids.set(
        rows.count() - 1,
        members.id.isEmpty()
            ? members.properties.getOrDefault("id", String.valueOf(rows.count()))
            : members.id);
  }

  private Members members(JsonFile json) throws IOException {
    json.expectObject();
    Members members = new Members();
    JsonFile.Walk addGeometry = own -> members.geometries.add(geometry(members(own), own));
    for (String key; (key = json.nextKey()) != null; ) {
      switch (key) {
        case "type" -> members.type = json.text();
        case "id" -> members.id = json.text();
        case "properties" -> readProperties(json, members.properties);
        case "crs" -> {
          Map<String, String> system = members(json).properties;
          crs = system.getOrDefault("name", system.getOrDefault("code", system.toString()));
        }
        case "coordinates" ->
            members.coordinates = Optional.of(NestedPoints.read(json.parser(), json::error));
        case "geometry" -> addGeometry.over(json);
        case "geometries" -> json.forEachItem(addGeometry);
        case "features" -> json.forEachItem(this::addFeature);
        default -> json.parser().skipChildren();
      }
    }
    return members;
  }

  private static Geometry geometry(Members members, JsonFile json) {
    if (members.type.equals("Feature") || members.type.equals("GeometryCollection")) {
      return Layer.GEOMETRIES.buildGeometry(members.geometries);
    }
    if (members.coordinates.isEmpty()) {
      throw json.error(
          "an object of the type "
              + quote(members.type)
              + " ends here, which is no GeoJSON feature or geometry.");
    }
    try {
      return members.coordinates.get().as(members.type);
    } catch (IllegalArgumentException misshapen) {
      throw json.error("the coordinates that end here are no " + quote(members.type) + ".");
    }
  }

  private static void readProperties(JsonFile json, Map<String, String> properties)
      throws IOException {
    // PHP writes an empty object as an empty list.
    if (json.parser().currentToken() == JsonToken.START_ARRAY
        && json.parser().nextToken() == JsonToken.END_ARRAY) {
      return;
    }
    json.expectObject();
    for (String key; (key = json.nextKey()) != null; ) {
      properties.put(key, json.text());
    }
  }
}
