package multicut.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.util.Arrays;
import java.util.List;
import multicut.testing.Cli;
import multicut.testing.Samples;
import multicut.testing.WithSamples;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.io.WKBWriter;
import org.locationtech.jts.io.WKTReader;

class GisReaderTest extends WithSamples {
  private static final Path TOWN = Samples.named("town.geojson");

  @Test
  void linesMeetAtSharedVerticesAndNotWhereTheyOnlyCross() {
    FileNetwork town = read(TOWN);

    assertThat(Samples.links(town, "lanes")).containsExactly("1-2 4", "2-3 4", "1-2 1", "4-5 1");
    assertThat(Samples.nodes(town)).startsWith("1 (7, 50)", "2 (7.002, 50)");
    assertThat(List.of(town.links().ids().text(1), town.links().ids().text(2)))
        .containsExactly("high", "2");
    assertThat(town.links().table().column("tags").text(0)).isEqualTo("{\"a\":[1]}");
  }

  @Test
  void aColumnGivesTheDirectionsAndAPointItsName() {
    Cli.run("solve", TOWN, "1", "2", "--one-way").assertRefused("--one-way-column");
    Cli.run("solve", TOWN, "1", "2", "--one-way-column", "name")
        .assertRefused("line 2, feature 1", "'High' is no direction");
    assertThat(
            Cli.solve(TOWN, "--pair", "1", "2", "--one-way-column", "dir", "--weight", "lanes")
                .get("cutWeight")
                .asInt())
        .isEqualTo(4);
    assertThat(
            Cli.solve(TOWN, "--pair", "2", "1", "--one-way-column", "dir", "--weight", "lanes")
                .get("cutWeight")
                .asInt())
        .isEqualTo(5);
    assertThat(Cli.solve(TOWN, "Mill", "2").at("/cut/0/target").asText()).isEqualTo("3");
  }

  @Test
  void projectedGeoJsonNeedsItsSystem() {
    String line = "\"type\": \"LineString\", \"coordinates\": [[500000, 0], [500100, 0]]}";

    Cli.run("info", samples.write("a.json", "{" + line))
        .assertRefused("feature 1", "(500000, 0) is no longitude", "--crs");
    Path declared =
        samples.write(
            "b.json",
            "{\"crs\": {\"properties\": {\"name\": \"urn:ogc:def:crs:EPSG::32632\"}}, " + line);
    assertThat(Samples.nodes(read(declared))).startsWith("1 (9, 0)");
  }

  @Test
  void aGeoPackageIsReprojectedAndLeftUntouched() throws Exception {
    Path file = geoPackage("my #1 roads?.gpkg", "roads");
    byte[] before = Files.readAllBytes(file);
    FileNetwork roads = read(file);

    assertThat(Samples.links(roads, "lanes:all")).containsExactly("1-2 2.5", "2-3 2.5", "2-4 none");
    assertThat(Samples.nodes(roads)).startsWith("1 (9, 0)");
    assertThat(roads.links().ids().text(2)).isEqualTo("8");
    assertThat(file).hasBinaryContent(before);
    assertThat(folder.toFile().list()).hasSize(1);
    Cli.run("solve", file, "1", "4", "--weight", "lanes:all")
        .assertRefused("layer 'roads', feature 8", "--default-weight");
    assertThat(
            Cli.solve(file, "1", "4", "--weight", "lanes:all", "--default-weight", "0.5")
                .get("cutWeight")
                .asDouble())
        .isEqualTo(0.5);
  }

  @Test
  void aGeoPackagesPolygonsAreZones() throws Exception {
    Path file = geoPackage("a.gpkg", "roads");

    assertThat(Cli.solve(file, "--zones", file, "4").findValuesAsText("target"))
        .containsExactly("4");
  }

  @Test
  void oneOfSeveralLayersMustBeNamed() throws Exception {
    Path file = geoPackage("a.gpkg", "roads", "rail \"ways\"");

    Cli.run("info", file).assertRefused("several layers of lines", "--layer", "'roads'");
    Cli.run("info", file, "--layer", "paths").assertRefused("no layer 'paths'");
    assertThat(Cli.run("info", file, "--layer", "rail \"ways\"").out()).contains("3 links");
    Cli.run("info", samples.write("half.gpkg", Arrays.copyOf(Files.readAllBytes(file), 6000)))
        .assertRefused("half.gpkg", "cut short");
  }

  private Path geoPackage(String name, String... lineLayers) throws Exception {
    Path file = folder.resolve("draft");
    try (Connection database = DriverManager.getConnection("jdbc:sqlite:" + file);
        var sql = database.createStatement()) {
      sql.execute("PRAGMA journal_mode = WAL");
      sql.execute(
          "CREATE TABLE gpkg_spatial_ref_sys AS SELECT 100 AS srs_id, 'EPSG' AS organization, 32632 AS organization_coordsys_id");
      sql.execute(
          "CREATE TABLE gpkg_geometry_columns AS SELECT 'areas' AS table_name, 'shape' AS column_name, 'POLYGON' AS geometry_type_name, 100 AS srs_id");
      sql.execute(
          "CREATE TABLE areas AS SELECT 'centre' AS name, %s AS shape"
              .formatted(
                  stored(
                      "POLYGON ((499990 -10, 500110 -10, 500110 10, 499990 10, 499990 -10))", 0)));
      for (String layer : lineLayers) {
        String table = '"' + layer.replace("\"", "\"\"") + '"';
        sql.execute(
            "INSERT INTO gpkg_geometry_columns VALUES ('%s', 'geom', 'MULTILINESTRING', 100)"
                .formatted(layer));
        sql.execute(
            "CREATE TABLE %s (fid INTEGER PRIMARY KEY, geom BLOB, \"lanes:all\" REAL)"
                .formatted(table));
        sql.execute(
            "INSERT INTO %s VALUES (7, %s, 2.5), (8, %s, NULL), (9, NULL, 1)"
                .formatted(
                    table,
                    stored("MULTILINESTRING ((500000 0, 500100 0, 500200 0))", 1),
                    stored("LINESTRING (500100 0, 500100 100)", 0)));
      }
    }
    return Files.move(file, folder.resolve(name));
  }

  private static String stored(String wkt, int envelopeCode) throws Exception {
    return "X'475000%02X00000064%s%s'"
        .formatted(
            envelopeCode << 1,
            "00".repeat(32 * envelopeCode),
            WKBWriter.toHex(new WKBWriter().write(new WKTReader().read(wkt))));
  }
}
