package multicut.cli.workbench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static multicut.model.BadInput.quote;

import com.google.gson.JsonElement;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import multicut.cli.database.CypherCall;
import multicut.cli.database.Schema;
import multicut.cli.output.CutJson;
import multicut.cli.output.CutResult;
import multicut.cli.output.HtmlMap;
import multicut.cli.output.Inquiry;
import multicut.cli.output.Output;
import multicut.cli.output.Result;
import multicut.cli.question.NetworkQuestion;
import multicut.cli.question.QuestionFile;
import multicut.cli.question.QuestionFlags;
import multicut.files.columns.Numerals;
import multicut.model.BadInput;
import multicut.question.Configuration;
import multicut.question.Conflicts;
import multicut.question.Keys;
import multicut.question.Spelling;
import multicut.question.Warnings;
import multicut.render.Json;

/** A question with its result, in each form that the page can take away. */
record Answered(
    long turn,
    QuestionFlags flags,
    OpenNetwork.Asked asked,
    Inquiry inquiry,
    Result result,
    List<String> warnings,
    CutJson.Times times,
    HtmlMap map) {

  /** What {@code solve --json} prints. */
  private static final String SUMMARY = "summary.json";

  /** Not every shell takes a longer word. */
  private static final int MOST_INLINE = 8000;

  private record Texts(String json, String cypher, String command) {}

  /** The names of the files that it can be written as. */
  List<String> exports() {
    return Stream.concat(outputs().map(Output::usualName), Stream.of(SUMMARY)).toList();
  }

  byte[] export(String name, boolean withNetwork, boolean withRegions) throws IOException {
    NetworkQuestion question = asked.question();
    if (name.equals(SUMMARY)) {
      return CutJson.of(question, result, times, warnings).getBytes(UTF_8);
    }
    Output output =
        outputs()
            .filter(own -> own.usualName().equals(name))
            .findFirst()
            .orElseThrow(() -> BadInput.unknown("export", name, exports()));
    boolean hasFeatures = output == Output.GEOJSON || output == Output.GEOPACKAGE;
    Conflicts.refuse(question.keys().with(Keys.INCLUDE_REGIONS, withRegions && hasFeatures));
    return output.of(
        new Output.Contents(question, result, warnings, map, withNetwork, withRegions));
  }

  private Stream<Output> outputs() {
    return Stream.of(Output.values()).filter(output -> output.fits(result));
  }

  boolean isWritable() {
    return asked.marker().isPresent() && result instanceof CutResult;
  }

  /** Returns what was done, in words. */
  String writeMarkers() throws IOException {
    if (!isWritable()) {
      throw new BadInput("Only one cut can be marked, and only on a database.");
    }
    asked.marker().orElseThrow().write(((CutResult) result).chosen());
    return "Set the markers " + quote(asked.question().keys().get(Keys.WRITE)) + ".";
  }

  /** The question as JSON, as Cypher and as a command line. */
  JsonElement texts() {
    Configuration keys = CypherCall.portable(flags.origin(), asked.question());
    return Json.of(new Texts(QuestionFile.text(keys), cypher(keys), command(keys)));
  }

  private String cypher(Configuration portable) {
    String procedure =
        switch (inquiry) {
          case CUT -> portable.has(Keys.BUDGET) ? "cover" : "approximate";
          case PROOF -> "certificate";
          case SENSITIVITY -> "sensitivity";
          case ALTERNATIVES -> "alternatives";
          case CURVE -> "cover.curve";
        };
    Configuration keys =
        flags.origin().isServer()
            ? portable
            : CypherCall.onCopy(
                    asked.question(),
                    Schema.forFile(flags.origin().file()),
                    Optional.empty(),
                    new Warnings(Spelling.KEYS))
                .keys();
    return CypherCall.parameter(keys) + ";\nCALL multicut." + procedure + "($q);";
  }

  private String command(Configuration keys) {
    String json = Json.text(QuestionFile.json(keys));
    boolean isShort = json.length() <= MOST_INLINE;
    List<String> words = new ArrayList<>(List.of("java", "-jar", "multicut-cli.jar", "solve"));
    words.addAll(flags.networkWords());
    words.addAll(List.of("--question", isShort ? json : "question.json"));
    words.addAll(
        switch (inquiry) {
          case CUT -> List.of();
          case PROOF -> List.of("--certificate", Output.CERTIFICATE.usualName());
          case SENSITIVITY -> List.of("--sensitivity");
          case ALTERNATIVES -> List.of("--alternatives", Numerals.plain(keys.get(Keys.COUNT)));
          case CURVE -> List.of("--curve");
        });
    return words.stream().map(Answered::forShell).collect(Collectors.joining(" "))
        + (isShort ? "" : " # after Save");
  }

  /** Between single quotes, a POSIX shell takes everything as text. */
  private static String forShell(String word) {
    return word.matches("[\\w./:=,+-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
  }
}
