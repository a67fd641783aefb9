package multicut.cli.output;

import com.google.gson.JsonObject;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import multicut.files.FileNetwork;
import multicut.geometry.Overlays;
import multicut.graph.Positions;
import multicut.render.Json;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.LinearComponentExtracter;

/**
 * Writes a network's lines for the map's scripts. A line is a list of whole numbers: x and y of its
 * first point, and then the steps to each next one. They count in units from a corner of the
 * network, which keeps the data small. The grid depends on the links alone, so all questions about
 * a network share it.
 */
final class MapGrid {

  /** About ten centimetres. */
  private static final double DEGREE_UNIT = 1e-6;

  /** A plane network is scaled to this size, which is the map's width in pixels at zoom 0. */
  private static final double PLANE_SIZE = 256;

  private static final double PLANE_STEPS = 1 << 24;

  private final Positions at;
  private final int[] links;
  private final Envelope extent;
  private final double unit;

  MapGrid(FileNetwork file) {
    at = file.nodes().positions().orElseThrow().unwrapped();
    int[] from = file.links().from();
    int[] to = file.links().to();
    links =
        IntStream.range(0, from.length)
            .filter(link -> at.has(from[link]) && at.has(to[link]))
            .toArray();
    extent = links.length == 0 ? Overlays.extentOf(at) : new Envelope();
    for (int link : links) {
      extent.expandToInclude(at.x()[from[link]], at.y()[from[link]]);
      extent.expandToInclude(at.x()[to[link]], at.y()[to[link]]);
    }
    unit =
        at.geographic()
            ? DEGREE_UNIT
            : (extent.maxExtent() > Double.MIN_NORMAL ? extent.maxExtent() : 1) / PLANE_STEPS;
  }

  /**
   * How the scripts get from whole numbers to the map, and from there to the network's own
   * coordinates.
   */
  JsonObject json() {
    JsonObject json = new JsonObject();
    json.addProperty("geographic", at.geographic());
    json.add("corner", Json.of(List.of(extent.getMinX(), extent.getMinY())));
    json.addProperty("unit", at.geographic() ? unit : PLANE_SIZE / PLANE_STEPS);
    json.addProperty("scale", at.geographic() ? 1 : unit * PLANE_STEPS / PLANE_SIZE);
    return json;
  }

  Positions positions() {
    return at;
  }

  /** Those with a position at both ends. The scripts know them by their places in this order. */
  IntStream links() {
    return IntStream.of(links);
  }

  /** Negative if the link is not drawn. */
  int placeOf(int link) {
    return Arrays.binarySearch(links, link);
  }

  long[] line(double... points) {
    long[] steps = new long[points.length];
    double middle = extent.centre().x;
    long[] previous = new long[2];
    for (int index = 0; index < points.length; index++) {
      double offset =
          index % 2 == 0
              ? at.unrolled(points[index], middle) - extent.getMinX()
              : points[index] - extent.getMinY();
      long whole = Math.round(offset / unit);
      steps[index] = whole - previous[index % 2];
      previous[index % 2] = whole;
    }
    return steps;
  }

  long[] points(int... nodes) {
    double[] points = new double[2 * nodes.length];
    Arrays.setAll(points, index -> (index % 2 == 0 ? at.x() : at.y())[nodes[index / 2]]);
    return line(points);
  }

  Stream<long[]> lines(Geometry geometry) {
    Geometry all = LinearComponentExtracter.getGeometry(geometry);
    return IntStream.range(0, all.getNumGeometries())
        .mapToObj(all::getGeometryN)
        .filter(part -> !part.isEmpty())
        .map(
            part ->
                line(
                    Stream.of(part.getCoordinates())
                        .flatMapToDouble(point -> DoubleStream.of(point.x, point.y))
                        .toArray()));
  }
}
