package multicut.cli.question;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import multicut.files.FileNetwork;
import multicut.files.LinkOrder;
import multicut.files.Links;
import multicut.files.Place;
import multicut.files.columns.Numerals;
import multicut.geometry.NearestVertices;
import multicut.model.ChosenCut;
import multicut.model.CutOff;
import multicut.model.Geography;
import multicut.model.Question;
import multicut.pipeline.Drawing.Hints;
import multicut.pipeline.Marking;
import multicut.question.Configuration;
import multicut.question.Keys;
import multicut.question.Location;
import multicut.question.Warnings;
import multicut.question.WeightProperty;
import multicut.render.CutMap;
import multicut.render.Highlight;
import multicut.resources.Memory;
import multicut.source.Elements;
import multicut.source.MarkerReader;
import multicut.source.NetworkSource;
import multicut.source.Request;
import multicut.source.Resolved;
import multicut.source.Workspace;
import multicut.whatif.Isolation;

/**
 * A question about the network of a file or a server. Its vertices and edges are the nodes and
 * links of {@code file}, under the same numbers.
 *
 * @param order where the nodes are that the file lists first, second and so on
 * @param standIns by the name of a place, the node nearest to it, where that alone is a terminal
 * @param hasTripTable whether pairs were read from one
 */
public record NetworkQuestion(
    FileNetwork file,
    LinkOrder order,
    NetworkSource source,
    Workspace workspace,
    Resolved resolved,
    Hints hints,
    Map<String, Integer> standIns,
    boolean hasTripTable) {
  public Configuration keys() {
    return resolved.keys();
  }

  public Question question() {
    return resolved.question();
  }

  /** Absent if no node has a position. */
  public Optional<Geography> geography() {
    return resolved.geography();
  }

  public boolean isGeographic() {
    return geography().filter(places -> places.positions().geographic()).isPresent();
  }

  /** The column that weighs the links, if they may be cut and do not all weigh 1. */
  public Optional<String> linkWeights() {
    return keys()
        .find(Keys.WEIGHT)
        .flatMap(WeightProperty::ofAll)
        .filter(any -> question().rules().cutsEdges());
  }

  public Optional<String> nodeWeights() {
    return keys().find(Keys.NODE_WEIGHT);
  }

  /** What a map of the cut shows. The network must have positions. */
  public CutMap mapOf(ChosenCut shown, List<Highlight> marked) {
    Geography places = geography().orElseThrow();
    Marking marking = workspace.marking(resolved, shown);
    return new CutMap(
        question(),
        places,
        marking.drawnOn(places),
        shown,
        resolved.drawn().map(own -> own.outline().rings()),
        marked);
  }

  /** Who reaches no facility, if there are facilities. A town names the node nearest to it. */
  public Optional<CutOff> cutOff(BitSet cut, BitSet closed) {
    if (question().people().isEmpty()) {
      return Optional.empty();
    }
    List<Place> named =
        file.places().stream()
            .filter(place -> !place.name().isEmpty() && !Double.isNaN(place.x()))
            .toList();
    Map<Integer, String> towns = new HashMap<>();
    file.nodes()
        .positions()
        .ifPresent(
            at -> {
              int[] nearest =
                  NearestVertices.of(
                      named.stream()
                          .map(place -> new Location(place.x(), place.y(), at.geographic()))
                          .toList(),
                      at,
                      file.components());
              IntStream.range(0, nearest.length)
                  .forEach(place -> towns.putIfAbsent(nearest[place], named.get(place).name()));
            });
    Elements nodes = source.nodes();
    Isolation.Naming naming =
        new Isolation.Naming(
            node -> nodes.name(node).or(() -> Optional.ofNullable(towns.get(node))),
            source.links()::name,
            file.nodes().ids()::text);
    return Isolation.of(question(), cut, closed, naming, Memory.unlimited());
  }

  /** The cut that the key {@code members} names. */
  public Optional<Marking> members(Warnings warnings) {
    return resolved
        .members()
        .map(
            given ->
                MarkerReader.markingOf(
                    given, question(), new Request(keys(), source, Memory.unlimited(), warnings)));
  }

  /** The nodes at which a road leaves the map. A plan of filters does not show them. */
  public int[] exits() {
    return question().neighbourhoods().isPresent() ? new int[0] : file().exits().stream().toArray();
  }

  /** The own weight of a link or a node, exactly. */
  public String weightOf(int element) {
    int node = element - file.links().count();
    return Numerals.plain(
        node < 0
            ? question().network().weights().asGiven(element)
            : question().rules().vertexWeights().asGiven(node));
  }

  /** Its name. A link with none goes by its ends if those have names, and else by its id. */
  public String labelOf(int element) {
    Links links = file.links();
    if (element >= links.count()) {
      return file.nodes().label(element - links.count());
    }
    List<String> ends =
        List.of(
            file.nodes().names().text(links.from()[element]),
            file.nodes().names().text(links.to()[element]));
    return links.names().text(element).isEmpty() && !ends.contains("")
        ? String.join(" - ", ends)
        : links.label(element);
  }
}
