package multicut.files.open;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import multicut.model.BadInput;

/** Well-known formats that are not read, each with the way to one that is. */
final class OtherFormats {
  /**
   * {@code start} is found in a file's first bytes, read as Latin-1; {@code suffix} ends its name.
   */
  private record Other(String name, String start, String suffix, String remedy) {}

  private static final String NEVER = "(?!)";
  private static final String GIS = "Convert it with: ogr2ogr -f GPKG network.gpkg %s";
  private static final String SPREADSHEET =
      "Save it as xlsx, or convert it with: ogr2ogr -f XLSX table.xlsx %s";
  private static final String ARCHIVE = "Unpack it first.";

  private static final List<Other> OTHERS =
      List.of(
          new Other("KML", root("kml"), "kml|kmz", GIS),
          new Other("GPX", root("gpx"), "gpx", GIS + " tracks"),
          new Other("GML", "^\\s*<[\\s\\S]*opengis\\.net/gml", "gml", GIS),
          new Other("TopoJSON", "\"type\"\\s*:\\s*\"Topology\"", "topojson", GIS),
          new Other("Esri JSON", "\"geometryType\"\\s*:\\s*\"esriGeometry", NEVER, GIS),
          new Other("FlatGeobuf", "^fgb\\x03", "fgb", GIS),
          new Other("Parquet", "^PAR1", "parquet|geoparquet", GIS),
          new Other("a file geodatabase", NEVER, "gdb|gdb\\.zip", GIS),
          new Other("MapInfo", "^!table", "mif", GIS),
          new Other("a CAD drawing", "^AC10\\d\\d|^\\s*0\\s+SECTION", "dxf|dwg|dgn", GIS),
          new Other(
              "an old Excel workbook, or one with a password",
              "^\\xD0\\xCF\\x11\\xE0",
              "xlsb",
              SPREADSHEET),
          new Other(
              "an OpenDocument spreadsheet",
              "^PK[\\s\\S]*opendocument\\.spreadsheet",
              "ods",
              SPREADSHEET),
          new Other(
              "o5m",
              "^\\xFF\\xE0\\x04o5m",
              "o5m",
              "Convert it with: osmium cat %s -o network.osm.pbf"),
          new Other(
              "an OpenStreetMap change file", root("osmChange"), NEVER, "Give a whole extract."),
          new Other(
              "a trip table in HDF5",
              "^\\x89HDF",
              NEVER,
              "Give the network, and this file with --pairs."),
          new Other(
              "a part of a Shapefile", NEVER, "dbf|shx|prj|cpg", "Give the .shp file beside it."),
          new Other(
              "an xz, zstd, 7z or rar archive",
              "^(\\xFD7zXZ|\\x28\\xB5\\x2F\\xFD|7z\\xBC\\xAF|Rar!)",
              NEVER,
              ARCHIVE),
          new Other("a tar archive", "^[\\s\\S]{257}ustar", NEVER, ARCHIVE));

  private OtherFormats() {}

  /** Refuses a file that is in one of these formats. {@code start} is empty for a folder. */
  static void requireNone(Path path, String start) {
    String name = String.valueOf(path.getFileName());
    for (Other other : OTHERS) {
      if (name.matches("(?is).*\\.(" + other.suffix + ")")
          || Pattern.compile(other.start).matcher(start).find()) {
        String argument =
            path.toString().matches("[\\w./-]+")
                ? path.toString()
                : "'" + path.toString().replace("'", "'\\''") + "'";
        throw new BadInput(
            "%s is %s, which is not read. %s"
                .formatted(path, other.name, other.remedy.replace("%s", argument)));
      }
    }
  }

  private static String root(String element) {
    return "^\\s*(<[?!][^>]*>\\s*)*+<(\\w+:)?" + element + "\\b";
  }
}
