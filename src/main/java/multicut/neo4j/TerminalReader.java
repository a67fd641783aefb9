package multicut.neo4j;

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
import multicut.geometry.Areas;
import multicut.graph.Memory;
import multicut.graph.Positions;
import multicut.model.Area;
import multicut.model.BadInput;
import multicut.model.Terminals;
import multicut.neo4j.TerminalChoice.Zone;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;

/** Finds the terminals and their pairs, once the relationships have been read. */
final class TerminalReader {
  /** Its entity, its name, and its entries in the maps. */
  static final int BYTES_PER_NODE = 400;

  private final Call call;
  private final TerminalChoice choice;
  private final Selection selection;
  private final Entities entities;
  private final List<Zone> zones;
  private final Map<String, IntArrayList> verticesByName;

  /** Adds the terminals' nodes to the entities, which are then complete. */
  TerminalReader(Call call, Selection selection, Entities entities) {
    this.call = call;
    this.choice = call.configuration().terminals();
    this.selection = selection;
    this.entities = entities;
    choice.property().ifPresent(name -> call.requireProperty("terminalProperty", name));
    zones = zones();
    verticesByName = byName(zones);
  }

  /** Gives each area the nodes in it, and returns the areas by terminal. */
  Map<Integer, Area> fillAreas(Positions positions) {
    List<String> names = List.copyOf(verticesByName.keySet());
    Map<String, Area> byName = new HashMap<>();
    for (Zone zone : zones) {
      zone.area()
          .ifPresent(
              area ->
                  byName.put(
                      zone.name().orElseThrow(), area.on(positions, zone.name().orElseThrow())));
    }
    Map<Integer, Area> areas = new HashMap<>();
    for (int terminal = 0; terminal < names.size(); terminal++) {
      if (byName.containsKey(names.get(terminal))) {
        areas.put(terminal, byName.get(names.get(terminal)));
      }
    }
    new Areas(areas, names, positions)
        .zones(call.memory())
        .forEach(
            (terminal, zone) -> requireNonNull(verticesByName.get(names.get(terminal))).add(zone));
    return areas;
  }

  Terminals finish() {
    int linkedVertices = entities.linkedVertexCount();
    Terminals.Builder terminals =
        new Terminals.Builder(vertex -> Values.describe(entities.node(vertex)));
    List<String> unlinked = new ArrayList<>();
    for (Map.Entry<String, IntArrayList> zone : verticesByName.entrySet()) {
      call.host().checkCancelled();
      terminals.add(zone.getKey(), zone.getValue().toArray());
      if (zone.getValue().stream().allMatch(vertex -> vertex >= linkedVertices)) {
        unlinked.add(zone.getKey());
      }
    }

    if (!unlinked.isEmpty()) {
      call.warnings()
          .add(
              "Terminals with no relationship in the network are apart already%s: %d, such as %s."
                  .formatted(
                      call.configuration().geography().joinsCrossings()
                          ? ", unless they lie on a line"
                          : "",
                      unlinked.size(),
                      quote(unlinked.get(0))));
    }
    for (TerminalChoice.Pair pair : choice.pairs()) {
      terminals.pair(resolve(pair.first(), terminals), resolve(pair.second(), terminals));
    }
    return terminals.build();
  }

  private List<Zone> zones() {
    if (choice.label().isPresent()) {
      return labelled(choice.label().get());
    }
    for (Zone zone : choice.listed()) {
      call.memory().lease((long) BYTES_PER_NODE * zone.nodes().size());
      for (Node node : zone.nodes()) {
        if (!selection.contains(node)) {
          throw new BadInput(
              "terminals holds %s, which is outside the network. Add its label to nodeLabels."
                  .formatted(Values.describe(node)));
        }
      }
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
          lease.add(BYTES_PER_NODE);
          if (selection.contains(node)) {
            zones.add(new Zone(Optional.empty(), List.of(node), Optional.empty()));
          } else {
            outside.add(node);
          }
        });
    if (zones.isEmpty() && outside.isEmpty()) {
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
      if (zones.size() < 2) {
        throw new BadInput(fact + " Fewer than two remain; add their labels to nodeLabels.");
      }
      call.warnings().add(fact);
    }
    return zones;
  }

  /** Merges zones of one name. Labelled terminals come in the order of their names. */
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
    }
    return byName;
  }

  private boolean haveDistinctPlainNames(List<Zone> zones) {
    Map<String, Node> seen = new LinkedHashMap<>();
    for (Zone zone : zones.stream().filter(zone -> zone.area().isEmpty()).toList()) {
      call.host().checkCancelled();
      Node node = zone.nodes().get(0);
      if (!(node.getProperty("name", null) instanceof String name)
          || !seen.computeIfAbsent(name, absent -> node).equals(node)) {
        return false;
      }
    }
    return true;
  }

  private String name(Node node, boolean plainNames) {
    if (choice.property().isEmpty()) {
      return plainNames ? node.getProperty("name").toString() : node.getElementId();
    }
    String property = choice.property().get();
    Object value = node.getProperty(property, null);
    if (value == null) {
      Set<String> own = Selection.names(node.getPropertyKeys(), text -> text);
      throw new BadInput(
          "The terminalProperty %s is missing on %s. Set it on every terminal. %s"
              .formatted(quote(property), Values.describe(node), BadInput.nearest(property, own)));
    }
    return Values.name(
        value, () -> "The terminalProperty " + quote(property) + " of " + Values.describe(node));
  }

  private int resolve(TerminalChoice.Reference reference, Terminals.Builder terminals) {
    if (reference instanceof TerminalChoice.ByName byName) {
      return terminals.named(byName.name());
    }
    Node node = ((TerminalChoice.ByNode) reference).node();
    int terminal = terminals.holding(entities.vertexOf(node));
    if (terminal < 0) {
      throw new BadInput(
          "pairs holds %s, which is no terminal. Label it as one, or list it in terminals."
              .formatted(Values.describe(node)));
    }
    return terminal;
  }
}
