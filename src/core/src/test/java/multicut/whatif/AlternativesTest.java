package multicut.whatif;

import static multicut.testing.Seeds.forSeeds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.offset;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.ToDoubleFunction;
import multicut.CoverSolution;
import multicut.Multicut;
import multicut.Options;
import multicut.Problem;
import multicut.graph.BitSets;
import multicut.model.Answer;
import multicut.model.Budget;
import multicut.model.Coverage;
import multicut.model.Decimals;
import multicut.model.Question;
import multicut.model.Rules.Cuts;
import multicut.model.Rules.Orientation;
import multicut.testing.Coverages;
import multicut.testing.RuledQuestions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class AlternativesTest {
  /** More elements would make the exhaustive search slow. */
  private static final int MOST_ELEMENTS = 11;

  @ParameterizedTest(name = "{0}, cutting {1}, centroids {2}")
  @MethodSource(RuledQuestions.COMBINATIONS)
  void eachIsTheLightestThatDiffersFromThoseBefore(
      Orientation orientation, Cuts cuts, boolean centroids) {
    AtomicInteger further = new AtomicInteger();
    forSeeds(
        120,
        random -> {
          Question question = WhatIf.random(random, orientation, cuts, centroids);
          RuledQuestions truth = new RuledQuestions(question);
          if (truth.allowed().cardinality() > MOST_ELEMENTS) {
            return;
          }

          Alternatives<Answer> found = WhatIf.alternatives(question, 3, 0);

          List<BitSet> members =
              found.cuts().stream()
                  .map(own -> question.membersOf(own.cut(), own.closed()))
                  .toList();
          assertBestThatDiffer(
              members,
              truth.minimalCuts(truth::isMulticut),
              own -> truth.weightOf(own).doubleValue(),
              found.warnings());
          assertThat(found.cuts())
              .allSatisfy(
                  own ->
                      assertThat(Decimals.of(own.lowerBound()))
                          .isLessThanOrEqualTo(truth.optimum()));
          further.addAndGet(members.size() - 1);
        });
    assertThat(further).hasPositiveValue();
  }

  @ParameterizedTest(name = "{0}, cutting {1}, centroids {2}")
  @MethodSource(RuledQuestions.COMBINATIONS)
  void underABudgetEachIsTheNextWorstFailure(
      Orientation orientation, Cuts cuts, boolean centroids) {
    AtomicInteger further = new AtomicInteger();
    forSeeds(
        60,
        random -> {
          Question question = WhatIf.withTrips(random, orientation, cuts, centroids);
          if (new RuledQuestions(question).allowed().cardinality() > MOST_ELEMENTS) {
            return;
          }
          Coverages truth = new Coverages(question);
          Budget budget = truth.someBudget(random);

          Alternatives<Coverage> found =
              WhatIf.run(
                  0,
                  (settings, resources) ->
                      Alternatives.within(budget, question, 3, settings, resources));

          List<BitSet> members =
              found.cuts().stream()
                  .map(own -> question.membersOf(own.cut(), own.closed()))
                  .toList();
          assertBestThatDiffer(
              members,
              truth.rules().minimalCuts(own -> budget.buys(truth.rules().weightOf(own))),
              own ->
                  -truth.separatedBy(BitSets.union(own, question.existingElements())).doubleValue(),
              found.warnings());
          assertThat(found.cuts())
              .allSatisfy(
                  own -> assertThat(own.upperBound()).isEqualTo(truth.best(budget).doubleValue()));
          further.addAndGet(members.size() - 1);
        });
    assertThat(further).hasPositiveValue();
  }

  private static void assertBestThatDiffer(
      List<BitSet> found, List<BitSet> all, ToDoubleFunction<BitSet> loss, List<String> warnings) {
    if (found.get(0).isEmpty()) {
      assertThat(warnings).contains("Only 1 of 3 alternatives: the best cut is empty.");
      return;
    }
    List<BitSet> left = new ArrayList<>(all);
    for (BitSet cut : found) {
      assertThat(left).as("minimal, and unlike those before").contains(cut);
      assertThat(loss.applyAsDouble(cut))
          .isCloseTo(left.stream().mapToDouble(loss).min().orElseThrow(), offset(1e-6));
      left.removeIf(
          other ->
              4 * BitSets.common(cut, other).cardinality()
                  > 3 * Math.max(cut.cardinality(), other.cardinality()));
    }
    if (found.size() < 3) {
      assertThat(left).isEmpty();
      assertThat(warnings)
          .anyMatch(
              warning ->
                  warning.startsWith(
                      "Only " + found.size() + " of 3 alternatives: there is no other cut"));
    }
  }

  @Test
  void aLongCutMovesWhereThatIsCheap() {
    forSeeds(
        3,
        random -> {
          Question question = WhatIf.grid(40, 4, random);

          List<Answer> cuts = WhatIf.alternatives(question, 3, 0.01).cuts();

          assertThat(cuts)
              .hasSize(3)
              .isSortedAccordingTo(Comparator.comparingDouble(Answer::cutWeight));
          assertThat(Members.excess(cuts.get(0).cut(), cuts.get(1).cut())).isNotPositive();
          assertThat(Members.excess(cuts.get(0).cut(), cuts.get(2).cut())).isNotPositive();
          assertThat(Members.excess(cuts.get(1).cut(), cuts.get(2).cut())).isNotPositive();
          assertThat(cuts.get(1).cutWeight()).isLessThan(1.05 * cuts.get(0).cutWeight());
        });
  }

  @Test
  void manyCountersMoveAlongTheRoadsThatAllowIt() {
    // Each trip has a road of its own. Only on the last six can a counter stand elsewhere.
    Problem.Builder roads = Problem.builder(60);
    for (int road = 0; road < 20; road++) {
      roads
          .terminal("from " + road, road)
          .terminal("to " + road, 20 + road)
          .pair("from " + road, "to " + road, 10);
      if (road < 14) {
        roads.edge(road, 20 + road, 1);
      } else {
        roads.edge(road, 40 + road, 1).edge(40 + road, 20 + road, 1);
      }
    }

    assertThat(Multicut.coverAlternatives(roads.build(), 20, 2, Options.defaults()))
        .map(CoverSolution::separatedWeight)
        .containsExactly(200.0, 200.0);
  }
}
