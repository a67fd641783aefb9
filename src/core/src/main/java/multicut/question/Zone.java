package multicut.question;

import static multicut.model.BadInput.quote;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import multicut.model.BadInput;
import org.jspecify.annotations.Nullable;

/**
 * An entry of {@code terminals}: the nodes that its members pick count as one place.
 *
 * @param name absent if the terminal takes its name from its first member, which is then one node
 */
public record Zone(Optional<String> name, List<Selector> members) {
  static final KeyType<List<Zone>> LIST = KeyType.of(Zone::readAll, Zone::writeAll);

  private static final String NAME = "name";
  private static final String MEMBERS = "members";

  public static List<Selector> membersFor(Stream<? extends NodeRef> nodes) {
    return nodes.<Selector>map(node -> new Selector.Element(Keys.TERMINALS.name(), node)).toList();
  }

  /** Its members of one form. */
  public <T extends Selector> Stream<T> members(Class<T> form) {
    return members.stream().filter(form::isInstance).map(form::cast);
  }

  /** The names of nodes in it, also of those at the centres of its areas. */
  public Stream<String> names() {
    return Stream.concat(
        members(Selector.ByName.class).map(Selector.ByName::text),
        members(Selector.InArea.class).flatMap(member -> member.area().centre().stream()));
  }

  private static List<Zone> readAll(String key, Object given, Warnings warnings) {
    List<Zone> zones = new ArrayList<>();
    if (given instanceof List<?> list) {
      list.forEach(entry -> zones.add(readListed(key + "[" + zones.size() + "]", entry, warnings)));
    } else if (given instanceof Map<?, ?> map) {
      new TreeMap<>(map)
          .forEach(
              (name, entry) ->
                  zones.add(
                      read(
                          Optional.of(Values.name(name, () -> key)),
                          Values.entryOf(key, name),
                          entry,
                          warnings)));
    } else {
      throw Values.wrong(
          key, given, "a list such as ['Paris', 'Berlin'], or a map from names to its entries");
    }
    Set<String> names = new HashSet<>();
    for (Zone zone : zones) {
      if (zone.name.isPresent() && !names.add(zone.name.get())) {
        throw new BadInput(
            "Two entries of %s are named %s. Rename or merge them."
                .formatted(key, quote(zone.name.get())));
      }
    }
    return zones;
  }

  /** A map has no order, so in a list a terminal may state its name. */
  private static Zone readListed(String place, @Nullable Object given, Warnings warnings) {
    if (!(given instanceof Map<?, ?> named) || !named.containsKey(MEMBERS)) {
      return read(Optional.empty(), place, given, warnings);
    }
    Values.requireKeys(place, named, "name and members", NAME, MEMBERS);
    return read(
        Optional.of(Values.name(named.get(NAME), () -> place + "." + NAME)),
        place,
        named.get(MEMBERS),
        warnings);
  }

  /**
   * With an area or a property there is no node to take a name from, so it is like {@code
   * terminals[0]}.
   */
  private static Zone read(
      Optional<String> name, String place, @Nullable Object given, Warnings warnings) {
    List<?> entries = given instanceof List<?> list ? list : Collections.singletonList(given);
    List<Selector> members =
        entries.stream()
            .filter(entry -> entry instanceof NodeRef || !(entry instanceof ElementRef))
            .flatMap(entry -> Selector.read(place, entry, warnings).stream())
            .filter(Zone::mayHold)
            .toList();
    if (entries.isEmpty() || members.size() < entries.size()) {
      throw Values.wrong(
          place,
          given,
          "a node, its name or its element id; an area such as {within: 1500, of: point};"
              + " {property: …, values: […]}; or a list of one or more of these");
    }
    boolean onlyNodes =
        members.stream()
            .allMatch(
                member -> member instanceof Selector.Element || member instanceof Selector.ByName);
    return new Zone(onlyNodes ? name : name.or(() -> Optional.of(place)), members);
  }

  private static boolean mayHold(Selector member) {
    return !(member instanceof Selector.AtPoint
        || member instanceof Selector.Between
        || member instanceof Selector.NodeNamed);
  }

  /**
   * A map where that keeps the terminals' order, on which the parts' numbers and the choice among
   * equal cuts depend.
   */
  private static Object writeAll(List<Zone> zones) {
    List<String> names = zones.stream().flatMap(zone -> zone.name.stream()).toList();
    if (zones.isEmpty()
        || names.size() < zones.size()
        || !names.equals(names.stream().sorted().toList())) {
      return zones.stream().map(Zone::writeListed).toList();
    }
    Map<String, Object> byName = new LinkedHashMap<>();
    zones.forEach(zone -> byName.put(zone.name.orElseThrow(), zone.write()));
    return byName;
  }

  private Object writeListed() {
    if (name.isEmpty()) {
      return write();
    }
    Map<String, Object> named = new LinkedHashMap<>(Map.of(NAME, name.get()));
    named.put(MEMBERS, write());
    return named;
  }

  private Object write() {
    return Selector.LIST.write(members);
  }
}
