package multicut.files.osm;

import java.util.List;
import java.util.Set;
import multicut.files.Reading.Mode;
import multicut.files.RoadClasses;
import multicut.files.columns.Cells;

/** What OpenStreetMap's tags say of where a car or a train can go. A route in doubt is open. */
final class Tagging {
  private static final Set<String> MAIN_ROADS = Set.copyOf(RoadClasses.MAIN);

  private static final Set<String> LOCAL_ROADS =
      Set.of("unclassified", "residential", "living_street", "service", "road");

  private static final Set<String> TRACKS =
      Set.of("rail", "light_rail", "subway", "tram", "narrow_gauge");

  /** The most specific first. */
  private static final List<TagKey> CAR_ACCESS =
      List.of(TagKey.MOTORCAR, TagKey.MOTOR_VEHICLE, TagKey.VEHICLE, TagKey.ACCESS);

  private static final Set<String> NO_ENTRY =
      Set.of("no", "private", "agricultural", "forestry", "emergency", "military", "psv", "bus");

  /** Barriers that are built to stop cars, unlike gates. */
  private static final Set<String> SOLID_BARRIERS =
      Set.of(
          "bollard",
          "block",
          "planter",
          "jersey_barrier",
          "bus_trap",
          "sump_buster",
          "cycle_barrier",
          "kissing_gate",
          "stile",
          "turnstile");

  /** The directions that are open, relative to the order of a way's nodes. */
  enum Travel {
    FORWARD,
    BACKWARD,
    BOTH,
    NONE
  }

  private enum Access {
    CLOSED,
    GRANTED,
    UNSTATED
  }

  private Tagging() {}

  /** Whether a way is of a class that the mode uses, open or not. */
  static boolean isOfMode(Tags way, Mode mode) {
    return mode == Mode.RAIL
        ? TRACKS.contains(way.get(TagKey.RAILWAY))
        : isRoad(way) || isFerry(way);
  }

  /** Whether a way of the mode is open to it. */
  static boolean isOpen(Tags way, Mode mode) {
    if (mode == Mode.RAIL) {
      return true;
    }
    Access access = access(way);
    if (access == Access.CLOSED || travel(way, mode) == Travel.NONE) {
      return false;
    }
    // A ferry that names only people on foot or on bicycles is for those.
    return isRoad(way)
        ? !(way.is(TagKey.HIGHWAY, "service") && way.is(TagKey.SERVICE, "emergency_access"))
        : access == Access.GRANTED || !(way.has(TagKey.FOOT) || way.has(TagKey.BICYCLE));
  }

  static boolean isRoad(Tags way) {
    return (isMainRoad(way) || LOCAL_ROADS.contains(way.get(TagKey.HIGHWAY)))
        && !way.is(TagKey.AREA, "yes");
  }

  static boolean isMainRoad(Tags way) {
    return MAIN_ROADS.contains(way.get(TagKey.HIGHWAY));
  }

  static boolean isBusRoute(Tags relation) {
    return relation.is(TagKey.ROUTE, "bus") || relation.is(TagKey.ROUTE, "trolleybus");
  }

  static Travel travel(Tags way, Mode mode) {
    if (mode == Mode.RAIL) {
      return oneWay(way.get(TagKey.ONEWAY), way);
    }
    Travel signed =
        oneWay(
            way.get(
                way.has(TagKey.ONEWAY_MOTOR_VEHICLE) ? TagKey.ONEWAY_MOTOR_VEHICLE : TagKey.ONEWAY),
            way);
    boolean forward = signed != Travel.BACKWARD && !way.is(TagKey.MOTOR_VEHICLE_FORWARD, "no");
    boolean backward = signed != Travel.FORWARD && !way.is(TagKey.MOTOR_VEHICLE_BACKWARD, "no");
    if (forward) {
      return backward ? Travel.BOTH : Travel.FORWARD;
    }
    return backward ? Travel.BACKWARD : Travel.NONE;
  }

  /** Whether a node stops the mode: a barrier on a road, or a flat crossing of tracks. */
  static boolean isObstacle(Tags node, Mode mode) {
    if (mode == Mode.RAIL) {
      return node.is(TagKey.RAILWAY, "railway_crossing");
    }
    if (!node.has(TagKey.BARRIER) || node.is(TagKey.BARRIER, "no")) {
      return false;
    }
    Access access = access(node);
    boolean isSolid =
        SOLID_BARRIERS.contains(node.get(TagKey.BARRIER)) && !node.is(TagKey.BOLLARD, "rising");
    return access == Access.CLOSED
        || node.is(TagKey.LOCKED, "yes")
        || (isSolid && access != Access.GRANTED);
  }

  private static boolean isFerry(Tags way) {
    return way.is(TagKey.ROUTE, "ferry");
  }

  private static Travel oneWay(String value, Tags way) {
    boolean isImplied =
        way.is(TagKey.JUNCTION, "roundabout")
            || way.is(TagKey.JUNCTION, "circular")
            || way.is(TagKey.HIGHWAY, "motorway");
    return switch (value) {
      case "yes", "true", "1" -> Travel.FORWARD;
      case "-1", "reverse" -> Travel.BACKWARD;
      case "" -> isImplied ? Travel.FORWARD : Travel.BOTH;
      default -> Travel.BOTH;
    };
  }

  private static Access access(Tags tags) {
    for (TagKey key : CAR_ACCESS) {
      if (tags.has(key)) {
        return NO_ENTRY.containsAll(Cells.members(tags.get(key))) ? Access.CLOSED : Access.GRANTED;
      }
    }
    return Access.UNSTATED;
  }
}
