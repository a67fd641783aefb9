package multicut.cli.output;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import multicut.cli.output.Remarks.Remark;
import multicut.cli.question.NetworkQuestion;
import multicut.files.columns.Numerals;
import multicut.graph.BitSets;
import multicut.model.Answer;
import multicut.model.ChosenCut;
import multicut.model.Decimals;
import multicut.model.WeightedPairs;
import multicut.proof.Certificate;
import multicut.question.Keys;
import multicut.question.Spelling;
import multicut.question.Warnings;
import multicut.render.Highlight;
import multicut.render.Json;
import multicut.render.Verdict;
import multicut.resources.Memory;
import multicut.source.Resolved;
import multicut.whatif.Interception;
import multicut.whatif.Sensitivity;
import multicut.whatif.Sensitivity.Spared;

/**
 * Adds to a cut what the question has asked about it: its trips, the drawn cordon, and what each
 * member is worth.
 */
public final class Findings {
  private Findings() {}

  /**
   * With what the keys {@code mainRoads}, {@code facilities}, {@code cordon} and {@code
   * routeCostProperty} ask for.
   */
  static CutResult completing(CutResult bare) {
    CutResult plain =
        Filters.of(bare)
            .map(Filters::completed)
            .or(() -> bare.people().map(table -> table.addTo(bare)))
            .orElse(bare);
    Resolved asked = plain.asked().resolved();
    CutResult result = asked.drawn().map(drawn -> beside(drawn.crossed(), plain)).orElse(plain);
    Warnings warnings = new Warnings(Spelling.FLAGS);
    return asked
        .interception(plain.chosen().cut(), plain.chosen().closed(), Memory.unlimited(), warnings)
        .map(routes -> withTrips(routes, result, warnings.toList()))
        .orElse(result);
  }

  private static CutResult beside(ChosenCut drawn, CutResult result) {
    NetworkQuestion asked = result.asked();
    int[] crossed = drawn.cut().stream().toArray();
    int[] forbidden =
        IntStream.of(crossed).filter(asked.question().network().weights()::isInfinite).toArray();
    List<String> lines = new ArrayList<>();
    lines.add(
        "As drawn: %s of weight %s, of which the cut keeps %d."
            .formatted(
                Verdict.count(crossed.length, "link"),
                Verdict.digits(drawn.weight()),
                BitSets.common(drawn.cut(), result.chosen().cut()).cardinality()));
    if (forbidden.length > 0) {
      lines.add("It crosses what cannot be cut: " + Remarks.named(asked, forbidden) + ".");
    }
    Remarks remarks =
        Remarks.onEach(
            result.elements(),
            link ->
                new Remark(
                    List.of(Field.of("asDrawn", drawn.cut().get(link))),
                    drawn.cut().get(link) ? "as drawn" : ""));
    return result.and(
        remarks,
        lines,
        json -> {
          json.add("drawnWeight", Json.of(drawn.weight()));
          json.add(
              "drawnRelationships",
              Json.of(
                  IntStream.of(crossed)
                      .mapToObj(
                          link -> CutJson.row(asked, drawn, CutItem.of(asked, link, Remarks.NONE)))
                      .toList()));
        },
        List.of());
  }

  private static CutResult withTrips(Interception routes, CutResult result, List<String> warnings) {
    WeightedPairs pairs = result.asked().question().network().terminals().weightedPairs();
    double total = pairs.weights().roundedSum(IntStream.range(0, pairs.count()));
    Remarks remarks =
        Remarks.onEach(
            result.elements(),
            element ->
                new Remark(
                    List.of(Field.of("trips", routes.weightAt(element))),
                    Verdict.digits(routes.weightAt(element)) + " trips"));
    return result.and(
        remarks,
        List.of(Verdict.onInterception(routes.weight(), total)),
        json -> json.add("interceptedWeight", Json.of(routes.weight())),
        warnings);
  }

  static CutResult proven(CutResult result, Certificate certificate) {
    Remarks routes =
        new Remarks(
            Map.of(),
            new BitSet(),
            List.of(new Highlight(Highlight.Kind.PROOF, certificate.routes())));
    String line =
        (result.asked().keys().has(Keys.BUDGET)
                ? "The certificate proves that the budget separates at most %s."
                : "The certificate proves that no cut weighs less than %s.")
            .formatted(Verdict.digits(certificate.bound()));
    return result
        .and(
            routes,
            List.of(line),
            json -> json.add("provenBound", Json.of(certificate.bound())),
            certificate.warning().stream().toList())
        .withCertificate(certificate.text());
  }

  public static CutResult of(NetworkQuestion asked, Sensitivity found) {
    Map<Integer, Remark> remarks = new HashMap<>();
    found
        .members()
        .forEach(member -> remarks.put(member.element(), remark(asked, found.answer(), member)));
    BitSet essential =
        BitSets.of(found.members().stream().filter(Spared::essential).mapToInt(Spared::element));
    String line =
        "Proven to be in every optimal cut: %d of %d."
            .formatted(essential.cardinality(), found.members().size());
    return CutResult.of(asked, found.answer())
        .and(
            new Remarks(
                remarks, new BitSet(), List.of(new Highlight(Highlight.Kind.ESSENTIAL, essential))),
            List.of(line),
            json -> json.addProperty("certified", found.certified()),
            found.warnings())
        .certifiedIf(found.certified());
  }

  private static Remark remark(NetworkQuestion asked, Answer answer, Spared member) {
    List<Field> fields =
        List.of(
            Field.ofNumber(
                "weightWithout",
                member.weight().isPresent() ? Numerals.plain(member.weight().getAsDouble()) : ""),
            Field.of("lowerBoundWithout", member.lowerBound()),
            Field.of("essential", member.essential()),
            Field.ofElements("replacements", asked, member.replacements()),
            Field.ofElements("released", asked, member.released()));
    return new Remark(fields, note(asked, answer, member), member.replacements());
  }

  private static String note(NetworkQuestion asked, Answer answer, Spared member) {
    if (member.weight().isEmpty()) {
      return "not reached in time";
    }
    double without = member.weight().getAsDouble();
    if (Double.isInfinite(without)) {
      return "cannot be spared";
    }
    // As decimals, so that 0.3 less 0.1 is 0.2.
    double extra = Decimals.of(without).subtract(Decimals.of(answer.cutWeight())).doubleValue();
    boolean isExact = member.lowerBound() * (1 + Verdict.ROUNDING) >= without;
    String cost =
        extra <= 0
            ? "free to spare"
            : (isExact ? "" : "at most ") + "+" + Verdict.digits(extra) + " to spare";
    return cost
        + (member.replacements().length == 0
            ? ""
            : ", by cutting " + Remarks.named(asked, member.replacements()));
  }
}
