package multicut.files;

import static multicut.model.BadInput.quote;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import multicut.graph.Positions;
import multicut.model.BadInput;
import org.jspecify.annotations.Nullable;
import org.locationtech.proj4j.BasicCoordinateTransform;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.CoordinateReferenceSystem;
import org.locationtech.proj4j.CoordinateTransform;
import org.locationtech.proj4j.Proj4jException;
import org.locationtech.proj4j.ProjCoordinate;

/** A coordinate system, and the way from it to longitude and latitude if it has one. */
public final class Coordinates {
  public static final Coordinates DEGREES = new Coordinates(true, null);
  public static final Coordinates CARTESIAN = new Coordinates(false, null);

  private static final Pattern WGS_84 =
      Pattern.compile("(?i)wgs[- ]?84|.*\\bCRS:?84h?|(.*epsg.*[:/])?4326");

  /** As in "3735", "EPSG:3735", "+init=epsg:3735" and "urn:ogc:def:crs:EPSG::3735". */
  private static final Pattern EPSG = Pattern.compile("(?i)(?:.*epsg.*[:/])?(\\d{4,6})");

  private final boolean geographic;
  private final @Nullable CoordinateTransform toDegrees;

  private Coordinates(boolean geographic, @Nullable CoordinateTransform toDegrees) {
    this.geographic = geographic;
    this.toDegrees = toDegrees;
  }

  /** The system that the user names, or else the one that a file declares. */
  public static Optional<Coordinates> stated(
      Reading reading, Optional<String> declared, String file) {
    return reading
        .crs()
        .map(name -> named(name, "--crs"))
        .or(() -> declared.map(name -> named(name, file)));
  }

  /** An EPSG code, a PROJ string, or "cartesian". {@code place} starts the error's message. */
  public static Coordinates named(String name, String place) {
    if (name.equalsIgnoreCase("cartesian")) {
      return CARTESIAN;
    }
    if (WGS_84.matcher(name).matches()) {
      return DEGREES;
    }
    Matcher code = EPSG.matcher(name);
    try {
      CRSFactory systems = new CRSFactory();
      CoordinateReferenceSystem system =
          code.matches()
              ? systems.createFromName("EPSG:" + code.group(1))
              : systems.createFromParameters(null, name);
      return new Coordinates(
          true,
          new BasicCoordinateTransform(
              system, systems.createFromParameters(null, "+proj=longlat +datum=WGS84")));
    } catch (Proj4jException | IllegalArgumentException | IllegalStateException unknown) {
      throw new BadInput(
          "%s: the projection %s is unknown. Give --crs with an EPSG code such as EPSG:25832, a PROJ string, or 'cartesian'."
              .formatted(place, quote(name)));
    }
  }

  /**
   * For coordinates of no stated system. They are degrees if they can be, unless they start near
   * the origin and are all positive, as a local grid's are.
   */
  public static Coordinates guess(double[] x, double[] y, String file, Reading reading) {
    DoubleSummaryStatistics east = Arrays.stream(x).filter(Double::isFinite).summaryStatistics();
    DoubleSummaryStatistics north = Arrays.stream(y).filter(Double::isFinite).summaryStatistics();
    double size = Math.hypot(east.getMax() - east.getMin(), north.getMax() - north.getMin());
    boolean fits =
        east.getMin() >= -180
            && east.getMax() <= 180
            && north.getMin() >= -90
            && north.getMax() <= 90;
    boolean isGrid =
        Math.min(east.getMin(), north.getMin()) >= 0
            && Math.max(east.getMin(), north.getMin()) < size / 2;
    if (!fits || isGrid) {
      return CARTESIAN;
    }
    reading.assume(
        file
            + " states no coordinate system, and is taken to be in degrees. If it is a plane, give --crs cartesian.");
    return DEGREES;
  }

  /** Converts the arrays in place. NaN stands for a missing position. */
  public Positions positions(double[] x, double[] y, IntFunction<String> place) {
    double[] point = new double[2];
    for (int at = 0; at < x.length; at++) {
      if (!Double.isNaN(x[at])) {
        int own = at;
        point[0] = x[at];
        point[1] = y[at];
        convert(point, () -> place.apply(own));
        x[at] = point[0];
        y[at] = point[1];
      }
    }
    return new Positions(x, y, geographic);
  }

  /** Converts x0, y0, x1, y1 and so on in place, and refuses a point that is not on the map. */
  public void convert(double[] line, Supplier<String> place) {
    for (int at = 0; at < line.length; at += 2) {
      double x = line[at];
      double y = line[at + 1];
      if (toDegrees != null && Double.isFinite(x + y)) {
        try {
          ProjCoordinate degrees =
              toDegrees.transform(new ProjCoordinate(x, y), new ProjCoordinate());
          line[at] = degrees.x;
          line[at + 1] = degrees.y;
        } catch (Proj4jException | IllegalStateException outside) {
          throw offTheMap(x, y, place);
        }
      }
      if (!Double.isFinite(line[at] + line[at + 1])
          || (geographic && (Math.abs(line[at]) > 180 || Math.abs(line[at + 1]) > 90))) {
        throw offTheMap(x, y, place);
      }
    }
  }

  private BadInput offTheMap(double x, double y, Supplier<String> place) {
    String fault =
        !geographic
            ? "is not finite"
            : toDegrees == null ? "is no longitude and latitude" : "lies outside its projection";
    return new BadInput(
        "%s: the point %s %s. Put x first, and name the projection with --crs, such as EPSG:25832 or 'cartesian'."
            .formatted(place.get(), Positions.describe(x, y), fault));
  }
}
