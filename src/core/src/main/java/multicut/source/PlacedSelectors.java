package multicut.source;

import static multicut.model.BadInput.quote;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.IntObjectHashMap;
import com.carrotsearch.hppc.cursors.IntCursor;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import multicut.geometry.Areas;
import multicut.graph.Positions;
import multicut.model.Area;
import multicut.model.Geography;
import multicut.model.Network;
import multicut.model.Question;
import multicut.model.Rules;
import multicut.question.BadKeys;
import multicut.question.Key;
import multicut.question.Mention;
import multicut.question.Selector;
import multicut.resources.Cancellation;

/**
 * The selectors that can only be tried once the whole network is known: areas, points, and links by
 * their ends. Each goes by its number among the selectors of its key.
 */
final class PlacedSelectors {
  private final Request request;
  private final Key<?> key;
  private final List<Selector> selectors;
  private final Network network;
  private final Rules rules;

  /** The areas that hold a vertex. They pick it, and the links with both ends in one. */
  private final Numbers areasOfVertex = new Numbers();

  private final Numbers ofLink = new Numbers();
  private final Numbers ofNode = new Numbers();

  /** The map must be present if a selector is on it. */
  PlacedSelectors(
      Request request,
      Key<?> key,
      List<Selector> selectors,
      Question unweighed,
      Optional<Geography> map) {
    this.request = request;
    this.key = key;
    this.selectors = selectors;
    network = unweighed.network();
    rules = unweighed.rules();
    if (numbersOf(Selector.InArea.class).length > 0) {
      fillAreas(map.orElseThrow().positions());
    }
    int[] points = numbersOf(Selector.AtPoint.class);
    if (points.length > 0) {
      Snapping snapping =
          new Snapping(request, unweighed, map.orElseThrow(), ofForm(Selector.AtPoint.class));
      for (int at = 0; at < points.length; at++) {
        (rules.cutsEdges() ? ofLink : ofNode).addAll(snapping.rowsAt(at), points[at]);
      }
    }
    if (numbersOf(Selector.Between.class).length > 0) {
      findByEnds();
    }
  }

  static boolean isPlaced(Selector selector) {
    return selector.isOnMap() || selector instanceof Selector.Between;
  }

  /** The numbers of the selectors that pick it. */
  IntStream ofLink(int edge) {
    IntArrayList atEnd = areasOfVertex.of(network.to()[edge]);
    return IntStream.concat(
        ofLink.of(edge).stream(),
        areasOfVertex.of(network.from()[edge]).stream().filter(atEnd::contains));
  }

  IntStream ofNode(int vertex) {
    return IntStream.concat(ofNode.of(vertex).stream(), areasOfVertex.of(vertex).stream());
  }

  private void fillAreas(Positions positions) {
    NodeFinder centres =
        new NodeFinder(
            request.source(),
            ofForm(Selector.InArea.class).stream().flatMap(own -> own.area().centre().stream()));
    Map<Integer, List<Area>> areas = new HashMap<>();
    for (int at : numbersOf(Selector.InArea.class)) {
      Selector.InArea own = (Selector.InArea) selectors.get(at);
      areas.put(
          at, List.of(own.area().on(positions, own.place(), word -> centres.vertexOf(word, key))));
    }
    List<String> places = selectors.stream().map(Selector::place).toList();
    new Areas(areas, places, positions)
        .zones(request.memory(), any -> true)
        .forEach((area, vertices) -> areasOfVertex.addAll(vertices, area));
  }

  /** Refuses two ends that no link joins. */
  private void findByEnds() {
    List<Selector.Between> wanted = ofForm(Selector.Between.class);
    Numbers sources = nodesNamed(wanted.stream().map(Selector.Between::source));
    Numbers targets = nodesNamed(wanted.stream().map(Selector.Between::target));
    SelectorIndex ids =
        new SelectorIndex(
            request.source().links(), byName(wanted.stream().map(own -> own.id().orElse(""))));
    int[] numbers = numbersOf(Selector.Between.class);
    BitSet found = new BitSet();
    for (int edge = 0; edge < network.edgeCount(); edge++) {
      Cancellation.atStep(edge);
      int[] ends = {network.from()[edge], network.to()[edge]};
      for (int start = 0; start < (rules.isOneWay(edge) ? 1 : 2); start++) {
        for (IntCursor own : sources.of(ends[start])) {
          if (targets.of(ends[1 - start]).contains(own.value)
              && (wanted.get(own.value).id().isEmpty() || ids.picks(edge, own.value))) {
            ofLink.addAll(new int[] {edge}, numbers[own.value]);
            found.set(own.value);
          }
        }
      }
    }
    if (found.cardinality() < wanted.size()) {
      Selector.Between unknown = wanted.get(found.nextClearBit(0));
      throw new BadKeys(
          "%s: no %s of the network%s runs from %s to %s. Check the names or ids of its ends.",
          unknown.place(),
          Mention.LINK,
          unknown.id().map(id -> " with the id " + quote(id)).orElse(""),
          quote(unknown.source()),
          quote(unknown.target()));
    }
  }

  /** For each node, the places in the list of the words that name it. */
  private Numbers nodesNamed(Stream<String> words) {
    SelectorIndex index = new SelectorIndex(request.source().nodes(), byName(words));
    Numbers named = new Numbers();
    for (int vertex = 0; vertex < network.vertexCount(); vertex++) {
      Cancellation.atStep(vertex);
      int[] own = {vertex};
      index.pick(vertex, word -> named.addAll(own, word));
    }
    return named;
  }

  private List<Selector.ByName> byName(Stream<String> words) {
    return words.map(word -> new Selector.ByName(key.name(), word)).toList();
  }

  private int[] numbersOf(Class<? extends Selector> form) {
    return IntStream.range(0, selectors.size())
        .filter(at -> form.isInstance(selectors.get(at)))
        .toArray();
  }

  private <T extends Selector> List<T> ofForm(Class<T> form) {
    return selectors.stream().filter(form::isInstance).map(form::cast).toList();
  }

  /** A list of numbers for a few of the links or the nodes. */
  private static final class Numbers {
    private static final IntArrayList NONE = new IntArrayList(0);

    private final IntObjectHashMap<IntArrayList> ofRow = new IntObjectHashMap<>();

    void addAll(int[] rows, int number) {
      for (int row : rows) {
        if (!ofRow.containsKey(row)) {
          ofRow.put(row, new IntArrayList(1));
        }
        ofRow.get(row).add(number);
      }
    }

    IntArrayList of(int row) {
      return ofRow.getOrDefault(row, NONE);
    }
  }
}
