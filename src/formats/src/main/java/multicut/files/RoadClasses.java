package multicut.files;

import java.util.List;

/** Values of OpenStreetMap's tags, which other files and copies keep in their columns. */
public final class RoadClasses {
  /** Of the tag highway. */
  public static final List<String> MAIN =
      List.of(
          "motorway",
          "motorway_link",
          "trunk",
          "trunk_link",
          "primary",
          "primary_link",
          "secondary",
          "secondary_link",
          "tertiary",
          "tertiary_link");

  /**
   * Of the tag service: ways that lead to a door or a parking space, and that nobody cuts through.
   */
  public static final List<String> NO_THROUGH_SERVICE = List.of("driveway", "parking_aisle");

  private RoadClasses() {}

  /** How much a map makes of a road: from 0 for a service road to 3 for a trunk road. */
  public static int rankOf(String highway) {
    return switch (highway) {
      case "motorway", "trunk", "primary" -> 3;
      case "service", "track", "ferry" -> 0;
      default -> MAIN.contains(highway) ? 2 : 1;
    };
  }
}
