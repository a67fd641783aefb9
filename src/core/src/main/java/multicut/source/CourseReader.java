package multicut.source;

import com.carrotsearch.hppc.DoubleArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import multicut.geometry.GeometryText;
import multicut.graph.Positions;
import multicut.model.Courses;
import multicut.model.Geography;
import multicut.question.Keys;
import multicut.question.Location;
import multicut.question.Values;
import multicut.resources.Memory;
import org.jspecify.annotations.Nullable;

/**
 * Reads the course of each of a database's links in turn: the line that it follows on the map. A
 * link without {@code geometryProperty} is straight.
 */
public final class CourseReader {
  /** Memory for each point of a course, which is held twice: as read, and as fitted to its ends. */
  public static final int BYTES_PER_POINT = 32;

  /** Memory for the two arrays that hold a course. */
  public static final int BYTES_PER_COURSE = 48;

  private final Request request;
  private final Optional<Property> property;
  private final Memory.Lease lease;
  private final List<double[]> courses = new ArrayList<>();

  /** The first point seen in each coordinate system, with its edge. The key is true for WGS-84. */
  private final Map<Boolean, Map.Entry<Integer, Location>> firstInSystem = new TreeMap<>();

  /** Reads nothing unless courses are needed. */
  public CourseReader(Request request, boolean needed) {
    this.request = request;
    property =
        needed
            ? request
                .ofLinks(Keys.GEOMETRY, "geometry", Elements.Kind.VALUE)
                .or(() -> forLengths(request))
            : Optional.empty();
    lease = request.memory().lease(0);
  }

  private static Optional<Property> forLengths(Request request) {
    Elements links = request.source().links();
    return Optional.of(StoredNames.GEOMETRY)
        .filter(name -> request.keys().measuresOnMap() && links.propertyNames().contains(name))
        .map(name -> Property.of(links, "geometry", name, Elements.Kind.VALUE));
  }

  public void read(int edge) {
    if (property.isPresent()) {
      double[] course =
          courseOf(
              property.get().at(edge),
              property.get().place(edge),
              point -> firstInSystem.putIfAbsent(point.geographic(), Map.entry(edge, point)));
      lease.add(BYTES_PER_COURSE + (long) BYTES_PER_POINT * course.length / 2);
      courses.add(course);
    }
  }

  /**
   * A property's course as x0, y0, x1, y1 and so on, in the direction in which it is stored.
   *
   * @param seen is told of each point, if the course is a list
   */
  public static double[] courseOf(
      @Nullable Object value, Supplier<String> place, Consumer<Location> seen) {
    if (value == null || (value instanceof String text && text.isBlank())) {
      return Geography.STRAIGHT;
    }
    if (value instanceof String text) {
      return GeometryText.line(text, place);
    }
    if (!(value instanceof List<?> points)
        || !points.stream().allMatch(Location.class::isInstance)) {
      throw Values.wrong(place.get(), value, "a WKT line or a list of points");
    }
    DoubleArrayList line = new DoubleArrayList(2 * points.size());
    for (Object each : points) {
      Location point = (Location) each;
      seen.accept(point);
      line.add(point.x(), point.y());
    }
    return line.toArray();
  }

  /** Checks the courses against the nodes' positions, and returns each edge's inner points. */
  public double[][] bends(Positions at) {
    IntFunction<String> placeOfEdge = edge -> property.orElseThrow().place(edge).get();
    for (Map.Entry<Integer, Location> first : firstInSystem.values()) {
      first.getValue().requireSystemOf(at, () -> placeOfEdge.apply(first.getKey()));
    }
    if (property.isPresent()
        && request.keys().has(Keys.GEOMETRY)
        && courses.stream().allMatch(course -> course.length == 0)) {
      request.warnUnused(property.get(), "all are straight");
    }
    Courses fitted =
        Courses.fit(courses, request.source().from(), request.source().to(), at, placeOfEdge);
    fitted.warning().ifPresent(request.warnings());
    return fitted.bends();
  }
}
