package multicut.cli.output;

import java.util.function.Supplier;
import multicut.cli.question.NetworkQuestion;
import multicut.model.Answer;
import multicut.model.Coverage;
import multicut.pipeline.Listener;
import multicut.proof.Certificate;
import multicut.question.BadKeys;
import multicut.question.Keys;
import multicut.resources.Host;
import multicut.source.Resolved;
import multicut.source.Workspace;

/** What is wanted of a question, and the search that gives it. */
public enum Inquiry {
  CUT,
  PROOF,
  SENSITIVITY,
  ALTERNATIVES,
  CURVE;

  /** Only the search for one cut has results to tell of before it ends. */
  public Result answer(NetworkQuestion asked, Host host, Listener<Result> listener) {
    Workspace workspace = asked.workspace();
    Resolved resolved = asked.resolved();
    boolean hasBudget = asked.keys().has(Keys.BUDGET);
    if (this == (hasBudget ? SENSITIVITY : CURVE)) {
      throw new BadKeys(
          hasBudget
              ? "Sensitivity is for a cut that separates every pair. Leave %s out."
              : "A curve needs %s.",
          Keys.BUDGET);
    }
    if (this == PROOF) {
      Certificate.requirePossible(asked.question());
    }
    return switch (this) {
      case CURVE -> new CurveResult(asked, workspace.curve(resolved, host));
      case SENSITIVITY -> Findings.of(asked, workspace.sensitivity(resolved, asked.hints(), host));
      case ALTERNATIVES ->
          hasBudget
              ? AlternativesResult.of(
                  workspace.coverAlternatives(resolved, host), cut -> CutResult.of(asked, cut))
              : AlternativesResult.of(
                  workspace.alternatives(resolved, asked.hints(), host),
                  cut -> CutResult.of(asked, cut));
      case CUT, PROOF ->
          hasBudget ? covering(asked, host, listener) : separating(asked, host, listener);
    };
  }

  private Result separating(NetworkQuestion asked, Host host, Listener<Result> listener) {
    Resolved resolved = asked.resolved();
    Answer answer =
        asked
            .workspace()
            .solve(
                resolved,
                asked.hints(),
                resolved.start(),
                host,
                best -> listener.improved(() -> CutResult.of(asked, best.get())));
    return finished(
        CutResult.of(asked, answer),
        () ->
            Certificate.Found.of(
                asked.question(), answer, asked.keys().get(Keys.EPSILON).doubleValue()),
        host);
  }

  private Result covering(NetworkQuestion asked, Host host, Listener<Result> listener) {
    Coverage coverage =
        asked
            .workspace()
            .cover(
                asked.resolved(),
                host,
                best -> listener.improved(() -> CutResult.of(asked, best.get())));
    return finished(
        CutResult.of(asked, coverage),
        () ->
            Certificate.Found.of(
                asked.question(),
                asked.keys().budget().orElseThrow(),
                coverage,
                asked.keys().get(Keys.EPSILON).doubleValue()),
        host);
  }

  private Result finished(CutResult result, Supplier<Certificate.Found> found, Host host) {
    NetworkQuestion asked = result.asked();
    return this == PROOF
        ? Findings.proven(
            result, asked.workspace().certificate(asked.resolved(), found.get(), host))
        : result;
  }
}
