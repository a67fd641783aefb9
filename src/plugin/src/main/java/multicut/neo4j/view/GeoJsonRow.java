package multicut.neo4j.view;

import java.util.List;
import org.neo4j.procedure.Description;

/** The columns of {@code multicut.geojson}. */
public final class GeoJsonRow {
  @Description("A feature collection, to be saved as a .geojson file.")
  public final String geojson;

  @Description("What the caller should know, as sentences.")
  public final List<String> warnings;

  GeoJsonRow(String geojson, List<String> warnings) {
    this.geojson = geojson;
    this.warnings = warnings;
  }
}
