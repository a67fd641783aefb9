package multicut.cli.question;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import multicut.files.FileNetwork;
import multicut.files.FileSource;
import multicut.files.columns.Numerals;
import multicut.model.BadInput;
import multicut.model.ChosenCut;
import multicut.model.Geography;
import multicut.model.Question;
import multicut.pipeline.Drawing.Hints;
import multicut.pipeline.Marking;
import multicut.question.Configuration;
import multicut.question.Keys;
import multicut.question.Warnings;
import multicut.question.WeightProperty;
import multicut.render.CutMap;
import multicut.resources.Memory;
import multicut.source.Request;
import multicut.source.Resolved;
import multicut.source.RotationReader;
import multicut.source.Workspace;
import multicut.surface.Embedding;

/**
 * A question about a file's network. The question's vertices and edges are the file's nodes and
 * links, under the same numbers.
 *
 * @param standIns by the name of a place, the node nearest to it, where that alone is a terminal
 */
public record FileQuestion(
    FileSource source, Workspace workspace, Resolved resolved, Map<String, Integer> standIns) {
  public FileNetwork file() {
    return source.file();
  }

  public Configuration keys() {
    return resolved.keys();
  }

  public Question question() {
    return resolved.question();
  }

  /** Absent if no node has a position. */
  public Optional<Geography> geography() {
    return resolved.geography();
  }

  /** The column that weighs the links, if they may be cut and do not all weigh 1. */
  public Optional<String> linkWeights() {
    return keys()
        .find(Keys.WEIGHT)
        .flatMap(WeightProperty::ofAll)
        .filter(any -> question().rules().cutsEdges());
  }

  public Optional<String> nodeWeights() {
    return keys().find(Keys.NODE_WEIGHT);
  }

  /** The positions if all nodes have one, and the embedding in these columns if any are named. */
  public Hints hints(List<String> rotationColumns, Warnings warnings) {
    return new Hints(
        Optional.of(rotationColumns)
            .filter(names -> !names.isEmpty())
            .map(names -> embedding(names, warnings)),
        () ->
            file()
                .nodes()
                .positions()
                .filter(at -> IntStream.range(0, at.x().length).allMatch(at::has)));
  }

  private Embedding embedding(List<String> columns, Warnings warnings) {
    if (columns.size() < 2 || columns.size() > 3) {
      throw new BadInput("--rotation names " + columns + ". Give START,END or START,END,TWIST.");
    }
    RotationReader reader =
        new RotationReader(new Request(keys(), source, Memory.unlimited(), warnings), columns);
    source.scan(reader::read);
    return reader
        .require()
        .orElseThrow(() -> new BadInput("The columns of --rotation are empty. Fill them in."));
  }

  /** What a map of the cut shows. The network must have positions. */
  public CutMap mapOf(ChosenCut shown) {
    Geography places = geography().orElseThrow();
    Marking marking = workspace.marking(resolved, shown);
    return new CutMap(
        question(), places, marking.drawnOn(places), shown.cut(), shown.closed(), shown.parts());
  }

  /** The nodes at which a road leaves the map. */
  public int[] exits() {
    return file().exits().stream().toArray();
  }

  /** A link's own weight, exactly. */
  public String weightOfLink(int link) {
    return Numerals.plain(question().network().weights().asGiven(link));
  }

  public String weightOfNode(int node) {
    return Numerals.plain(question().rules().vertexWeights().asGiven(node));
  }
}
