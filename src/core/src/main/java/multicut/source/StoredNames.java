package multicut.source;

/** The properties that mean something in any database, and that a file's network has too. */
public final class StoredNames {
  public static final String NAME = "name";

  /** A second name, such as the id in the file that was loaded. */
  public static final String ID = "id";

  /**
   * The weight of a trip that {@code load} has stored. Such a link is no road, unless its type is
   * named.
   */
  public static final String TRIPS = "multicutTrips";

  /**
   * A link's course. Lengths on the map follow it unasked, since straight ones would be too short.
   */
  public static final String GEOMETRY = "geometry";

  private StoredNames() {}
}
