package multicut.cli.output;

import com.carrotsearch.hppc.IntArrayList;
import com.google.gson.JsonElement;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import multicut.cli.question.NetworkQuestion;
import multicut.files.FileNetwork;
import multicut.files.Links;
import multicut.files.columns.Column;
import multicut.files.columns.Numerals;
import multicut.graph.BitSets;
import multicut.graph.Graph;
import multicut.model.Geography;
import multicut.model.Question;
import multicut.model.Weights;
import multicut.pipeline.Streets;
import multicut.render.CutMap;
import multicut.render.Json;
import org.jspecify.annotations.Nullable;

/**
 * The rows of the map's table, which cut.js also draws. A street that is paid for once has one row.
 */
final class MapRows {
  /**
   * @param isTwin whether an earlier row stands for its street
   * @param line one point for a node, and none if it has no position
   * @param kind the name of the highlight that is drawn in its place, if any
   */
  private record Row(
      String name,
      String id,
      String weight,
      String ends,
      boolean oneWay,
      boolean isTwin,
      long[] crossings,
      long[] line,
      @Nullable String kind,
      String note,
      List<long[]> related) {}

  /** Links share a row only if the map treats them alike. */
  private record Street(Question.Bundle bundle, Optional<String> kind) {}

  /** A street that crosses is sought at so many junctions. */
  private static final int MOST_JUNCTIONS = 12;

  private final NetworkQuestion asked;
  private final Question question;
  private final CutMap map;
  private final MapData data;
  private final Remarks remarks;
  private final Map<Street, List<Integer>> streets;
  private final Weights paid;

  /** The file's own nodes and links. */
  private final Graph graph;

  private MapRows(NetworkQuestion asked, CutMap map, MapData data, BitSet links, Remarks remarks) {
    this.asked = asked;
    this.map = map;
    this.data = data;
    this.remarks = remarks;
    question = asked.question();
    paid = Streets.paidBy(links, question);
    streets =
        links.stream()
            .filter(
                link ->
                    question.parallels() != Question.Parallels.SUM
                        && !question.rules().isOneWay(link))
            .boxed()
            .collect(Collectors.groupingBy(this::streetOf));
    Links all = asked.file().links();
    graph = new Graph(asked.file().nodes().count(), all.from(), all.to(), new long[all.count()]);
  }

  static JsonElement of(
      NetworkQuestion asked, CutMap map, MapData data, int[] elements, Remarks remarks) {
    MapRows rows =
        new MapRows(asked, map, data, asked.question().edgesIn(BitSets.of(elements)), remarks);
    return Json.of(IntStream.of(elements).mapToObj(rows::row).toList());
  }

  private Street streetOf(int link) {
    return new Street(question.bundleOf(link), data.kindOf(link));
  }

  private Row row(int element) {
    FileNetwork.Nodes nodes = asked.file().nodes();
    int node = element - asked.file().links().count();
    boolean isOneWay = node < 0 && question.rules().isOneWay(element);
    List<Integer> street =
        node < 0 ? streets.getOrDefault(streetOf(element), List.of(element)) : List.of(element);
    return new Row(
        node < 0
            ? asked.file().links().label(element)
            : (nodes.names().text(node).isEmpty() ? "node " : "") + nodes.label(node),
        node < 0 ? asked.file().links().ids().text(element) : nodes.ids().text(node),
        street.size() == 1
            ? asked.weightOf(element)
            : Numerals.plain(paid.roundedSum(street.stream().mapToInt(link -> link))),
        node < 0
            ? endOf(element, question.tail(element))
                + (isOneWay ? " → " : " – ")
                + endOf(element, question.head(element))
            : "",
        isOneWay,
        street.get(0) != element,
        data.grid().line(map.chosen().crossingPoints().getOrDefault(element, Geography.STRAIGHT)),
        data.lineOf(element),
        data.kindOf(element).orElse(null),
        remarks.on(element).note(),
        data.linesOf(IntStream.of(remarks.on(element).related())));
  }

  /**
   * A node's name or id. An extract's ids tell a reader nothing, so there the next street that
   * crosses goes first.
   */
  private String endOf(int link, int vertex) {
    int node = question.nodeOf(vertex);
    FileNetwork file = asked.file();
    return file.family() == FileNetwork.Family.OPENSTREETMAP
            && file.nodes().names().text(node).isEmpty()
        ? nextCrossing(link, node).orElse("node " + file.nodes().label(node))
        : file.nodes().label(node);
  }

  /** The nearest other name, on the way from a link's end that leads away from the link. */
  private Optional<String> nextCrossing(int link, int end) {
    Column names = asked.file().links().names();
    IntArrayList near = IntArrayList.from(graph.from(link) ^ graph.to(link) ^ end, end);
    for (int at = 1; at < Math.min(near.size(), MOST_JUNCTIONS); at++) {
      for (int arc = graph.firstArc(near.get(at)); arc < graph.endArc(near.get(at)); arc++) {
        String name = names.text(graph.edge(arc));
        if (!name.isEmpty() && !name.equals(names.text(link))) {
          return Optional.of(name);
        }
        if (!near.contains(graph.head(arc))) {
          near.add(graph.head(arc));
        }
      }
    }
    return Optional.empty();
  }
}
