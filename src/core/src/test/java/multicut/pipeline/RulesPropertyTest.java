package multicut.pipeline;

import static multicut.testing.RandomInstances.unlimited;
import static multicut.testing.Seeds.forSeeds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import multicut.graph.BitSets;
import multicut.graph.Demands;
import multicut.model.Answer;
import multicut.model.BadInput;
import multicut.model.Decimals;
import multicut.model.Existing;
import multicut.model.Method;
import multicut.model.Question;
import multicut.model.Question.Parallels;
import multicut.model.Rules.Cuts;
import multicut.model.Rules.Orientation;
import multicut.pipeline.Drawing.Hints;
import multicut.pipeline.check.Audit;
import multicut.proof.Certificate;
import multicut.resources.Memory;
import multicut.resources.Resources;
import multicut.testing.Proofs;
import multicut.testing.RuledQuestions;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The whole pipeline against exhaustive search, under every combination of the rules. */
class RulesPropertyTest {
  private static final List<Function<Random, Number>> WEIGHTS =
      List.of(
          random -> 1L,
          random -> random.nextLong(10),
          random -> random.nextInt(5) == 0 ? Double.POSITIVE_INFINITY : 1 + random.nextInt(9),
          random -> (1L << 53) + random.nextLong(5),
          random -> random.nextInt(30) / 10.0,
          random -> Math.scalb(random.nextDouble(), random.nextInt(-999, 40)));

  @ParameterizedTest(name = "{0}, cutting {1}, centroids {2}")
  @MethodSource(RuledQuestions.COMBINATIONS)
  void whatExistsIsKeptAndSparesWhatItCan(Orientation orientation, Cuts cuts, boolean centroids) {
    forSeeds(
        200,
        random -> {
          Question question = RuledQuestions.withSomeExisting(random, orientation, cuts, centroids);
          Existing existing = question.existing();
          RuledQuestions truth = new RuledQuestions(question);
          Answer answer = solve(question, 0);
          BitSet cut = truth.elementsOf(answer.cut(), answer.closed());
          BitSet added = BitSets.without(cut, truth.elementsOf(existing.cut(), existing.closed()));

          assertThat(truth.isMulticut(cut)).isTrue();
          assertThat(answer.cutWeight()).isEqualTo(truth.optimum().doubleValue());
          assertThat(answer.size()).isEqualTo(added.cardinality());
          assertThat(Proofs.boundOf(Proofs.checked(question, answer, 0)))
              .isEqualByComparingTo(truth.optimum());
          assertThat(added.stream())
              .as("needless")
              .noneMatch(
                  spared ->
                      truth.isMulticut(
                          BitSets.matching(cut.length(), at -> cut.get(at) && at != spared)));
        });
  }

  @ParameterizedTest(name = "{0}, cutting {1}, centroids {2}")
  @MethodSource(RuledQuestions.COMBINATIONS)
  void boundAndCutBracketTheOptimum(Orientation orientation, Cuts cuts, boolean centroids) {
    AtomicInteger withACut = new AtomicInteger();
    forSeeds(
        500,
        random -> {
          Question question =
              RuledQuestions.random(
                  random,
                  orientation,
                  cuts,
                  centroids,
                  WEIGHTS.get(random.nextInt(WEIGHTS.size())));
          RuledQuestions truth = new RuledQuestions(question);
          assertThat(Separable.inseparableCount(question)).isEqualTo(truth.inseparableCount());
          double epsilon = random.nextInt(4) == 0 ? 0.3 : 0;
          if (truth.hasInseparablePair() && !question.skipsInseparable()) {
            assertThatThrownBy(() -> solve(question, epsilon))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining("cannot be separated");
            return;
          }
          Answer answer = solve(question, epsilon);
          BitSet cut = truth.elementsOf(answer.cut(), answer.closed());
          BigDecimal optimum = truth.optimum();

          assertThat(truth.isMulticut(cut)).isTrue();
          assertThat(cut.stream())
              .as("needless")
              .noneMatch(
                  spared -> {
                    BitSet rest = (BitSet) cut.clone();
                    rest.clear(spared);
                    return truth.isMulticut(rest);
                  });
          assertThat(answer.cutWeight()).isEqualTo(truth.weightOf(cut).doubleValue());
          assertThat(Decimals.of(answer.lowerBound())).isLessThanOrEqualTo(optimum);
          assertThat(answer.certified()).isTrue();
          assertThat(answer.cutWeight())
              .isLessThanOrEqualTo(optimum.doubleValue() * (1 + epsilon) * (1 + 1e-9));
          assertThat(answer.parts().isPresent())
              .isEqualTo(orientation == Orientation.UNDIRECTED && !centroids);
          assertThat(answer.warnings().stream().anyMatch(warning -> warning.startsWith("Skipped")))
              .isEqualTo(truth.hasInseparablePair());
          Certificate certificate = Proofs.checked(question, answer, epsilon);
          assertThat(Proofs.boundOf(certificate)).isLessThanOrEqualTo(optimum);
          assertThat(certificate.bound()).isGreaterThanOrEqualTo(answer.lowerBound() * (1 - 1e-6));
          withACut.addAndGet(cut.isEmpty() ? 0 : 1);
        });
    assertThat(withACut).hasPositiveValue();
  }

  @ParameterizedTest(name = "{0}, cutting {1}, centroids {2}")
  @MethodSource(RuledQuestions.COMBINATIONS)
  void anAuditFindsTheJoinedPairsAndRoutesThatObeyTheRules(
      Orientation orientation, Cuts cuts, boolean centroids) {
    forSeeds(
        200,
        random -> {
          Question given = RuledQuestions.random(random, orientation, cuts, centroids, any -> 1L);
          Question question =
              new Question(given.network(), given.rules(), Parallels.SUM, Optional.empty(), false);
          RuledQuestions truth = new RuledQuestions(question);
          BitSet cut = new BitSet();
          BitSet closed = new BitSet();
          question.cuttableEdges().stream().forEach(edge -> cut.set(edge, random.nextInt(3) == 0));
          question.closableVertices().stream()
              .forEach(vertex -> closed.set(vertex, random.nextInt(3) == 0));
          Marking marking = Marking.of(question, cut, closed, Memory.unlimited());
          Audit audit = marking.audit(() -> {});
          List<Demands.Pair> joined = truth.joinedPairs(truth.elementsOf(cut, closed));

          assertThat(audit.leaks())
              .map(leak -> new Demands.Pair(leak.source(), leak.target()))
              .isEqualTo(joined);
          assertThat(audit.joinedPairCount()).isEqualTo(joined.size());
          assertThat(marking.isSeparating()).isEqualTo(joined.isEmpty());
          assertThat(marking.weight()).isEqualTo(cut.cardinality() + closed.cardinality());
          for (Audit.Leak leak : audit.leaks()) {
            BitSet allOthers = new BitSet();
            allOthers.set(0, question.network().edgeCount());
            Arrays.stream(leak.edges()).forEach(allOthers::clear);
            allOthers.or(cut);
            assertThat(truth.joinedPairs(truth.elementsOf(allOthers, closed)))
                .contains(new Demands.Pair(leak.source(), leak.target()));
          }
        });
  }

  private static Answer solve(Question question, double epsilon) {
    try (Resources resources = unlimited()) {
      return Pipeline.solve(
          question,
          Hints.NONE,
          new Settings(epsilon, Method.AUTO, Duration.ofDays(1), 1),
          resources);
    }
  }
}
