package multicut.files;

import com.carrotsearch.hppc.BitMixer;
import com.carrotsearch.hppc.DoubleArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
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
    Family family,
    String format,
    Nodes nodes,
    Links links,
    List<Place> places,
    Optional<Source> tripTable,
    String attribution) {

  /** Formats that share their rules. */
  public enum Family {
    OPENSTREETMAP("OpenStreetMap"),
    GTFS("GTFS"),
    TNTP("TNTP"),
    GMNS("GMNS"),
    GRAPHML("GraphML"),
    LINES("lines from a GIS"),
    TABLES("tables");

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

  /** Whether a link exists on the ground. The others only say that a route goes on. */
  public enum LinkKind {
    PHYSICAL,
    CONNECTOR,
    TRANSFER;

    public String label() {
      return name().toLowerCase(Locale.ROOT);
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
   * @param streets a number for each link, if some opposite links are not one street
   */
  public record Links(
      int[] from,
      int[] to,
      Column ids,
      Column names,
      Attributes table,
      double[][] bends,
      Directions directions,
      Question.Parallels parallels,
      IntFunction<LinkKind> kinds,
      Optional<int[]> streets) {

    /** Physical links, which add up. */
    public Links(
        int[] from,
        int[] to,
        Column ids,
        Column names,
        Attributes table,
        double[][] bends,
        Directions directions) {
      this(
          from,
          to,
          ids,
          names,
          table,
          bends,
          directions,
          Question.Parallels.SUM,
          link -> LinkKind.PHYSICAL,
          Optional.empty());
    }

    public int count() {
      return from.length;
    }

    /**
     * A key for two nodes in either order. It is mixed, as neighbours would share a plain one's
     * hash.
     */
    public static long keyOfEnds(int first, int second) {
      return BitMixer.mix64(
          (long) Math.min(first, second) << Integer.SIZE | Math.max(first, second));
    }

    /** The name, or else the id after the word "link". */
    public String label(int link) {
      return names.text(link).isEmpty() ? "link " + ids.text(link) : names.text(link);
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
      return new Links(from, to, ids, names, other, bends, directions, parallels, kinds, streets);
    }

    public Links withKinds(IntFunction<LinkKind> others) {
      return new Links(from, to, ids, names, table, bends, directions, parallels, others, streets);
    }

    /** These links, of which those at a centroid are connectors. */
    public Links withConnectorsAt(BitSet centroids) {
      return withKinds(
          link ->
              centroids.get(from[link]) || centroids.get(to[link])
                  ? LinkKind.CONNECTOR
                  : LinkKind.PHYSICAL);
    }

    /** These links, where two opposite ones of one street are paid for once. */
    public Links asTwins(Optional<int[]> streetOfLink) {
      return new Links(
          from,
          to,
          ids,
          names,
          table,
          bends,
          directions,
          Question.Parallels.TWINS,
          kinds,
          streetOfLink);
    }

    /**
     * These links with some turned round, and then all one-way but for those that are {@code
     * twoWay}.
     */
    public Links directed(BitSet turned, BitSet twoWay) {
      int[] tails = from.clone();
      int[] heads = to.clone();
      double[][] courses =
          IntStream.range(0, count()).mapToObj(this::bendsOf).toArray(double[][]::new);
      turned.stream()
          .forEach(
              link -> {
                tails[link] = to[link];
                heads[link] = from[link];
                courses[link] = Geography.reversed(courses[link]);
              });
      return new Links(
          tails,
          heads,
          ids,
          names,
          table,
          courses,
          new Directions.Known(twoWay),
          parallels,
          kinds,
          streets);
    }

    public BitSet ofKind(LinkKind kind) {
      BitSet found = new BitSet();
      IntStream.range(0, count()).filter(link -> kinds.apply(link) == kind).forEach(found::set);
      return found;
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
          parallels,
          link -> kinds.apply(kept[link]),
          streets.map(all -> IntStream.of(kept).map(link -> all[link]).toArray()));
    }

    /** A link's whole line from its start on. Its ends must have positions. */
    public double[] course(int link, Positions at) {
      DoubleArrayList line = DoubleArrayList.from(at.x()[from[link]], at.y()[from[link]]);
      line.add(bendsOf(link));
      line.add(at.x()[to[link]], at.y()[to[link]]);
      return line.toArray();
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

    /** The links that are not one-way. Refuses a format that does not say. */
    BitSet twoWay();

    /** Each link is one-way from its start to its end, unless it is {@code twoWay}. */
    record Known(BitSet twoWay) implements Directions {}

    /** The format has no rule. {@code remedy} is a sentence for whoever asks for one-way routes. */
    record Unknown(String remedy) implements Directions {
      @Override
      public BitSet twoWay() {
        throw new BadInput("This format gives its links no direction. " + remedy);
      }
    }
  }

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
    return new FileNetwork(family, format, otherNodes, otherLinks, places, tripTable, attribution);
  }

  public FileNetwork crediting(String credit) {
    return new FileNetwork(family, format, nodes, links, places, tripTable, credit);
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
    reading.where().forEach(condition -> kept.and(condition.rowsOf(links.table)));
    if (kept.isEmpty()) {
      throw new BadInput("--where: no link meets all the conditions. Leave one out.");
    }
    kept.or(links.ofKind(LinkKind.TRANSFER));
    reading.count(Topic.LEFT_OUT, links.count() - kept.cardinality(), "links that fail --where");
    return with(nodes, links.at(kept.stream().toArray()));
  }

  /** The nodes at which one of these links leaves the map. */
  public BitSet exits() {
    BitSet exits = nodes.exits.isEmpty() ? new BitSet() : links.ends();
    exits.and(nodes.exits);
    return exits;
  }
}
