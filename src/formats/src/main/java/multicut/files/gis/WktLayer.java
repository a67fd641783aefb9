package multicut.files.gis;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import multicut.files.Reading;
import multicut.files.Reading.Role;
import multicut.files.columns.Attributes;
import multicut.files.columns.Column;
import multicut.files.tables.Heading;
import multicut.files.tables.Table;
import multicut.files.tables.TableNetwork;
import multicut.geometry.GeometryText;
import org.locationtech.jts.geom.Geometry;

/** Reads a table with a column of WKT as a layer. */
public final class WktLayer {
  private WktLayer() {}

  /** The table must have a column of geometries. */
  public static Layer read(Table table, Reading reading) throws IOException {
    Attributes rows = table.rows();
    String name = Heading.of(Role.GEOMETRY, reading).in(rows).orElseThrow();
    Column texts = rows.column(name);
    List<Geometry> geometries =
        IntStream.range(0, rows.rowCount())
            .mapToObj(
                row ->
                    texts.text(row).isEmpty()
                        ? Layer.GEOMETRIES.createGeometryCollection()
                        : GeometryText.parse(
                            texts.text(row),
                            () -> rows.place().apply(row) + ": the geometry",
                            "Give WKT such as 'LINESTRING (0 0, 2 1)'."))
            .toList();
    return new Layer(
        table.name(),
        table.format() + " with WKT",
        geometries,
        TableNetwork.linkIds(rows),
        rows.without(name),
        Optional.empty());
  }
}
