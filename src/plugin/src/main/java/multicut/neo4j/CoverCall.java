package multicut.neo4j;

import java.util.Optional;
import java.util.stream.Stream;
import multicut.model.BadInput;
import multicut.model.Budget;
import multicut.model.ChosenCut;
import multicut.model.Coverage;
import multicut.model.CoverageCurve;
import multicut.model.Method;
import multicut.model.Question;
import multicut.neo4j.config.Call;
import multicut.neo4j.read.StoredNetwork;
import multicut.neo4j.view.AlternativeRow;
import multicut.neo4j.view.CertificateRow;
import multicut.neo4j.view.CoverCutRow;
import multicut.neo4j.view.CoverRow;
import multicut.neo4j.view.CurveRow;
import multicut.pipeline.CoverPipeline;
import multicut.pipeline.Crossings;
import multicut.pipeline.Marking;
import multicut.pipeline.Settings;
import multicut.proof.Certificate;
import multicut.question.Configuration;
import multicut.question.Conflicts;
import multicut.question.Keys;
import multicut.whatif.Alternatives;

/** One call of {@code multicut.cover} in any mode. */
final class CoverCall {
  /** A budget's search uses no embedding, and neither does this method, so no rotation is read. */
  private static final Method HINTS = Method.RELAXATION;

  private final Budget budget;
  private final Settings settings;

  /** Refuses what it can before the call takes a lock or reads. */
  private CoverCall(Call call) {
    Configuration keys = call.keys();
    budget =
        keys.budget()
            .orElseThrow(
                () ->
                    new BadInput(
                        "budget is missing. Give the most that the cut may weigh, such as {budget: 20}."));
    settings = Settings.of(keys);
    Conflicts.refuseWithBudget(settings.method(), keys.get(Keys.JOIN_CROSSINGS));
  }

  /** Locks, reads, solves, and marks the cut. */
  static CoverRow write(Call call) {
    CoverCall cover = new CoverCall(call);
    Solving run = Solving.readToWrite(call, HINTS);
    Coverage coverage = cover.solve(run);
    ChosenCut chosen =
        call.keys().has(Keys.PART)
            ? Marking.chosen(run.stored().question(), coverage, call.memory())
            : ChosenCut.of(coverage, Optional.empty());
    return new CoverRow(call, run.stored(), coverage, run.write(chosen));
  }

  static CoverRow stats(Call call) {
    CoverCall cover = new CoverCall(call);
    Solving run = Solving.read(call, HINTS);
    Coverage coverage = cover.solve(run);
    return new CoverRow(call, run.stored(), coverage, run.finish());
  }

  static Stream<CoverCutRow> stream(Call call) {
    CoverCall cover = new CoverCall(call);
    Solving run = Solving.read(call, HINTS);
    return CoverCutRow.listOf(call, run.stored(), cover.solve(run)).stream();
  }

  static CertificateRow certificate(Call call) {
    CoverCall cover = new CoverCall(call);
    Solving run = Solving.read(call, HINTS);
    Question question = run.stored().question();
    Certificate.requirePossible(question);
    Coverage coverage = cover.solve(run);
    Certificate proof =
        run.certificate(
            Certificate.Found.of(question, cover.budget, coverage, cover.settings.epsilon()),
            Crossings.of(question, call.memory()));
    return new CertificateRow(
        new CoverRow(call, run.stored(), coverage, run.finish()), run.stored(), proof);
  }

  static Stream<CurveRow> curve(Call call) {
    CoverCall cover = new CoverCall(call);
    Solving run = Solving.read(call, HINTS);
    Question question = run.stored().question();
    CoverageCurve curve =
        run.search(
            resources -> CoverPipeline.curve(question, cover.budget, cover.settings, resources),
            CoverageCurve::warnings);
    return CurveRow.listOf(call, run.stored(), curve.points()).stream();
  }

  static Stream<AlternativeRow> alternatives(Call call) {
    CoverCall cover = new CoverCall(call);
    Solving run = Solving.read(call, HINTS);
    int count = call.keys().get(Keys.COUNT).intValue();
    Alternatives<Coverage> found =
        run.search(
            resources ->
                Alternatives.within(
                    cover.budget, run.stored().question(), count, cover.settings, resources),
            Alternatives::warnings);
    return AlternativeRow.ofCoverages(call, run.stored(), found.cuts()).stream();
  }

  /** Proves a bound on a network that has been read already. */
  static double upperBound(Call call, StoredNetwork stored) {
    Solving run = new Solving(call, stored);
    return new CoverCall(call).solve(run).upperBound();
  }

  private Coverage solve(Solving run) {
    return run.search(
        resources -> CoverPipeline.solve(run.stored().question(), budget, settings, resources),
        Coverage::warnings);
  }
}
