package multicut.cli.workbench;

import com.google.gson.JsonElement;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import multicut.cli.question.Gazetteer;
import multicut.cli.question.NetworkQuestion;
import multicut.cli.question.PortableQuestion;
import multicut.files.FileNetwork;
import multicut.files.Links;
import multicut.files.Place;
import multicut.graph.Positions;
import multicut.model.BadInput;
import multicut.model.Lengths;
import multicut.question.Selector;
import multicut.render.Json;

/** Finds what a typed name or a click stands for. */
record Places(NetworkQuestion asked) {

  private static final int MOST_FOUND = 12;

  private static final String STREET = "street";

  /**
   * The type Found of search.js.
   *
   * @param kind with its id, if it has nodes, since those often share a name
   * @param members selectors for its nodes; none if it stands for an area around its point
   * @param radius in metres, how far a place of its kind reaches; 0 if that is unknown
   */
  private record Found(
      String name, String kind, double x, double y, double radius, JsonElement members) {}

  /**
   * Towns, stations, nodes and streets. Those whose names start with the text come first, and of
   * those the largest.
   */
  JsonElement named(String text) {
    Gazetteer names = new Gazetteer(asked.file());
    String wanted = Gazetteer.loose(text);
    Stream<Place> all =
        wanted.isEmpty()
            ? Stream.of()
            : Stream.of(names.containing(text), unnamed(wanted, names), streets(wanted))
                .flatMap(some -> some);
    Comparator<Place> order =
        Comparator.comparing((Place place) -> !Gazetteer.loose(place.name()).startsWith(wanted))
            .thenComparing(place -> place.kind().equals(STREET))
            .thenComparingDouble(place -> -place.radius())
            .thenComparing(Place::name);
    return Json.of(
        Stream.concat(names.matches(text).stream(), all.sorted(order))
            .map(this::located)
            .filter(place -> !Double.isNaN(place.x()))
            .distinct()
            .limit(MOST_FOUND)
            .map(this::found)
            .toList());
  }

  /**
   * The end of a link that is nearest to a point. It has members only if it is a place by itself.
   */
  JsonElement nodeNear(double x, double y) {
    Positions at = positions();
    FileNetwork.Nodes nodes = asked.file().nodes();
    int nearest =
        asked.file().links().ends().stream()
            .filter(at::has)
            .boxed()
            .min(
                Comparator.comparingDouble(
                    node -> Lengths.between(at, at.x()[node], at.y()[node], x, y)))
            .orElseThrow(() -> new BadInput("No link has a position."));
    Place place = new Gazetteer(asked.file()).place(nearest);

    return Json.of(
        found(
            nodes.isPlace(nearest)
                ? place
                : new Place("", "", place.kind(), place.x(), place.y(), List.of(), 0)));
  }

  /** The places that go by their ids. */
  private Stream<Place> unnamed(String wanted, Gazetteer names) {
    FileNetwork.Nodes nodes = asked.file().nodes();
    return IntStream.range(0, nodes.count())
        .filter(node -> nodes.isPlace(node) && nodes.names().text(node).isEmpty())
        .filter(node -> Gazetteer.loose(nodes.ids().text(node)).contains(wanted))
        .mapToObj(names::place);
  }

  /** Each at a junction halfway through its links. */
  private Stream<Place> streets(String wanted) {
    Links links = asked.file().links();
    Positions at = positions();
    return IntStream.range(0, links.count())
        .boxed()
        .collect(Collectors.groupingBy(links.names()::text))
        .entrySet()
        .stream()
        .filter(street -> Gazetteer.loose(street.getKey()).contains(wanted))
        .map(
            street -> {
              int node = links.from()[street.getValue().get(street.getValue().size() / 2)];
              return new Place(
                  "", street.getKey(), STREET, at.x()[node], at.y()[node], List.of(), 0);
            });
  }

  /** A place with no point of its own lies at its first node. */
  private Place located(Place place) {
    if (!Double.isNaN(place.x()) || place.nodes().isEmpty()) {
      return place;
    }
    int node = place.nodes().get(0);
    return new Place(
        place.id(),
        place.name(),
        place.kind(),
        positions().x()[node],
        positions().y()[node],
        place.nodes(),
        place.radius());
  }

  private Found found(Place place) {
    int[] nodes = place.nodes().stream().mapToInt(node -> node).toArray();
    List<Selector> members =
        nodes.length == 0 ? List.of() : PortableQuestion.selectorsFor(nodes, asked);
    return new Found(
        place.name().isEmpty() ? place.id() : place.name(),
        nodes.length == 0 ? place.kind() : place.kind() + " " + place.id(),
        place.x(),
        place.y(),
        place.radius(),
        Json.of(members.stream().map(Selector::write).toList()));
  }

  private Positions positions() {
    return asked.file().nodes().positions().orElseThrow();
  }
}
