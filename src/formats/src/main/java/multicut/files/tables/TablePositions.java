package multicut.files.tables;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import multicut.files.Coordinates;
import multicut.files.Reading;
import multicut.files.Reading.Role;
import multicut.files.columns.Attributes;
import multicut.files.columns.NumberColumn;
import multicut.graph.Positions;
import multicut.model.Courses;

/**
 * Where the rows of a node table and a link table lie. A node with no coordinates of its own takes
 * those of a line that ends at it.
 *
 * @param system the one that the file's coordinates were in
 */
public record TablePositions(Optional<Positions> positions, double[][] bends, Coordinates system) {
  static TablePositions read(
      String file,
      Attributes nodes,
      TableNetwork.LinkTable given,
      int[] from,
      int[] to,
      Optional<String> declaredCrs,
      Reading reading) {
    Optional<String> xName = Heading.of(Role.X, reading).in(nodes);
    double[] x = coordinates(nodes, xName);
    double[] y = coordinates(nodes, Heading.of(Role.Y, reading).in(nodes));
    for (int node = 0; node < x.length; node++) {
      if (Double.isNaN(x[node]) != Double.isNaN(y[node])) {
        throw nodes.error(node, "a position needs an x and a y. Give both or neither.");
      }
    }
    Attributes links = given.table();
    List<double[]> courses = given.courses();
    for (int link = 0; link < courses.size(); link++) {
      double[] course = courses.get(link);
      for (int end = 0; end < 2 && course.length > 0; end++) {
        int node = (end == 0 ? from : to)[link];
        if (Double.isNaN(x[node])) {
          x[node] = course[end * (course.length - 2)];
          y[node] = course[end * (course.length - 2) + 1];
        }
      }
    }
    if (Arrays.stream(x).allMatch(Double::isNaN)) {
      return new TablePositions(Optional.empty(), new double[0][], Coordinates.CARTESIAN);
    }
    boolean namedAsDegrees = xName.filter(name -> name.matches("(?i)lon.*|lng")).isPresent();
    Coordinates system =
        Coordinates.stated(reading, declaredCrs, file)
            .orElseGet(
                () ->
                    namedAsDegrees ? Coordinates.DEGREES : Coordinates.guess(x, y, file, reading));
    Positions at = system.positions(x, y, nodes.place());
    for (int link = 0; link < courses.size(); link++) {
      int own = link;
      system.convert(courses.get(link), () -> links.place().apply(own));
    }
    Courses fitted =
        Courses.fit(courses, from, to, at, link -> links.place().apply(link) + ": the line");
    fitted.warning().ifPresent(reading.notes());
    return new TablePositions(Optional.of(at), fitted.bends(), system);
  }

  /** NaN where a cell is empty. */
  public static double[] coordinates(Attributes nodes, Optional<String> name) {
    Optional<NumberColumn> column = name.map(own -> new NumberColumn(nodes, own));
    return IntStream.range(0, nodes.rowCount())
        .mapToDouble(
            node -> column.map(own -> own.at(node)).map(Number::doubleValue).orElse(Double.NaN))
        .toArray();
  }
}
