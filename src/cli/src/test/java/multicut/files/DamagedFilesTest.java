package multicut.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static multicut.testing.Seeds.scaled;

import com.google.protobuf.ByteString;
import crosby.binary.Fileformat.Blob;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import multicut.testing.Cli;
import multicut.testing.Samples;
import multicut.testing.WithSamples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DamagedFilesTest extends WithSamples {
  private static final int TRIES = 60;

  private byte[] whole(String sample) throws Exception {
    Path town = Samples.named("town.osm");
    return switch (sample) {
      case "gtfs.zip" -> Samples.zip(Samples.named("gtfs"), "");
      case "roads.shp", "located.osm.pbf" ->
          Files.readAllBytes(
              Samples.named(sample.equals("roads.shp") ? "shapefile/" + sample : sample));
      case "town.xlsx" -> Workbooks.of("edges", "u,v,weight/a,b,2.5");
      case "town.osm.gz" -> Samples.gzip(Files.readAllBytes(town));
      case "dense.pbf", "plain.pbf" -> Pbf.of(town, sample.startsWith("dense"), "DenseNodes");
      default -> Samples.text(Samples.named(sample)).strip().getBytes(UTF_8);
    };
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "town.osm",
        "town.osm.gz",
        "dense.pbf",
        "gtfs.zip",
        "town.graphml",
        "town.geojson",
        "roads.shp",
        "town.xlsx"
      })
  void aFileThatIsCutShortIsRefused(String sample) throws Exception {
    byte[] bytes = whole(sample);
    for (int step = 0; step <= TRIES; step++) {
      Path part = samples.write("part", Arrays.copyOf(bytes, step * (bytes.length - 1) / TRIES));

      Cli.run("info", part).assertRefused(part.toString());
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "town.osm",
        "town.osm.gz",
        "dense.pbf",
        "plain.pbf",
        "gtfs.zip",
        "town.graphml",
        "town.geojson",
        "tntp/town_net.tntp",
        "gmns/link.csv",
        "roads.shp",
        "located.osm.pbf",
        "town.xlsx"
      })
  void aChangedByteIsReadOrRefusedInOneLine(String sample) throws Exception {
    Random random = new Random(sample.hashCode());
    byte[] whole = whole(sample);
    for (int step = 0; step < scaled(4 * TRIES); step++) {
      byte[] bytes = whole.clone();
      bytes[random.nextInt(bytes.length)] = (byte) random.nextInt(step % 2 == 0 ? 256 : 128);
      Path changed = samples.write("changed", bytes);
      Cli run = Cli.run("info", changed);

      if (run.code() != 0) {
        run.assertRefused(changed.toString());
      }
    }
  }

  @Test
  void anArchivesChecksumsAreCompared() throws Exception {
    byte[] zip = whole("gtfs.zip");
    String text = new String(zip, StandardCharsets.ISO_8859_1);
    // In the list of files, the checksum lies 30 bytes before the name.
    zip[text.lastIndexOf("stop_times.txt") - 30]++;

    Cli.run("info", samples.write("feed.zip", zip)).assertRefused("stop_times.txt is damaged");
  }

  @Test
  void otherThingsAreNamed() throws IOException {
    Cli.run("info", folder.resolve("absent")).assertRefused("absent is no folder and no file");
    Cli.run("info", folder).assertRefused("has no edges.csv");
    Cli.run("info", samples.write("a.pbf", "")).assertRefused("a.pbf is empty");
    Cli.run("info", samples.write("b.pbf", "<!DOCTYPE html><html>Not found</html>"))
        .assertRefused("web page");
    Cli.run("info", samples.write("c.shp", new byte[] {0, 0, 0x27, 0x0a, 0, 0}))
        .assertRefused("c.shp", "cut short");
    Cli.run("info", samples.write("d.png", new byte[] {(byte) 0x89, 'P', 'N', 'G', 0, 0, 0}))
        .assertRefused("no known format");
    Cli.run("info", samples.write("e.json", "{\"type\": \"Topology\"}"))
        .assertRefused("TopoJSON", "ogr2ogr");
    Cli.run("info", Samples.named("zones.geojson")).assertRefused("--zones");
    Cli.run("info", Samples.named("town.osm"), "--crs", "EPSG:3857")
        .assertRefused("--crs is only for");
  }

  @Test
  void xmlExpandsNoEntity() {
    Path other = samples.write("other.txt", "3");
    String graph = Samples.text(Samples.named("town.graphml")).replace(">3<", ">&lanes;<");
    for (String entity : List.of("SYSTEM '" + other.toUri() + "'", "'3'")) {
      String xml =
          graph.replace(
              "<graphml", "<!DOCTYPE graphml [<!ENTITY lanes " + entity + ">]>\n<graphml");

      Cli.run("info", samples.write("entity.graphml", xml)).assertRefused("line 10", "lanes");
    }
  }

  @Test
  void nestingAndExpansionHaveLimits() throws IOException {
    Cli.run("info", samples.write("a.json", "{\"coordinates\": " + "[".repeat(5000)))
        .assertRefused("100 levels");
    Cli.run(
            "info",
            samples.write("a.osm", "<osm>" + "<a>".repeat(5000) + "</a>".repeat(5000) + "</osm>"))
        .assertRefused("limit", "100");
    Cli.run("info", samples.write("b.gz", Samples.gzip(Samples.gzip(new byte[9]))))
        .assertRefused("Unpack it first");
    byte[] padding = Samples.gzip(" ".repeat(1 << 20).getBytes(UTF_8));
    ByteArrayOutputStream large = new ByteArrayOutputStream();
    large.write(Samples.gzip("{".getBytes(UTF_8)));
    for (int megabytes = 0; megabytes < 100; megabytes++) {
      large.write(padding);
    }
    Cli.run("info", samples.write("c.gz", large.toByteArray()))
        .assertRefused("more than 200 times");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          roads.txt    | <?xml version="1.0"?><kml/>                       | KML & ogr2ogr -f GPKG
          my roads.gpx | <gpx/>                                            | GPX & my roads.gpx' tracks
          roads.xml    | <a xmlns:gml="http://www.opengis.net/gml"/>       | GML & ogr2ogr
          roads.bin    | PAR1                                              | Parquet & ogr2ogr
          roads.dbf    | x                                                 | Give the .shp
          roads.osc    | <osmChange/>                                      | change file
          """)
  void aFormatThatIsNotReadIsNamedWithItsConversion(String name, String content, String words) {
    Cli.run("info", samples.write(name, content)).assertRefused(words.split(" & "));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"--date=2026-01-01", "--transfers=none", "--snap=1", "--network=all", "--layer=x"})
  void aFlagOfAnotherFormatIsRefused(String flag) {
    Cli.run("info", Samples.named("town.osm"), flag)
        .assertRefused(flag.split("=")[0], "is only for");
  }

  @Test
  void damageInACompressionsHeaderIsNotTakenForText() throws Exception {
    byte[] gzip = whole("town.osm.gz");
    // The third byte names the method.
    gzip[2]++;

    Cli.run("info", samples.write("town.gz", gzip)).assertRefused("town.gz is damaged");
  }

  @Test
  void aPbfBlobsChecksumSizeAndCompressionAreChecked() throws Exception {
    byte[] checksum = whole("dense.pbf");
    checksum[checksum.length - 1]++;
    Cli.run("info", samples.write("a.pbf", checksum)).assertRefused("this block is damaged");

    for (int size : new int[] {0, 2, Integer.MAX_VALUE}) {
      Blob.Builder oneByte =
          Blob.newBuilder().setRawSize(size).setZlibData(Pbf.deflated(new byte[1]));
      Cli.run("info", samples.write("b.pbf", Pbf.framed("OSMHeader", oneByte)))
          .assertRefused("this block is damaged");
    }
    Cli.run(
            "info",
            samples.write(
                "c.pbf", Pbf.framed("OSMHeader", Blob.newBuilder().setLz4Data(ByteString.EMPTY))))
        .assertRefused("not zlib", "osmium cat");
  }
}
