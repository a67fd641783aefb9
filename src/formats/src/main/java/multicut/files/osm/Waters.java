package multicut.files.osm;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import multicut.files.Scenery;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.operation.linemerge.LineMerger;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;

/** The lakes, rivers and coasts of an extract, by which a reader finds the way on its map. */
final class Waters {
  /** About two metres. Finer bends would only make the map's file larger. */
  private static final double TOLERANCE = 2e-5;

  private static final GeometryFactory GEOMETRIES = new GeometryFactory();

  private Waters() {}

  static Scenery of(Extract extract) throws IOException {
    LineMerger shores = new LineMerger();
    List<double[]> lakes = new ArrayList<>();
    List<double[]> rivers = new ArrayList<>();
    for (Tagged.Line line : Tagged.in(extract, tags -> isArea(tags) || isLine(tags)).lines()) {
      if (line.points().length > 1) {
        LineString string = GEOMETRIES.createLineString(line.points());
        if (isLine(line.way().tags())) {
          rivers.add(simplified(string));
        } else if (line.isInRelation() && !string.isClosed()) {
          shores.add(string);
        } else {
          (string.isClosed() ? lakes : rivers).add(simplified(string));
        }
      }
    }
    // The ways of a relation close into rings, unless the extract clips them.
    for (Object merged : shores.getMergedLineStrings()) {
      LineString shore = (LineString) merged;
      (shore.isClosed() ? lakes : rivers).add(simplified(shore));
    }
    return new Scenery(lakes, rivers, List.of());
  }

  private static boolean isArea(Tags tags) {
    return tags.is(TagKey.NATURAL, "water") || tags.is(TagKey.WATERWAY, "riverbank");
  }

  private static boolean isLine(Tags tags) {
    return tags.is(TagKey.NATURAL, "coastline")
        || tags.is(TagKey.WATERWAY, "river")
        || tags.is(TagKey.WATERWAY, "canal");
  }

  private static double[] simplified(LineString line) {
    return Stream.of(DouglasPeuckerSimplifier.simplify(line, TOLERANCE).getCoordinates())
        .flatMapToDouble(point -> DoubleStream.of(point.x, point.y))
        .toArray();
  }
}
