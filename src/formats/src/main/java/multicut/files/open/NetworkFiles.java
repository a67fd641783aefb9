package multicut.files.open;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import multicut.files.FileNetwork;
import multicut.files.Reading;
import multicut.files.Reading.Role;
import multicut.files.Source;
import multicut.files.decoding.Folder;
import multicut.files.gis.GeoJsonReader;
import multicut.files.gis.GeoPackageReader;
import multicut.files.gis.Layer;
import multicut.files.gis.LineNetwork;
import multicut.files.gis.ShapefileReader;
import multicut.files.gis.WktLayer;
import multicut.files.gmns.GmnsReader;
import multicut.files.graphml.GraphmlReader;
import multicut.files.gtfs.GtfsReader;
import multicut.files.osm.OsmReader;
import multicut.files.tables.CsvReader;
import multicut.files.tables.Heading;
import multicut.files.tables.Table;
import multicut.files.tables.TableFile;
import multicut.files.tntp.TntpReader;
import multicut.model.BadInput;

/** Opens a network or a layer of zones, in whichever format it is. */
public final class NetworkFiles {
  public static final String FORMATS =
      "OpenStreetMap, GTFS, TNTP, GMNS, GeoJSON, GeoPackage, Shapefile, GraphML, CSV and xlsx";

  private NetworkFiles() {}

  public static FileNetwork read(Path path, Reading reading) throws IOException {
    Format format = Format.of(path);
    FileNetwork file = read(path, format, reading);
    UnusedFlags.requireNone(path, file, reading);
    // A table with OpenStreetMap's ids was made from it, and owes the same credit.
    boolean isFromOsm = file.links().table().find("osmid", "osm_id", "osm_way_id").isPresent();
    return (isFromOsm ? file.crediting(OsmReader.CREDIT) : file).where(reading);
  }

  /** The polygons of a layer in any format of a GIS. */
  public static Layer zones(Path path, Optional<String> layer, Reading reading) throws IOException {
    return layer(path, Format.of(path), Layer.Kind.POLYGONS, layer, "--zone-layer", reading);
  }

  private static FileNetwork read(Path path, Format format, Reading reading) throws IOException {
    return switch (format) {
      case PBF -> OsmReader.readPbf(path, reading);
      case OSM_XML -> OsmReader.readXml(Source.of(path), reading);
      case OSM_JSON -> OsmReader.readJson(Source.of(path), reading);
      case GRAPHML -> GraphmlReader.read(Source.of(path), reading);
      case TNTP -> TntpReader.read(path, reading);
      case GEOJSON, SQLITE, SHAPEFILE -> lines(path, format, reading);
      case CSV -> table(Source.of(path), nodesBeside(path), Optional.empty(), reading);
      case WORKBOOK -> workbook(path, reading);
      case FOLDER, ZIP -> folder(path, format, reading);
    };
  }

  private static FileNetwork lines(Path path, Format format, Reading reading) throws IOException {
    return LineNetwork.of(
        layer(path, format, Layer.Kind.LINES, reading.layer(), "--layer", reading), reading);
  }

  /** {@code flag} is the one that gives the layer's name, for messages. */
  private static Layer layer(
      Path path,
      Format format,
      Layer.Kind kind,
      Optional<String> name,
      String flag,
      Reading reading)
      throws IOException {
    return switch (format) {
      case GEOJSON -> GeoJsonReader.read(Source.of(path), reading);
      case SQLITE -> GeoPackageReader.read(path, kind, name, flag);
      case SHAPEFILE ->
          ShapefileReader.read(Folder.around(path), path.getFileName().toString(), reading);
      case FOLDER, ZIP -> {
        Folder folder = open(path, format);
        yield ShapefileReader.read(
            folder, ShapefileReader.choose(folder, kind, name, flag), reading);
      }
      case CSV, WORKBOOK -> {
        Source source = name.map(Source.of(path)::atSheet).orElse(Source.of(path));
        yield WktLayer.read(
            TableFile.of(source, reading, "zones").with(Heading.of(Role.GEOMETRY, reading)),
            reading);
      }
      default ->
          throw new BadInput(
              path
                  + " holds no polygons. Give GeoJSON, a GeoPackage, a Shapefile or a table with WKT.");
    };
  }

  private static Folder open(Path path, Format format) throws IOException {
    return format == Format.ZIP ? Folder.ofZip(path) : Folder.of(path);
  }

  private static FileNetwork folder(Path path, Format format, Reading reading) throws IOException {
    Folder folder = open(path, format);
    Optional<Source> edges = folder.find("edges.csv");
    if (edges.isPresent()) {
      return table(edges.get(), folder.find("nodes.csv"), folder.find("trips.csv"), reading);
    }
    if (folder.hasAny("stops.txt", "stop_times.txt")) {
      return GtfsReader.read(folder, reading);
    }
    if (folder.hasAny("link.csv", "node.csv")) {
      return GmnsReader.read(folder, reading);
    }
    if (folder.names().stream().anyMatch(name -> name.endsWith(".shp"))) {
      return lines(path, format, reading);
    }
    throw new BadInput(
        path
            + " has no edges.csv, no stop_times.txt of GTFS, no link.csv of GMNS and no Shapefile. For another format, give the file itself, unpacked.");
  }

  /** Its sheets stand for the files of a folder, but that of the links may have any name. */
  private static FileNetwork workbook(Path path, Reading reading) throws IOException {
    Folder sheets = Folder.ofWorkbook(path);
    if (reading.layer().isEmpty() && sheets.hasAny("link.csv") && sheets.hasAny("node.csv")) {
      return GmnsReader.read(sheets, reading);
    }
    return table(
        Source.of(path),
        sheets.hasAny("nodes.csv") ? sheets.find("nodes.csv") : nodesBeside(path),
        sheets.find("trips.csv"),
        reading);
  }

  /** Links that name their ends, or else lines. */
  private static FileNetwork table(
      Source links, Optional<Source> usualNodes, Optional<Source> trips, Reading reading)
      throws IOException {
    TableFile file =
        TableFile.of(reading.layer().map(links::atSheet).orElse(links), reading, "edges");
    Heading source = Heading.of(Role.SOURCE, reading);
    Heading target = Heading.of(Role.TARGET, reading);
    boolean mayBeDrawn =
        source.isNone()
            || (!source.chosen() && !target.chosen() && file.find(source, target).isEmpty());
    Optional<Table> drawn =
        mayBeDrawn ? file.find(Heading.of(Role.GEOMETRY, reading)) : Optional.empty();
    if (drawn.isPresent()) {
      return LineNetwork.of(WktLayer.read(drawn.get(), reading), reading);
    }
    Optional<Source> nodes =
        reading.nodeFile().isPresent()
            ? Optional.of(Source.of(reading.nodeFile().get()))
            : usualNodes;
    return CsvReader.read(file, nodes, trips, reading);
  }

  /** The nodes of "x_edges.csv" are in "x_nodes.csv", if that exists. */
  private static Optional<Source> nodesBeside(Path links) throws IOException {
    String name = links.getFileName().toString();
    String nodes = name.replaceFirst("(?i)edges(?=\\.)", "nodes");
    return nodes.equals(name) ? Optional.empty() : Folder.around(links).find(nodes);
  }
}
