package multicut.pipeline;

import java.util.BitSet;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import multicut.budget.trips.BudgetInstance;
import multicut.model.Budget;
import multicut.model.Network;
import multicut.model.Question;
import multicut.model.Rules;
import multicut.model.Terminals;
import multicut.model.Weights;
import multicut.testing.Drawings;
import multicut.testing.Drawings.Gluing;
import multicut.testing.RandomInstances;

/** Square grids with a trip between every two places, where cliques decide the bound. */
public enum TripGrids {
  PLAIN,
  CENTROIDS,
  SOME_ONE_WAY,
  JUNCTIONS;

  public BudgetInstance instance(Random random, int width, int places) {
    Question question = question(random, width, places);
    return (BudgetInstance)
        CoverFormulation.of(question, Budget.UNLIMITED, warning -> {}).instance();
  }

  Question question(Random random, int width, int places) {
    return question(random, width, places, own -> own.nextLong(1, 4), own -> 1 + own.nextLong(20));
  }

  public Question question(
      Random random,
      int width,
      int places,
      Function<Random, Number> cost,
      Function<Random, Number> trips) {
    int[] darts = Drawings.grid(width, width, Gluing.PLANE).vertexOfDart();
    int edges = darts.length / 2;
    int vertices = width * width;
    boolean arrows = this == SOME_ONE_WAY;
    int[] at = RandomInstances.distinct(random, vertices, places);
    Terminals.Builder terminals = new Terminals.Builder(String::valueOf);
    BitSet centroids = new BitSet();
    for (int place = 0; place < places; place++) {
      terminals.add("p" + place, new int[] {at[place]});
      centroids.set(at[place], place % 2 == 0);
      for (int other = 0; other < place; other++) {
        terminals.pair(other, place, trips.apply(random));
      }
    }
    BitSet twoWay = new BitSet();
    IntStream.range(0, edges).filter(any -> arrows && random.nextInt(4) > 0).forEach(twoWay::set);
    Network network =
        new Network(
            vertices,
            IntStream.range(0, edges).map(edge -> darts[2 * edge]).toArray(),
            IntStream.range(0, edges).map(edge -> darts[2 * edge + 1]).toArray(),
            costs(random, edges, cost),
            terminals.build(arrows));
    Rules rules =
        new Rules(
            arrows ? Rules.Orientation.NATURAL : Rules.Orientation.UNDIRECTED,
            twoWay,
            this == JUNCTIONS ? Rules.Cuts.BOTH : Rules.Cuts.RELATIONSHIPS,
            costs(random, vertices, cost),
            this == CENTROIDS ? Optional.of(centroids) : Optional.empty());
    return new Question(network, rules, Question.Parallels.SUM, Optional.empty(), true);
  }

  private static Weights costs(Random random, int count, Function<Random, Number> cost) {
    Weights.Builder weights = new Weights.Builder();
    IntStream.range(0, count).forEach(any -> weights.add(cost.apply(random), () -> ""));
    return weights.build();
  }
}
