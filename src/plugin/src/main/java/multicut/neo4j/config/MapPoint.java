package multicut.neo4j.config;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import multicut.graph.Positions;
import multicut.model.BadInput;
import multicut.model.Question;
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
  public static MapPoint of(Point point) {
    double[] coordinates = point.getCoordinate().getCoordinate();
    return new MapPoint(
        coordinates[0], coordinates[1], point.getCRS().getType().startsWith("wgs-84"));
  }

  /** Turns x0, y0, x1, y1 and so on into points in the question's coordinate system. */
  public static List<Point> listOf(double[] line, Question question) {
    boolean geographic = question.joinedOn().map(map -> map.positions().geographic()).orElse(false);
    return IntStream.range(0, line.length / 2)
        .<Point>mapToObj(at -> new MapPoint(line[2 * at], line[2 * at + 1], geographic))
        .toList();
  }

  /** Refuses a point in another coordinate system than the nodes. {@code place} names the point. */
  public void requireSystemOf(Positions nodes, Supplier<String> place) {
    if (geographic != nodes.geographic()) {
      throw new BadInput(
          place.get()
              + (geographic
                  ? " is WGS-84, but the nodes' positions are Cartesian. Use one system; if xProperty and"
                      + " yProperty are longitude and latitude, set crs to 'wgs-84'."
                  : " is Cartesian, but the nodes' positions are WGS-84. Give point({longitude: …, latitude: …})."));
    }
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
