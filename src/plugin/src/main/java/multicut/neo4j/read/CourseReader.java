package multicut.neo4j.read;

import static multicut.model.BadInput.quote;

import com.carrotsearch.hppc.DoubleArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import multicut.geometry.GeometryText;
import multicut.graph.Positions;
import multicut.model.Courses;
import multicut.model.Geography;
import multicut.neo4j.config.Call;
import multicut.neo4j.config.CypherValues;
import multicut.neo4j.config.MapPoint;
import multicut.question.Keys;
import multicut.question.Location;
import multicut.question.Values;
import multicut.resources.Memory;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.spatial.Point;

/**
 * Reads the course of each relationship in turn: the line that it follows on the map. A
 * relationship without {@code geometryProperty} is straight.
 */
final class CourseReader {
  /** Memory for each point of a course, which is held twice: as read, and as fitted to its ends. */
  static final int BYTES_PER_POINT = 32;

  /** Memory for the two arrays that hold a course. */
  static final int BYTES_PER_COURSE = 48;

  private final Call call;
  private final Optional<String> property;
  private final Memory.Lease lease;
  private final List<double[]> courses = new ArrayList<>();

  /** The first point seen in each coordinate system, with its edge. The key is true for WGS-84. */
  private final Map<Boolean, Map.Entry<Integer, Location>> firstInSystem = new TreeMap<>();

  /** Reads nothing unless courses are needed. */
  CourseReader(Call call, boolean needed) {
    this.call = call;
    property = call.keys().find(Keys.GEOMETRY).filter(name -> needed);
    property.ifPresent(name -> call.requireProperty(Keys.GEOMETRY.name(), name));
    lease = call.memory().lease(0);
  }

  void read(Relationship relationship, int edge) {
    if (property.isPresent()) {
      double[] course = courseOf(relationship, edge);
      lease.add(BYTES_PER_COURSE + (long) BYTES_PER_POINT * course.length / 2);
      courses.add(course);
    }
  }

  /** The course as x0, y0, x1, y1 and so on, in the direction in which it is stored. */
  double[] courseOf(Relationship relationship, int edge) {
    Object value = property.map(name -> CypherValues.property(relationship, name)).orElse(null);
    if (value == null || (value instanceof String text && text.isBlank())) {
      return Geography.STRAIGHT;
    }
    if (value instanceof String text) {
      return GeometryText.line(text, () -> place(relationship));
    }
    if (!(value instanceof List<?> points) || !points.stream().allMatch(Point.class::isInstance)) {
      throw Values.wrong(place(relationship), value, "a WKT line or a list of points");
    }
    DoubleArrayList line = new DoubleArrayList(2 * points.size());
    for (Object each : points) {
      Location point = MapPoint.locationOf((Point) each);
      firstInSystem.putIfAbsent(point.geographic(), Map.entry(edge, point));
      line.add(point.x(), point.y());
    }
    return line.toArray();
  }

  /** Checks the courses against the nodes' positions, and returns each edge's inner points. */
  double[][] bends(Entities entities, Positions at) {
    IntFunction<String> placeOfEdge = edge -> place(entities.relationship(edge));
    for (Map.Entry<Integer, Location> first : firstInSystem.values()) {
      first.getValue().requireSystemOf(at, () -> placeOfEdge.apply(first.getKey()));
    }
    if (property.isPresent() && courses.stream().allMatch(course -> course.length == 0)) {
      call.warn(
          "No relationship of the network has %s, so all are straight."
              .formatted(quote(property.get())));
    }
    Courses fitted = Courses.fit(courses, entities.from(), entities.to(), at, placeOfEdge);
    fitted.warning().ifPresent(call::warn);
    return fitted.bends();
  }

  private String place(Relationship relationship) {
    return CypherValues.place("geometry", property.orElseThrow(), relationship).get();
  }
}
