package multicut.files;

import static multicut.model.BadInput.quote;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import multicut.files.crs.Conversion;
import multicut.files.crs.Unusable;
import multicut.graph.Positions;
import multicut.model.BadInput;
import org.jspecify.annotations.Nullable;

/** A coordinate system, and the way from it to longitude and latitude if it has one. */
public final class Coordinates {
  public static final Coordinates DEGREES = new Coordinates(true, null);
  public static final Coordinates CARTESIAN = new Coordinates(false, null);

  private final boolean geographic;
  private final @Nullable Conversion toDegrees;

  private Coordinates(boolean geographic, @Nullable Conversion toDegrees) {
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

  /**
   * An EPSG or ESRI code, a PROJ string, WKT, or "cartesian". {@code place} starts the error's
   * message.
   */
  public static Coordinates named(String name, String place) {
    String text = name.replace("\uFEFF", "").trim();
    try {
      return Conversion.of(text)
          .map(way -> way.changesNothing() ? DEGREES : new Coordinates(true, way))
          .orElse(CARTESIAN);
    } catch (Unusable refused) {
      String remedy =
          refused.knownToGdal()
              ? "Give --crs cartesian to work on a plane, or reproject the file: ogr2ogr%s -t_srs EPSG:4326 degrees.gpkg FILE"
                  .formatted(place.equals("--crs") ? " -s_srs SYSTEM" : "")
              : "Give --crs with an EPSG code such as EPSG:25832, a PROJ string, WKT, or 'cartesian'.";
      throw new BadInput(
          "%s: the coordinate system %s %s. %s"
              .formatted(place, quote(Conversion.nameOf(text)), refused.getMessage(), remedy));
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
        toDegrees.apply(line, at);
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
