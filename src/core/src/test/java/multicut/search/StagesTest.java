package multicut.search;

import static multicut.testing.Engines.TABLE;
import static multicut.testing.Engines.after;
import static multicut.testing.Engines.assertWitnessed;
import static multicut.testing.Engines.tidy;
import static multicut.testing.Engines.without;
import static multicut.testing.Engines.zones;
import static multicut.testing.RandomInstances.unlimited;
import static multicut.testing.Seeds.forSeeds;
import static multicut.testing.Seeds.scaled;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import multicut.bound.BoundEngine;
import multicut.bound.Witness;
import multicut.bound.labelling.LabellingEngine;
import multicut.bound.labelling.TerritoryEngine;
import multicut.directed.Multicuts;
import multicut.graph.Bounds;
import multicut.graph.Goal;
import multicut.graph.Instance;
import multicut.presolve.Reduction;
import multicut.resources.Technique;
import multicut.resources.Techniques;
import multicut.testing.DirectedInstances;
import multicut.testing.Exhaustive;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Every engine, alone and in the tree, against exhaustive search. */
class StagesTest {
  private record Sample(Instance instance, long optimum) {
    static Sample of(Random random, boolean directed, Stage stage) {
      while (true) {
        Instance instance = directed ? DirectedRelaxationTest.tidyDirected(random) : tidy(random);
        if (stage.suits(instance)) {
          return new Sample(instance, optimumOf(instance));
        }
      }
    }
  }

  private static long optimumOf(Instance instance) {
    return instance.isDirected()
        ? DirectedInstances.optimum(instance)
        : Exhaustive.optimum(instance);
  }

  /** With a limit, terminals share so many labels, or so many territories may hold an edge. */
  private static BoundEngine build(Stage stage, int limit, Instance instance) {
    Stage fitted = new Strategy(new Techniques()).fitted(stage, instance);
    if (limit > 0 && fitted == Stage.TERRITORIES) {
      return new TerritoryEngine(instance, limit);
    }
    return limit > 0 && LabellingEngine.labelCount(instance, limit) > 0
        ? new LabellingEngine(instance, limit)
        : fitted.build(instance, new Techniques());
  }

  @ParameterizedTest
  @CsvSource({
    "false, LABELS_32, 0",
    "false, LABELS_32, 1",
    "false, LABELS_32, 2",
    "false, TERRITORIES, 0",
    "false, TERRITORIES, 1",
    "false, PACKING, 0",
    "false, PRICES, 0",
    "true, LABELS_32, 0",
    "true, LABELS_32, 3",
    "true, PACKING, 0"
  })
  void boundsHoldAndAreWitnessedBeforeAndAfterBranching(boolean directed, Stage stage, int limit) {
    forSeeds(
        scaled(700),
        random -> {
          Sample sample = Sample.of(random, directed, stage);
          BoundEngine engine = build(stage, limit, sample.instance);
          for (int step = 0; step < 3; step++) {
            assertThat(after(1, engine).bound()).isBetween(0L, sample.optimum);
            assertWitnessed(engine);
          }

          long leastOfBranches = Long.MAX_VALUE;
          for (Reduction branch : Branching.branches(sample.instance, engine.lengths())) {
            long own = optimumOf(branch.kernel());
            leastOfBranches = Math.min(leastOfBranches, own + branch.offset());
            if (branch.kernel().terminalCount() > 0) {
              BoundEngine child = build(stage, limit, branch.kernel());
              child.startFrom(engine.save(), branch);
              assertThat(after(1, child).bound()).isLessThanOrEqualTo(own);
            }
          }
          assertThat(leastOfBranches).isEqualTo(sample.optimum);
        });
  }

  /** The dual value falls now and then, so a witness must outlast later steps. */
  @ParameterizedTest
  @EnumSource(names = {"LABELS_32", "TERRITORIES", "PACKING", "PRICES"})
  void aWitnessNeverChanges(Stage stage) {
    Instance instance =
        stage == Stage.LABELS_32 || stage == Stage.TERRITORIES ? zones(3, 14) : TABLE;
    BoundEngine engine = after(2, build(stage, 0, instance));
    Witness early = engine.witness().orElseThrow();
    double value = engine.dualValue();

    assertThat(after(6, engine).dualValue()).isGreaterThan(value);

    assertThat(early.units().toDouble(early.evaluate(unlimited().deadline()))).isEqualTo(value);
    assertWitnessed(engine);
  }

  @ParameterizedTest
  @CsvSource({
    "false, LABELS_32, true",
    "false, TERRITORIES, true",
    "false, PACKING, true",
    "false, PACKING, false",
    "false, PACKING_BEFORE_PRICES, false",
    "false, PRICES, false",
    "false, DISTRICTS, false",
    "true, LABELS_32, true",
    "true, PACKING, true",
    "true, PACKING, false"
  })
  void branchingClosesTheGap(boolean directed, Stage stage, boolean withLabels) {
    forSeeds(
        scaled(700),
        random -> {
          Sample sample = Sample.of(random, directed, stage);
          Bounds bounds = new Bounds(Multicuts.first(sample.instance));
          MulticutTree tree =
              Trees.from(
                  stage,
                  sample.instance,
                  bounds,
                  withLabels ? unlimited() : without(Technique.LABELS));
          // The second goal asks for more than the nodes closed under the first one proved.
          for (Goal goal : List.of(Goal.within(0.2), Goal.within(0))) {
            while (bounds.lower() < bounds.target(goal)) {
              tree.advance(goal);
              assertThat(bounds.lower()).isLessThanOrEqualTo(sample.optimum);
            }
          }
          if (directed) {
            DirectedInstances.assertMulticut(sample.instance, bounds.best());
          } else {
            Exhaustive.assertMulticut(sample.instance, bounds.best());
          }
          assertThat(bounds.best().weight()).isEqualTo(sample.optimum);
        });
  }

  @ParameterizedTest
  @CsvSource({"false, LABELS_32", "false, PACKING", "true, LABELS_32", "true, PACKING"})
  @Tag("needs-all-seeds")
  void someOfThoseInstancesNeedBranches(boolean directed, Stage stage) {
    AtomicInteger open = new AtomicInteger();
    forSeeds(
        700,
        random -> {
          Sample sample = Sample.of(random, directed, stage);
          open.addAndGet(
              after(6, build(stage, 0, sample.instance)).bound() < sample.optimum ? 1 : 0);
        });
    assertThat(open).hasPositiveValue();
  }
}
