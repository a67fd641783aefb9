package multicut.files.gmns;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import multicut.files.FileNetwork;
import multicut.files.FileNetwork.Family;
import multicut.files.Reading;
import multicut.files.Reading.Role;
import multicut.files.columns.Attributes;
import multicut.files.columns.Cells;
import multicut.files.columns.Column;
import multicut.files.columns.NumberColumn;
import multicut.files.columns.Numerals;
import multicut.files.decoding.Folder;
import multicut.files.tables.CsvReader;
import multicut.files.tables.Heading;
import multicut.files.tables.TableFile;
import multicut.files.tables.TableNetwork;
import multicut.files.tables.TableNetwork.LinkTable;
import multicut.files.tables.Totals;
import multicut.graph.BitSets;
import multicut.model.BadInput;

/** Reads the tables of the General Modeling Network Specification. */
public final class GmnsReader {
  private static final String FORMAT = "GMNS";

  private static final String NODE_ID = "node_id";
  private static final String CAPACITY = "capacity";
  private static final String LANES = "lanes";
  private static final String GEOMETRY = "geometry";
  private static final String GEOMETRY_ID = "geometry_id";

  private GmnsReader() {}

  public static FileNetwork read(Folder folder, Reading reading) throws IOException {
    TableFile nodeFile = TableFile.of(folder.required("node.csv", FORMAT), reading, "node");
    Heading source = Heading.of(Role.SOURCE, reading, "from_node_id");
    Heading target = Heading.of(Role.TARGET, reading, "to_node_id");
    Attributes rows = table(folder, "link", reading, source, target);
    List<String> ends = List.of(source.in(rows).orElseThrow(), target.in(rows).orElseThrow());
    Attributes links =
        withWholeCapacity(
            withSharedLines(Totals.dropped(rows, ends, any -> false, reading), folder, reading));
    links = GmnsUses.forMode(links, folder, reading);
    TableNetwork network =
        new TableNetwork(
            folder.required("link.csv", FORMAT).place(),
            Optional.of(
                CsvReader.nodeTable(
                    nodeFile, Heading.of(Role.ID, reading, NODE_ID), links, ends, reading)),
            LinkTable.of(links, ends.get(0), ends.get(1), reading),
            declaredCrs(folder, reading),
            reading);
    BitSet centroids = centroids(network.nodes().table());
    return new FileNetwork(
        Family.GMNS,
        FORMAT,
        network.nodes().withCentroids(centroids),
        network.twins(undirected(links)).withConnectorsAt(centroids),
        folder.find("demand.csv"));
  }

  static Attributes table(Folder folder, String name, Reading reading, Heading... required)
      throws IOException {
    return TableFile.of(folder.required(name + ".csv", FORMAT), reading, name)
        .with(required)
        .rows();
  }

  private static BitSet centroids(Attributes nodes) {
    Column types = nodes.orEmpty("node_type");
    return BitSets.matching(
        nodes.rowCount(), node -> types.text(node).equalsIgnoreCase("centroid"));
  }

  /** The file's capacity is that of one lane, and a cut closes all of them. */
  private static Attributes withWholeCapacity(Attributes links) {
    if (links.find(CAPACITY).isEmpty()) {
      return links;
    }
    Attributes renamed = links.with("capacity_per_lane", links.column(CAPACITY));
    try {
      NumberColumn perLane = NumberColumn.ofWeights(links, CAPACITY);
      NumberColumn lanes = NumberColumn.ofWeights(links.with(LANES, links.orEmpty(LANES)), LANES);
      IntPredicate hasLanes =
          link ->
              Optional.ofNullable(lanes.at(link))
                  .filter(count -> count.doubleValue() > 0)
                  .isPresent();
      Column whole =
          Column.ofNumbers(
              link -> {
                Number own = perLane.at(link);
                return own == null || !hasLanes.test(link)
                    ? own
                    : Numerals.simplest(
                        Numerals.product(
                            own.doubleValue(), requireNonNull(lanes.at(link)).doubleValue()));
              });
      long unstated =
          IntStream.range(0, links.rowCount())
              .filter(link -> perLane.at(link) != null && !hasLanes.test(link))
              .count();
      return renamed.with(
          CAPACITY,
          unstated == 0
              ? whole
              : whole.withCaveat(
                  unstated + " links state no lanes, and have the capacity of one."));
    } catch (BadInput unreadable) {
      // Other questions need no capacity, so only one that reads it is refused.
      return renamed.with(
          CAPACITY,
          Column.EMPTY.withNumbers(
              link -> {
                throw unreadable;
              }));
    }
  }

  private static BitSet undirected(Attributes links) {
    BitSet twoWay = new BitSet();
    links
        .find("directed")
        .ifPresent(
            name ->
                IntStream.range(0, links.rowCount())
                    .filter(link -> !links.flag(link, name, true))
                    .forEach(twoWay::set));
    return twoWay;
  }

  /** A link may keep its line in geometry.csv, to share it with its twin. */
  private static Attributes withSharedLines(Attributes links, Folder folder, Reading reading)
      throws IOException {
    if (!folder.hasAny("geometry.csv")) {
      return links;
    }
    Attributes lines =
        table(folder, GEOMETRY, reading, Heading.fixed(GEOMETRY_ID), Heading.fixed(GEOMETRY));
    Column ids = lines.column(GEOMETRY_ID);
    Column texts = lines.column(GEOMETRY);
    Map<String, String> lineOfId = new HashMap<>();
    IntStream.range(0, lines.rowCount())
        .forEach(row -> lineOfId.put(Cells.id(ids.text(row)), texts.text(row)));
    Column own = links.orEmpty(GEOMETRY);
    Column shared = links.orEmpty(GEOMETRY_ID);
    return links.with(
        GEOMETRY,
        link ->
            own.text(link).isEmpty()
                ? lineOfId.getOrDefault(Cells.id(shared.text(link)), "")
                : own.text(link));
  }

  private static Optional<String> declaredCrs(Folder folder, Reading reading) throws IOException {
    if (!folder.hasAny("config.csv")) {
      return Optional.empty();
    }
    Heading any =
        Heading.fixed(
            "crs", "dataset_name", "short_length", "long_length", "speed", "version_number");
    return Optional.of(Cells.id(table(folder, "config", reading, any).orEmpty("crs").text(0)))
        .filter(crs -> !crs.isEmpty());
  }
}
