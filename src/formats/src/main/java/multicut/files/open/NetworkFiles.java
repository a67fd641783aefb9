package multicut.files.open;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import multicut.files.FileNetwork;
import multicut.files.Reading;
import multicut.files.Reading.Role;
import multicut.files.Source;
import multicut.files.columns.Cells;
import multicut.files.columns.Condition;
import multicut.files.decoding.Folder;
import multicut.files.decoding.TextFile;
import multicut.files.gis.GeoJsonReader;
import multicut.files.gis.GeoPackageReader;
import multicut.files.gis.Layer;
import multicut.files.gis.LineNetwork;
import multicut.files.gis.SelectorLayer;
import multicut.files.gis.ShapefileReader;
import multicut.files.gis.WktLayer;
import multicut.files.gis.ZoneLayer;
import multicut.files.gmns.GmnsReader;
import multicut.files.graphml.GraphmlReader;
import multicut.files.gtfs.GtfsReader;
import multicut.files.osm.Extract;
import multicut.files.osm.OsmReader;
import multicut.files.osm.TaggedFeatures;
import multicut.files.tables.CsvReader;
import multicut.files.tables.Heading;
import multicut.files.tables.Table;
import multicut.files.tables.TableFile;
import multicut.files.tntp.TntpReader;
import multicut.model.Area;
import multicut.model.BadInput;
import multicut.question.Selector;
import org.apache.commons.lang3.StringUtils;

/** Opens a network or a layer beside it, in whichever format it is. */
public final class NetworkFiles {
  public static final String FORMATS =
      "OpenStreetMap, GTFS, TNTP, GMNS, GeoJSON, GeoPackage, Shapefile, GraphML, CSV and xlsx";

  private final Path path;
  private final Format format;
  private final Reading reading;

  /** Whether the links turn out to be in a file that has layers or sheets to choose from. */
  private boolean hasLayers;

  private NetworkFiles(Path path, Reading reading) throws IOException {
    this.path = path;
    this.reading = reading;
    format = Format.of(path);
  }

  public static FileNetwork read(Path path, Reading reading) throws IOException {
    NetworkFiles opened = new NetworkFiles(path, reading);
    FileNetwork file = opened.network();
    UnusedFlags.requireNone(path, file, opened.hasLayers, reading);
    // A table with OpenStreetMap's ids was made from it, and owes the same credit.
    boolean isFromOsm = file.links().table().find("osmid", "osm_id", "osm_way_id").isPresent();
    return (isFromOsm ? file.crediting(OsmReader.CREDIT) : file).where(reading);
  }

  /** The polygons of a layer in any format of a GIS. */
  public static Layer zones(Path path, Optional<String> layer, Reading reading) throws IOException {
    return new NetworkFiles(path, reading).layer(Layer.Kind.POLYGONS, layer, "--zone-layer");
  }

  /**
   * A cordon that is drawn in any format of a GIS. {@code geographic} is whether the network is.
   */
  public static Area.PolygonText outline(Path path, boolean geographic, Reading reading)
      throws IOException {
    return ZoneLayer.outline(
        new NetworkFiles(path, reading).layer(Layer.Kind.FEATURES, Optional.empty(), ""),
        geographic,
        reading);
  }

  /** The selectors in a layer, in a table, or in a list with an id or a name on each line. */
  public static List<Selector> selectors(Path path, boolean geographic, Reading reading)
      throws IOException {
    NetworkFiles opened = new NetworkFiles(path, reading);
    if (opened.format != Format.CSV && opened.format != Format.WORKBOOK) {
      return SelectorLayer.read(
          opened.layer(Layer.Kind.FEATURES, Optional.empty(), ""), geographic, reading);
    }
    TableFile file = TableFile.of(Source.of(path), reading, "");
    Optional<Layer> table = SelectorLayer.ofTable(file, reading);
    if (table.isPresent()) {
      return SelectorLayer.read(table.get(), geographic, reading);
    }
    if (opened.format == Format.WORKBOOK) {
      throw file.noHeader(", nor lon and lat, nor source and target", Heading.fixed("id"));
    }
    try (BufferedReader text = TextFile.of(Source.of(path), reading).open()) {
      List<String> words =
          text.lines().map(line -> Cells.id(StringUtils.unwrap(Cells.clean(line), '"'))).toList();
      return IntStream.range(0, words.size())
          .filter(line -> !words.get(line).isEmpty())
          .<Selector>mapToObj(
              line -> new Selector.ByName(path + ", line " + (line + 1), words.get(line)))
          .toList();
    }
  }

  /** What has a tag in an OpenStreetMap extract. */
  public static List<Selector> tagged(Path extract, Condition tag, Reading reading)
      throws IOException {
    return TaggedFeatures.read(new NetworkFiles(extract, reading).extract(), tag);
  }

  /** The features of a layer, or the rows of a table with WKT or with coordinates. */
  public static Layer features(Path path, Reading reading) throws IOException {
    NetworkFiles opened = new NetworkFiles(path, reading);
    if (opened.format != Format.CSV && opened.format != Format.WORKBOOK) {
      return opened.layer(Layer.Kind.FEATURES, Optional.empty(), "");
    }
    TableFile file = TableFile.of(Source.of(path), reading, "");
    return SelectorLayer.ofTable(file, reading)
        .orElseThrow(() -> file.noHeader(", nor lon and lat", Heading.of(Role.GEOMETRY, reading)));
  }

  private FileNetwork network() throws IOException {
    return switch (format) {
      case PBF, OSM_XML, OSM_JSON -> OsmReader.read(extract(), reading);
      case GRAPHML -> GraphmlReader.read(Source.of(path), reading);
      case TNTP -> TntpReader.read(path, reading);
      case GEOJSON, SQLITE, SHAPEFILE -> lines();
      case CSV -> table(Source.of(path), nodesBeside(), Optional.empty());
      case WORKBOOK -> workbook();
      case FOLDER, ZIP -> folder();
    };
  }

  private Extract extract() throws IOException {
    return switch (format) {
      case OSM_XML -> Extract.ofXml(path, reading);
      case OSM_JSON -> Extract.ofJson(path, reading);
      default -> Extract.ofPbf(path);
    };
  }

  private FileNetwork lines() throws IOException {
    hasLayers = format != Format.GEOJSON;
    return LineNetwork.of(layer(Layer.Kind.LINES, reading.layer(), "--layer"), reading);
  }

  /** {@code flag} is the one that gives the layer's name, for messages. */
  private Layer layer(Layer.Kind kind, Optional<String> name, String flag) throws IOException {
    return switch (format) {
      case GEOJSON -> GeoJsonReader.read(Source.of(path), reading);
      case SQLITE -> GeoPackageReader.read(path, kind, name, flag);
      case SHAPEFILE ->
          ShapefileReader.read(Folder.around(path), path.getFileName().toString(), reading);
      case FOLDER, ZIP -> {
        Folder folder = members();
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
              path + " is no layer. Give GeoJSON, a GeoPackage, a Shapefile or a table with WKT.");
    };
  }

  private Folder members() throws IOException {
    return format == Format.ZIP ? Folder.ofZip(path) : Folder.of(path);
  }

  private FileNetwork folder() throws IOException {
    Folder folder = members();
    Optional<Source> edges = folder.find("edges.csv");
    if (edges.isPresent()) {
      return table(edges.get(), folder.find("nodes.csv"), folder.find("trips.csv"));
    }
    if (folder.hasAny("stops.txt", "stop_times.txt")) {
      return GtfsReader.read(folder, reading);
    }
    if (folder.hasAny("link.csv", "node.csv")) {
      return GmnsReader.read(folder, reading);
    }
    if (folder.names().stream().anyMatch(name -> name.endsWith(".shp"))) {
      return lines();
    }
    throw new BadInput(
        path
            + " has no edges.csv, no stop_times.txt of GTFS, no link.csv of GMNS and no Shapefile. For another format, give the file itself, unpacked.");
  }

  /** Its sheets stand for the files of a folder, but that of the links may have any name. */
  private FileNetwork workbook() throws IOException {
    Source whole = Source.of(path).asWorkbook();
    Folder sheets = Folder.ofWorkbook(path, whole);
    if (reading.layer().isEmpty() && sheets.hasAny("link.csv") && sheets.hasAny("node.csv")) {
      return GmnsReader.read(sheets, reading);
    }
    return table(
        whole,
        sheets.hasAny("nodes.csv") ? sheets.find("nodes.csv") : nodesBeside(),
        sheets.find("trips.csv"));
  }

  /** Links that name their ends, or else lines. */
  private FileNetwork table(Source links, Optional<Source> usualNodes, Optional<Source> trips)
      throws IOException {
    hasLayers = links.isWorkbook();
    Source chosen = reading.layer().filter(sheet -> hasLayers).map(links::atSheet).orElse(links);
    TableFile file = TableFile.of(chosen, reading, "edges");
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
    Optional<Source> nodes = reading.nodeFile().map(Source::of).or(() -> usualNodes);
    return CsvReader.read(file, nodes, trips, reading);
  }

  /** The nodes of "x_edges.csv" are in "x_nodes.csv", if that exists. */
  private Optional<Source> nodesBeside() throws IOException {
    String name = path.getFileName().toString();
    String nodes = name.replaceFirst("(?i)edges(?=\\.)", "nodes");
    return nodes.equals(name) ? Optional.empty() : Folder.around(path).find(nodes);
  }
}
