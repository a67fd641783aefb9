package multicut.files.gis;

import static multicut.model.BadInput.quote;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import multicut.files.Coordinates;
import multicut.files.columns.Cells;
import multicut.files.columns.Column;
import multicut.files.columns.Numerals;
import multicut.files.columns.Rows;
import multicut.files.decoding.Sqlite;
import multicut.model.BadInput;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** Reads one layer of a GeoPackage, and never writes to the file or beside it. */
public final class GeoPackageReader {
  private static final String LAYERS =
      """
      SELECT g.table_name, g.column_name, upper(g.geometry_type_name), g.srs_id, s.*
      FROM gpkg_geometry_columns g LEFT JOIN gpkg_spatial_ref_sys s ON s.srs_id = g.srs_id
      ORDER BY g.table_name""";

  /** By the code in a geometry's header, the bytes of its bounding box. */
  private static final int[] ENVELOPE_BYTES = {0, 32, 48, 48, 64};

  private static final int HEADER_BYTES = 8;

  /** {@code system} is the layer's row in the table of systems, by column. */
  private record Listed(
      String table, String column, String type, int systemId, Map<String, String> system) {
    /** Empty for the system 0, which says no more than that the coordinates should be degrees. */
    Optional<String> crs() {
      if (systemId == 0) {
        return Optional.empty();
      }
      String organization = system.getOrDefault("organization", "");
      String code = organization + ":" + system.get("organization_coordsys_id");
      Optional<String> wkt =
          Stream.of("definition_12_063", "definition")
              .map(name -> system.getOrDefault(name, ""))
              .filter(text -> !text.isEmpty() && !text.equalsIgnoreCase("undefined"))
              .findFirst();
      if (systemId == -1 || (wkt.isEmpty() && organization.equalsIgnoreCase("none"))) {
        return Optional.of("cartesian");
      }
      return Optional.of(
          organization.isEmpty()
              ? wkt.orElse("srs_id " + systemId)
              : isUsable(code) ? code : wkt.orElse(code));
    }

    boolean mayHold(Layer.Kind kind) {
      return kind == Layer.Kind.FEATURES
          || type.startsWith("GEOMETRY")
          || type.matches(kind == Layer.Kind.LINES ? ".*(LINE|CURVE$).*" : ".*(POLYGON|SURFACE).*");
    }
  }

  private GeoPackageReader() {}

  /**
   * Reads the named layer, or else the only one of its kind.
   *
   * @param flag the one that names the layer, for messages
   */
  public static Layer read(Path file, Layer.Kind kind, Optional<String> name, String flag) {
    try {
      return Snapshot.read(
          file, database -> read(database, file, choose(file, layers(database), kind, name, flag)));
    } catch (SQLException unreadable) {
      throw new BadInput(
          "%s is no GeoPackage, or is damaged or cut short (%s). Export it again."
              .formatted(
                  file,
                  String.valueOf(unreadable.getMessage()).replaceFirst(".*\\((.*)\\)", "$1")));
    }
  }

  private static boolean isUsable(String code) {
    try {
      Coordinates.named(code, "");
      return true;
    } catch (BadInput unknown) {
      return false;
    }
  }

  private static List<Listed> layers(Connection database) throws SQLException {
    List<Listed> layers = new ArrayList<>();
    try (Statement query = database.createStatement();
        ResultSet row = query.executeQuery(LAYERS)) {
      while (row.next()) {
        Map<String, String> system = new HashMap<>();
        for (int column = 5; column <= row.getMetaData().getColumnCount(); column++) {
          system.put(
              row.getMetaData().getColumnName(column).toLowerCase(Locale.ROOT),
              Objects.toString(row.getString(column), "").strip());
        }
        layers.add(
            new Listed(
                row.getString(1), row.getString(2), row.getString(3), row.getInt(4), system));
      }
    }
    return layers;
  }

  private static Listed choose(
      Path file, List<Listed> layers, Layer.Kind kind, Optional<String> name, String flag) {
    List<Listed> fitting =
        layers.stream()
            .filter(layer -> name.map(layer.table::equalsIgnoreCase).orElse(layer.mayHold(kind)))
            .toList();
    if (fitting.size() == 1) {
      return fitting.get(0);
    }
    throw kind.unclear(
        file,
        name,
        flag,
        fitting.stream().map(Listed::table).toList(),
        layers.stream().map(Listed::table).toList());
  }

  private static Layer read(Connection database, Path file, Listed layer) throws SQLException {
    String where = file + ", layer " + quote(layer.table) + ", feature ";
    String key = primaryKey(database, layer.table);
    List<Geometry> geometries = new ArrayList<>();
    Column.Builder ids = new Column.Builder();
    Rows rows = new Rows();
    try (Statement query = database.createStatement();
        ResultSet row = query.executeQuery("SELECT * FROM " + Sqlite.identifier(layer.table))) {
      ResultSetMetaData columns = row.getMetaData();
      while (row.next()) {
        long id = key.isEmpty() ? rows.count() + 1 : row.getLong(key);
        ids.set(rows.count(), Long.toString(id));
        rows.add(id);
        geometries.add(geometry(row.getBytes(layer.column), () -> where + id));
        for (int column = 1; column <= columns.getColumnCount(); column++) {
          Object value = row.getObject(column);
          if (value != null
              && !(value instanceof byte[])
              && !columns.getColumnName(column).equals(key)) {
            rows.set(
                columns.getColumnName(column),
                value instanceof Number number
                    ? Numerals.plain(number)
                    : Cells.clean(value.toString()));
          }
        }
      }
    }
    return new Layer(
        file.toString(),
        "GeoPackage, layer " + quote(layer.table),
        geometries,
        ids.build(),
        rows.table(id -> where + id),
        layer.crs());
  }

  /** Empty if the table has none, as a view has not. */
  private static String primaryKey(Connection database, String table) throws SQLException {
    try (PreparedStatement query =
        database.prepareStatement("SELECT name FROM pragma_table_info(?) WHERE pk = 1")) {
      query.setString(1, table);
      try (ResultSet row = query.executeQuery()) {
        return row.next() ? row.getString(1) : "";
      }
    }
  }

  /** A stored geometry is a header, an optional bounding box, and well-known binary. */
  private static Geometry geometry(byte @Nullable [] stored, Supplier<String> place) {
    if (stored == null) {
      return Layer.GEOMETRIES.createGeometryCollection();
    }
    try {
      int start = HEADER_BYTES + ENVELOPE_BYTES[stored[3] >> 1 & 7];
      return CurvedWkb.read(ByteBuffer.wrap(stored, start, stored.length - start));
    } catch (BufferUnderflowException
        | IndexOutOfBoundsException
        | IllegalArgumentException unreadable) {
      throw new BadInput(
          place.get()
              + ": the geometry is damaged, or is no point, line or polygon. Export the layer again.");
    }
  }
}
