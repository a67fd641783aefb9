package multicut.proof;

import static multicut.testing.RandomInstances.unlimited;
import static multicut.testing.Seeds.forSeeds;
import static org.assertj.core.api.Assertions.assertThat;

import com.carrotsearch.hppc.LongLongHashMap;
import java.math.BigDecimal;
import java.util.BitSet;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import multicut.bound.pricing.DistrictEngine;
import multicut.graph.BitSets;
import multicut.graph.Instance;
import multicut.model.ChosenCut;
import multicut.model.Question;
import multicut.pipeline.Crossings;
import multicut.pipeline.TripGrids;
import multicut.resources.Memory;
import multicut.resources.Resources;
import multicut.resources.Technique;
import multicut.search.Ascent;
import multicut.testing.Proofs;
import org.junit.jupiter.api.Test;

/** Prices, from engines that a small question would not get to. */
class PricedPartsTest {
  private static final long ENOUGH = 1_000_000;

  private record Table(Statement statement, Remainder problem) {
    static Table of(Random random) {
      Question question =
          CertificateTest.withPairs(
              400,
              TripGrids.PLAIN.question(random, 8, 50, own -> 1 + own.nextLong(3), any -> 1),
              random);
      BitSet all = BitSets.matching(question.network().edgeCount(), any -> true);
      ChosenCut cut =
          new ChosenCut(all, new BitSet(), question.existing(), Map.of(), Optional.empty(), 0);
      Statement statement =
          new Statement(
              new Certificate.Found(question, cut, 0, new BitSet(), Optional.empty(), 0),
              Crossings.of(question, Memory.unlimited()));
      return new Table(
          statement,
          statement.problem(
              BigDecimal.ONE,
              ENOUGH,
              new Penalties(statement.demands(), new LongLongHashMap(), ENOUGH),
              Remainder.NO_BUDGET));
    }

    long checked(Step step, Resources resources) {
      String text =
          "{\"format\":\"multicut certificate\",\"version\":2,%s,\"unit\":1,\"bound\":0,\"proof\":%s}"
              .formatted(
                  Listing.of(statement, Certificate.Ids.NUMBERS, resources.workers()), step.json());
      return Proofs.check(text).provenBound().longValueExact();
    }
  }

  @Test
  void overlappingDistrictsAndAPackingShareTheWeights() {
    forSeeds(
        3,
        random -> {
          Resources resources = unlimited();
          Table table = Table.of(random);
          Instance instance = table.problem.instance();
          DistrictEngine engine = new DistrictEngine(instance, resources.techniques());
          IntStream.range(0, 60).forEach(any -> engine.step(ENOUGH, resources));

          Step step =
              Leaves.of(
                  new Ascent.Best(engine.witness().orElseThrow(), engine.value()),
                  table.problem,
                  instance,
                  resources);

          assertThat(step.members().toString())
              .contains("\"trees\"")
              .containsPattern("(?s)cases.*cases");
          assertThat(table.checked(step, resources))
              .isEqualTo(step.bound())
              .isGreaterThanOrEqualTo(engine.bound());
        });
  }

  @Test
  void withoutMemoryForTheirCasesThePackingBeforeThemServes() {
    Resources resources = unlimited();
    Table table = Table.of(new Random(1));
    Instance instance = table.problem.instance();
    Stream.of(Technique.LABELS, Technique.CLIQUES, Technique.GROUP_CLIQUES)
        .forEach(resources.techniques()::switchOff);
    try (Ascent ascent = new Ascent(instance, resources)) {
      IntStream.range(0, 20).forEach(any -> ascent.step(ENOUGH));
      assertThat(
              Leaves.of(ascent, table.problem, instance, resources)
                  .orElseThrow()
                  .members()
                  .toString())
          .contains("priced");
      resources.memory().limitFurtherTo(0);

      Step step = Leaves.of(ascent, table.problem, instance, resources).orElseThrow();

      assertThat(step.members().toString()).doesNotContain("priced");
      assertThat(table.checked(step, resources)).isPositive();
    }
  }
}
