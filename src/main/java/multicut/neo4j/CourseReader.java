package multicut.neo4j;

import static multicut.model.BadInput.quote;

import com.carrotsearch.hppc.DoubleArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import multicut.geometry.GeometryText;
import multicut.graph.Memory;
import multicut.graph.Positions;
import multicut.model.Courses;
import multicut.model.Geography;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.spatial.Point;

/**
 * Reads the course of each relationship in turn. One without {@code geometryProperty} is straight.
 */
final class CourseReader {
  /** A course as read and as kept, for each of its points and for its two arrays. */
  static final int BYTES_PER_POINT = 32;

  static final int BYTES_PER_COURSE = 48;

  private final Call call;
  private final Optional<String> property;
  private final Memory.Lease lease;
  private final List<double[]> courses = new ArrayList<>();

  /** For WGS-84 and for Cartesian points, the first edge with one, and that point. */
  private final Map<Boolean, Map.Entry<Integer, MapPoint>> firstInSystem = new TreeMap<>();

  /** Reads nothing unless courses are needed. */
  CourseReader(Call call, boolean needed) {
    this.call = call;
    property = call.configuration().geography().geometryProperty().filter(name -> needed);
    property.ifPresent(name -> call.requireProperty("geometryProperty", name));
    lease = call.memory().lease(0);
  }

  void read(Relationship relationship, int edge) {
    if (property.isPresent()) {
      double[] course = courseOf(relationship, edge);
      lease.add(BYTES_PER_COURSE + (long) BYTES_PER_POINT * course.length / 2);
      courses.add(course);
    }
  }

  /** As x0, y0, x1, y1 and so on, in the direction in which it is stored. */
  double[] courseOf(Relationship relationship, int edge) {
    Object value = property.map(name -> relationship.getProperty(name, null)).orElse(null);
    if (value == null || (value instanceof String text && text.isBlank())) {
      return Geography.STRAIGHT;
    }
    if (value instanceof String text) {
      return GeometryText.line(text, () -> place(relationship));
    }
    List<?> points = Values.asList(value);
    if (points == null || !points.stream().allMatch(Point.class::isInstance)) {
      throw Values.wrong(place(relationship), value, "a WKT line or a list of points");
    }
    DoubleArrayList line = new DoubleArrayList(2 * points.size());
    for (Object each : points) {
      MapPoint point = MapPoint.of((Point) each);
      firstInSystem.putIfAbsent(point.geographic(), Map.entry(edge, point));
      line.add(point.x(), point.y());
    }
    return line.toArray();
  }

  /** The bends of each edge, once the courses have been checked against the nodes. */
  double[][] bends(Entities entities, Positions at) {
    firstInSystem
        .values()
        .forEach(
            first ->
                first
                    .getValue()
                    .requireSystemOf(at, () -> place(entities.relationship(first.getKey()))));
    if (property.isPresent() && courses.stream().allMatch(course -> course.length == 0)) {
      call.warnings()
          .add(
              "No relationship of the network has %s, so all are straight."
                  .formatted(quote(property.get())));
    }
    Courses fitted =
        Courses.fit(
            courses,
            entities.from(),
            entities.to(),
            at,
            edge -> place(entities.relationship(edge)));
    fitted.warning().ifPresent(call.warnings()::add);
    return fitted.bends();
  }

  private String place(Relationship relationship) {
    return "The geometry " + quote(property.orElseThrow()) + " of " + Values.describe(relationship);
  }
}
