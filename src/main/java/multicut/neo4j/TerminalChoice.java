package multicut.neo4j;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import multicut.model.BadInput;
import multicut.model.Terminals;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;

/**
 * The keys that choose terminals and pairs.
 *
 * @param label absent when the terminals are listed
 * @param pairs none for all
 */
record TerminalChoice(
    Optional<String> label, List<Zone> listed, Optional<String> property, List<Pair> pairs) {

  /** Nodes that count as one place, or an area in place of nodes; named if it came from a map. */
  record Zone(Optional<String> name, List<Node> nodes, Optional<AreaChoice> area) {}

  /** A terminal in a pair. */
  sealed interface Reference {}

  record ByName(String name) implements Reference {}

  record ByNode(Node node) implements Reference {}

  record Pair(Reference first, Reference second) {}

  static TerminalChoice read(ConfigurationMap map) {
    Optional<List<Zone>> listed = map.parsed("terminals", TerminalChoice::zones);
    if (listed.isPresent() && map.text("terminalLabel").isPresent()) {
      throw new BadInput("Both terminals and terminalLabel are set. Give one of them.");
    }
    return new TerminalChoice(
        listed.isPresent() ? Optional.empty() : Optional.of(map.text("terminalLabel", "Terminal")),
        listed.orElse(List.of()),
        map.text("terminalProperty"),
        map.parsed("pairs", TerminalChoice::pairs).orElse(List.of()));
  }

  boolean hasAreas() {
    return listed.stream().anyMatch(zone -> zone.area.isPresent());
  }

  private static List<Zone> zones(Object value) {
    List<Zone> zones = new ArrayList<>();
    List<?> list = Values.asList(value);
    if (list != null) {
      for (Object entry : list) {
        zones.add(zone(Optional.empty(), "terminals[" + zones.size() + "]", entry));
      }
    } else if (value instanceof Map<?, ?> map) {
      for (Map.Entry<?, ?> entry : new TreeMap<>(map).entrySet()) {
        String name = entry.getKey().toString();
        String place = "The entry " + BadInput.quote(name) + " of terminals";
        zones.add(zone(Optional.of(name), place, entry.getValue()));
      }
    } else {
      throw Values.wrong(
          "terminals", value, "a list of nodes or of lists of nodes, or a map from names to them");
    }
    return zones;
  }

  /** An area in a list has no node to be named for, and is named for its place there. */
  private static Zone zone(Optional<String> name, String place, @Nullable Object value) {
    return value instanceof Map<?, ?> area
        ? new Zone(
            name.or(() -> Optional.of(place)), List.of(), Optional.of(AreaChoice.read(place, area)))
        : new Zone(name, nodes(place, value), Optional.empty());
  }

  private static List<Node> nodes(String place, @Nullable Object value) {
    List<?> list = value instanceof Node ? List.of(value) : Values.asList(value);
    if (list == null || list.isEmpty() || !list.stream().allMatch(Node.class::isInstance)) {
      throw Values.wrong(
          place,
          value,
          "a node or a list of one or more nodes, found with MATCH, or an area such as {within: 1500, of: point}");
    }
    return list.stream().map(Node.class::cast).toList();
  }

  private static List<Pair> pairs(Object value) {
    List<?> list = Values.asList(value);
    if (list == null || list.isEmpty()) {
      throw Values.wrong("pairs", value, "a list such as [['a', 'b']], or no pairs key for all");
    }
    Terminals.requireAtMost(Terminals.MAX_PAIRS, list.size(), "pairs");
    List<Pair> pairs = new ArrayList<>();
    for (Object entry : list) {
      String place = "pairs[" + pairs.size() + "]";
      List<?> ends = Values.asList(entry);
      if (ends == null || ends.size() != 2) {
        throw Values.wrong(place, entry, "a list of two terminals, as names or nodes");
      }
      pairs.add(new Pair(reference(place, ends.get(0)), reference(place, ends.get(1))));
    }
    return pairs;
  }

  private static Reference reference(String place, @Nullable Object value) {
    return value instanceof Node node
        ? new ByNode(node)
        : new ByName(Values.name(value, () -> "A terminal in " + place));
  }
}
