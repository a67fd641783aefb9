package multicut.neo4j.view;

import java.util.List;
import java.util.stream.IntStream;
import multicut.model.Answer;
import multicut.neo4j.config.Call;
import multicut.neo4j.read.StoredNetwork;
import multicut.whatif.Sensitivity;
import multicut.whatif.Sensitivity.Spared;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Entity;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.neo4j.procedure.Description;

/**
 * The columns of {@code multicut.sensitivity}: a member of the cut, and the best cut that spares
 * it.
 */
public final class SensitivityRow {
  @Description("A relationship; null in the row of a node.")
  public final @Nullable Relationship relationship;

  @Description("A node; null in the row of a relationship.")
  public final @Nullable Node node;

  @Description("The own weight of the relationship or node.")
  public final double weight;

  @Description("The weight of the whole cut.")
  public final double cutWeight;

  @Description("Proven: no multicut weighs less.")
  public final double lowerBound;

  @Description(
      "The weight of the best cut found that spares it: Infinity if none can, null if time ran out first.")
  public final @Nullable Double weightWithout;

  @Description("Proven: no cut that spares it weighs less.")
  public final double lowerBoundWithout;

  @Description("Whether weightWithout is at most (1 + epsilon) times lowerBoundWithout.")
  public final boolean certified;

  @Description("Whether it is proven to be in every optimal cut.")
  public final boolean essential;

  @Description("The relationships and nodes that the cut without it adds.")
  public final List<Object> replacements;

  @Description("The other members that the cut without it does not need.")
  public final List<Object> released;

  @Description("What the caller should know about the run, as sentences.")
  public final List<String> warnings;

  public static List<SensitivityRow> listOf(Call call, StoredNetwork stored, Sensitivity found) {
    List<String> warnings = call.warnings().toList();
    return found.members().stream()
        .map(member -> new SensitivityRow(call, stored, found.answer(), member, warnings))
        .toList();
  }

  private SensitivityRow(
      Call call, StoredNetwork stored, Answer answer, Spared member, List<String> warnings) {
    Entity entity = stored.entity(member.element());
    relationship = entity instanceof Relationship link ? link : null;
    node = entity instanceof Node place ? place : null;
    weight = stored.question().weightOf(member.element());
    cutWeight = answer.cutWeight();
    lowerBound = answer.lowerBound();
    weightWithout = member.weight().isPresent() ? member.weight().getAsDouble() : null;
    lowerBoundWithout = member.lowerBound();
    certified = member.certified();
    essential = member.essential();
    replacements = RowLists.entities(call, stored, IntStream.of(member.replacements()));
    released = RowLists.entities(call, stored, IntStream.of(member.released()));
    this.warnings = warnings;
  }
}
