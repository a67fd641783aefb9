package multicut.bound.packing;

import static multicut.testing.RandomInstances.crowded;
import static multicut.testing.RandomInstances.unlimited;
import static multicut.testing.Seeds.forSeeds;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import multicut.graph.Demands;
import multicut.graph.EdgeList;
import multicut.graph.Graph;
import multicut.graph.Instance;
import multicut.resources.Techniques;
import multicut.testing.Drawings;
import multicut.testing.RandomInstances;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class GroupGrowthTest {
  @Test
  @Tag("needs-all-seeds")
  void noMulticutFallsShortOfAGrownInequality() {
    AtomicInteger cliques = new AtomicInteger();
    forSeeds(
        600,
        random -> {
          Instance instance = crowded(random);
          double[] tension = new double[instance.graph().edgeCount()];
          Arrays.setAll(tension, edge -> random.nextInt(6) == 0 ? -0.5 : random.nextDouble(0.8));
          for (Inequality inequality : grown(instance, tension, 2, 3)) {
            assertThat(inequality.violation(tension)).isPositive();
            assertThat(InequalitiesTest.leastMet(instance, inequality))
                .isGreaterThanOrEqualTo(inequality.rightHandSide());
            cliques.addAndGet(inequality.rightHandSide() > 1 ? 1 : 0);
          }
        });
    assertThat(cliques).hasValueGreaterThan(100);
  }

  /** An inequality is checked as it is built, so this fails if a tree is torn inside a cluster. */
  @Test
  void inequalitiesRunThroughLargeClusters() {
    AtomicInteger cliques = new AtomicInteger();
    Graph grid = Drawings.graph(Drawings.grid(12, 12, Drawings.Gluing.TORUS), edge -> 1);
    forSeeds(
        60,
        random -> {
          Instance instance = RandomInstances.withTerminals(random, grid, 20);
          double[] tension = new double[grid.edgeCount()];
          Arrays.setAll(tension, edge -> random.nextInt(3) == 0 ? -0.5 : random.nextDouble(0.5));
          for (Inequality inequality : grown(instance, tension, 8, 10)) {
            assertThat(inequality.violation(tension)).isPositive();
            cliques.addAndGet(inequality.rightHandSide() > 1 ? 1 : 0);
          }
        });
    assertThat(cliques).hasPositiveValue();
  }

  @Test
  void aCliqueIsFoundWhoseGroupsAreTooLongForBlobs() {
    // Three arms that fork into two terminals each. Each two arms hold one pair, at distance 1.
    EdgeList edges = new EdgeList(0);
    IntStream.range(0, 6).forEach(terminal -> edges.add(terminal, 6 + terminal / 2, 1));
    IntStream.range(6, 9).forEach(fork -> edges.add(fork, 9, 1));
    Instance arms =
        new Instance(
            edges.toGraph(10), IntStream.range(0, 6).toArray(), Demands.of(6, 1, 2, 3, 4, 5, 0));
    double[] tension = IntStream.range(0, 9).mapToDouble(edge -> edge < 6 ? 0.16 : 0.341).toArray();
    Separator separator = new UndirectedSeparator(arms, 1, new Techniques());
    List<Inequality> inequalities = new ArrayList<>();

    for (int call = 0; call < 200; call++) {
      separator.find(arms.demands().cover(), tension, unlimited().deadline(), inequalities::add);
    }

    assertThat(inequalities)
        .isNotEmpty()
        .allMatch(inequality -> inequality.rightHandSide() == 2 && inequality.edges().length == 9);
  }

  @Test
  void costsFollowTheEdgesOfATakenInequality() {
    Graph grid = Drawings.graph(Drawings.grid(4, 4, Drawings.Gluing.TORUS), edge -> 1);
    double[] tension = new double[grid.edgeCount()];
    Arrays.setAll(tension, edge -> edge % 3 == 0 ? -0.5 : 0.1);
    Clusters clusters = new Clusters(grid);
    clusters.regrow(tension, 3, 0);
    LinkCosts followed = new LinkCosts(grid, clusters);
    LinkCosts fresh = new LinkCosts(grid, clusters);
    followed.set(tension, 0.01);

    int[] taken = IntStream.range(0, 12).toArray();
    Arrays.stream(taken).forEach(edge -> tension[edge] += 0.3);
    followed.refresh(taken);
    fresh.set(tension, 0.01);

    assertThat(IntStream.range(0, clusters.firstLink(clusters.count())))
        .allMatch(link -> followed.of(link) == fresh.of(link));
  }

  private static List<Inequality> grown(
      Instance instance, double[] tension, int clusterSize, int tries) {
    Graph graph = instance.graph();
    Clusters clusters = new Clusters(graph);
    clusters.regrow(tension, clusterSize, 0);
    LinkCosts costs = new LinkCosts(graph, clusters);
    costs.set(tension, 0.001);
    BucketQueue queue = new BucketQueue(4 * LinkCosts.ONE);
    GroupGrowth growth =
        new GroupGrowth(
            instance,
            clusters,
            new Router(graph, clusters),
            () -> new Distances(clusters, costs, queue),
            new SplittableRandom(1));
    Blobs blobs = new Blobs(instance, clusters, tension, 0);
    return IntStream.range(0, tries)
        .boxed()
        .flatMap(any -> growth.grow(blobs, tension).stream())
        .toList();
  }
}
