package multicut.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import multicut.files.gis.GeoPackageReader;
import multicut.files.gis.Layer;
import multicut.testing.WithSamples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

class GeoPackageReaderTest extends WithSamples {
  private static final String STRAIGHT = points(2, 2, 0, 0, 1, 0);

  /** Well-known binary of a type that is a list of points. */
  private static String points(int type, int count, double... ordinates) {
    ByteBuffer bytes = ByteBuffer.allocate(8 * ordinates.length);
    bytes.asDoubleBuffer().put(ordinates);
    return "00%08X%08X".formatted(type, count) + HexFormat.of().formatHex(bytes.array());
  }

  private static String members(int type, String... members) {
    return points(type, members.length) + String.join("", members);
  }

  private Connection create(int system, String organization, int code, String definition)
      throws SQLException {
    Connection database = DriverManager.getConnection("jdbc:sqlite:" + folder.resolve("a.gpkg"));
    database
        .createStatement()
        .executeUpdate(
            """
            PRAGMA journal_mode = WAL;
            CREATE TABLE gpkg_spatial_ref_sys AS
              SELECT %1$d AS srs_id, '%2$s' AS organization, %3$d AS organization_coordsys_id, '%4$s' AS definition;
            CREATE TABLE gpkg_geometry_columns AS
              SELECT 'roads' AS table_name, 'geom' AS column_name, 'MULTICURVE' AS geometry_type_name, %1$d AS srs_id;
            CREATE TABLE roads (geom BLOB);
            """
                .formatted(system, organization, code, definition));
    return database;
  }

  private static void insert(Connection database, String geometry) throws SQLException {
    database
        .createStatement()
        .execute("INSERT INTO roads VALUES (X'4750000000000000" + geometry + "')");
  }

  private static Layer layerOf(Path file) {
    return GeoPackageReader.read(file, Layer.Kind.LINES, Optional.empty(), "--layer");
  }

  private List<Geometry> readBack(String... geometries) throws SQLException {
    try (Connection database = create(4326, "EPSG", 4326, "")) {
      for (String geometry : geometries) {
        insert(database, geometry);
      }
    }
    return layerOf(folder.resolve("a.gpkg")).geometries();
  }

  @ParameterizedTest
  @CsvSource({
    "7, EPSG, 25832, LOCAL_CS[x], EPSG:25832",
    "7, ESRI, 102100, undefined, ESRI:102100",
    "7, EPSG, 999999, PROJCS[x], PROJCS[x]",
    "7, NONE, 25832, PROJCS[x], PROJCS[x]",
    "7, NONE, 7, undefined, cartesian",
    "-1, NONE, -1, undefined, cartesian",
    "0, NONE, 0, undefined,"
  })
  void theSystemIsAKnownCodeOrElseTheDefinition(
      int system, String organization, int code, String definition, String expected)
      throws SQLException {
    create(system, organization, code, definition).close();

    assertThat(layerOf(folder.resolve("a.gpkg")).crs()).isEqualTo(Optional.ofNullable(expected));
  }

  @Test
  void curvesBecomeLines() throws SQLException {
    List<Geometry> read =
        readBack(
            members(11, members(9, STRAIGHT, points(8, 3, 1, 0, 2, 0, 3, 0))),
            points(8, 3, -10, 0, 6, 8, 10, 0),
            points(8, 3, 10, 0, 6, 8, 0, -10),
            members(12, members(10, points(8, 3, 10, 0, -10, 0, 10, 0))));

    assertThat(read.get(0).toText()).isEqualTo("LINESTRING (0 0, 1 0, 2 0, 3 0)");
    assertThat(read.get(1).getCoordinates())
        .contains(new Coordinate(6, 8))
        .allMatch(point -> point.y >= 0);
    assertThat(read.get(1).getLength()).isCloseTo(10 * Math.PI, within(0.01));
    assertThat(read.get(2).getLength()).isCloseTo(15 * Math.PI, within(0.01));
    assertThat(read.get(3).getArea()).isCloseTo(100 * Math.PI, within(0.5));
  }

  @Test
  void heightsAreKeptAndMeasuresAreNone() throws SQLException {
    assertThat(
            readBack(
                STRAIGHT,
                members(1005, points(1002, 2, 0, 0, 5, 1, 0, 6)),
                points(2002, 2, 0, 0, 5, 1, 0, 6),
                points(3002, 2, 0, 0, 5, 9, 1, 0, 7, 9)))
        .extracting(line -> line.getCoordinates()[1].getZ())
        .containsExactly(Double.NaN, 6.0, Double.NaN, 7.0);
  }

  @Test
  void aDamagedCountIsRefused() {
    assertThatThrownBy(() -> readBack(STRAIGHT, points(2, Integer.MAX_VALUE, 0, 0)))
        .hasMessageContaining("feature 2: the geometry is damaged");
  }

  @Test
  void editsInTheLogAreSeenAndNothingIsLeftBesideIt() throws Exception {
    Path left = Files.createDirectory(folder.resolve("left"));
    try (Connection database = create(4326, "EPSG", 4326, "")) {
      insert(database, STRAIGHT);
      for (String name : List.of("a.gpkg", "a.gpkg-wal")) {
        Files.copy(folder.resolve(name), left.resolve(name));
      }
    }
    byte[] log = Files.readAllBytes(left.resolve("a.gpkg-wal"));

    assertThat(layerOf(left.resolve("a.gpkg")).geometries()).hasSize(1);
    assertThat(left.toFile().list()).containsExactlyInAnyOrder("a.gpkg", "a.gpkg-wal");
    assertThat(left.resolve("a.gpkg-wal")).hasBinaryContent(log);
  }
}
