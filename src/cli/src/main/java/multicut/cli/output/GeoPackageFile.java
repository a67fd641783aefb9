package multicut.cli.output;

import static multicut.files.decoding.Sqlite.identifier;

import com.google.gson.JsonElement;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import multicut.files.decoding.Sqlite;
import multicut.render.Features.Feature;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.io.WKBWriter;
import org.sqlite.SQLiteConnection;

/** Features as a GeoPackage 1.2, with a layer for each kind. */
final class GeoPackageFile {
  private static final int WGS_84 = 4326;
  private static final int UNDEFINED_PLANE = -1;

  /** The standard prescribes these tables and rows. */
  private static final String SKELETON =
      """
      PRAGMA application_id = 0x47504B47;
      PRAGMA user_version = 10200;
      CREATE TABLE gpkg_spatial_ref_sys (
        srs_name TEXT NOT NULL, srs_id INTEGER NOT NULL PRIMARY KEY, organization TEXT NOT NULL,
        organization_coordsys_id INTEGER NOT NULL, definition TEXT NOT NULL, description TEXT);
      INSERT INTO gpkg_spatial_ref_sys VALUES
        ('Undefined Cartesian SRS', -1, 'NONE', -1, 'undefined', NULL),
        ('Undefined geographic SRS', 0, 'NONE', 0, 'undefined', NULL),
        ('WGS 84', 4326, 'EPSG', 4326, 'GEOGCS["WGS 84",DATUM["WGS_1984",SPHEROID["WGS 84",6378137,298.257223563]],\
      PRIMEM["Greenwich",0],UNIT["degree",0.0174532925199433],AUTHORITY["EPSG","4326"]]', NULL);
      CREATE TABLE gpkg_contents (
        table_name TEXT NOT NULL PRIMARY KEY, data_type TEXT NOT NULL, identifier TEXT UNIQUE, description TEXT DEFAULT '',
        last_change DATETIME NOT NULL DEFAULT (strftime('%Y-%m-%dT%H:%M:%fZ','now')),
        min_x DOUBLE, min_y DOUBLE, max_x DOUBLE, max_y DOUBLE, srs_id INTEGER REFERENCES gpkg_spatial_ref_sys(srs_id));
      CREATE TABLE gpkg_geometry_columns (
        table_name TEXT NOT NULL UNIQUE REFERENCES gpkg_contents(table_name), column_name TEXT NOT NULL,
        geometry_type_name TEXT NOT NULL, srs_id INTEGER NOT NULL REFERENCES gpkg_spatial_ref_sys(srs_id),
        z TINYINT NOT NULL, m TINYINT NOT NULL, PRIMARY KEY (table_name, column_name));
      """;

  /** A number as it would be written again, so that a code such as 007 is none. */
  private static final Pattern WHOLE = Pattern.compile("0|-?[1-9]\\d{0,17}");

  private static final Pattern DECIMAL = Pattern.compile("-?(0|[1-9]\\d*)\\.\\d+");
  private static final Pattern MAYBE_THOUSANDS = Pattern.compile("-?[1-9]\\d{0,2}\\.\\d{3}");

  /** A column has the widest type among its values. SQLite converts the text in it to that. */
  private enum Type {
    BOOLEAN,
    INTEGER,
    /** As 1.200, which stays text unless another value shows that the point is a decimal one. */
    UNCLEAR,
    REAL,
    TEXT;

    /** A list, and a whole number that no long holds, count as text. */
    static Type of(String field, JsonElement value) {
      if (!(value instanceof JsonPrimitive plain)
          || (plain.isString() && CutItem.OWN.contains(field))) {
        return TEXT;
      }
      String text = plain.getAsString();
      if (!plain.isString()) {
        return plain.isBoolean()
            ? BOOLEAN
            : !text.matches("-?\\d+")
                ? REAL
                : new BigInteger(text).bitLength() < Long.SIZE ? INTEGER : TEXT;
      }
      return WHOLE.matcher(text).matches()
          ? INTEGER
          : MAYBE_THOUSANDS.matcher(text).matches()
              ? UNCLEAR
              : DECIMAL.matcher(text).matches() ? REAL : TEXT;
    }

    Type widen(Type other) {
      return compareTo(other) > 0 ? this : other;
    }

    /** Only parts and weights can be null throughout. */
    static Type declared(@Nullable Type type) {
      return type == null ? INTEGER : type == UNCLEAR ? TEXT : type;
    }
  }

  /** What the features of one kind have in common. A field that is always null has no type. */
  private static final class Layer {
    final Map<String, @Nullable Type> fields = new LinkedHashMap<>();
    final Envelope extent = new Envelope();
    String shape = "";

    void include(Feature feature) {
      extent.expandToInclude(feature.geometry().getEnvelopeInternal());
      String own = feature.geometry().getGeometryType().toUpperCase(Locale.ROOT);
      shape = shape.startsWith("MULTI") ? shape : own;
      feature
          .properties()
          .asMap()
          .forEach(
              (name, value) -> {
                if (value.isJsonNull()) {
                  fields.putIfAbsent(name, null);
                } else {
                  fields.merge(name, Type.of(name, value), Type::widen);
                }
              });
    }
  }

  private final Connection database;
  private final int system;
  private final Map<String, Layer> layers = new LinkedHashMap<>();

  private GeoPackageFile(Connection database, int system) {
    this.database = database;
    this.system = system;
  }

  static byte[] of(List<Feature> features, boolean geographic) throws IOException {
    try (SQLiteConnection database = Sqlite.connect(":memory:")) {
      new GeoPackageFile(database, geographic ? WGS_84 : UNDEFINED_PLANE).write(features);
      return database.serialize("main");
    } catch (SQLException failed) {
      throw new IOException("The GeoPackage cannot be made: " + failed.getMessage(), failed);
    }
  }

  private void write(List<Feature> features) throws SQLException {
    execute(SKELETON);
    for (Feature feature : features) {
      layers.computeIfAbsent(feature.kind(), kind -> new Layer()).include(feature);
    }
    database.setAutoCommit(false);
    for (Map.Entry<String, Layer> layer : layers.entrySet()) {
      String kind = layer.getKey();
      create(kind, layer.getValue());
      fill(
          kind,
          layer.getValue(),
          features.stream().filter(own -> own.kind().equals(kind)).toList());
    }
    database.commit();
  }

  private void create(String kind, Layer layer) throws SQLException {
    StringBuilder columns = new StringBuilder();
    // SQL ignores the letter case of names, and ends at a NUL.
    Set<String> taken = new HashSet<>(Set.of("fid", "geom"));
    layer.fields.forEach(
        (field, type) -> {
          String name = field.replace('\0', ' ');
          while (!taken.add(name.toLowerCase(Locale.ROOT))) {
            name = "file_" + name;
          }
          columns.append(", " + identifier(name) + " " + Type.declared(type));
        });
    execute(
        "CREATE TABLE %s (fid INTEGER PRIMARY KEY AUTOINCREMENT NOT NULL, geom %s%s)"
            .formatted(identifier(kind), layer.shape, columns));
    Envelope box = layer.extent;
    insert(
        "gpkg_contents (table_name, data_type, identifier, min_x, min_y, max_x, max_y, srs_id)",
        List.of(
            kind,
            "features",
            kind,
            box.getMinX(),
            box.getMinY(),
            box.getMaxX(),
            box.getMaxY(),
            system));
    insert("gpkg_geometry_columns", List.of(kind, "geom", layer.shape, system, 0, 0));
  }

  private void fill(String kind, Layer layer, List<Feature> features) throws SQLException {
    try (PreparedStatement row = inserting(identifier(kind), 2 + layer.fields.size())) {
      for (Feature feature : features) {
        int column = 2;
        row.setObject(1, null);
        row.setBytes(column, stored(feature.geometry(), layer.shape.startsWith("MULTI")));
        for (String field : layer.fields.keySet()) {
          set(row, ++column, feature.properties().get(field));
        }
        row.executeUpdate();
      }
    }
  }

  private static void set(PreparedStatement row, int column, @Nullable JsonElement value)
      throws SQLException {
    if (!(value instanceof JsonPrimitive plain)) {
      row.setString(column, value == null || value.isJsonNull() ? null : value.toString());
    } else if (plain.isBoolean()) {
      row.setBoolean(column, plain.getAsBoolean());
    } else if (plain.isNumber() && Type.of("", plain) == Type.REAL) {
      row.setDouble(column, plain.getAsDouble());
    } else {
      row.setString(column, plain.getAsString());
    }
  }

  /** A header with the system and no bounding box, and then well-known binary. */
  private byte[] stored(Geometry geometry, boolean asMany) {
    Geometry fitting = geometry;
    if (asMany && geometry instanceof LineString line) {
      fitting = geometry.getFactory().createMultiLineString(new LineString[] {line});
    } else if (asMany && geometry instanceof Polygon polygon) {
      fitting = geometry.getFactory().createMultiPolygon(new Polygon[] {polygon});
    }
    byte[] binary = new WKBWriter().write(fitting);
    byte[] start = {'G', 'P', 0, 0};
    return ByteBuffer.allocate(8 + binary.length).put(start).putInt(system).put(binary).array();
  }

  private void insert(String table, List<Object> values) throws SQLException {
    try (PreparedStatement row = inserting(table, values.size())) {
      for (int at = 0; at < values.size(); at++) {
        row.setObject(at + 1, values.get(at));
      }
      row.executeUpdate();
    }
  }

  private PreparedStatement inserting(String table, int count) throws SQLException {
    return database.prepareStatement(
        "INSERT INTO " + table + " VALUES (?" + ", ?".repeat(count - 1) + ")");
  }

  private void execute(String script) throws SQLException {
    try (Statement statement = database.createStatement()) {
      statement.executeUpdate(script);
    }
  }
}
