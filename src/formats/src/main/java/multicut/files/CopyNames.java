package multicut.files;

import java.util.Set;
import multicut.source.StoredNames;

/**
 * The names under which {@code load} stores a file's network. A question uses them on the file too.
 */
public final class CopyNames {
  public static final String GEOMETRY = StoredNames.GEOMETRY;
  public static final String LOCATION = "location";
  public static final String ONE_WAY = "oneWay";

  /** The number of the node or the link in the file. It also marks what {@code load} has made. */
  public static final String ROW = "multicutRow";

  /** On a link that is a connector or a transfer, which of the two. */
  public static final String KIND = "multicutKind";

  /** On a link that is not the first street between its ends, its street's number. */
  public static final String STREET = "multicutStreet";

  /** The end of the centroids' label. */
  public static final String CENTROID = "Centroid";

  /** The label of the nodes that record what was loaded. */
  public static final String CATALOGUE = "MulticutLoad";

  /** The above, and those that the procedures read or write unasked. */
  private static final Set<String> TAKEN =
      Set.of(
          StoredNames.ID,
          StoredNames.NAME,
          StoredNames.TRIPS,
          GEOMETRY,
          LOCATION,
          ONE_WAY,
          ROW,
          KIND,
          STREET,
          "cut",
          "startRotation",
          "endRotation",
          "twisted");

  /** An extract's column that is "yes" on a bus route. */
  public static final String BUS = "bus";

  private CopyNames() {}

  /** The property that holds a column of the file. */
  public static String ofColumn(String column) {
    return TAKEN.contains(column) ? "file_" + column : column;
  }
}
