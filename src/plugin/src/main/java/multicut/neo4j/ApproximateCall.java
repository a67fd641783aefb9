package multicut.neo4j;

import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import multicut.model.Answer;
import multicut.model.BadInput;
import multicut.model.ChosenCut;
import multicut.model.Method;
import multicut.model.Question;
import multicut.neo4j.config.Call;
import multicut.neo4j.read.MarkedNetwork;
import multicut.neo4j.read.StoredNetwork;
import multicut.neo4j.read.TransactionSource;
import multicut.neo4j.view.AlternativeRow;
import multicut.neo4j.view.CertificateRow;
import multicut.neo4j.view.CutRow;
import multicut.neo4j.view.ExplainRow;
import multicut.neo4j.view.ReviewRow;
import multicut.neo4j.view.SensitivityRow;
import multicut.neo4j.view.SummaryRow;
import multicut.pipeline.Crossings;
import multicut.pipeline.Drawing.Hints;
import multicut.pipeline.Listener;
import multicut.pipeline.Pipeline;
import multicut.pipeline.Settings;
import multicut.proof.Certificate;
import multicut.question.Keys;
import multicut.question.Values;
import multicut.resources.Memory;
import multicut.resources.Resources;
import multicut.whatif.Alternatives;
import multicut.whatif.Review;
import multicut.whatif.Sensitivity;
import multicut.whatif.SensitivitySearch;

/**
 * One call of {@code multicut.approximate} in any mode, or of another procedure that separates
 * every pair.
 */
final class ApproximateCall {
  private ApproximateCall() {}

  /** Locks, reads, solves, and marks the cut. */
  static SummaryRow write(Call call) {
    Settings settings = settingsOf(call);
    Solving run = Solving.readToWrite(call, settings.method());
    Answer answer = solve(run, settings);
    return new SummaryRow(call, run.stored(), answer, run.write(ChosenCut.of(answer)));
  }

  static SummaryRow stats(Call call) {
    Settings settings = settingsOf(call);
    Solving run = Solving.read(call, settings.method());
    Answer answer = solve(run, settings);
    return new SummaryRow(call, run.stored(), answer, run.finish());
  }

  static Stream<CutRow> stream(Call call) {
    Settings settings = settingsOf(call);
    Solving run = Solving.read(call, settings.method());
    return CutRow.listOf(call, run.stored(), solve(run, settings)).stream();
  }

  static CertificateRow certificate(Call call) {
    Settings settings = settingsOf(call);
    Solving run = Solving.read(call, settings.method());
    Question question = run.stored().question();
    Crossings crossings = Crossings.of(question, call.memory());
    Answer answer = solve(run, settings, (any, memory) -> crossings);
    Certificate proof =
        run.certificate(Certificate.Found.of(question, answer, settings.epsilon()), crossings);
    return new CertificateRow(new SummaryRow(call, run.stored(), answer, run.finish()), proof);
  }

  static Stream<SensitivityRow> sensitivity(Call call) {
    Settings settings = settingsOf(call);
    Solving run = Solving.read(call, settings.method());
    Question question = run.stored().question();
    Sensitivity found =
        run.search(
            resources ->
                SensitivitySearch.solve(
                    question,
                    Crossings.of(question, resources.memory()),
                    run.stored().hints(),
                    settings,
                    resources),
            Sensitivity::warnings);
    return SensitivityRow.listOf(call, run.stored(), found).stream();
  }

  static Stream<AlternativeRow> alternatives(Call call) {
    Settings settings = settingsOf(call);
    Solving run = Solving.read(call, settings.method());
    Question question = run.stored().question();
    int count = call.keys().get(Keys.COUNT).intValue();
    Alternatives<Answer> found =
        run.search(
            resources ->
                Alternatives.of(
                    question,
                    Crossings.of(question, resources.memory()),
                    run.stored().hints(),
                    count,
                    settings,
                    resources),
            Alternatives::warnings);
    return AlternativeRow.ofAnswers(call, run.stored(), found.cuts()).stream();
  }

  /** Reads the markers, and completes them by the method {@code auto} if they leak. */
  static Stream<ReviewRow> review(Call call) {
    MarkedNetwork marked = MarkedNetwork.read(call);
    Settings auto = Settings.of(call.keys().with(Keys.METHOD, Method.AUTO));
    Review review =
        new Solving(call, marked.stored())
            .search(
                resources ->
                    Review.of(
                        marked.marking(),
                        call.keys().has(Keys.BUDGET),
                        Hints.NONE,
                        auto,
                        resources),
                Review::warnings);
    return ReviewRow.listOf(call, marked.stored(), review).stream();
  }

  static Stream<ExplainRow> explain(Call call) {
    Pipeline.requireExplainable(call.keys().kindOfRules());
    Settings settings = settingsOf(call);
    if (settings.method() == Method.RELAXATION) {
      throw Values.wrong(
          "method",
          Method.RELAXATION.label(),
          "'scheme' or 'homotopy': multicut.explain shows the scheme");
    }
    Solving run =
        new Solving(
            call,
            StoredNetwork.read(new TransactionSource(call, false), Method.SCHEME, edge -> {}));
    try (Resources resources = run.resources()) {
      List<Pipeline.Trace> traces =
          Pipeline.explain(run.stored().question(), run.stored().hints(), settings, resources);
      return ExplainRow.listOf(call, run.stored(), traces).stream();
    }
  }

  /** Proves a bound by the method {@code auto}, on a network that has been read already. */
  static double lowerBound(Call call, StoredNetwork stored) {
    Settings auto = Settings.of(call.keys().with(Keys.METHOD, Method.AUTO));
    return solve(new Solving(call, stored), auto).lowerBound();
  }

  /** Refuses a budget: to ignore it would give a cut that the caller cannot pay for. */
  private static Settings settingsOf(Call call) {
    if (call.keys().budget().isPresent()) {
      throw new BadInput(
          "budget is set, but this procedure separates every pair, whatever that costs. Call multicut.cover, or leave budget out.");
    }
    return Settings.of(call.keys());
  }

  private static Answer solve(Solving run, Settings settings) {
    return solve(run, settings, Crossings::of);
  }

  private static Answer solve(
      Solving run, Settings settings, BiFunction<Question, Memory, Crossings> join) {
    return run.search(
        resources ->
            new Pipeline(run.stored().question(), run.stored().hints(), settings, resources, join)
                .solve(run.stored().resolved().start(), Listener.none()),
        Answer::warnings);
  }
}
