package multicut.cli.output;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import multicut.cli.output.Remarks.Remark;
import multicut.cli.question.NetworkQuestion;
import multicut.graph.BitSets;
import multicut.graph.Demands;
import multicut.model.Answer;
import multicut.model.Budget;
import multicut.model.ChosenCut;
import multicut.model.Separation;
import multicut.model.Terminals;
import multicut.pipeline.Marking;
import multicut.pipeline.check.Audit;
import multicut.render.Highlight;
import multicut.render.Json;
import multicut.render.Verdict;
import multicut.resources.Memory;
import multicut.whatif.Review;

/**
 * Judges a given cut: what it weighs and separates, what it lacks, and how far it is from a proven
 * bound.
 */
public final class ReviewResult {
  private final NetworkQuestion asked;
  private final Review review;
  private final Marking given;
  private final ChosenCut chosen;
  private final JsonObject json;
  private final List<String> lines = new ArrayList<>();

  private ReviewResult(NetworkQuestion asked, Review review) {
    this.asked = asked;
    this.review = review;
    given = review.given();
    chosen = given.chosen(Memory.unlimited());
    json = CutJson.weightAndSize(chosen);
  }

  /**
   * The bound is asked for only if the cut answers the question. It is an upper one under a budget.
   */
  public static CutResult of(NetworkQuestion asked, Review review, DoubleSupplier provenBound) {
    return new ReviewResult(asked, review).result(provenBound);
  }

  private CutResult result(DoubleSupplier provenBound) {
    Audit audit = given.audit(() -> {});
    Separation separated = given.separation();
    json.addProperty(
        "separated", audit.joinedPairCount() == 0 && asked.question().people().isEmpty());
    json.addProperty("joinedPairCount", audit.joinedPairCount());
    CutJson.add(separated, json);
    lines.add(CutReport.onCut(asked, chosen));
    asked
        .keys()
        .budget()
        .ifPresentOrElse(
            budget -> judgeWithin(budget, separated, provenBound),
            () ->
                review
                    .completion()
                    .ifPresentOrElse(
                        completion -> describeLeaks(audit, separated, completion),
                        () -> judgeWhole(provenBound)));
    if (!review.needless().isEmpty()) {
      lines.add(
          "%s %d of its members can go, and it separates as much."
              .formatted(
                  review.completion().isPresent() ? "Then" : "Needless:",
                  review.needless().cardinality()));
    }
    return Findings.completing(
        new CutResult(asked, chosen, remarks(), lines, json, false, review.warnings()));
  }

  private void judgeWithin(Budget budget, Separation separated, DoubleSupplier provenBound) {
    lines.add(Verdict.onSeparation(asked.question(), separated));
    if (given.exceeds(budget)) {
      lines.add("It is over the budget.");
    } else {
      double bound = provenBound.getAsDouble();
      json.add("upperBound", Json.of(bound));
      lines.add(Verdict.onUpperBound(separated.weight(), bound));
    }
  }

  private void judgeWhole(DoubleSupplier provenBound) {
    if (Double.isInfinite(chosen.weight())) {
      lines.add("It separates every pair, but holds what cannot be cut.");
      return;
    }
    double bound = provenBound.getAsDouble();
    double paid = given.cordonWeight(Memory.unlimited());
    json.add("lowerBound", Json.of(bound));
    lines.add(
        "It separates every pair"
            + (paid == chosen.weight()
                ? ". "
                : ", at " + Verdict.digits(paid) + " with each crossing paid. ")
            + Verdict.onBound(paid, bound));
  }

  private void describeLeaks(Audit audit, Separation separated, Answer completion) {
    List<Demands.Pair> first =
        audit.leaks().stream().map(leak -> new Demands.Pair(leak.source(), leak.target())).toList();
    Terminals terminals = given.separable().question().network().terminals();
    if (separated.pairCount() > 0) {
      lines.add(Verdict.onSeparation(asked.question(), separated));
    }
    lines.add(
        "Still joined: " + terminals.describe(first, audit.joinedPairCount()).orElseThrow() + ".");
    lines.add(
        "To close every leak, add %d of weight %s. %s"
            .formatted(
                review.additions().cardinality(),
                Verdict.digits(completion.cutWeight()),
                Verdict.onBound(completion.cutWeight(), completion.lowerBound()))
            .strip());
    json.add("missingWeight", Json.of(completion.cutWeight()));
    json.add("missingLowerBound", Json.of(completion.lowerBound()));
  }

  private Remarks remarks() {
    Map<Integer, Remark> remarks = new HashMap<>();
    review
        .statuses()
        .forEach(
            (element, status) ->
                remarks.put(
                    element, new Remark(List.of(Field.ofText("status", status.label())), "")));
    review.leaks().forEach((element, leak) -> remarks.merge(element, onLeak(leak), Remark::and));
    BitSet routes =
        BitSets.of(
            review.leaks().values().stream().flatMapToInt(leak -> IntStream.of(leak.edges())));
    return new Remarks(
        remarks,
        review.additions(),
        List.of(
            new Highlight(Highlight.Kind.LEAK, routes),
            new Highlight(Highlight.Kind.NEEDLESS, review.needless()),
            new Highlight(Highlight.Kind.MISSING, review.additions())));
  }

  private Remark onLeak(Review.Leak leak) {
    return new Remark(
        List.of(
            Field.ofText("leakSource", leak.source()),
            Field.ofText("leakTarget", leak.target()),
            Field.ofElements("path", asked, leak.edges())),
        "%s to %s by %s"
            .formatted(leak.source(), leak.target(), Remarks.named(asked, leak.edges())),
        leak.edges());
  }
}
