package multicut.whatif;

import static multicut.testing.Seeds.forSeeds;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import multicut.graph.BitSets;
import multicut.model.Answer;
import multicut.model.Question;
import multicut.model.Rules.Cuts;
import multicut.model.Rules.Orientation;
import multicut.pipeline.Drawing.Hints;
import multicut.pipeline.Marking;
import multicut.testing.RuledQuestions;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ReviewTest {
  private static BitSet someOf(Question question, Random random) {
    return BitSets.of(
        BitSets.without(new RuledQuestions(question).allowed(), question.existingElements())
            .stream()
            .filter(any -> random.nextInt(3) == 0));
  }

  private static Review review(Question question, BitSet members, boolean hasBudget) {
    return WhatIf.run(
        0,
        (settings, resources) ->
            Review.of(
                Marking.of(
                    question,
                    question.edgesIn(members),
                    question.verticesIn(members),
                    resources.memory()),
                hasBudget,
                Hints.NONE,
                settings,
                resources));
  }

  @ParameterizedTest(name = "{0}, cutting {1}, centroids {2}")
  @MethodSource(RuledQuestions.COMBINATIONS)
  void theAdditionsAreTheCheapestAndEachHasItsLeak(
      Orientation orientation, Cuts cuts, boolean centroids) {
    AtomicInteger leaks = new AtomicInteger();
    forSeeds(
        150,
        random -> {
          Question question = WhatIf.random(random, orientation, cuts, centroids);
          BitSet members = someOf(question, random);
          RuledQuestions truth = new RuledQuestions(question.keeping(members));

          Review review = review(question, members, false);

          BitSet whole =
              BitSets.union(
                  BitSets.union(members, question.existingElements()), review.additions());
          assertThat(review.completion().map(Answer::cutWeight).orElse(0.0))
              .isEqualTo(truth.optimum().doubleValue());
          assertNeedless(review, members, whole, truth);
          assertThat(truth.isMulticut(whole)).isTrue();
          assertThat(review.leaks().keySet())
              .containsExactlyElementsOf(review.additions().stream().boxed().toList());
          review
              .leaks()
              .forEach(
                  (addition, leak) -> {
                    // Terminals that no cut can part count as one place, so a route may skip the
                    // edges between them.
                    BitSet onlyTheRoute = BitSets.without(whole, BitSets.of(addition));
                    onlyTheRoute.or(
                        BitSets.matching(
                            question.network().edgeCount(),
                            edge ->
                                !BitSets.of(leak.edges()).get(edge)
                                    && !(truth.hasInseparablePair()
                                        && !truth.allowed().get(edge))));
                    assertThat(truth.joinedPairs(onlyTheRoute).size())
                        .isGreaterThan(
                            truth.joinedPairs(BitSets.union(onlyTheRoute, whole)).size());
                    assertThat(
                            BitSets.of(leak.edges())
                                .intersects(BitSets.without(whole, BitSets.of(addition))))
                        .isFalse();
                    leaks.incrementAndGet();
                  });
        });
    assertThat(leaks).hasPositiveValue();
  }

  @ParameterizedTest(name = "{0}, cutting {1}, centroids {2}")
  @MethodSource(RuledQuestions.COMBINATIONS)
  void underABudgetNothingIsAdded(Orientation orientation, Cuts cuts, boolean centroids) {
    forSeeds(
        100,
        random -> {
          Question question = WhatIf.random(random, orientation, cuts, centroids);
          BitSet members = someOf(question, random);

          Review review = review(question, members, true);

          assertThat(review.completion()).isEmpty();
          assertNeedless(
              review,
              members,
              BitSets.union(members, question.existingElements()),
              new RuledQuestions(question));
        });
  }

  /** The needless members can go together, and then no other can. */
  private static void assertNeedless(
      Review review, BitSet members, BitSet whole, RuledQuestions truth) {
    BitSet rest = BitSets.without(whole, review.needless());
    assertThat(BitSets.without(review.needless(), members).isEmpty()).isTrue();
    assertThat(truth.joinedPairs(rest)).isEqualTo(truth.joinedPairs(whole));
    assertThat(BitSets.common(members, rest).stream())
        .noneMatch(
            member ->
                truth
                    .joinedPairs(BitSets.without(rest, BitSets.of(member)))
                    .equals(truth.joinedPairs(whole)));
  }
}
