package multicut.neo4j.view;

import java.util.List;
import multicut.neo4j.config.Call;
import multicut.neo4j.read.Entities;
import multicut.pipeline.Drawing;
import org.neo4j.procedure.Description;

/** The columns of {@code multicut.embed} and its {@code stats} mode. */
public final class EmbedRow {
  @Description("Summed over components: plane 0, projective plane 1, torus and Klein bottle 2.")
  public final long eulerGenus;

  @Description("Whether the surface has two sides.")
  public final boolean orientable;

  @Description("Whether eulerGenus is 0.")
  public final boolean planar;

  @Description("The faces, each component on a surface of its own.")
  public final long faceCount;

  @Description("Where the embedding came from: rotation, coordinates, planarity or arbitrary.")
  public final String source;

  @Description("The nodes of the network.")
  public final long nodeCount;

  @Description("The relationships of the network.")
  public final long relationshipCount;

  @Description("What the caller should know, as sentences.")
  public final List<String> warnings;

  public EmbedRow(Call call, Entities entities, Drawing drawing) {
    eulerGenus = drawing.eulerGenus();
    orientable = drawing.embedding().isOrientable();
    planar = eulerGenus == 0;
    faceCount = drawing.faceCount();
    source = drawing.source().label();
    nodeCount = entities.vertexCount();
    relationshipCount = entities.edgeCount();
    warnings = call.warnings().toList();
  }
}
