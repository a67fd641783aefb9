package multicut.cli.question;

import com.carrotsearch.hppc.ObjectIntHashMap;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import multicut.files.CopyNames;
import multicut.files.FileNetwork.Nodes;
import multicut.question.Configuration;
import multicut.question.Key;
import multicut.question.Keys;
import multicut.question.NodeRef;
import multicut.question.Selector;
import multicut.question.WeightProperty;
import multicut.question.Zone;
import multicut.source.StoredNames;

/**
 * A question in words that mean the same on a file, on its copy and on a server: plain data, with
 * the properties' stored names, and with names and ids in place of nodes.
 */
public final class PortableQuestion {
  private final NetworkQuestion asked;
  private final Nodes nodes;

  /** For the names and ids of the terminals' nodes, how many nodes have each as their name. */
  private final ObjectIntHashMap<String> namesakes = new ObjectIntHashMap<>();

  private PortableQuestion(NetworkQuestion asked, IntStream named) {
    this.asked = asked;
    nodes = asked.file().nodes();
    named.forEach(
        node -> {
          namesakes.put(nodes.names().text(node), 0);
          namesakes.put(nodes.ids().text(node), 0);
        });
    IntStream.range(0, nodes.count())
        .mapToObj(nodes.names()::text)
        .filter(namesakes::containsKey)
        .forEach(name -> namesakes.addTo(name, 1));
  }

  public static Configuration ofServer(NetworkQuestion asked) {
    PortableQuestion portable =
        new PortableQuestion(
            asked,
            asked.keys().selectors(Selector.Element.class).mapToInt(own -> vertexOf(own, asked)));
    return asked
        .keys()
        .with(
            Keys.TERMINALS,
            asked
                .keys()
                .find(Keys.TERMINALS)
                .map(zones -> zones.stream().map(portable::inWords).toList()));
  }

  /** {@code centroidLabel} is the one that the file's copy has. */
  public static Configuration ofFile(NetworkQuestion asked, String centroidLabel) {
    Configuration keys = ofServer(asked);
    for (Key<String> column :
        List.of(
            Keys.NODE_WEIGHT,
            Keys.POPULATION,
            Keys.ROUTE_COST,
            Keys.LENGTH,
            Keys.START_ROTATION,
            Keys.END_ROTATION,
            Keys.TWIST)) {
      keys = keys.has(column) ? keys.with(column, CopyNames.ofColumn(keys.get(column))) : keys;
    }
    return keys.with(
            Keys.WEIGHT, asked.linkWeights().map(CopyNames::ofColumn).map(WeightProperty::named))
        .with(Keys.NO_THROUGH_LABEL, keys.find(Keys.NO_THROUGH_LABEL).map(any -> centroidLabel))
        .with(
            Keys.GEOMETRY,
            Optional.of(CopyNames.GEOMETRY).filter(any -> asked.file().links().hasBends()));
  }

  /** Selectors that pick just these nodes. */
  public static List<Selector> selectorsFor(int[] vertices, NetworkQuestion asked) {
    return new PortableQuestion(asked, IntStream.of(vertices)).selectorsFor(vertices, "");
  }

  private Zone inWords(Zone zone) {
    int[] own =
        zone.members(Selector.Element.class).mapToInt(member -> vertexOf(member, asked)).toArray();
    if (own.length == 0) {
      return zone;
    }
    List<Selector> members = new ArrayList<>(zone.members(Selector.InArea.class).toList());
    members.addAll(selectorsFor(own, zone.name().orElseThrow()));
    boolean namesItself =
        members.size() == 1
            && members.get(0) instanceof Selector.ByName word
            && zone.name().equals(Optional.of(word.text()))
            && !asked.keys().has(Keys.TERMINAL_PROPERTY);
    return new Zone(zone.name().filter(any -> !namesItself), members);
  }

  /**
   * One node goes by its name or its id if no other node could be meant, and best by that of its
   * terminal.
   */
  private List<Selector> selectorsFor(int[] vertices, String terminal) {
    String place = Keys.TERMINALS.name();
    List<String> ids = IntStream.of(vertices).mapToObj(nodes.ids()::text).toList();
    if (vertices.length == 1) {
      String name = nodes.names().text(vertices[0]);
      boolean idIsClear = namesakes.get(ids.get(0)) == 0;
      if (!name.isEmpty()
          && namesakes.get(name) == 1
          && !(idIsClear && ids.get(0).equals(terminal))) {
        return List.of(new Selector.ByName(place, name));
      }
      if (idIsClear) {
        return List.of(new Selector.ByName(place, ids.get(0)));
      }
    }
    return asked.source().nodeWithId(ids.get(0)).isPresent()
        ? ids.stream().<Selector>map(elementId -> new Selector.ByName(place, elementId)).toList()
        : List.of(new Selector.ByProperty(place, StoredNames.ID, ids));
  }

  private static int vertexOf(Selector.Element member, NetworkQuestion asked) {
    return asked.source().vertexOf((NodeRef) member.element(), Keys.TERMINALS);
  }
}
