package multicut.files.crs;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.proj4j.ProjCoordinate;

/** The way from a coordinate system to WGS 84, as PROJ takes it when it has no grids. */
public final class Conversion {
  /** As in "3735", "EPSG:3735", "EPSG:25832+5783" and "urn:ogc:def:crs:EPSG::3735". */
  private static final Pattern CODE =
      Pattern.compile("(?i)(?:(?:.*(epsg|esri)).*[:/])?(\\d{4,6})(?:\\+\\d{4,6})?");

  private static final Pattern WGS_84 = Pattern.compile("(?i)wgs[- ]?84|.*\\bCRS:?84h?");

  /** The last is what ArcGIS writes for no system. */
  private static final Pattern PLANE =
      Pattern.compile("(?i)cartesian|undefined|\\{B286C06B-0879-11D2-AACA-00C04FA33C20}");

  private static final int STEPS_ALONG_A_SIDE = 20;

  /** A shift, and the box around its area in the grid's metres or degrees. */
  private record Choice(Shift shift, Envelope box, Consumer<ProjCoordinate> move) {}

  private final Grid grid;
  private final Datum datum;
  private final @Nullable Projector projector;
  private final List<Choice> choices = new ArrayList<>();

  Conversion(Grid grid, Datum datum) {
    this.grid = grid;
    this.datum = datum;
    if (grid.method().equals(Grid.UNPROJECTED) && !grid.numbers().isEmpty()) {
      throw Unusable.unsupported("parameters without a projection");
    }
    projector = grid.method().equals(Grid.UNPROJECTED) ? null : new Projector(grid, datum.figure());
    for (Shift shift : datum.shifts()) {
      for (Envelope area : shift.areas()) {
        choices.add(new Choice(shift, boxAround(area), shift.from(datum.figure())));
      }
    }
  }

  /**
   * From an EPSG or ESRI code, a PROJ string or WKT. Empty for a plane that is nowhere on the
   * Earth.
   *
   * @throws Unusable if the text is none of these, or cannot be converted as PROJ does it
   */
  public static Optional<Conversion> of(String text) {
    if (PLANE.matcher(text).matches()) {
      return Optional.empty();
    }
    if (Wkt.startsIn(text)) {
      return WktSystem.read(Wkt.parse(text));
    }
    if (text.contains("=") || text.startsWith("{")) {
      return Optional.of(ProjString.read(text));
    }
    if (WGS_84.matcher(text).matches()) {
      return Optional.of(new Conversion(Grid.DEGREES, Datum.WGS_84));
    }
    Catalogue.Entry entry = entryOf(text);
    return Optional.of(new Conversion(ProjString.gridOf(entry.projection()), entry.datum()));
  }

  /** What a message calls the system: WKT by its own name, and anything else as it is. */
  public static String nameOf(String text) {
    Matcher name = Pattern.compile("\"([^\"]+)\"").matcher(text);
    return Wkt.startsIn(text) && name.find() ? name.group(1) : text;
  }

  static Catalogue.Entry entryOf(String spelling) {
    Matcher code = CODE.matcher(spelling);
    if (!code.matches()) {
      throw Unusable.wrong("is unknown");
    }
    return Catalogue.entry("esri".equalsIgnoreCase(code.group(1)), code.group(2))
        .orElseThrow(() -> Unusable.wrong("is unknown"));
  }

  /** Whether x and y are longitude and latitude as they stand. */
  public boolean changesNothing() {
    return grid.isNear(Grid.DEGREES) && datum.meridian() == 0 && !datum.isShifted();
  }

  /** Converts the x and y at this index in place. A point that is not on the map becomes NaN. */
  public void apply(double[] line, int at) {
    double east = along('e', 'w', line, at);
    double north = along('n', 's', line, at);
    ProjCoordinate point = new ProjCoordinate(east, north);
    if (projector != null) {
      projector.unproject(point);
    }
    if (!(Math.abs(point.x) <= 360 && Math.abs(point.y) <= 90)) {
      line[at] = line[at + 1] = Double.NaN;
      return;
    }
    point.x = Math.IEEEremainder(point.x + datum.meridian(), 360);
    if (!choices.isEmpty()) {
      choose(east, north).move.accept(point);
    }
    line[at] = Math.IEEEremainder(point.x, 360);
    line[at + 1] = point.y;
  }

  private double along(char forward, char backward, double[] line, int at) {
    int axis = grid.axes().indexOf(forward);
    return grid.unit() * (axis >= 0 ? line[at + axis] : -line[at + grid.axes().indexOf(backward)]);
  }

  /** PROJ's rule: the most accurate shift whose box holds the point, and else the first. */
  private Choice choose(double east, double north) {
    Choice best = null;
    for (Choice choice : choices) {
      Shift shift = choice.shift;
      if ((shift.holdsEverywhere() || choice.box.contains(east, north))
          && (best == null
              || (shift.accuracy() >= 0
                  && shift.accuracy() < best.shift.accuracy()
                  && !shift.offshore()))) {
        best = choice;
      }
    }
    return best == null ? choices.get(0) : best;
  }

  private Envelope boxAround(Envelope area) {
    Envelope box = new Envelope();
    for (int step = 0; step <= STEPS_ALONG_A_SIDE; step++) {
      double longitude = area.getMinX() + area.getWidth() * step / STEPS_ALONG_A_SIDE;
      double latitude = area.getMinY() + area.getHeight() * step / STEPS_ALONG_A_SIDE;
      include(box, longitude, area.getMinY());
      include(box, longitude, area.getMaxY());
      include(box, area.getMinX(), latitude);
      include(box, area.getMaxX(), latitude);
    }
    return box;
  }

  private void include(Envelope box, double longitude, double latitude) {
    ProjCoordinate point =
        new ProjCoordinate(Math.IEEEremainder(longitude - datum.meridian(), 360), latitude);
    if (projector != null) {
      projector.project(point);
    }
    if (Double.isFinite(point.x + point.y)) {
      box.expandToInclude(point.x, point.y);
    }
  }
}
