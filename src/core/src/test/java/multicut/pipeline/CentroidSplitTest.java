package multicut.pipeline;

import static multicut.testing.RandomInstances.cramped;
import static multicut.testing.RandomInstances.distinct;
import static multicut.testing.RandomInstances.unlimited;
import static multicut.testing.Seeds.forSeeds;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import multicut.graph.Instance;
import multicut.model.Answer;
import multicut.model.Method;
import multicut.model.Network;
import multicut.model.Question;
import multicut.model.Question.Parallels;
import multicut.model.Rules;
import multicut.model.Terminals;
import multicut.model.Weights;
import multicut.pipeline.Drawing.Hints;
import multicut.resources.Resources;
import multicut.testing.RuledQuestions;
import org.junit.jupiter.api.Test;

class CentroidSplitTest {
  /** The first vertices are centroids. */
  private static Question question(Network network, int centroidCount, Parallels parallels) {
    BitSet centroids = new BitSet();
    centroids.set(0, centroidCount);
    Rules rules =
        new Rules(
            Rules.Orientation.UNDIRECTED,
            new BitSet(),
            Rules.Cuts.RELATIONSHIPS,
            Weights.zeros(0),
            Optional.of(centroids));
    return new Question(network, rules, parallels, Optional.empty(), true);
  }

  /**
   * A small transport model. Connectors share their ends, some join two centroids, and some may be
   * cut. The last centroid is no terminal, and the first zone may also hold a junction.
   */
  private static Question model(Random random) {
    int centroids = 4 + random.nextInt(3);
    int vertices = centroids + 5 + random.nextInt(4);
    int connectors = centroids + random.nextInt(centroids);
    int[] from = new int[connectors + 8 + random.nextInt(4)];
    int[] to = new int[from.length];
    Weights.Builder weights = new Weights.Builder();
    for (int edge = 0; edge < from.length; edge++) {
      boolean isConnector = edge < connectors;
      from[edge] = isConnector ? edge % centroids : random.nextInt(centroids, vertices);
      to[edge] = random.nextInt(isConnector && random.nextInt(8) == 0 ? 0 : centroids, vertices);
      boolean isInfinite = random.nextInt(12) < (isConnector ? 10 : 1);
      weights.add(isInfinite ? Double.POSITIVE_INFINITY : random.nextInt(6), () -> "");
    }
    Terminals.Builder terminals = new Terminals.Builder(String::valueOf);
    terminals.add("mixed", random.nextBoolean() ? new int[] {0, vertices - 1} : new int[] {0});
    IntStream.range(1, centroids - 1).forEach(own -> terminals.add("z" + own, new int[] {own}));
    for (int pairs = random.nextInt(7); pairs > 0; pairs--) {
      int[] pair = distinct(random, centroids - 1, 2);
      terminals.pair(pair[0], pair[1]);
    }
    Network network = new Network(vertices, from, to, weights.build(), terminals.build());
    return question(network, centroids, random.nextBoolean() ? Parallels.SUM : Parallels.MAX);
  }

  /** Four centroids in two pairs, each with a connector to each of the same junctions. */
  private static Question twoPairs(int junctions) {
    Terminals.Builder terminals = new Terminals.Builder(String::valueOf);
    IntStream.range(0, 4).forEach(own -> terminals.add("z" + own, new int[] {own}));
    terminals.pair(0, 1);
    terminals.pair(2, 3);
    int edges = 4 * junctions;
    Network network =
        new Network(
            4 + junctions,
            IntStream.range(0, edges).map(edge -> edge % 4).toArray(),
            IntStream.range(0, edges).map(edge -> 4 + edge / 4).toArray(),
            Weights.ones(edges),
            terminals.build());
    return question(network, 4, Parallels.SUM);
  }

  private static Instance instance(Question question, Resources resources) {
    Crossings crossings = Crossings.of(question, resources.memory());
    return Formulated.forAnyCut(question, crossings, resources.memory()).instance();
  }

  @Test
  void aModelIsUndirectedAndHasItsOptimumSplitOrNot() {
    forSeeds(
        1000,
        random -> {
          Question question = model(random);
          RuledQuestions truth = new RuledQuestions(question);
          double optimum = truth.optimum().doubleValue();
          Settings exact = new Settings(0, Method.AUTO, Duration.ofDays(1), 1);

          assertThat(instance(question, unlimited()).isDirected()).isFalse();
          for (Resources resources : List.of(unlimited(), cramped())) {
            Answer answer = Pipeline.solve(question, Hints.NONE, exact, resources);
            assertThat(truth.isMulticut(answer.cut())).isTrue();
            assertThat(answer.cutWeight()).isEqualTo(optimum);
            assertThat(answer.lowerBound()).isEqualTo(optimum);
          }
        });
  }

  @Test
  void thePairsOfPlacesAreCharged() {
    StrictHost host = new StrictHost();
    try (Resources resources = new Resources(Duration.ofDays(1), 1, host)) {
      assertThat(instance(twoPairs(100), resources).demands().pairCount()).isEqualTo(20_000);
      assertThat(host.charged).isGreaterThan(MemoryEstimate.ofTerminals(0, 20_000));
    }
  }

  @Test
  void tooManyPairsOfPlacesStayDirected() {
    assertThat(instance(twoPairs(708), unlimited()).isDirected()).isTrue();
    assertThat(instance(twoPairs(2), cramped()).isDirected()).isTrue();
  }
}
