package multicut.files.open;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import multicut.files.FileNetwork;
import multicut.files.Folder;
import multicut.files.Reading;
import multicut.files.Source;
import multicut.files.gis.GeoJsonReader;
import multicut.files.gis.GeoPackageReader;
import multicut.files.gis.Layer;
import multicut.files.gis.LineNetwork;
import multicut.files.osm.OsmReader;
import multicut.files.tables.CsvReader;
import multicut.files.tables.GmnsReader;
import multicut.files.tables.GraphmlReader;
import multicut.files.tables.GtfsReader;
import multicut.files.tables.TntpReader;
import multicut.model.BadInput;

/** Opens a network or a layer of zones, in whichever format it is. */
public final class NetworkFiles {
  private NetworkFiles() {}

  public static FileNetwork read(Path path, Reading reading) throws IOException {
    Format format = Format.of(path);
    FileNetwork file = read(path, format, reading).where(reading);
    requireAllUsed(path, file.format(), reading);
    // A table with OpenStreetMap's ids was made from it, and owes the same credit.
    return file.links().table().find("osmid", "osm_id").isPresent()
        ? new FileNetwork(
            file.format(),
            file.nodes(),
            file.links(),
            file.places(),
            file.tripTable(),
            OsmReader.CREDIT)
        : file;
  }

  /**
   * A flag that the format has no use for would be ignored, and the answer be to another question.
   */
  private static void requireAllUsed(Path path, String format, Reading reading) {
    BiConsumer<String, String> onlyFor =
        (flag, formats) -> {
          if (Stream.of(formats.split(", ")).noneMatch(format::startsWith)) {
            throw new BadInput(
                "%s is only for %s, and %s is %s.".formatted(flag, formats, path, format));
          }
        };
    if (reading.network() != Reading.Mode.DRIVE) {
      onlyFor.accept("--network", "OpenStreetMap");
    }
    reading.layer().ifPresent(any -> onlyFor.accept("--layer", "GeoPackage"));
    reading.nodeFile().ifPresent(any -> onlyFor.accept("--nodes", "CSV, TNTP"));
    reading
        .crs()
        .ifPresent(any -> onlyFor.accept("--crs", "CSV, TNTP, GMNS, GraphML, GeoJSON, GeoPackage"));
    Stream.of(Reading.Role.SOURCE, Reading.Role.TARGET, Reading.Role.ID)
        .filter(reading.columns()::containsKey)
        .forEach(role -> onlyFor.accept("--column " + role.name().toLowerCase(Locale.ROOT), "CSV"));
  }

  private static FileNetwork read(Path path, Format format, Reading reading) throws IOException {
    return switch (format) {
      case PBF -> OsmReader.readPbf(path, reading);
      case OSM_XML -> OsmReader.readXml(Source.of(path), reading);
      case GRAPHML -> GraphmlReader.read(Source.of(path), reading);
      case TNTP -> TntpReader.read(path, reading);
      case JSON -> LineNetwork.of(GeoJsonReader.read(Source.of(path), reading), reading);
      case SQLITE ->
          LineNetwork.of(
              GeoPackageReader.read(path, Layer.Kind.LINES, reading.layer(), "--layer"), reading);
      case CSV -> csvFile(path, reading);
      case FOLDER, ZIP -> {
        try (Folder folder = format == Format.ZIP ? Folder.ofZip(path) : Folder.of(path)) {
          yield folder(folder, reading);
        }
      }
    };
  }

  /** The polygons of a GeoJSON file or of a GeoPackage. */
  public static Layer zones(Path path, Optional<String> layer, Reading reading) throws IOException {
    return switch (Format.of(path)) {
      case JSON -> GeoJsonReader.read(Source.of(path), reading);
      case SQLITE -> GeoPackageReader.read(path, Layer.Kind.POLYGONS, layer, "--zone-layer");
      default ->
          throw new BadInput(path + " is neither GeoJSON nor a GeoPackage, which --zones takes.");
    };
  }

  private static FileNetwork folder(Folder folder, Reading reading) throws IOException {
    Optional<Source> edges = folder.find("edges.csv");
    if (edges.isPresent()) {
      return CsvReader.read(
          edges.get(),
          nodeFile(reading, folder.find("nodes.csv")),
          folder.pathOf("trips.csv"),
          reading);
    }
    if (Stream.of("stops.txt", "stop_times.txt").anyMatch(name -> folder.find(name).isPresent())) {
      return GtfsReader.read(folder, reading);
    }
    if (Stream.of("link.csv", "node.csv").anyMatch(name -> folder.find(name).isPresent())) {
      return GmnsReader.read(folder, reading);
    }
    throw new BadInput(
        folder.path()
            + " has no edges.csv, no stop_times.txt of GTFS and no link.csv of GMNS. For another format, give the file itself, unpacked.");
  }

  /** The nodes of "x_edges.csv" are in "x_nodes.csv", if that exists. */
  private static FileNetwork csvFile(Path path, Reading reading) throws IOException {
    String name = path.getFileName().toString();
    Path beside = path.resolveSibling(name.replaceFirst("edges(?=\\.)", "nodes"));
    Optional<Source> nodes =
        !beside.equals(path) && Files.isRegularFile(beside)
            ? Optional.of(Source.of(beside))
            : Optional.empty();
    return CsvReader.read(Source.of(path), nodeFile(reading, nodes), Optional.empty(), reading);
  }

  private static Optional<Source> nodeFile(Reading reading, Optional<Source> usual)
      throws IOException {
    return reading.nodeFile().isPresent()
        ? Optional.of(Source.of(reading.nodeFile().get()))
        : usual;
  }
}
