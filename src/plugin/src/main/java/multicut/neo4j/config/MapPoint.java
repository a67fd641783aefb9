package multicut.neo4j.config;

import java.util.List;
import java.util.stream.IntStream;
import multicut.model.Question;
import multicut.question.Location;
import org.neo4j.graphdb.spatial.CRS;
import org.neo4j.graphdb.spatial.Coordinate;
import org.neo4j.graphdb.spatial.Point;

/** A point as Cypher has it, in two dimensions. Neo4j's public API has no way to make one. */
public record MapPoint(double x, double y, boolean geographic) implements Point {
  /** Neo4j identifies a coordinate system by its URL. The URL is only compared, never opened. */
  private record ReferenceSystem(int code, String type, String table) implements CRS {
    @Override
    public int getCode() {
      return code;
    }

    @Override
    public String getType() {
      return type;
    }

    @Override
    public String getHref() {
      return "https://spatialreference.org/ref/" + table + "/" + code + "/";
    }
  }

  private static final CRS WGS_84 = new ReferenceSystem(4326, "wgs-84", "epsg");
  private static final CRS CARTESIAN = new ReferenceSystem(7203, "cartesian", "sr-org");

  /** The point's first two coordinates. Any height is dropped. */
  public static Location locationOf(Point point) {
    double[] coordinates = point.getCoordinate().getCoordinate();
    return new Location(
        coordinates[0], coordinates[1], point.getCRS().getType().startsWith("wgs-84"));
  }

  /** Turns x0, y0, x1, y1 and so on into points in the question's coordinate system. */
  public static List<Point> listOf(double[] line, Question question) {
    boolean geographic = question.joinedOn().map(map -> map.positions().geographic()).orElse(false);
    return IntStream.range(0, line.length / 2)
        .<Point>mapToObj(at -> new MapPoint(line[2 * at], line[2 * at + 1], geographic))
        .toList();
  }

  @Override
  public List<Coordinate> getCoordinates() {
    return List.of(new Coordinate(x, y));
  }

  @Override
  public CRS getCRS() {
    return geographic ? WGS_84 : CARTESIAN;
  }
}
