package multicut.files.tables;

import static multicut.model.BadInput.quote;

import com.carrotsearch.hppc.IntArrayList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import multicut.files.Coordinates;
import multicut.files.Directions;
import multicut.files.FileNetwork.Nodes;
import multicut.files.Links;
import multicut.files.Reading;
import multicut.files.Reading.Role;
import multicut.files.columns.Attributes;
import multicut.files.columns.Cells;
import multicut.files.columns.Column;
import multicut.geometry.GeometryText;
import multicut.model.BadInput;
import multicut.model.Geography;

/**
 * Joins a table of links, which names their ends by id, to a table of nodes. An end that the nodes'
 * table lacks becomes a node after those that it lists.
 */
public final class TableNetwork {
  private static final Pattern ROUNDED_ID = Pattern.compile("\\d[.,]\\d+E\\+\\d\\d");

  /** A table of nodes, and the name of its column of ids. */
  public record NodeTable(Attributes table, String id) {}

  /**
   * A table of links, and the names of the columns with their ends.
   *
   * @param courses each link's whole line, with no points where that is not given; or an empty list
   */
  public record LinkTable(Attributes table, String source, String target, List<double[]> courses) {
    /** With the lines of the table's column of WKT, if it has one. */
    public static LinkTable of(Attributes table, String source, String target, Reading reading) {
      Optional<Column> lines = Heading.of(Role.GEOMETRY, reading).in(table).map(table::column);
      List<double[]> courses = new ArrayList<>();
      for (int link = 0; lines.isPresent() && link < table.rowCount(); link++) {
        int own = link;
        String text = lines.get().text(link);
        courses.add(
            text.isEmpty()
                ? Geography.STRAIGHT
                : GeometryText.line(text, () -> table.place().apply(own) + ": the geometry"));
      }
      return new LinkTable(table, source, target, courses);
    }
  }

  private final Reading reading;
  private final Attributes links;
  private final Map<String, Integer> nodeOfId = new HashMap<>();
  private final List<String> ids = new ArrayList<>();
  private final Attributes nodes;
  private final int[] from;
  private final int[] to;
  private final List<double[]> courses;
  private final TablePositions map;

  /** {@code declaredCrs} is the coordinate system that the file states, if it does. */
  public TableNetwork(
      String file,
      Optional<NodeTable> listed,
      LinkTable given,
      Optional<String> declaredCrs,
      Reading reading) {
    this.reading = reading;
    links = given.table;
    courses = given.courses;
    if (links.rowCount() == 0) {
      throw new BadInput(file + " has no rows of links.");
    }
    Optional<Attributes> distinct = listed.map(this::index);
    int listedCount = ids.size();
    from = new int[links.rowCount()];
    to = new int[links.rowCount()];
    Column sources = links.column(given.source);
    Column targets = links.column(given.target);
    for (int link = 0; link < from.length; link++) {
      from[link] = nodeOf(idAt(links, link, given.source, sources));
      to[link] = nodeOf(idAt(links, link, given.target, targets));
    }
    doubtUnlisted(file, listedCount);
    nodes =
        new Attributes(
            ids.size(),
            distinct.map(Attributes::columns).orElse(Map.of()),
            node ->
                node < listedCount
                    ? distinct.orElseThrow().place().apply(node)
                    : file + ", node " + quote(ids.get(node)),
            distinct.orElse(links).decimalComma());
    map = TablePositions.read(file, nodes, given, from, to, declaredCrs, reading);
  }

  public Coordinates system() {
    return map.system();
  }

  public Nodes nodes() {
    Column names =
        nodes.columns().isEmpty()
            ? Column.EMPTY
            : Heading.of(Role.NAME, reading).in(nodes).map(nodes::column).orElse(Column.EMPTY);
    return new Nodes(ids::get, names, nodes, map.positions());
  }

  /** Links with no column of ids are numbered from 1. */
  public static Column linkIds(Attributes links) {
    return links
        .find("link_id", "id", "osmid", "edge_id")
        .map(links::column)
        .orElse(link -> String.valueOf(link + 1));
  }

  public Links links(Directions directions) {
    return links(linkIds(links), links.orEmpty("name"), directions);
  }

  public Links links(Column linkIds, Column names, Directions directions) {
    return new Links(from, to, linkIds, names, links, map.bends(), directions)
        .measuredOn(map.positions());
  }

  /** As {@link #links}, for a format that stores a two-way street as two opposite links. */
  public Links twins(BitSet undirected) {
    Links all = links(new Directions.Known(undirected));
    return all.asTwins(
        Twins.streets(
            all,
            undirected,
            link -> link < courses.size() && courses.get(link).length > 0,
            map.positions()));
  }

  /** An id that is typed in two ways breaks a route, and the cut would then be too small. */
  private void doubtUnlisted(String file, int listedCount) {
    if (ids.size() == listedCount) {
      return;
    }
    Spellings.alike(ids, listedCount, nodeOfId)
        .ifPresent(
            alike ->
                reading.warn(
                    file
                        + ": "
                        + alike
                        + " are read as two nodes. If they are one place, spell them alike."));
    if (listedCount > 0) {
      reading.warn(
          "%s: %d ends of links are not among the listed nodes, such as %s."
              .formatted(file, ids.size() - listedCount, quote(ids.get(listedCount))));
    }
  }

  /** Numbers the listed nodes, and returns their table without rows that repeat another. */
  private Attributes index(NodeTable listed) {
    Attributes table = listed.table;
    Column idColumn = table.column(listed.id);
    IntArrayList rows = new IntArrayList();
    for (int row = 0; row < table.rowCount(); row++) {
      int own = row;
      String id = idAt(table, row, listed.id, idColumn);
      int node = nodeOf(id);
      if (node == rows.size()) {
        rows.add(row);
      } else if (table.columns().values().stream()
          .anyMatch(
              column ->
                  column != idColumn && !column.text(own).equals(column.text(rows.get(node))))) {
        throw table.error(row, "the id " + quote(id) + " came before. Give each its own.");
      }
    }
    return table.at(rows.toArray());
  }

  private int nodeOf(String id) {
    Integer known = nodeOfId.putIfAbsent(id, ids.size());
    if (known != null) {
      return known;
    }
    ids.add(id);
    return ids.size() - 1;
  }

  private static String idAt(Attributes table, int row, String name, Column column) {
    String id = table.required(row, name, column);
    if (id.contains("E+") && ROUNDED_ID.matcher(id).matches()) {
      throw table.error(
          row, "the id " + quote(id) + " was rounded by a spreadsheet. Export the column as text.");
    }
    return Cells.id(id);
  }
}
