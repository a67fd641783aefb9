package multicut.whatif;

import java.util.List;
import multicut.model.Answer;
import multicut.model.Budget;
import multicut.model.Coverage;
import multicut.model.Question;
import multicut.pipeline.Crossings;
import multicut.pipeline.Drawing.Hints;
import multicut.pipeline.Settings;
import multicut.resources.Resources;

/**
 * Cuts that differ, the best first: any two share at most three quarters of the larger one's
 * members.
 *
 * @param cuts one at least. Each has the bound on all cuts of the question, and these warnings
 * @param certified whether the first is
 * @param warnings with the reason if the cuts are fewer than were asked for
 */
public record Alternatives<T>(List<T> cuts, boolean certified, List<String> warnings) {
  /** Cheap cuts that separate every pair. {@code crossings} are those of the question. */
  public static Alternatives<Answer> of(
      Question question,
      Crossings crossings,
      Hints hints,
      int count,
      Settings settings,
      Resources resources) {
    return new AlternativeSearch<>(
            question,
            new Objective.LeastWeight(question, crossings, hints, settings),
            settings.epsilon(),
            resources)
        .find(count);
  }

  /** Cuts within the budget that separate much. */
  public static Alternatives<Coverage> within(
      Budget budget, Question question, int count, Settings settings, Resources resources) {
    return new AlternativeSearch<>(
            question,
            new Objective.MostSeparated(question, budget, settings),
            settings.epsilon(),
            resources)
        .find(count);
  }
}
