package multicut.whatif;

import com.carrotsearch.hppc.IntArrayList;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import multicut.model.Answer;
import multicut.model.Method;
import multicut.model.Network;
import multicut.model.Question;
import multicut.model.Rules.Cuts;
import multicut.model.Rules.Orientation;
import multicut.model.Terminals;
import multicut.model.Weights;
import multicut.pipeline.Crossings;
import multicut.pipeline.Drawing.Hints;
import multicut.pipeline.Pipeline;
import multicut.pipeline.Settings;
import multicut.resources.Host;
import multicut.resources.Resources;
import multicut.testing.Coverages;
import multicut.testing.RuledQuestions;

/** Asks the questions of this package with no time limit. */
final class WhatIf {
  private static final List<Function<Random, Number>> WEIGHTS =
      List.of(
          random -> 1L,
          random -> random.nextLong(10),
          random -> random.nextInt(5) == 0 ? Double.POSITIVE_INFINITY : 1 + random.nextInt(9),
          random -> random.nextInt(30) / 10.0,
          // Too many digits for the solver's integers, and some heavier than a whole cut.
          random -> random.nextDouble() * (random.nextInt(4) == 0 ? 1000 : 1));

  private WhatIf() {}

  static Question random(Random random, Orientation orientation, Cuts cuts, boolean centroids) {
    return random.nextInt(6) == 0
        ? RuledQuestions.withSomeExisting(random, orientation, cuts, centroids)
        : RuledQuestions.random(
                random, orientation, cuts, centroids, WEIGHTS.get(random.nextInt(WEIGHTS.size())))
            .skippingInseparable(true);
  }

  static <T> T run(double epsilon, BiFunction<Settings, Resources, T> search) {
    Settings settings = new Settings(epsilon, Method.AUTO, Duration.ofDays(1), 2);
    try (Resources resources = settings.start(Host.NONE)) {
      return search.apply(settings, resources);
    }
  }

  static Answer solve(Question question, double epsilon) {
    return run(
        epsilon,
        (settings, resources) -> Pipeline.solve(question, Hints.NONE, settings, resources));
  }

  static Sensitivity sensitivity(Question question, double epsilon) {
    return run(
        epsilon,
        (settings, resources) ->
            SensitivitySearch.solve(
                question,
                Crossings.of(question, resources.memory()),
                Hints.NONE,
                settings,
                resources));
  }

  static Alternatives<Answer> alternatives(Question question, int count, double epsilon) {
    return run(
        epsilon,
        (settings, resources) ->
            Alternatives.of(
                question,
                Crossings.of(question, resources.memory()),
                Hints.NONE,
                count,
                settings,
                resources));
  }

  /**
   * A square grid with a zone at each of so many corners. It is too large for the first searches to
   * see whole.
   */
  static Question grid(int side, int corners, Random random) {
    IntArrayList from = new IntArrayList();
    IntArrayList to = new IntArrayList();
    Weights.Builder weights = new Weights.Builder();
    for (int vertex = 0; vertex < side * side; vertex++) {
      for (int next : new int[] {vertex % side + 1 < side ? vertex + 1 : -1, vertex + side}) {
        if (next >= 0 && next < side * side) {
          from.add(vertex);
          to.add(next);
          weights.add(1 + random.nextLong(20), () -> "A weight");
        }
      }
    }
    Terminals.Builder terminals = new Terminals.Builder(String::valueOf);
    for (int corner = 0; corner < corners; corner++) {
      int left = corner % 2 * (side - side / 4);
      int top = corner / 2 * (side - side / 4);
      terminals.add(
          "t" + corner,
          IntStream.range(0, side / 4 * (side / 4))
              .map(at -> (top + at / (side / 4)) * side + left + at % (side / 4))
              .toArray());
    }
    return Question.of(
        new Network(side * side, from.toArray(), to.toArray(), weights.build(), terminals.build()));
  }

  static Question withTrips(Random random, Orientation orientation, Cuts cuts, boolean centroids) {
    return Coverages.withTrips(
        random(random, orientation, cuts, centroids), random, own -> 1 + own.nextLong(9));
  }
}
