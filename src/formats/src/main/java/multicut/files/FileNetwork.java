package multicut.files;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import multicut.files.Finding.Topic;
import multicut.files.columns.Attributes;
import multicut.files.columns.Column;
import multicut.graph.BitSets;
import multicut.graph.Partition;
import multicut.graph.Positions;
import multicut.graph.UnionFind;
import multicut.model.BadInput;
import multicut.question.NodeRef;
import org.apache.commons.io.function.IOSupplier;

/**
 * A network as a file holds it, whatever the format. The command line sees a database's in this
 * form too.
 *
 * @param format for people, such as "OpenStreetMap PBF"
 * @param places names that can be terminals, besides those of the nodes
 * @param tripTable one that comes with the network
 * @param attribution the credit that a map of these data must carry; empty if the file states none
 * @param scenery is read only for a map
 */
public record FileNetwork(
    Family family,
    String format,
    Nodes nodes,
    Links links,
    List<Place> places,
    Optional<Source> tripTable,
    String attribution,
    IOSupplier<Scenery> scenery) {
  /** Formats that share their rules. */
  public enum Family {
    OPENSTREETMAP("OpenStreetMap"),
    GTFS("GTFS"),
    TNTP("TNTP"),
    GMNS("GMNS"),
    GRAPHML("GraphML"),
    LINES("lines from a GIS"),
    TABLES("tables"),
    DATABASE("a database");

    private final String label;

    Family(String label) {
      this.label = label;
    }

    public String label() {
      return label;
    }

    /** Whether its zones are joined to the roads by connectors. */
    public boolean isTransportModel() {
      return this == TNTP || this == GMNS;
    }
  }

  /**
   * The junctions or stations.
   *
   * @param ids different for each node
   * @param positions absent if no node has one
   * @param centroids the nodes that routes do not pass through
   * @param exits the nodes at which a road leaves the map
   */
  public record Nodes(
      Column ids,
      Column names,
      Attributes table,
      Optional<Positions> positions,
      BitSet centroids,
      BitSet exits) {

    public Nodes(Column ids, Column names, Attributes table, Optional<Positions> positions) {
      this(ids, names, table, positions, new BitSet(), new BitSet());
    }

    public int count() {
      return table.rowCount();
    }

    public Nodes withCentroids(BitSet others) {
      return new Nodes(ids, names, table, positions, others, exits);
    }

    public Nodes withTable(Attributes other) {
      return new Nodes(ids, names, other, positions, centroids, exits);
    }

    /** Only these nodes, in this order. */
    Nodes at(int[] kept) {
      UnaryOperator<double[]> chosen =
          all -> IntStream.of(kept).mapToDouble(node -> all[node]).toArray();
      return new Nodes(
          ids.at(kept),
          names.at(kept),
          table.at(kept),
          positions.map(
              at -> new Positions(chosen.apply(at.x()), chosen.apply(at.y()), at.geographic())),
          BitSets.matching(kept.length, node -> centroids.get(kept[node])),
          BitSets.matching(kept.length, node -> exits.get(kept[node])));
    }

    public NodeRef ref(int node) {
      return new FileSource.FileNode(node, ids.text(node));
    }

    /** Whether people know it by itself: by a name, by an id that is a word, or as a centroid. */
    public boolean isPlace(int node) {
      return !names.text(node).isEmpty()
          || centroids.get(node)
          || ids.text(node).chars().noneMatch(Character::isDigit);
    }

    /** The name, or else the id. */
    public String label(int node) {
      return names.text(node).isEmpty() ? ids.text(node) : names.text(node);
    }
  }

  /** With no scenery. */
  public FileNetwork(
      Family family,
      String format,
      Nodes nodes,
      Links links,
      List<Place> places,
      Optional<Source> tripTable,
      String attribution) {
    this(family, format, nodes, links, places, tripTable, attribution, () -> Scenery.NONE);
  }

  /** With no further places, and no credit. */
  public FileNetwork(
      Family family, String format, Nodes nodes, Links links, Optional<Source> tripTable) {
    this(family, format, nodes, links, List.of(), tripTable, "");
  }

  /** The connected components, whatever the links' directions. */
  public Partition components() {
    UnionFind components = new UnionFind(nodes.count());
    components.unionExcept(links.from(), links.to(), new BitSet());
    return components.partition();
  }

  /** A link's whole line as WKT, if its ends have positions. */
  public Optional<String> lineAsText(int link) {
    int from = links.from()[link];
    int to = links.to()[link];
    return nodes
        .positions
        .filter(at -> at.has(from) && at.has(to))
        .map(
            at -> {
              double[] line = links.course(link, at);
              return IntStream.range(0, line.length / 2)
                  .mapToObj(point -> line[2 * point] + " " + line[2 * point + 1])
                  .collect(Collectors.joining(", ", "LINESTRING (", ")"));
            });
  }

  /** Refuses a network in which some node has no position. {@code need} starts the message. */
  public void requireAllPositions(String need) {
    Positions at =
        nodes.positions.orElseThrow(
            () -> new BadInput(need + " needs coordinates, and this network has none."));
    for (int node = 0; node < nodes.count(); node++) {
      if (!at.has(node)) {
        throw new BadInput(
            need
                + " needs every node's position, and there is none in "
                + nodes.table.place().apply(node)
                + ".");
      }
    }
  }

  public FileNetwork with(Nodes otherNodes, Links otherLinks) {
    return new FileNetwork(
        family, format, otherNodes, otherLinks, places, tripTable, attribution, scenery);
  }

  public FileNetwork crediting(String credit) {
    return new FileNetwork(family, format, nodes, links, places, tripTable, credit, scenery);
  }

  public FileNetwork amid(IOSupplier<Scenery> other) {
    return new FileNetwork(family, format, nodes, links, places, tripTable, attribution, other);
  }

  /**
   * The network without the links that fail the user's conditions. Transfers have no columns to
   * fail by.
   */
  public FileNetwork where(Reading reading) {
    if (reading.where().isEmpty()) {
      return this;
    }
    BitSet kept = new BitSet();
    kept.set(0, links.count());
    reading.where().forEach(condition -> kept.and(condition.rowsOf(links.table())));
    if (kept.isEmpty()) {
      throw new BadInput("--where: no link meets all the conditions. Leave one out.");
    }
    kept.or(links.ofKind(LinkKind.TRANSFER));
    reading.count(Topic.LEFT_OUT, links.count() - kept.cardinality(), "links that fail --where");
    int[] others = IntStream.range(0, links.count()).filter(link -> !kept.get(link)).toArray();
    return with(nodes, links.at(kept.stream().toArray()))
        .amid(
            () ->
                nodes.positions.isEmpty()
                    ? scenery.get()
                    : scenery.get().leavingOut(links.at(others), nodes.positions.get()));
  }

  /** The nodes at which one of these links leaves the map. */
  public BitSet exits() {
    BitSet exits = nodes.exits.isEmpty() ? new BitSet() : links.ends();
    exits.and(nodes.exits);
    return exits;
  }
}
