package multicut.whatif;

import static multicut.testing.Seeds.forSeeds;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import multicut.Multicut;
import multicut.Options;
import multicut.Problem;
import multicut.Solution;
import multicut.SparedMember;
import multicut.graph.BitSets;
import multicut.model.Answer;
import multicut.model.Decimals;
import multicut.model.Method;
import multicut.model.Question;
import multicut.model.Rules.Cuts;
import multicut.model.Rules.Orientation;
import multicut.pipeline.Crossings;
import multicut.pipeline.Drawing.Hints;
import multicut.pipeline.Settings;
import multicut.resources.Host;
import multicut.resources.Resources;
import multicut.testing.RandomMap;
import multicut.testing.RuledQuestions;
import multicut.whatif.Sensitivity.Spared;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SensitivityTest {
  @ParameterizedTest(name = "{0}, cutting {1}, centroids {2}")
  @MethodSource(RuledQuestions.COMBINATIONS)
  void eachRowAgreesWithExhaustiveSearch(Orientation orientation, Cuts cuts, boolean centroids) {
    AtomicInteger replaced = new AtomicInteger();
    forSeeds(
        150,
        random -> {
          Question question = WhatIf.random(random, orientation, cuts, centroids);
          RuledQuestions truth = new RuledQuestions(question);
          double epsilon = random.nextInt(4) == 0 ? 0.3 : 0;

          Sensitivity found = WhatIf.sensitivity(question, epsilon);

          Answer answer = WhatIf.solve(question, epsilon);
          BitSet members = question.membersOf(answer.cut(), answer.closed());
          assertThat(found.members())
              .map(Spared::element)
              .isEqualTo(members.stream().boxed().toList());
          assertThat(found.certified()).isTrue();
          for (Spared row : found.members()) {
            RuledQuestions without =
                new RuledQuestions(question.sparing(BitSets.of(row.element())));
            if (without.inseparableCount() > truth.inseparableCount()) {
              assertThat(row.weight()).hasValue(Double.POSITIVE_INFINITY);
              assertThat(row.essential()).isTrue();
              continue;
            }
            BigDecimal best = without.optimum();
            assertThat(Decimals.of(row.lowerBound())).isLessThanOrEqualTo(best);
            assertThat(row.weight().orElseThrow())
                .isBetween(best.doubleValue(), best.doubleValue() * (1 + epsilon) * (1 + 1e-9));
            if (row.essential() || epsilon == 0) {
              assertThat(row.essential()).isEqualTo(best.compareTo(truth.optimum()) > 0);
            }
            BitSet other = rebuilt(question, members, row);
            assertThat(truth.isMulticut(other)).isTrue();
            assertThat(truth.weightOf(other).doubleValue()).isEqualTo(row.weight().orElseThrow());
            assertThat(BitSets.without(other, question.existingElements()).stream())
                .as("needless")
                .noneMatch(own -> truth.isMulticut(BitSets.without(other, BitSets.of(own))));
            replaced.incrementAndGet();
          }
        });
    assertThat(replaced).hasPositiveValue();
  }

  /** The cut that a row describes. */
  private static BitSet rebuilt(Question question, BitSet members, Spared row) {
    BitSet cut =
        BitSets.union(
            BitSets.without(members, BitSets.of(row.released())), BitSets.of(row.replacements()));
    Members.inGroups(question, members).stream()
        .map(BitSets::of)
        .filter(group -> group.get(row.element()))
        .forEach(cut::andNot);
    return BitSets.union(cut, question.existingElements());
  }

  @Test
  void onALargeNetworkEachRowAgreesWithSolvingFromCold() {
    forSeeds(
        2,
        random -> {
          Question question = WhatIf.grid(40, 2 + random.nextInt(2), random);
          double epsilon = random.nextBoolean() ? 0 : 0.02;

          Sensitivity found = WhatIf.sensitivity(question, epsilon);

          assertThat(found.certified()).isTrue();
          for (Spared row : found.members()) {
            double best = WhatIf.solve(question.sparing(BitSets.of(row.element())), 0).cutWeight();
            assertThat(row.lowerBound()).isLessThanOrEqualTo(best);
            assertThat(row.weight().orElseThrow()).isBetween(best, best * (1 + epsilon));
          }
        });
  }

  @Test
  void onlyWhatTheSparingForcesIsReplaced() {
    // Twelve roads of three equal links each, so that any link of a road will do.
    Problem.Builder roads = Problem.builder(26).terminal("west", 24).terminal("east", 25);
    IntStream.range(0, 12)
        .forEach(road -> roads.edge(24, road, 1).edge(road, 12 + road, 1).edge(12 + road, 25, 1));

    assertThat(Multicut.sensitivity(roads.build()).members())
        .hasSize(12)
        .allSatisfy(
            row -> {
              assertThat(row.replacementEdges()).hasSize(1);
              assertThat(row.replacementEdges()[0] / 3).isEqualTo(row.edge().orElseThrow() / 3);
              assertThat(row.essential()).isFalse();
            });
  }

  @Test
  void aCordonAgreesWithSolvingFromCold() {
    forSeeds(
        400,
        random -> {
          RandomMap map = RandomMap.of(random, 4);
          Problem.Builder drawn =
              map.withZones(RandomMap.Placing.PLAIN).joinCrossings().skipInseparablePairs();
          Options exact = Options.defaults().withEpsilon(0);
          Solution first = Multicut.solve(drawn.build(), exact);

          for (SparedMember row : Multicut.sensitivity(drawn.build(), exact).members()) {
            Solution cold =
                Multicut.solve(
                    map.withZones(RandomMap.Placing.PLAIN)
                        .joinCrossings()
                        .skipInseparablePairs()
                        .never(row.edge().orElseThrow())
                        .build(),
                    exact);
            boolean skipsMore = !skipped(cold).equals(skipped(first));
            assertThat(row.weightWithout())
                .hasValue(skipsMore ? Double.POSITIVE_INFINITY : cold.cutWeight());
          }
        });
  }

  private static List<String> skipped(Solution solution) {
    return solution.warnings().stream().filter(warning -> warning.startsWith("Skipped")).toList();
  }

  @Test
  void withNoTimeEachRowSaysSoAndKeepsItsBound() {
    Question question = WhatIf.grid(12, 3, new Random(1));
    Settings settings = new Settings(0, Method.AUTO, Duration.ZERO, 1);
    try (Resources resources = settings.start(Host.NONE)) {
      Sensitivity found =
          SensitivitySearch.solve(
              question,
              Crossings.of(question, resources.memory()),
              Hints.NONE,
              settings,
              resources);

      assertThat(found.members())
          .isNotEmpty()
          .allSatisfy(
              row -> {
                assertThat(row.weight()).isEmpty();
                assertThat(row.essential()).isFalse();
                assertThat(row.lowerBound())
                    .isLessThanOrEqualTo(WhatIf.solve(question, 0).cutWeight());
              });
      assertThat(found.warnings())
          .anyMatch(
              warning -> warning.contains("sparing is not certified, since the time limit passed"));
    }
  }
}
