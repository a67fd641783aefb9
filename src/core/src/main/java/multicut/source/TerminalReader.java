package multicut.source;

import static multicut.model.BadInput.quote;

import com.carrotsearch.hppc.IntArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import multicut.geometry.Areas;
import multicut.graph.Positions;
import multicut.model.Area;
import multicut.model.Terminals;
import multicut.question.AreaChoice;
import multicut.question.BadKeys;
import multicut.question.Configuration;
import multicut.question.Keys;
import multicut.question.Zone;
import multicut.resources.Cancellation;

/** Finds the terminals and their pairs, once the links have been read. */
public final class TerminalReader {
  /** Memory for a node of a terminal: its entity, its name, and its entries in maps. */
  public static final int BYTES_PER_NODE = 400;

  private final Request request;
  private final Elements nodes;
  private final Optional<Property> nameProperty;
  private final Map<String, AreaChoice> areaOfName = new HashMap<>();

  /**
   * In the order of the terminals' numbers: as they are listed, or by name if they are labelled.
   */
  private final Map<String, IntArrayList> verticesByName;

  private final PairReader pairs;

  /** Has the source number the nodes of terminals and pairs. It then has all its vertices. */
  TerminalReader(Request request) {
    this.request = request;
    nodes = request.source().nodes();
    Configuration keys = request.keys();
    nameProperty =
        keys.find(Keys.TERMINAL_PROPERTY)
            .map(
                name ->
                    Property.known(
                        nodes,
                        Keys.TERMINAL_PROPERTY,
                        "terminalProperty",
                        name,
                        Elements.Kind.VALUE));
    verticesByName = keys.has(Keys.TERMINALS) ? new LinkedHashMap<>() : new TreeMap<>();
    collect(keys.find(Keys.TERMINALS).orElseGet(this::labelled));
    pairs = new PairReader(request, List.copyOf(verticesByName.keySet()));
  }

  boolean hasAreas() {
    return !areaOfName.isEmpty();
  }

  /**
   * Adds the nodes in each area to the area's terminal, and returns the areas by terminal number.
   */
  Map<Integer, Area> fillAreas(Positions positions) {
    List<String> names = List.copyOf(verticesByName.keySet());
    List<IntArrayList> zones = List.copyOf(verticesByName.values());
    Map<Integer, Area> areas = new HashMap<>();
    for (int terminal = 0; terminal < names.size(); terminal++) {
      AreaChoice area = areaOfName.get(names.get(terminal));
      if (area != null) {
        areas.put(terminal, area.on(positions, names.get(terminal)));
      }
    }
    if (!areas.isEmpty()) {
      new Areas(areas, names, positions)
          .zones(request.memory(), terminal -> !zones.get(terminal).isEmpty())
          .forEach((terminal, zone) -> zones.get(terminal).add(zone));
    }
    return areas;
  }

  Terminals finish() {
    Terminals.Builder builder = new Terminals.Builder(nodes::describe);
    verticesByName.forEach(
        (name, zone) -> {
          Cancellation.count(zone.size());
          builder.add(name, zone.toArray());
        });
    pairs.addTo(builder);
    Terminals terminals = builder.build(request.keys().kindOfRules().followsArrows());
    if (terminals.demands().pairCount() == 0) {
      request
          .warnings()
          .accept("Every pair weighs 0 or lies within one terminal, so there is nothing to cut.");
    }
    return terminals;
  }

  private List<Zone> labelled() {
    String label = request.keys().get(Keys.TERMINAL_LABEL);
    // Pairs of nodes bring their own terminals, so the default label may be unused.
    boolean required = request.keys().isAllPairs() || !label.equals(Keys.DEFAULT_TERMINAL_LABEL);
    return request.source().labelledTerminals(label, required).stream()
        .map(node -> new Zone(Optional.empty(), List.of(node), Optional.empty()))
        .toList();
  }

  /** Zones of one name merge. */
  private void collect(List<Zone> zones) {
    List<int[]> members = zones.stream().map(this::verticesOf).toList();
    boolean plainNames =
        nameProperty.isEmpty()
            && haveDistinctPlainNames(
                IntStream.range(0, zones.size())
                    .filter(at -> zones.get(at).name().isEmpty())
                    .map(at -> members.get(at)[0])
                    .toArray());
    for (int at = 0; at < zones.size(); at++) {
      Cancellation.atStep(at);
      Zone zone = zones.get(at);
      int[] own = members.get(at);
      String name = zone.name().orElseGet(() -> name(own[0], plainNames));
      IntArrayList vertices = verticesByName.computeIfAbsent(name, absent -> new IntArrayList());
      if (!vertices.isEmpty()
          && zone.area().isEmpty()
          && nameProperty.isEmpty()
          && (own.length > 1 || vertices.stream().distinct().count() > 1)) {
        throw new BadKeys(
            "Two entries of %s both hold %s. Zones must not overlap.",
            Keys.TERMINALS, nodes.describe(own[0]));
      }
      vertices.add(own);
      zone.area().ifPresent(area -> areaOfName.put(name, area));
    }
  }

  private int[] verticesOf(Zone zone) {
    Cancellation.count(zone.nodes().size());
    if (request.keys().has(Keys.TERMINALS)) {
      request.memory().lease((long) BYTES_PER_NODE * zone.nodes().size());
    }
    return zone.nodes().stream()
        .mapToInt(node -> request.source().vertexOf(node, Keys.TERMINALS))
        .toArray();
  }

  /**
   * Whether terminals can be named by the {@code name} of these nodes. Warns if two share a name,
   * as the platforms of a station do.
   */
  private boolean haveDistinctPlainNames(int[] vertices) {
    Map<String, Integer> seen = new HashMap<>();
    boolean allNamed = true;
    for (int vertex : vertices) {
      Cancellation.count(1);
      Optional<String> name = nodes.name(vertex);
      allNamed &= name.isPresent();
      if (name.isPresent() && seen.computeIfAbsent(name.get(), absent -> vertex) != vertex) {
        request
            .warnings()
            .add(
                "Several terminals are named %s, and each counts as a place of its own. If they are one, %s.",
                quote(name.get()), Keys.TERMINAL_PROPERTY.setTo("name"));
        return false;
      }
    }
    return allNamed;
  }

  private String name(int vertex, boolean plainNames) {
    if (nameProperty.isEmpty()) {
      return plainNames ? nodes.name(vertex).orElseThrow() : nodes.id(vertex);
    }
    Object value = nameProperty.get().at(vertex);
    if (value == null) {
      throw nameProperty.get().missing(vertex, spelling -> "Set it on every terminal.");
    }
    return nameProperty.get().asName(vertex, value);
  }
}
