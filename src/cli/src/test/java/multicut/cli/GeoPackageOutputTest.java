package multicut.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import multicut.files.gis.GeoPackageReader;
import multicut.files.gis.Layer;
import multicut.testing.Cli;
import multicut.testing.Samples;
import multicut.testing.WithSamples;
import org.junit.jupiter.api.Test;

class GeoPackageOutputTest extends WithSamples {
  private static final Path TOWN = Samples.named("town.osm");

  private Path file() {
    return folder.resolve("cut.gpkg");
  }

  private List<String> column(String query) throws SQLException {
    List<String> cells = new ArrayList<>();
    try (Connection database = DriverManager.getConnection("jdbc:sqlite:" + file());
        ResultSet row = database.createStatement().executeQuery(query)) {
      while (row.next()) {
        cells.add(row.getString(1));
      }
    }
    return cells;
  }

  private Layer layer(String name) {
    return GeoPackageReader.read(file(), Layer.Kind.LINES, Optional.of(name), "--layer");
  }

  @Test
  void eachKindIsALayer() throws SQLException {
    Cli.solve(TOWN, "3", "4", "--out", file(), "--include-network", "--include-regions");

    assertThat(column("SELECT table_name || ' ' || srs_id FROM gpkg_geometry_columns"))
        .containsExactlyInAnyOrder("region 4326", "network 4326", "cut 4326", "terminal 4326");
    assertThat(layer("cut").geometries())
        .singleElement()
        .hasToString("LINESTRING (7.002 50, 7.004 50)");
    assertThat(column("SELECT id || ' ' || name || ' ' || targetPart FROM cut"))
        .containsExactly("100 High & Low 1");
    assertThat(column("SELECT terminals FROM region")).containsExactly("[\"3\"]", "[\"4\"]");
    assertThat(column("PRAGMA application_id")).containsExactly(String.valueOf(0x47504B47));
  }

  @Test
  void fieldsAreTypedAndTheirNamesStayText() throws SQLException {
    samples.write("net/nodes.csv", "id,x,y\n007,0,0\nb,1000,0\nc,2000,0\n");
    samples.write(
        "net/edges.csv",
        "u,v,fid,\"a\"\"); DROP TABLE cut; --\",width,big,mixed,zip,grouped\n007,b,5,it's,2,9007199254740993,1,01,1.200\nb,c,5,,2.5,1,x,2,5\n");
    Cli.solve(
        folder.resolve("net"), "007", "b", "c", "--one-way", "--skip-inseparable", "--out", file());

    assertThat(column("SELECT name || ' ' || type FROM pragma_table_info('cut')"))
        .contains(
            "source TEXT",
            "file_fid INTEGER",
            "a\"); DROP TABLE cut; -- TEXT",
            "width REAL",
            "mixed TEXT",
            "zip TEXT",
            "grouped TEXT",
            "oneWay BOOLEAN");
    assertThat(column("SELECT source || ' ' || big || ' ' || typeof(width) FROM cut"))
        .contains("007 9007199254740993 real");
    assertThat(layer("cut").crs()).contains("cartesian");
  }

  @Test
  void closedNodesArePointsAndALineOverTheDateLineIsSplit() {
    samples.write("net/nodes.csv", "id,lon,lat\na,179.8,1\nb,179.9,1\nc,-179.9,1\n");
    samples.write("net/edges.csv", "u,v\na,b\nb,c\n");
    Cli.solve(
        folder.resolve("net"), "a", "c", "--cut", "nodes", "--include-network", "--out", file());

    assertThat(layer("closed").geometries()).singleElement().hasToString("POINT (179.9 1)");
    assertThat(layer("network").geometries())
        .extracting(lines -> lines.getNumGeometries())
        .containsExactly(1, 2);
  }

  @Test
  void aCurveAndAFileInUseAreRefused() {
    Cli.run("solve", TOWN, "3", "4", "--curve", "--out", file())
        .assertRefused("GeoPackage holds one cut");
    samples.write("cut.gpkg-wal", "changes");
    Cli.run("solve", TOWN, "3", "4", "--out", file()).assertRefused("open in another program");
    assertThat(file()).doesNotExist();
  }
}
