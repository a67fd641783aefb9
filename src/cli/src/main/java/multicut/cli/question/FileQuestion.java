package multicut.cli.question;

import java.util.Optional;
import multicut.files.FileNetwork;
import multicut.files.LinkKind;
import multicut.files.columns.Numerals;
import multicut.model.ChosenCut;
import multicut.model.Geography;
import multicut.model.Question;
import multicut.pipeline.Marking;
import multicut.render.CutMap;
import multicut.resources.Memory;

/**
 * A question about a file's network. The question's vertices and edges are the file's nodes and
 * links, under the same numbers.
 *
 * @param neverCut the kind of the links that weigh infinity whatever their column says
 * @param geography with the terminals' areas; absent if no node has a position
 */
public record FileQuestion(
    FileNetwork file,
    Question question,
    ChosenTerminals chosen,
    WeightColumn linkWeights,
    WeightColumn nodeWeights,
    Optional<LinkKind> neverCut,
    Optional<Geography> geography) {

  /** What a map of the cut shows. The network must have positions. */
  public CutMap mapOf(ChosenCut shown) {
    Geography places = geography.orElseThrow();
    Marking marking = Marking.of(question, shown.cut(), shown.closed(), Memory.unlimited());
    return new CutMap(
        question, places, marking.drawnOn(places), shown.cut(), shown.closed(), shown.parts());
  }

  /** The nodes at which a road leaves the map. */
  public int[] exits() {
    return file.exits().stream().toArray();
  }

  /** A link's own weight, exactly. */
  public String weightOfLink(int link) {
    return Numerals.plain(question.network().weights().asGiven(link));
  }

  public String weightOfNode(int node) {
    return Numerals.plain(question.rules().vertexWeights().asGiven(node));
  }
}
