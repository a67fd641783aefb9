package multicut.neo4j.read;

import static java.util.Objects.requireNonNull;
import static multicut.model.BadInput.quote;

import com.carrotsearch.hppc.IntArrayList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import multicut.geometry.Areas;
import multicut.graph.Positions;
import multicut.model.Area;
import multicut.model.BadInput;
import multicut.model.Terminals;
import multicut.neo4j.config.AreaChoice;
import multicut.neo4j.config.Call;
import multicut.neo4j.config.TerminalKeys;
import multicut.neo4j.config.TerminalKeys.Zone;
import multicut.neo4j.config.Values;
import multicut.resources.Memory;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;

/** Finds the terminals and their pairs, once the relationships have been read. */
final class TerminalReader {

  private final Call call;
  private final TerminalKeys choice;
  private final Selection selection;
  private final Entities entities;
  private final Map<String, AreaChoice> areaOfName = new HashMap<>();
  private final Map<String, IntArrayList> verticesByName;
  private final PairReader pairs;

  /** Adds the nodes of terminals and pairs to the entities, which are then complete. */
  TerminalReader(Call call, Selection selection, Entities entities) {
    this.call = call;
    this.choice = call.configuration().terminals();
    this.selection = selection;
    this.entities = entities;
    choice.property().ifPresent(name -> call.requireProperty("terminalProperty", name));
    verticesByName = byName(zones());
    pairs = new PairReader(call, selection, entities, List.copyOf(verticesByName.keySet()));
  }

  /**
   * Adds the nodes in each area to the area's terminal, and returns the areas by terminal number.
   */
  Map<Integer, Area> fillAreas(Positions positions) {
    List<String> names = List.copyOf(verticesByName.keySet());
    Map<Integer, Area> areas = new HashMap<>();
    for (int terminal = 0; terminal < names.size(); terminal++) {
      AreaChoice area = areaOfName.get(names.get(terminal));
      if (area != null) {
        areas.put(terminal, area.on(positions, names.get(terminal)));
      }
    }
    new Areas(areas, names, positions)
        .zones(
            call.memory(),
            terminal -> !requireNonNull(verticesByName.get(names.get(terminal))).isEmpty())
        .forEach(
            (terminal, zone) -> requireNonNull(verticesByName.get(names.get(terminal))).add(zone));
    return areas;
  }

  Terminals finish() {
    Terminals.Builder builder =
        new Terminals.Builder(vertex -> Values.describe(entities.node(vertex)));
    for (Map.Entry<String, IntArrayList> zone : verticesByName.entrySet()) {
      call.host().checkCancelled();
      builder.add(zone.getKey(), zone.getValue().toArray());
    }
    pairs.addTo(builder);
    Terminals terminals = builder.build(call.configuration().rules().kind().followsArrows());
    // A zone's vertices ascend, and vertices with an edge have the lowest numbers. So a zone has an
    // edge exactly if its first vertex has one.
    List<String> unlinked =
        IntStream.range(0, terminals.count())
            .filter(terminal -> terminals.zones().get(terminal)[0] >= entities.linkedVertexCount())
            .mapToObj(terminals.names()::get)
            .toList();
    if (!unlinked.isEmpty()) {
      call.warn(
          "Terminals with no relationship in the network are apart already%s: %d, such as %s."
              .formatted(
                  call.configuration().geography().joinsCrossings()
                      ? ", unless they lie on a line"
                      : "",
                  unlinked.size(),
                  quote(unlinked.get(0))));
    }
    if (terminals.demands().pairCount() == 0) {
      call.warn("Every pair weighs 0 or lies within one terminal, so there is nothing to cut.");
    }
    return terminals;
  }

  private List<Zone> zones() {
    if (choice.label().isPresent()) {
      return labelled(choice.label().get());
    }
    for (Zone zone : choice.listed()) {
      call.memory().lease((long) Entities.BYTES_PER_TERMINAL_NODE * zone.nodes().size());
      zone.nodes().forEach(node -> selection.requireInside(node, "terminals"));
    }
    return choice.listed();
  }

  private List<Zone> labelled(String label) {
    List<Zone> zones = new ArrayList<>();
    Memory.Lease lease = call.memory().lease(0);
    List<Node> outside = new ArrayList<>();
    selection.scan(
        call.transaction().findNodes(Label.label(label)),
        node -> {
          lease.add(Entities.BYTES_PER_TERMINAL_NODE);
          if (selection.contains(node)) {
            zones.add(new Zone(Optional.empty(), List.of(node), Optional.empty()));
          } else {
            outside.add(node);
          }
        });
    // Pairs of nodes bring their own terminals, so the default label may be unused.
    boolean isOptional =
        !call.configuration().pairs().isAllPairs() && label.equals(TerminalKeys.DEFAULT_LABEL);
    if (zones.isEmpty() && outside.isEmpty() && !isOptional) {
      throw new BadInput(
          "No node has the terminal label %s. SET it on at least two, or give terminalLabel or terminals. %s"
              .formatted(
                  quote(label),
                  BadInput.nearest(label, Selection.labelsInUse(call.transaction()))));
    }
    if (!outside.isEmpty()) {
      String fact =
          "Terminal nodes outside nodeLabels were left out: %d, such as %s."
              .formatted(outside.size(), Values.describe(outside.get(0)));
      if (zones.size() < 2 && !isOptional) {
        throw new BadInput(fact + " Fewer than two remain; add their labels to nodeLabels.");
      }
      call.warn(fact);
    }
    return zones;
  }

  /**
   * The vertices of each terminal. Zones of one name merge, and labelled ones are sorted by name.
   */
  private Map<String, IntArrayList> byName(List<Zone> zones) {
    boolean plainNames = choice.property().isEmpty() && haveDistinctPlainNames(zones);
    Map<String, IntArrayList> byName =
        choice.label().isPresent() ? new TreeMap<>() : new LinkedHashMap<>();
    for (Zone zone : zones) {
      call.host().checkCancelled();
      String name = zone.name().orElseGet(() -> name(zone.nodes().get(0), plainNames));
      IntArrayList vertices = byName.computeIfAbsent(name, absent -> new IntArrayList());
      if (!vertices.isEmpty()
          && zone.area().isEmpty()
          && choice.property().isEmpty()
          && (zone.nodes().size() > 1 || vertices.stream().distinct().count() > 1)) {
        throw new BadInput(
            "Two entries of terminals both hold %s. Zones must not overlap."
                .formatted(Values.describe(zone.nodes().get(0))));
      }
      zone.nodes().forEach(node -> vertices.add(entities.add(node)));
      zone.area().ifPresent(area -> areaOfName.put(name, area));
    }
    return byName;
  }

  /**
   * Whether the terminals can be named by their nodes' {@code name}. Warns if two share a name, as
   * the platforms of a station do.
   */
  private boolean haveDistinctPlainNames(List<Zone> zones) {
    Map<String, Node> seen = new HashMap<>();
    boolean allNamed = true;
    for (Zone zone : zones.stream().filter(zone -> zone.name().isEmpty()).toList()) {
      call.host().checkCancelled();
      Node node = zone.nodes().get(0);
      if (!(Values.property(node, "name") instanceof String name)) {
        allNamed = false;
      } else if (!seen.computeIfAbsent(name, absent -> node).equals(node)) {
        call.warn(
            "Several terminals are named %s, and each counts as a place of its own. If they are one, set terminalProperty to 'name'."
                .formatted(quote(name)));
        return false;
      }
    }
    return allNamed;
  }

  private String name(Node node, boolean plainNames) {
    if (choice.property().isEmpty()) {
      return plainNames ? node.getProperty("name").toString() : node.getElementId();
    }
    String property = choice.property().get();
    Object value = Values.property(node, property);
    if (value == null) {
      Set<String> own = Values.names(node.getPropertyKeys(), text -> text);
      throw new BadInput(
          "The terminalProperty %s is missing on %s. Set it on every terminal. %s"
              .formatted(quote(property), Values.describe(node), BadInput.nearest(property, own)));
    }
    return Values.name(value, Values.place("terminalProperty", property, node));
  }
}
