package multicut.whatif;

import static multicut.testing.Seeds.forSeeds;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import multicut.Multicut;
import multicut.Options;
import multicut.Problem;
import multicut.Verification;
import multicut.graph.BitSets;
import multicut.model.Network;
import multicut.model.Question;
import multicut.model.Rules.Cuts;
import multicut.model.Rules.Orientation;
import multicut.model.WeightedPairs;
import multicut.model.Weights;
import multicut.resources.Memory;
import multicut.testing.RuledQuestions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class InterceptionTest {
  @ParameterizedTest(name = "{0}, cutting {1}, centroids {2}")
  @MethodSource(RuledQuestions.COMBINATIONS)
  void aPairCountsIfEveryCheapestRoutePassesTheCut(
      Orientation orientation, Cuts cuts, boolean centroids) {
    AtomicInteger caught = new AtomicInteger();
    forSeeds(
        200,
        random -> {
          Question question = WhatIf.withTrips(random, orientation, cuts, centroids);
          Weights.Builder builder = new Weights.Builder();
          IntStream.range(0, question.network().edgeCount())
              .forEach(
                  any ->
                      builder.add(
                          random.nextInt(12) == 0
                              ? Double.POSITIVE_INFINITY
                              : random.nextInt(4) / 10.0,
                          () -> "A cost"));
          Weights costs = builder.build();
          BitSet cut =
              BitSets.of(
                  new RuledQuestions(question)
                      .allowed().stream().filter(any -> random.nextInt(3) == 0));

          Interception found = Interception.of(question, costs, cut, Memory.unlimited());

          WeightedPairs pairs = question.network().terminals().weightedPairs();
          double expected =
              IntStream.range(0, pairs.count())
                  .filter(
                      pair ->
                          cheapest(question, costs, cut, pairs, pair)
                              > cheapest(question, costs, new BitSet(), pairs, pair))
                  .mapToDouble(pairs.weights()::get)
                  .sum();
          assertThat(found.weight()).isEqualTo(expected);
          assertThat(found.weightAt().values()).allMatch(own -> own <= expected);
          assertThat(found.weightAt().values().stream().mapToDouble(own -> own).sum())
              .isGreaterThanOrEqualTo(expected);
          caught.addAndGet((int) expected);
        });
    assertThat(caught).hasPositiveValue();
  }

  /** In tenths, by the method of Bellman and Ford. */
  private static double cheapest(
      Question question, Weights costs, BitSet removed, WeightedPairs pairs, int pair) {
    Network network = question.network();
    BitSet origin = BitSets.of(network.terminals().zones().get(pairs.first(pair)));
    double[] distance =
        IntStream.range(0, network.vertexCount())
            .mapToDouble(vertex -> origin.get(vertex) ? 0 : Double.POSITIVE_INFINITY)
            .toArray();
    for (int step = 0; step < 2 * network.edgeCount() * network.vertexCount(); step++) {
      int edge = step / 2 % network.edgeCount();
      int tail = step % 2 == 0 ? question.tail(edge) : question.head(edge);
      int head = question.tail(edge) + question.head(edge) - tail;
      if ((step % 2 == 0 || !question.rules().isOneWay(edge))
          && !removed.get(edge)
          && !removed.get(network.edgeCount() + head)
          && (origin.get(tail) || !question.rules().isCentroid(tail))) {
        distance[head] = Math.min(distance[head], distance[tail] + Math.rint(10 * costs.get(edge)));
      }
    }
    return IntStream.of(network.terminals().zones().get(pairs.second(pair)))
        .mapToDouble(vertex -> distance[vertex])
        .min()
        .orElseThrow();
  }

  @Test
  void eachTwinHasTheTripsOfItsDirectionAndARouteMayPassTwoCounters() {
    Problem road =
        Problem.builder(3)
            .edge(1, 0, 1)
            .edge(0, 1, 1)
            .edge(1, 2, 1)
            .parallelEdges("twins")
            .routeCost(0, 5)
            .routeCost(1, 5)
            .routeCost(2, 5)
            .terminal("a", 0)
            .terminal("b", 1)
            .terminal("c", 2)
            .pair("a", "c", 7)
            .pair("b", "a", 20)
            .build();

    Verification found = Multicut.verify(road, new int[] {0, 1, 2}, new int[0], Options.defaults());

    assertThat(found.interceptedWeight()).isEqualTo(27);
    assertThat(IntStream.range(0, 3).mapToObj(found::interceptedAtEdge))
        .containsExactly(20.0, 7.0, 7.0);
  }
}
