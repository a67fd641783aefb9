package multicut.files.gis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import multicut.files.Coordinates;
import multicut.files.Reading;
import multicut.files.columns.Attributes;
import multicut.files.columns.Cells;
import multicut.files.columns.Column;
import multicut.geometry.Overlays;
import multicut.geometry.Polygons;
import multicut.graph.Positions;
import multicut.model.Area;
import multicut.model.BadInput;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.impl.PackedCoordinateSequence;
import org.locationtech.jts.operation.polygonize.Polygonizer;
import org.locationtech.jts.operation.valid.TopologyValidationError;

/** A layer's polygons as named areas. Polygons of one name are one area. */
public final class ZoneLayer {
  private ZoneLayer() {}

  /**
   * The areas by name, in the layer's order.
   *
   * @param geographic whether the network is; if not, the polygons are taken to share its
   *     coordinates
   * @param reading its system also holds for a layer that states none
   */
  public static Map<String, Area.Figure> read(
      Layer layer, Optional<String> nameColumn, boolean geographic, Reading reading) {
    Attributes table = layer.table();
    Column names =
        nameColumn
            .or(() -> table.find("name", "zone", "zone_id", "id"))
            .map(table::column)
            .orElse(layer.ids());
    Coordinates system = layer.systemBeside(geographic, reading);
    Map<String, List<Geometry>> polygons = new LinkedHashMap<>();
    for (int index = 0; index < layer.geometries().size(); index++) {
      int feature = index;
      for (Polygon polygon : layer.polygonsOf(feature)) {
        String name = Cells.id(table.required(feature, nameColumn.orElse("name"), names));
        polygons
            .computeIfAbsent(name, absent -> new ArrayList<>())
            .add(converted(polygon, system, () -> table.place().apply(feature)));
      }
    }
    if (polygons.isEmpty()) {
      throw new BadInput(layer.file() + " holds no polygons.");
    }
    Map<String, Area.Figure> areas = new LinkedHashMap<>();
    polygons.forEach(
        (name, parts) -> areas.put(name, new Area.PolygonText(Overlays.union(parts).toText())));
    return areas;
  }

  /**
   * All of a layer as one area: its polygons, and what its lines enclose. Refuses a line that
   * encloses nothing.
   */
  public static Area.PolygonText outline(Layer layer, boolean geographic, Reading reading) {
    List<Polygon> drawn = new ArrayList<>();
    Polygonizer rings = new Polygonizer(true);
    for (int feature = 0; feature < layer.geometries().size(); feature++) {
      drawn.addAll(layer.polygonsOf(feature));
      layer.linesOf(feature).forEach(rings::add);
    }
    if (!rings.getDangles().isEmpty()
        || !rings.getCutEdges().isEmpty()
        || !rings.getInvalidRingLines().isEmpty()) {
      throw new BadInput(
          layer.file()
              + " has a line that does not close, or that crosses itself. Draw the cordon as a polygon, or as a line that ends where it starts.");
    }
    drawn.addAll(List.of(GeometryFactory.toPolygonArray(rings.getPolygons())));
    if (drawn.isEmpty()) {
      throw new BadInput(layer.file() + " holds no polygon and no closed line.");
    }
    Coordinates system = layer.systemBeside(geographic, reading);
    return new Area.PolygonText(
        Overlays.union(
                drawn.stream().<Geometry>map(own -> converted(own, system, layer::file)).toList())
            .toText());
  }

  static Polygon converted(Polygon polygon, Coordinates system, Supplier<String> place) {
    LinearRing[] holes = new LinearRing[polygon.getNumInteriorRing()];
    Arrays.setAll(holes, hole -> converted(polygon.getInteriorRingN(hole), system, place));
    Polygon moved =
        Layer.GEOMETRIES.createPolygon(converted(polygon.getExteriorRing(), system, place), holes);
    TopologyValidationError fault = Polygons.faultOf(moved).orElse(null);
    if (fault != null) {
      throw new BadInput(
          "%s: the polygon is invalid near %s (%s). Mend it in the GIS."
              .formatted(
                  place.get(),
                  Positions.describe(fault.getCoordinate().x, fault.getCoordinate().y),
                  fault.getMessage()));
    }
    return moved;
  }

  private static LinearRing converted(LinearRing ring, Coordinates system, Supplier<String> place) {
    double[] points = Layer.points(ring);
    system.convert(points, place);
    return Layer.GEOMETRIES.createLinearRing(new PackedCoordinateSequence.Double(points, 2, 0));
  }
}
