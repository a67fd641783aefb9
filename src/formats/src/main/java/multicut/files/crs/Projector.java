package multicut.files.crs;

import static java.util.Map.entry;

import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.locationtech.proj4j.Proj4jException;
import org.locationtech.proj4j.ProjCoordinate;
import org.locationtech.proj4j.Registry;
import org.locationtech.proj4j.proj.Projection;

/**
 * Projects with Proj4J. That library skips parameters and has wrong formulas, so only what the
 * benchmark "coordinates" has found right is let through.
 */
final class Projector {
  /** What each method takes besides the false origin and the central meridian. */
  private static final Map<String, Set<String>> PARAMETERS =
      Map.ofEntries(
          entry("aea", Set.of("lat_0", "lat_1", "lat_2")),
          entry("aeqd", Set.of("lat_0")),
          entry("cass", Set.of("lat_0")),
          entry("cea", Set.of("lat_ts")),
          entry("gnom", Set.of("lat_0")),
          entry("krovak", Set.of("lat_0", "k", "alpha")),
          entry("laea", Set.of("lat_0")),
          entry("lcc", Set.of("lat_0", "lat_1", "lat_2", "k")),
          entry("merc", Set.of("lat_ts", "k")),
          entry("nzmg", Set.of("lat_0")),
          entry("omerc", Set.of("lat_0", "k", "alpha", "gamma", "no_uoff")),
          entry("somerc", Set.of("lat_0", "k")),
          entry("stere", Set.of("lat_0", "lat_ts", "k")),
          entry("sterea", Set.of("lat_0", "k")),
          entry("tmerc", Set.of("lat_0", "k")));

  /** These take nothing more. */
  private static final Set<String> WORLD_MAPS =
      Set.of(
          "crast", "eck1", "eck2", "eck4", "eck5", "eck6", "eqc", "gall", "mbtfpq", "moll",
          "qua_aut", "robin", "wag4", "wag5");

  /** These too, but Proj4J has them only for a sphere. */
  private static final Set<String> SPHERICAL = Set.of("mill", "poly", "sinu");

  /** The radius of a sphere that is projected in place of the ellipsoid is "R". */
  private static final Set<String> COMMON = Set.of("x_0", "y_0", "lon_0", "R");

  static final double KROVAK_AZIMUTH = 30.28813975;
  private static final double ROUND_TRIP_METRES = 1;

  private final Projection projection;
  private final double falseEasting;
  private final double falseNorthing;

  Projector(Grid grid, Figure figure) {
    requireSupported(grid, figure);
    double radius = grid.get("R");
    try {
      projection = projection(grid, radius == 0 ? figure : new Figure(radius, radius));
      // Proj4J misplaces the centre of an oblique Mercator whose grid is turned.
      ProjCoordinate origin = new ProjCoordinate(0, 0);
      if (grid.method().equals("omerc") && grid.get("no_uoff") == 0) {
        projection.project(new ProjCoordinate(grid.get("lon_0"), grid.get("lat_0")), origin);
      }
      falseEasting = grid.get("x_0") - origin.x;
      falseNorthing = grid.get("y_0") - origin.y;
    } catch (Proj4jException impossible) {
      throw Unusable.unsupported("these parameters for '" + grid.method() + "'");
    }
  }

  private static void requireSupported(Grid grid, Figure figure) {
    boolean isPlain =
        WORLD_MAPS.contains(grid.method())
            || (SPHERICAL.contains(grid.method()) && figure.isSphere());
    Set<String> taken = isPlain ? Set.of() : PARAMETERS.get(grid.method());
    if (taken == null) {
      throw Unusable.unsupported("the projection '" + grid.method() + "'");
    }
    for (String name : new TreeSet<>(grid.numbers().keySet())) {
      if (!taken.contains(name) && !COMMON.contains(name) && grid.get(name) != Grid.neutral(name)) {
        throw Unusable.unsupported("the parameter '" + name + "' for '" + grid.method() + "'");
      }
    }
    if (grid.method().equals("krovak") && Math.abs(grid.get("alpha") - KROVAK_AZIMUTH) > 1e-4) {
      throw Unusable.unsupported("another azimuth than Krovak's");
    }
    if (grid.method().equals("nzmg") && !figure.isNear(Figure.flattened(6378388, 297))) {
      throw Unusable.unsupported("another ellipsoid than that of New Zealand's grid");
    }
  }

  private static Projection projection(Grid grid, Figure figure) {
    String method = grid.method();
    Projection projection =
        new Registry()
            .getProjection(method.equals("tmerc") && !figure.isSphere() ? "etmerc" : method);
    projection.setEllipsoid(figure.ellipsoid());
    projection.setFalseEasting(0);
    projection.setFalseNorthing(0);
    projection.setProjectionLongitudeDegrees(grid.get("lon_0"));
    projection.setProjectionLatitudeDegrees(grid.get("lat_0"));
    projection.setScaleFactor(grid.get("k"));
    projection.setTrueScaleLatitudeDegrees(grid.get("lat_ts"));
    // Proj4J takes a second parallel of 0 for none.
    boolean swaps = grid.get("lat_2") == 0;
    projection.setProjectionLatitude1Degrees(grid.get(swaps ? "lat_2" : "lat_1"));
    projection.setProjectionLatitude2Degrees(grid.get(swaps ? "lat_1" : "lat_2"));
    if (method.equals("merc") && grid.get("lat_ts") != 0) {
      double latitude = Math.toRadians(grid.get("lat_ts"));
      double flattened = figure.minor() / figure.major() * Math.tan(latitude);
      projection.setScaleFactor(1 / Math.hypot(1, flattened));
    } else if (method.equals("stere")) {
      projection.setTrueScaleLatitudeDegrees(grid.numbers().getOrDefault("lat_ts", 90.0));
      if (grid.get("lat_0") == 0) {
        // Proj4J's case for the equator is wrong, so the centre moves by a centimetre.
        projection.setProjectionLatitudeDegrees(1e-7);
      }
    } else if (method.equals("omerc")) {
      projection.setLonCDegrees(grid.get("lon_0"));
      projection.setAlphaDegrees(grid.get("alpha"));
      projection.setGammaDegrees(grid.numbers().getOrDefault("gamma", grid.get("alpha")));
      projection.setNoUoff(true);
    }
    projection.initialize();
    return projection;
  }

  /** From degrees to metres, in place. NaN if the point has no image. */
  void project(ProjCoordinate point) {
    try {
      ProjCoordinate image = projection.project(point, new ProjCoordinate());
      point.setValue(image.x + falseEasting, image.y + falseNorthing);
    } catch (Proj4jException outside) {
      point.setValue(Double.NaN, Double.NaN);
    }
  }

  /** From metres to degrees, in place. NaN unless the result projects back to the point. */
  void unproject(ProjCoordinate point) {
    ProjCoordinate image = new ProjCoordinate(point.x - falseEasting, point.y - falseNorthing);
    try {
      projection.inverseProject(image, point);
      ProjCoordinate again = projection.project(point, new ProjCoordinate());
      if (!(Math.abs(again.x - image.x) + Math.abs(again.y - image.y) < ROUND_TRIP_METRES)) {
        point.setValue(Double.NaN, Double.NaN);
      }
    } catch (Proj4jException outside) {
      point.setValue(Double.NaN, Double.NaN);
    }
  }
}
