package multicut.model;

/**
 * A terminal that is given as a part of the map.
 *
 * @param beyond false if the area is the figure, outline included; true if it is all that lies
 *     strictly outside the figure
 */
public record Area(Figure figure, boolean beyond) {
  /** A disc or a polygon. */
  public sealed interface Figure {}

  /** On longitude and latitude, the radius is in metres. */
  public record Disc(double x, double y, double radius) implements Figure {
    public static boolean isRadius(double value) {
      return Double.isFinite(value) && value > 0;
    }
  }

  /** One polygon or several, as WKT or GeoJSON. */
  public record PolygonText(String text) implements Figure {}
}
