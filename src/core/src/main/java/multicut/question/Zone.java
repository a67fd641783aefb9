package multicut.question;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An entry of {@code terminals}: nodes, an area or both, which count as one place.
 *
 * @param name the key in a {@code terminals} map; an area always has a name
 */
public record Zone(Optional<String> name, List<NodeRef> nodes, Optional<AreaChoice> area) {
  static final KeyType<List<Zone>> LIST = KeyType.of(Zone::readAll, Zone::writeAll);

  private static List<Zone> readAll(String key, Object given, Warnings warnings) {
    List<Zone> zones = new ArrayList<>();
    if (given instanceof List<?> list) {
      list.forEach(
          entry -> zones.add(read(Optional.empty(), key + "[" + zones.size() + "]", entry)));
    } else if (given instanceof Map<?, ?> map) {
      new TreeMap<>(map)
          .forEach(
              (name, entry) ->
                  zones.add(read(Optional.of(name.toString()), Values.entryOf(key, name), entry)));
    } else {
      throw Values.wrong(
          key, given, "a list of nodes or of lists of nodes, or a map from names to them");
    }
    return zones;
  }

  /**
   * An area in a list has no node to take a name from, so it is named like {@code terminals[0]}.
   */
  private static Zone read(Optional<String> name, String place, @Nullable Object given) {
    List<?> members = given instanceof List<?> list ? list : Collections.singletonList(given);
    List<NodeRef> nodes = new ArrayList<>();
    List<AreaChoice> areas = new ArrayList<>();
    for (Object member : members) {
      if (member instanceof NodeRef node) {
        nodes.add(node);
      } else if (member instanceof Map<?, ?> area) {
        areas.add(AreaChoice.read(place, area));
      }
    }
    if (members.isEmpty() || areas.size() > 1 || nodes.size() + areas.size() < members.size()) {
      throw Values.wrong(
          place,
          given,
          "a node or a list of one or more nodes, found with MATCH, or an area such as {within: 1500, of: point}. A list may hold one area");
    }
    return new Zone(
        areas.isEmpty() ? name : name.or(() -> Optional.of(place)),
        nodes,
        areas.stream().findFirst());
  }

  private static Object writeAll(List<Zone> zones) {
    if (zones.stream().anyMatch(zone -> zone.name.isEmpty())) {
      return zones.stream().map(Zone::write).toList();
    }
    Map<String, Object> byName = new LinkedHashMap<>();
    zones.forEach(zone -> byName.put(zone.name.orElseThrow(), zone.write()));
    return byName;
  }

  private Object write() {
    List<Object> members =
        Stream.concat(area.stream().map(AreaChoice::write), nodes.stream()).toList();
    return nodes.isEmpty() ? members.get(0) : members;
  }
}
