package multicut.cli.output;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import multicut.cli.question.FileQuestion;
import multicut.model.Answer;
import multicut.model.ChosenCut;
import multicut.model.Coverage;
import multicut.pipeline.Marking;
import multicut.render.Json;
import multicut.render.Svg;
import multicut.resources.Memory;

/**
 * One cut: a multicut, or the best that a budget buys.
 *
 * @param verdict a line on the cut, and then what is proven of it
 */
public record CutResult(
    FileQuestion asked,
    ChosenCut chosen,
    List<String> verdict,
    String summaryJson,
    boolean certified,
    List<String> warnings)
    implements Result {
  public static CutResult of(FileQuestion asked, Answer answer) {
    ChosenCut chosen = ChosenCut.of(answer);
    return new CutResult(
        asked,
        chosen,
        CutReport.verdict(asked, answer),
        CutJson.summary(answer) + CutJson.partCount(chosen),
        answer.certified(),
        answer.warnings());
  }

  public static CutResult of(FileQuestion asked, Coverage coverage) {
    ChosenCut chosen = Marking.chosen(asked.question(), coverage, Memory.unlimited());
    return new CutResult(
        asked,
        chosen,
        CutReport.verdict(asked, coverage),
        CutJson.summary(coverage) + CutJson.partCount(chosen),
        coverage.certified(),
        coverage.warnings());
  }

  @Override
  public List<String> report() {
    return CutReport.lines(asked, CutReport.items(asked, chosen), verdict);
  }

  @Override
  public String listJson() {
    return Json.member("cut", CutJson.items(asked, chosen));
  }

  @Override
  public String csv() throws IOException {
    return CutCsv.of(asked, chosen);
  }

  @Override
  public String svg(String credit) {
    return Svg.of(
        asked.mapOf(chosen),
        Stream.concat(verdict.stream(), Stream.of(credit).filter(text -> !text.isEmpty())).toList(),
        node ->
            Optional.of(asked.file().nodes().names().text(node)).filter(name -> !name.isEmpty()),
        asked.exits());
  }

  @Override
  public String mapJson() {
    return new MapData(asked, chosen).members()
        + Json.member("verdict", Json.list(verdict.stream().map(Json::text)));
  }
}
