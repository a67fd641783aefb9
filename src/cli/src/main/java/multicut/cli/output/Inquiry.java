package multicut.cli.output;

import multicut.cli.question.NetworkQuestion;
import multicut.pipeline.Listener;
import multicut.question.BadKeys;
import multicut.question.Keys;
import multicut.resources.Host;
import multicut.source.Resolved;
import multicut.source.Workspace;

/** What is wanted of a question, and the search that gives it. */
public enum Inquiry {
  CUT,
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
      case CUT ->
          hasBudget
              ? CutResult.of(
                  asked,
                  workspace.cover(
                      resolved,
                      host,
                      best -> listener.improved(() -> CutResult.of(asked, best.get()))))
              : CutResult.of(
                  asked,
                  workspace.solve(
                      resolved,
                      asked.hints(),
                      resolved.start(),
                      host,
                      best -> listener.improved(() -> CutResult.of(asked, best.get()))));
    };
  }
}
