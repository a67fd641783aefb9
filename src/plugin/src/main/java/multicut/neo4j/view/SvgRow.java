package multicut.neo4j.view;

import java.util.List;
import org.neo4j.procedure.Description;

/** The columns of {@code multicut.svg}. */
public final class SvgRow {
  @Description("A picture, to be saved as an .svg file.")
  public final String svg;

  @Description("What the caller should know, as sentences.")
  public final List<String> warnings;

  SvgRow(String svg, List<String> warnings) {
    this.svg = svg;
    this.warnings = warnings;
  }
}
