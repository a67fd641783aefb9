package multicut.cli.output;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import multicut.cli.output.Remarks.Remark;
import multicut.cli.question.NetworkQuestion;
import multicut.graph.BitSets;
import multicut.model.CutOff;
import multicut.render.Features.Feature;
import multicut.render.Highlight;
import multicut.render.Json;
import multicut.render.Verdict;
import multicut.whatif.Alternatives;
import org.jspecify.annotations.Nullable;

/** Cuts that differ, the best first. In tables and features, each row has the rank of its cut. */
public record AlternativesResult(List<CutResult> cuts, boolean certified, List<String> warnings)
    implements Result {
  private record Choice(
      String label,
      List<String> verdict,
      JsonElement cut,
      JsonElement borders,
      @Nullable JsonElement cutOff) {}

  public static <T> AlternativesResult of(Alternatives<T> found, Function<T, CutResult> resultOf) {
    List<CutResult> plain = found.cuts().stream().map(resultOf).toList();
    return new AlternativesResult(
        IntStream.range(0, plain.size())
            .mapToObj(at -> ranked(plain.get(at), at + 1, plain.get(0)))
            .toList(),
        found.certified(),
        plain.stream().flatMap(own -> own.warnings().stream()).distinct().toList());
  }

  private static CutResult ranked(CutResult cut, int rank, CutResult best) {
    BitSet ofBest = best.elements();
    BitSet own = cut.asked().question().membersOf(cut.chosen().cut(), cut.chosen().closed());
    List<Field> fields =
        List.of(Field.of("rank", rank), Field.of("cutWeight", cut.chosen().weight()));
    Remarks remarks =
        Remarks.onEach(
            cut.elements(),
            element -> new Remark(fields, ofBest.get(element) ? "" : "not in the best"));
    String shared =
        "It shares %d of its %d with the best."
            .formatted(BitSets.common(own, ofBest).cardinality(), own.cardinality());
    return cut.and(
        remarks,
        rank == 1 ? List.of() : List.of(shared),
        json -> json.addProperty("rank", rank),
        List.of());
  }

  private CutResult best() {
    return cuts.get(0);
  }

  @Override
  public List<String> report() {
    List<String> body = new ArrayList<>();
    for (int at = 0; at < cuts.size(); at++) {
      body.add("Alternative " + (at + 1));
      body.addAll(CutReport.items(cuts.get(at)));
      cuts.get(at).people().ifPresent(table -> body.addAll(table.lines()));
      body.addAll(cuts.get(at).verdict());
      body.add("");
    }
    return CutReport.lines(
        best().asked(),
        body.subList(0, body.size() - 1),
        List.of(
            Verdict.count(cuts.size(), "alternative")
                + ", of which any two share at most three quarters of their members."));
  }

  @Override
  public JsonObject summaryJson() {
    JsonObject json = new JsonObject();
    json.addProperty("certified", certified);
    return json;
  }

  @Override
  public void addListTo(JsonObject json) {
    JsonArray list = new JsonArray();
    for (CutResult cut : cuts) {
      JsonObject own = cut.summaryJson();
      cut.addListTo(own);
      list.add(own);
    }
    json.add("alternatives", list);
  }

  @Override
  public String csv() throws IOException {
    return CutCsv.of(best().asked(), cuts.stream().flatMap(CutResult::rows).toList());
  }

  /** The best, and where the others differ from it. */
  @Override
  public String svg(String credit) {
    BitSet others =
        BitSets.without(
            cuts.stream().map(CutResult::elements).reduce(new BitSet(), BitSets::union),
            best().elements());
    Remarks shown =
        new Remarks(
            Map.of(), new BitSet(), List.of(new Highlight(Highlight.Kind.OTHER_CUT, others)));
    return best().and(shown, List.of(), json -> {}, List.of()).svg(credit);
  }

  /**
   * Parts differ from cut to cut, so the network has one colour, and each choice brings its
   * borders.
   */
  @Override
  public MapAnswer onMap() {
    NetworkQuestion asked = best().asked();
    MapData shared = MapData.withNoCut(asked);
    JsonObject json = shared.json();
    List<Choice> choices = new ArrayList<>();
    for (CutResult cut : cuts) {
      MapData own = new MapData(asked, cut.map());
      choices.add(
          new Choice(
              (choices.size() + 1)
                  + cut.people()
                      .map(
                          table ->
                              ": "
                                  + Verdict.digits(
                                      table.cutOff().places().stream()
                                          .mapToDouble(CutOff.Place::people)
                                          .sum())
                                  + " people")
                      .orElse(": weight " + Verdict.digits(cut.chosen().weight())),
              cut.verdict(),
              own.items(cut.listed(), cut.remarks()),
              own.borders(),
              cut.people().map(table -> table.onMap(own)).orElse(null)));
    }
    json.add("choices", Json.of(choices));
    return new MapAnswer(json, shared::details);
  }

  /** The terminals come once. The network and the regions are those of the best. */
  @Override
  public Stream<Feature> features(boolean withNetwork, boolean withRegions) {
    return Stream.concat(
        best().features(withNetwork, withRegions),
        cuts.stream()
            .skip(1)
            .flatMap(cut -> cut.features(false, false))
            .filter(feature -> !feature.kind().equals("terminal")));
  }
}
