package multicut.demo;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import multicut.demo.CsvNetwork.Place;
import multicut.model.BadInput;

/** Finds the places that the command line names as terminals. */
final class Zones {
  private Zones() {}

  /** The zone of each terminal place, by the place's id. */
  static Map<String, String> resolve(List<String> terminals, CsvNetwork network) {
    Map<String, String> zoneOfPlace = new HashMap<>();
    for (String terminal : terminals) {
      String[] sides = terminal.split("=", 2);
      for (String member : sides.length == 1 ? sides : sides[1].split(",", -1)) {
        String before = zoneOfPlace.put(find(Table.clean(member), network), sides[0]);
        if (before != null && !before.equals(sides[0])) {
          throw new BadInput(
              "'%s' is in both '%s' and '%s'. Zones must not overlap."
                  .formatted(member, before, sides[0]));
        }
      }
    }
    return zoneOfPlace;
  }

  private static String find(String idOrName, CsvNetwork network) {
    if (network.places().containsKey(idOrName)) {
      return idOrName;
    }
    List<Place> places = List.copyOf(network.places().values());
    List<String> ids =
        places.stream().filter(place -> place.name().equals(idOrName)).map(Place::id).toList();
    if (ids.isEmpty()) {
      throw BadInput.unknown("node", idOrName, places.stream().map(Place::name).toList());
    }
    if (ids.size() > 1) {
      throw new BadInput(
          "Several nodes are named '" + idOrName + "'. Give one of the ids " + ids + ".");
    }
    return ids.get(0);
  }
}
