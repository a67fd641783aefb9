package multicut.geometry;

import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import multicut.graph.Footprint;
import multicut.graph.Partition;
import multicut.graph.Positions;
import multicut.model.BadInput;
import multicut.model.Geography;
import multicut.model.Terminals;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;

/**
 * Divides the map into regions, one for each part with a terminal. {@link Sketch} triangulates the
 * network, {@link RegionLabels} gives each point a region, and {@link Borders} traces the polygons.
 *
 * <p>Invariant: a region holds its part's nodes, and none of another region's part. If crossings
 * are joined, it also holds its part's areas, and no uncut piece crosses its border.
 *
 * <p>Longitudes are those of {@link Positions#unwrapped}, so they may lie past 180°.
 *
 * @param polygons by part; a part with no position has none
 * @param window the outline of all regions together
 */
public record Regions(Map<Integer, Geometry> polygons, Geometry window) {
  /**
   * Memory for each piece and each vertex of the drawn network: the sheet, its triangles and
   * labels.
   */
  public static final Footprint FOOTPRINT = new Footprint(60, 260);

  /** A distance too small to see, as a share of the window's size. */
  private static final double HAIR = 1e-6;

  /** Whether the coordinates can be squared and multiplied without overflow or underflow. */
  public static boolean canDraw(Positions positions) {
    Envelope box = Overlays.extentOf(positions);
    double size = box.getDiameter() + box.centre().distance(new Coordinate());
    return size == 0 || (size > 1e-50 && size < 1e50);
  }

  /**
   * Finds the regions of a cut. At least one vertex must have a position.
   *
   * @param gone the pieces of the cut edges
   * @param gates those of them at which a cordon crosses, if that is known
   * @param joinedOn the map on which the network was joined, if it was
   */
  public static Regions of(
      DrawnNetwork drawn, BitSet gone, BitSet gates, Optional<Geography> joinedOn) {
    if (!canDraw(drawn.positions())) {
      throw new BadInput(
          "The coordinates are too large or too small to draw regions. Scale them to between 1e-50 and 1e50.");
    }
    Terminals terminals = drawn.network().terminals();
    Partition parts = drawn.network().partsWithout(gone);
    Sketch sketch = new Sketch(drawn);
    Map<Integer, Geometry> solids =
        joinedOn.map(map -> Areas.of(map, terminals).polygons(sketch.window())).orElse(Map.of());
    solids.forEach(
        (terminal, solid) -> sketch.addOutline(solid, terminals.zones().get(terminal)[0]));
    Sheet sheet = sketch.triangulate(gone, joinedOn.isPresent());
    int[] label = RegionLabels.of(drawn, gone, gates, parts, sheet);
    Regions regions = new Regions(Borders.polygons(sheet, label), sketch.window());
    regions.trimToWindow();
    solids.forEach(
        (terminal, solid) -> regions.claim(solid, parts.of(terminals.zones().get(terminal)[0])));
    regions.holdHiddenNodes(sheet, label, drawn, parts);
    return regions;
  }

  /** The lines between regions, once from each side. */
  public List<Geometry> borders() {
    Geometry inner = window.buffer(-hair());
    PreparedGeometry indexed = PreparedGeometryFactory.prepare(inner);
    return polygons.values().stream()
        .map(Geometry::getBoundary)
        .map(rings -> indexed.covers(rings) ? rings : Overlays.intersection(rings, inner))
        .toList();
  }

  private void trimToWindow() {
    PreparedGeometry indexed = PreparedGeometryFactory.prepare(window);
    polygons.replaceAll(
        (part, polygon) ->
            indexed.covers(polygon)
                ? polygon
                : Overlays.polygonsIn(Overlays.intersection(polygon, window)));
  }

  /**
   * Moves an area's polygon wholly into its owner's region. Only the owner's lines run through the
   * area, so no other region loses a line.
   */
  private void claim(Geometry solid, int owner) {
    Sides outline = Sides.of(solid);
    polygons.replaceAll(
        (part, polygon) ->
            part != owner
                    && polygon.getEnvelopeInternal().intersects(solid.getEnvelopeInternal())
                    && Polygons.sharedPoint(Sides.of(polygon), outline).isPresent()
                ? Overlays.polygonsIn(Overlays.difference(polygon, solid))
                : polygon);
    add(owner, solid);
  }

  /**
   * Adds a tiny polygon around each node that its own region misses. This happens if crossings are
   * ignored and nodes of two parts lie at one point, or if rounding has left a region empty.
   */
  private void holdHiddenNodes(Sheet sheet, int[] label, DrawnNetwork drawn, Partition parts) {
    Map<Integer, Set<Coordinate>> hidden = new TreeMap<>();
    for (int vertex : drawn.vertexOfNode()) {
      Geometry own = polygons.get(label[vertex]);
      boolean isHidden =
          label[sheet.site()[vertex]] != label[vertex] || (own != null && own.isEmpty());
      if (label[vertex] == parts.of(vertex) && isHidden) {
        hidden
            .computeIfAbsent(label[vertex], absent -> new LinkedHashSet<>())
            .add(sheet.at(vertex));
      }
    }
    hidden.forEach(
        (part, points) ->
            add(
                part,
                Overlays.FACTORY
                    .createMultiPointFromCoords(points.toArray(Coordinate[]::new))
                    .buffer(hair(), 1)));
  }

  private void add(int part, Geometry more) {
    polygons.merge(part, more, (own, added) -> Overlays.polygonsIn(Overlays.union(own, added)));
  }

  private double hair() {
    return HAIR * window.getEnvelopeInternal().getDiameter();
  }
}
