package multicut.pipeline;

import static multicut.testing.RandomInstances.unlimited;
import static multicut.testing.Seeds.forSeeds;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import multicut.graph.Demands;
import multicut.graph.Goal;
import multicut.graph.Instance;
import multicut.model.Answer;
import multicut.model.BadInput;
import multicut.model.Method;
import multicut.model.Network;
import multicut.model.Question;
import multicut.model.Terminals;
import multicut.model.Weights;
import multicut.pipeline.Drawing.Hints;
import multicut.surface.CrossMetricSurface;
import multicut.surface.Embedding;
import multicut.testing.Drawings;
import multicut.testing.Drawings.Gluing;
import multicut.testing.Exhaustive;
import multicut.testing.RandomInstances;
import org.junit.jupiter.api.Test;

/**
 * The scheme behind the reductions, with zones, zero and infinite weights, and split components.
 */
class SchemePipelineTest {
  private static Network network(Random random, Embedding embedding) {
    Weights.Builder weights = new Weights.Builder();
    for (int edge = 0; edge < embedding.edgeCount(); edge++) {
      int kind = random.nextInt(40);
      weights.add(
          kind == 0 ? Double.POSITIVE_INFINITY : kind < 4 ? 0 : 5 + random.nextInt(9), () -> "");
    }
    // Larger surfaces have tests of their own.
    int room = 4 - embedding.eulerGenus();
    int count = 2 + random.nextInt(room - 1);
    int[] members =
        RandomInstances.distinct(
            random, embedding.vertexCount(), count + random.nextInt(room - count + 1));
    Terminals.Builder terminals = new Terminals.Builder(String::valueOf);
    for (int terminal = 0; terminal < count; terminal++) {
      int own = terminal;
      terminals.add(
          "t" + own,
          IntStream.range(0, members.length)
              .filter(at -> at % count == own)
              .map(at -> members[at])
              .toArray());
    }
    Demands demands = RandomInstances.demands(random, count);
    IntStream.range(0, count)
        .forEach(a -> Arrays.stream(demands.partners(a)).forEach(b -> terminals.pair(a, b)));
    int[] darts = embedding.vertexOfDart();
    return new Network(
        embedding.vertexCount(),
        IntStream.range(0, embedding.edgeCount()).map(edge -> darts[2 * edge]).toArray(),
        IntStream.range(0, embedding.edgeCount()).map(edge -> darts[2 * edge + 1]).toArray(),
        weights.build(),
        terminals.build());
  }

  @Test
  void agreesWithTheRelaxation() {
    AtomicInteger solved = new AtomicInteger();
    forSeeds(
        1000,
        random -> {
          Embedding embedding =
              random.nextBoolean()
                  ? Drawings.random(random, 7 + random.nextInt(8), random.nextInt(2), 60)
                  : Drawings.grid(
                      3 + random.nextInt(3),
                      3 + random.nextInt(3),
                      Gluing.values()[random.nextInt(3)]);
          Network network = network(random, embedding);
          Hints hints = new Hints(Optional.of(embedding), Optional::empty);
          List<Double> results = new ArrayList<>();
          try {
            for (Method method : List.of(Method.SCHEME, Method.RELAXATION)) {
              Answer found =
                  Pipeline.solve(
                      Question.of(network),
                      hints,
                      new Settings(0, method, Duration.ofDays(1), 1),
                      unlimited());
              results.addAll(List.of(found.lowerBound(), found.cutWeight()));
            }
          } catch (BadInput refused) {
            assertThat(refused).hasMessageContaining("cannot be separated");
            return;
          }
          assertThat(results).containsOnly(results.get(0));
          solved.incrementAndGet();
        });
    assertThat(solved).hasValueGreaterThan(700);
  }

  @Test
  void theRelaxationTakesOverWithTheSchemesBounds() {
    AtomicInteger handedOver = new AtomicInteger();
    forSeeds(
        100,
        random -> {
          Embedding embedding = Drawings.grid(3, 3, Gluing.TUBE);
          Instance instance =
              RandomInstances.withTerminals(
                  random, Drawings.graph(embedding, edge -> 5 + random.nextInt(9)), 4);
          SchemeFirst search =
              new SchemeFirst(new CrossMetricSurface(instance, embedding), 0, unlimited());
          for (long bound = 0; !search.meets(Goal.within(0)); bound = search.lowerBound()) {
            search.advance(Goal.within(0));
            assertThat(search.lowerBound()).isGreaterThanOrEqualTo(bound);
          }
          Exhaustive.assertMulticut(instance, search.best());
          assertThat(search.weight()).isEqualTo(Exhaustive.optimum(instance));
          handedOver.addAndGet(search.handedOver() ? 1 : 0);
        });
    assertThat(handedOver).hasValueGreaterThan(10);
  }
}
