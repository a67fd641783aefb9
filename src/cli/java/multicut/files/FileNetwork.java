package multicut.files;

import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import multicut.files.Finding.Topic;
import multicut.graph.Partition;
import multicut.graph.Positions;
import multicut.graph.UnionFind;
import multicut.model.BadInput;
import multicut.model.Geography;
import multicut.model.Question;

/**
 * A network as a file holds it, whatever the format.
 *
 * @param format for people, such as "OpenStreetMap PBF"
 * @param places names that can be terminals, besides those of the nodes
 * @param tripTable one that comes with the network
 * @param attribution the credit that a map of these data must carry; empty if the file states none
 */
public record FileNetwork(
    String format,
    Nodes nodes,
    Links links,
    List<Place> places,
    Optional<Path> tripTable,
    String attribution) {

  /**
   * The junctions or stations.
   *
   * @param ids different for each node
   * @param positions absent if no node has one
   * @param centroids the nodes that one-way routes do not pass through
   */
  public record Nodes(
      Column ids, Column names, Attributes table, Optional<Positions> positions, BitSet centroids) {
    public int count() {
      return table.rowCount();
    }

    public Nodes withCentroids(BitSet others) {
      return new Nodes(ids, names, table, positions, others);
    }

    /** The name, or else the id. */
    public String label(int node) {
      return names.text(node).isEmpty() ? ids.text(node) : names.text(node);
    }
  }

  /**
   * The roads or tracks between them.
   *
   * @param ids as in the file, where they may repeat: all stretches of a way have its id
   * @param bends for each link, the points between its ends from its start on, as x0, y0, x1, y1
   *     and so on. Links past the end of the array are straight
   * @param parallels what links between the same nodes cost together when direction is ignored
   */
  public record Links(
      int[] from,
      int[] to,
      Column ids,
      Column names,
      Attributes table,
      double[][] bends,
      Directions directions,
      Question.Parallels parallels) {
    public int count() {
      return from.length;
    }

    /** The nodes that have a link. */
    public BitSet ends() {
      BitSet ends = new BitSet();
      for (int link = 0; link < from.length; link++) {
        ends.set(from[link]);
        ends.set(to[link]);
      }
      return ends;
    }

    public Links withTable(Attributes other) {
      return new Links(from, to, ids, names, other, bends, directions, parallels);
    }

    /** Only these links, in this order. */
    public Links at(int[] kept) {
      BitSet twoWay = new BitSet();
      for (int link = 0;
          link < kept.length && directions instanceof Directions.Known known;
          link++) {
        twoWay.set(link, known.twoWay.get(kept[link]));
      }
      return new Links(
          IntStream.of(kept).map(link -> from[link]).toArray(),
          IntStream.of(kept).map(link -> to[link]).toArray(),
          ids.at(kept),
          names.at(kept),
          table.at(kept),
          IntStream.of(kept).mapToObj(this::bendsOf).toArray(double[][]::new),
          directions instanceof Directions.Known ? new Directions.Known(twoWay) : directions,
          parallels);
    }

    public double[] bendsOf(int link) {
      return link < bends.length ? bends[link] : Geography.STRAIGHT;
    }

    /**
     * These links with a column {@code length} in metres, if they have none and all lie on the
     * globe.
     */
    public Links measuredOn(Optional<Positions> positions) {
      Optional<Positions> globe =
          positions.filter(at -> at.geographic() && ends().stream().allMatch(at::has));
      if (globe.isEmpty() || table.find("length").isPresent()) {
        return this;
      }
      return withTable(table.with("length", Lengths.inMetres(this, globe.get())));
    }
  }

  /** What a format says about the direction of travel. */
  public sealed interface Directions {
    /** Every link is one-way, from its start to its end. */
    Directions ALL_ONE_WAY = new Known(new BitSet());

    /** Each link is one-way from its start to its end, unless it is {@code twoWay}. */
    record Known(BitSet twoWay) implements Directions {}

    /** The format has no rule. {@code remedy} is a sentence for whoever asks for one-way routes. */
    record Unknown(String remedy) implements Directions {}
  }

  /**
   * A named place that stands for a node: a town or a station for the nearest one, and a platform
   * for its station.
   *
   * @param kind such as "town" or "platform"
   * @param x with {@code y}, in the nodes' coordinates; NaN if unknown
   * @param node absent if the place stands for the node nearest to it
   */
  public record Place(String id, String name, String kind, double x, double y, OptionalInt node) {}

  /** The connected components, whatever the links' directions. */
  public Partition components() {
    UnionFind components = new UnionFind(nodes.count());
    components.unionExcept(links.from, links.to, new BitSet());
    return components.partition();
  }

  /** A link's whole line as WKT, if its ends have positions. */
  public Optional<String> lineAsText(int link) {
    int from = links.from[link];
    int to = links.to[link];
    return nodes
        .positions
        .filter(at -> at.has(from) && at.has(to))
        .map(
            at -> {
              StringBuilder text =
                  new StringBuilder("LINESTRING (")
                      .append(at.x()[from])
                      .append(' ')
                      .append(at.y()[from]);
              double[] bends = links.bendsOf(link);
              for (int index = 0; index < bends.length; index++) {
                text.append(index % 2 == 0 ? ", " : " ").append(bends[index]);
              }
              return text.append(", ")
                  .append(at.x()[to])
                  .append(' ')
                  .append(at.y()[to])
                  .append(')')
                  .toString();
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
    return new FileNetwork(format, otherNodes, otherLinks, places, tripTable, attribution);
  }

  /** The network without the links that fail the user's conditions. */
  public FileNetwork where(Reading reading) {
    if (reading.where().isEmpty()) {
      return this;
    }
    BitSet kept = new BitSet();
    kept.set(0, links.count());
    reading.where().forEach(condition -> kept.and(condition.rowsOf(links.table)));
    if (kept.isEmpty()) {
      throw new BadInput("--where: no link meets all the conditions. Leave one out.");
    }
    reading.count(Topic.LEFT_OUT, links.count() - kept.cardinality(), "links that fail --where");
    return with(nodes, links.at(kept.stream().toArray()));
  }
}
