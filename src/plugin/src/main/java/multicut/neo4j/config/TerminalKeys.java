package multicut.neo4j.config;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import multicut.model.BadInput;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;

/**
 * The keys that choose terminals.
 *
 * @param label absent when the terminals are listed
 */
public record TerminalKeys(Optional<String> label, List<Zone> listed, Optional<String> property) {

  public static final String DEFAULT_LABEL = "Terminal";

  /**
   * One terminal: nodes, an area or both, which count as one place.
   *
   * @param name the key in a {@code terminals} map; an area always has a name
   */
  public record Zone(Optional<String> name, List<Node> nodes, Optional<AreaChoice> area) {}

  static TerminalKeys read(ConfigurationMap map) {
    Optional<List<Zone>> listed = map.parsed("terminals", TerminalKeys::zones);
    if (listed.isPresent() && map.text("terminalLabel").isPresent()) {
      throw new BadInput("Both terminals and terminalLabel are set. Give one of them.");
    }
    return new TerminalKeys(
        listed.isPresent()
            ? Optional.empty()
            : Optional.of(map.text("terminalLabel", DEFAULT_LABEL)),
        listed.orElse(List.of()),
        map.text("terminalProperty"));
  }

  public boolean hasAreas() {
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

  /**
   * An area in a list has no node to take a name from, so it is named like {@code terminals[0]}.
   */
  private static Zone zone(Optional<String> name, String place, @Nullable Object value) {
    List<?> members =
        Objects.requireNonNullElseGet(Values.asList(value), () -> Collections.singletonList(value));
    List<Node> nodes = new ArrayList<>();
    List<AreaChoice> areas = new ArrayList<>();
    for (Object member : members) {
      if (member instanceof Node node) {
        nodes.add(node);
      } else if (member instanceof Map<?, ?> area) {
        areas.add(AreaChoice.read(place, area));
      }
    }
    if (members.isEmpty() || areas.size() > 1 || nodes.size() + areas.size() < members.size()) {
      throw Values.wrong(
          place,
          value,
          "a node or a list of one or more nodes, found with MATCH, or an area such as {within: 1500, of: point}. A list may hold one area");
    }
    return new Zone(
        areas.isEmpty() ? name : name.or(() -> Optional.of(place)),
        nodes,
        areas.stream().findFirst());
  }
}
