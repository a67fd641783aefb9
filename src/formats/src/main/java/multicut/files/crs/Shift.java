package multicut.files.crs;

import java.util.Arrays;
import java.util.function.Consumer;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.proj4j.ProjCoordinate;
import org.locationtech.proj4j.datum.GeocentricConverter;

/**
 * One way from a datum to WGS 84.
 *
 * @param box west, south, east and north of where it holds
 * @param accuracy in metres, or negative if it is unknown
 * @param helmert the seven numbers of {@code +towgs84}, or none to take the degrees as they are
 * @param offsets seconds that are then added to longitude and latitude
 */
record Shift(double[] box, double accuracy, double[] helmert, double[] offsets, boolean offshore) {
  private static final double[] WORLD = {-180, -90, 180, 90};

  /** From three or seven numbers. */
  static Shift everywhere(double[] toWgs84) {
    if (toWgs84.length != 3 && toWgs84.length != 7) {
      throw Unusable.wrong("needs 3 or 7 numbers for its shift to WGS 84");
    }
    return new Shift(WORLD, 0, Arrays.copyOf(toWgs84, 7), new double[2], false);
  }

  /** The box, in two halves if it crosses the date line. */
  Envelope[] areas() {
    return box[0] <= box[2]
        ? new Envelope[] {new Envelope(box[0], box[2], box[1], box[3])}
        : new Envelope[] {
          new Envelope(box[0], 180, box[1], box[3]), new Envelope(-180, box[2], box[1], box[3])
        };
  }

  boolean holdsEverywhere() {
    return Arrays.equals(box, WORLD);
  }

  /** Whether a point stays where it is. */
  boolean isIdle(Figure from) {
    return offsets[0] == 0 && offsets[1] == 0 && keepsDegrees(from);
  }

  private boolean keepsDegrees(Figure from) {
    return helmert.length == 0
        || (from.isNear(Figure.WGS_84) && Arrays.stream(helmert).allMatch(number -> number == 0));
  }

  /** Moves a point in degrees from Greenwich, in place. */
  Consumer<ProjCoordinate> from(Figure figure) {
    Consumer<ProjCoordinate> offset =
        point -> point.setValue(point.x + offsets[0] / 3600, point.y + offsets[1] / 3600);
    return keepsDegrees(figure) ? offset : throughTheCentre(figure).andThen(offset);
  }

  private Consumer<ProjCoordinate> throughTheCentre(Figure figure) {
    var datum =
        new org.locationtech.proj4j.datum.Datum("", helmert.clone(), null, figure.ellipsoid(), "");
    GeocentricConverter before = new GeocentricConverter(figure.ellipsoid());
    GeocentricConverter after = new GeocentricConverter(Figure.WGS_84.ellipsoid());
    return point -> {
      point.setValue(Math.toRadians(point.x), Math.toRadians(point.y), 0);
      before.convertGeodeticToGeocentric(point);
      datum.transformFromGeocentricToWgs84(point);
      after.convertGeocentricToGeodetic(point);
      point.setValue(Math.toDegrees(point.x), Math.toDegrees(point.y));
    };
  }
}
