package multicut.files.tntp;

import java.io.IOException;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import multicut.files.Directions;
import multicut.files.FileNetwork;
import multicut.files.FileNetwork.Family;
import multicut.files.FileNetwork.Nodes;
import multicut.files.Reading;
import multicut.files.Source;
import multicut.files.columns.Attributes;
import multicut.files.columns.Column;
import multicut.files.decoding.Folder;
import multicut.files.tables.TableNetwork;
import multicut.files.tables.TableNetwork.LinkTable;
import multicut.files.tables.TableNetwork.NodeTable;
import multicut.files.tntp.TntpFile.Line;
import multicut.model.BadInput;
import org.apache.commons.lang3.math.NumberUtils;

/** Reads a TNTP {@code _net} file, and the {@code _node} file beside it. */
public final class TntpReader {
  private static final List<String> COLUMNS =
      List.of(
          "init_node",
          "term_node",
          "capacity",
          "length",
          "free_flow_time",
          "b",
          "power",
          "speed",
          "toll",
          "link_type");
  private static final String ID = "id";

  private TntpReader() {}

  public static FileNetwork read(Path path, Reading reading) throws IOException {
    TntpFile file = TntpFile.read(Source.of(path), reading);
    if (file.stated("TOTAL OD FLOW").isPresent()) {
      throw new BadInput(path + " is a trip table. Give the _net file, and this one with --pairs.");
    }
    // Older files spell the same columns in several words each, so only their order can be used.
    boolean namesColumns =
        file.header().size() >= 2 && file.header().subList(0, 2).equals(COLUMNS.subList(0, 2));
    Attributes links = file.table(file.lines(), namesColumns ? file.header() : COLUMNS, 2);
    requireAllLinks(file, reading);
    TableNetwork network =
        new TableNetwork(
            file.name(),
            nodeTable(path, file, links, reading),
            new LinkTable(links, COLUMNS.get(0), COLUMNS.get(1), List.of()),
            Optional.empty(),
            reading);
    BitSet centroids = centroids(network.nodes(), file.stated("FIRST THRU NODE").orElse(1));
    return new FileNetwork(
        Family.TNTP,
        "TNTP",
        network.nodes().withCentroids(centroids),
        network.links(Directions.ALL_ONE_WAY).asTwins(Optional.empty()).withConnectorsAt(centroids),
        beside(path, "trips"));
  }

  private static void requireAllLinks(TntpFile file, Reading reading) {
    List<Line> lines = file.lines();
    long stated = (long) file.stated("NUMBER OF LINKS").orElse(lines.size());
    if (lines.size() < stated && !lines.isEmpty()) {
      throw file.error(
          lines.get(lines.size() - 1),
          "the file ends after %d of its %d links. Fetch it again, or correct <NUMBER OF LINKS>."
              .formatted(lines.size(), stated));
    }
    if (lines.size() > stated) {
      reading.warn(
          "%s states %d links and has %d. All are read."
              .formatted(file.name(), stated, lines.size()));
    }
  }

  private static Optional<NodeTable> nodeTable(
      Path path, TntpFile net, Attributes links, Reading reading) throws IOException {
    Optional<Source> nodeFile =
        reading.nodeFile().isPresent()
            ? Optional.of(Source.of(reading.nodeFile().get()))
            : beside(path, "node", "nodes");
    if (nodeFile.isPresent()) {
      TntpFile file = TntpFile.read(nodeFile.get(), reading);
      List<Line> data =
          file.lines().stream()
              .dropWhile(line -> !Character.isDigit(line.text().charAt(0)))
              .toList();
      if (data.isEmpty()) {
        throw new BadInput(file.name() + " lists no nodes. Mend or remove it.");
      }
      return Optional.of(new NodeTable(file.table(data, List.of(ID, "x", "y"), 3), ID));
    }
    // Nodes with no link are kept, since a trip table may name them. The count says nothing of ids
    // past it.
    int count = (int) net.stated("NUMBER OF NODES").orElse(0);
    return count <= 0 || count > 10L * net.lines().size() || hasIdPast(count, links)
        ? Optional.empty()
        : Optional.of(
            new NodeTable(
                new Attributes(
                    count,
                    Map.of(ID, node -> String.valueOf(node + 1)),
                    node -> net.name() + ", node " + (node + 1)),
                ID));
  }

  private static BitSet centroids(Nodes nodes, double firstThrough) {
    BitSet centroids = new BitSet();
    for (int node = 0; node < nodes.count(); node++) {
      String id = nodes.ids().text(node);
      if (!id.matches("\\d{1,18}")) {
        throw nodes.table().error(node, "a node's id must be a whole number.");
      }
      centroids.set(node, Long.parseLong(id) < firstThrough);
    }
    return centroids;
  }

  private static boolean hasIdPast(int count, Attributes links) {
    Column starts = links.orEmpty(COLUMNS.get(0));
    return IntStream.range(0, links.rowCount())
        .anyMatch(link -> NumberUtils.toLong(starts.text(link)) > count);
  }

  /** The file whose name has the first of these kinds in place of "net", in any letter case. */
  private static Optional<Source> beside(Path net, String... kinds) throws IOException {
    String name = net.getFileName().toString();
    Folder folder = Folder.around(net);
    return Stream.of(kinds)
        .map(kind -> name.replaceFirst("(?i)_net(?=\\.|$)", "_" + kind))
        .filter(other -> !other.equals(name))
        .flatMap(other -> folder.find(other).stream())
        .findFirst();
  }
}
