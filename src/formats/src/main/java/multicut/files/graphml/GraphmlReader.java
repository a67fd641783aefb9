package multicut.files.graphml;

import java.io.IOException;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.xml.stream.XMLStreamException;
import multicut.files.Direction;
import multicut.files.FileNetwork;
import multicut.files.FileNetwork.Family;
import multicut.files.Links;
import multicut.files.Reading;
import multicut.files.Source;
import multicut.files.columns.Attributes;
import multicut.files.columns.Cells;
import multicut.files.columns.Column;
import multicut.files.columns.Rows;
import multicut.files.decoding.Xml;
import multicut.files.tables.TableNetwork;
import multicut.files.tables.TableNetwork.LinkTable;
import multicut.files.tables.TableNetwork.NodeTable;

/** Reads GraphML, as OSMnx, NetworkX and igraph write it. */
public final class GraphmlReader {
  private static final String ID = "id";
  private static final String SOURCE = "source";
  private static final String TARGET = "target";

  /** A declared attribute, and the value of an element that gives none. */
  private record Key(String name, String domain, String fallback) {}

  private final Map<String, Key> keys = new LinkedHashMap<>();
  private final Rows nodes = new Rows();
  private final Rows edges = new Rows();
  private final BitSet undirected = new BitSet();
  private Optional<String> crs = Optional.empty();
  private boolean hasGraph;
  private boolean directedByDefault;

  private GraphmlReader() {}

  public static FileNetwork read(Source source, Reading reading) throws IOException {
    GraphmlReader file = new GraphmlReader();
    Xml.read(source, reading, file::walk);
    Attributes links = file.edges.table(source.name());
    TableNetwork network =
        new TableNetwork(
            source.name(),
            file.nodes.count() == 0
                ? Optional.empty()
                : Optional.of(new NodeTable(file.nodes.table(source.name()), ID)),
            LinkTable.of(links, SOURCE, TARGET, reading),
            file.crs,
            reading);
    return new FileNetwork(
        Family.GRAPHML,
        "GraphML",
        network.nodes(),
        withOriginalDirections(network.twins(file.undirected)),
        Optional.empty());
  }

  /**
   * When OSMnx makes a graph undirected, it lists an edge's ends in either order, and keeps the
   * street's direction in the attributes "from" and "to".
   */
  private static Links withOriginalDirections(Links links) {
    Attributes table = links.table();
    List<Column> listed = List.of(table.column(SOURCE), table.column(TARGET));
    List<Column> original = List.of(table.orEmpty("from"), table.orEmpty("to"));
    Column oneWay = table.orEmpty("oneway");
    BitSet turned = new BitSet();
    BitSet twoWay = (BitSet) links.directions().twoWay().clone();
    for (int link : twoWay.stream().toArray()) {
      List<String> ends = listed.stream().map(end -> end.text(link)).toList();
      List<String> was = original.stream().map(end -> end.text(link)).toList();
      if (Direction.of(oneWay.text(link)).equals(Optional.of(Direction.ALONG))
          && was.containsAll(ends)
          && ends.containsAll(was)) {
        twoWay.clear(link);
        turned.set(link, !was.equals(ends));
      }
    }
    return links.directed(turned, twoWay);
  }

  private void walk(Xml xml) throws XMLStreamException {
    while (xml.nextWithin(1)) {
      switch (xml.element()) {
        case "key" -> addKey(xml);
        case "graph" -> startGraph(xml);
        case "node" -> {
          nodes.add(xml.line());
          nodes.set(ID, Cells.clean(xml.required(ID)));
          addData(xml, nodes);
        }
        case "edge" -> addEdge(xml);
        case "hyperedge" -> throw xml.error("a hyperedge is no link. Give each link two ends.");
        case "data" -> {
          if (keyOf(xml).name.equals("crs")) {
            crs = Optional.of(xml.text());
          }
        }
        default -> {}
      }
    }
  }

  private void addKey(Xml xml) throws XMLStreamException {
    String id = xml.required(ID);
    String name = xml.attribute("attr.name").isEmpty() ? id : xml.attribute("attr.name");
    String domain = xml.attribute("for");
    String fallback = "";
    for (int depth = xml.depth(); xml.nextWithin(depth); ) {
      fallback = xml.element().equals("default") ? xml.text() : fallback;
    }
    // These names are taken by the elements' own attributes.
    boolean taken =
        domain.equals("edge") ? List.of(SOURCE, TARGET).contains(name) : name.equals(ID);
    keys.put(id, new Key(taken ? "data_" + name : name, domain, fallback));
  }

  private void startGraph(Xml xml) {
    if (hasGraph) {
      throw xml.error("a second graph starts here. Give a file with one flat graph.");
    }
    hasGraph = true;
    directedByDefault = !xml.attribute("edgedefault").equals("undirected");
  }

  private void addEdge(Xml xml) throws XMLStreamException {
    String directed = xml.attribute("directed");
    undirected.set(
        edges.count(),
        directed.isEmpty() ? !directedByDefault : List.of("false", "0").contains(directed));
    edges.add(xml.line());
    edges.set(SOURCE, Cells.clean(xml.required(SOURCE)));
    edges.set(TARGET, Cells.clean(xml.required(TARGET)));
    edges.set("edge_id", xml.attribute(ID));
    addData(xml, edges);
  }

  private void addData(Xml xml, Rows rows) throws XMLStreamException {
    for (Key key : keys.values()) {
      if (List.of(xml.element(), "all", "").contains(key.domain)) {
        rows.set(key.name, key.fallback);
      }
    }
    for (int depth = xml.depth(); xml.nextWithin(depth); ) {
      if (xml.element().equals("graph")) {
        startGraph(xml);
      } else if (xml.element().equals("data")) {
        rows.set(keyOf(xml).name, xml.text());
      }
    }
  }

  private Key keyOf(Xml xml) {
    String id = xml.required("key");
    return keys.getOrDefault(id, new Key(id, "", ""));
  }
}
