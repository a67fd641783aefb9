package multicut.bound.packing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.function.ObjDoubleConsumer;
import multicut.flow.BoykovKolmogorov;
import multicut.graph.Graph;
import multicut.graph.Instance;
import multicut.resources.Deadline;

/**
 * Finds {@link CliqueRow}s: from each source a shortest path to a partner, and a clique grown from
 * that path once it is nearly long enough. Where that finds nothing, {@link GroupGrowth} tries.
 */
public final class UndirectedRows implements RowFinder {
  /** Clusters grow so large that an unloaded graph has about this many. */
  private static final int CLUSTERS = 250;

  /**
   * The routes inside a cluster fill up, so the clusters are grown anew after this many searches.
   */
  private static final int SEARCHES_PER_CLUSTERING = 32;

  /** With few sources, each is searched from several times. */
  private static final int MIN_SEARCHES = 100;

  /** A small graph has few rows to find, so it gets at most one such search for this many edges. */
  private static final int EDGES_PER_SEARCH = 8;

  /** A source that keeps failing is searched from in one call out of this many. */
  private static final int MAX_REST = 8;

  /**
   * Each clustering draws a full edge's surcharge from this range: some seek room, some exactness.
   */
  private static final double MAX_SURCHARGE = 0.01;

  private static final double MIN_SURCHARGE = 0.0004;

  /** Each clustering draws the longest edge inside a blob up to this, and mostly far below. */
  private static final double MAX_BLOB_EDGE = 0.15;

  /** A shorter path is a good row by itself, and far cheaper than a clique. */
  private static final double MIN_CLIQUE_PATH = 0.6;

  /** The longest path that may start a clique: to the nearest partner, and to a random one. */
  private static final double NEAR = 1.2;

  private static final double FAR = 3;

  /** Leaving out fewer partners than this would hardly change which is nearest. */
  private static final double MAX_SHARE = 0.5;

  /**
   * Most instances are closed within this many calls, by the cheap searches alone. Over as many
   * again, a rising share of the searches that fail is followed by a {@link GroupGrowth}.
   */
  private static final double CHEAP_CALLS = 6;

  private final Instance instance;
  private final Clusters clusters;
  private final Router router;
  private final LinkCosts costs;
  private final Distances distances;
  private final GroupGrowth groups;
  private final Grains grains;
  private final SplittableRandom random;

  /** By cluster, a partner of the source that is being searched from. */
  private final int[] partnerIn;

  /** By terminal, how many of its last searches in a row found no violated row, up to a limit. */
  private final int[] failures;

  private int calls;

  public UndirectedRows(Instance instance, long seed) {
    this.instance = instance;
    clusters = new Clusters(instance.graph());
    router = new Router(instance.graph(), clusters);
    grains = new Grains(instance.graph());
    random = new SplittableRandom(seed);
    costs = new LinkCosts(instance.graph(), clusters);
    BucketQueue queue = new BucketQueue(4 * LinkCosts.ONE);
    distances = new Distances(clusters, costs, queue);
    groups =
        new GroupGrowth(
            instance, clusters, router, () -> new Distances(clusters, costs, queue), random);
    partnerIn = new int[instance.graph().vertexCount()];
    failures = new int[instance.terminalCount()];
    Arrays.fill(partnerIn, Instance.NO_TERMINAL);
  }

  @Override
  public void find(int[] sources, double[] tension, Deadline deadline, Consumer<Row> found) {
    double growthShare = calls++ / CHEAP_CALLS - 1;
    int[] due =
        Arrays.stream(sources)
            .filter(source -> random.nextInt(1 + failures[source]) == 0)
            .toArray();
    int[] order = shuffled(due.length == 0 ? sources : due);
    int searches =
        Math.max(
            order.length, Math.min(MIN_SEARCHES, instance.graph().edgeCount() / EDGES_PER_SEARCH));
    for (int first = 0; first < searches; first += SEARCHES_PER_CLUSTERING) {
      Blobs blobs = recluster(tension);
      CliqueGrowth cliques = new CliqueGrowth(instance, clusters, blobs, router, distances, random);
      Consumer<Row> take = found.andThen(row -> costs.refresh(row.edges()));
      for (int at = first; at < Math.min(searches, first + SEARCHES_PER_CLUSTERING); at++) {
        deadline.check();
        int source = order[at % order.length];
        List<Row> rows = violatedFrom(source, cliques, tension);
        failures[source] = rows.isEmpty() ? Math.min(MAX_REST - 1, failures[source] + 1) : 0;
        rows.forEach(take);
        if (rows.isEmpty() && random.nextDouble() < growthShare) {
          groups.grow(blobs, tension).ifPresent(take);
        }
      }
    }
  }

  @Override
  public void fill(
      int source, IntToDoubleFunction room, Deadline deadline, ObjDoubleConsumer<Row> action) {
    Graph graph = instance.graph();
    long[] capacity = new long[graph.edgeCount()];
    Arrays.setAll(capacity, edge -> grains.within(room.applyAsDouble(edge)));
    long[] supply = new long[graph.vertexCount()];
    for (int partner : instance.demands().partners(source)) {
      supply[instance.vertexOf(partner)] = -BoykovKolmogorov.UNLIMITED;
    }
    supply[instance.vertexOf(source)] = BoykovKolmogorov.UNLIMITED;
    BoykovKolmogorov.solve(graph.withWeights(capacity), supply.clone(), new BitSet(), deadline)
        .forEachPath(
            instance.vertexOf(source),
            vertex -> supply[vertex] < 0,
            (arcs, amount) ->
                action.accept(
                    path(
                        source,
                        instance.terminalAt(graph.head(arcs[arcs.length - 1])),
                        Arrays.stream(arcs).map(graph::edge).toArray()),
                    grains.toFlow(amount)));
  }

  private Row path(int source, int partner, int[] edges) {
    return CliqueRow.between(instance, edges, source, partner);
  }

  private Blobs recluster(double[] tension) {
    int vertices = instance.graph().vertexCount();
    clusters.regrow(tension, vertices / CLUSTERS + 1, random.nextInt(vertices));
    costs.set(
        tension, MAX_SURCHARGE * Math.pow(MIN_SURCHARGE / MAX_SURCHARGE, random.nextDouble()));
    return new Blobs(instance, clusters, tension, MAX_BLOB_EDGE * Math.pow(random.nextDouble(), 3));
  }

  private List<Row> violatedFrom(int source, CliqueGrowth cliques, double[] tension) {
    int partner = failures[source] == 0 ? nearestPartner(source) : somePartner(source);
    if (partner == Instance.NO_TERMINAL) {
      return List.of();
    }
    router.plant(instance.vertexOf(source));
    router.connect(instance.vertexOf(partner), distances);
    int[] path = router.harvest();
    List<Row> rows = new ArrayList<>();
    if (distances.to(clusterOf(partner)) >= MIN_CLIQUE_PATH * LinkCosts.ONE) {
      cliques.from(source, partner, tension).ifPresent(rows::add);
    }
    if (new Row(path, 1).violation(tension) > 0) {
      rows.add(path(source, partner, path));
    }
    return rows;
  }

  private int nearestPartner(int source) {
    return nearest(source, instance.demands().partners(source), NEAR);
  }

  /**
   * The nearest of a random share of the partners. Once the nearest ones give nothing, a violated
   * clique is one whose terminals are all further apart.
   */
  private int somePartner(int source) {
    int[] partners = instance.demands().partners(source);
    double share = Math.pow(partners.length, -random.nextDouble());
    return share > MAX_SHARE
        ? nearestPartner(source)
        : nearest(
            source,
            Arrays.stream(partners).filter(any -> random.nextDouble() < share).toArray(),
            FAR);
  }

  private int nearest(int source, int[] partners, double limit) {
    for (int partner : partners) {
      partnerIn[clusterOf(partner)] = partner;
    }
    distances.forget((int) (limit * LinkCosts.ONE));
    distances.start(clusterOf(source), 0, 0);
    int reached = distances.search(cluster -> partnerIn[cluster] != Instance.NO_TERMINAL);
    int nearest = reached == Distances.NONE ? Instance.NO_TERMINAL : partnerIn[reached];
    for (int partner : partners) {
      partnerIn[clusterOf(partner)] = Instance.NO_TERMINAL;
    }
    return nearest;
  }

  private int[] shuffled(int[] sources) {
    int[] order = new int[sources.length];
    for (int at = 0; at < order.length; at++) {
      int other = random.nextInt(at + 1);
      order[at] = order[other];
      order[other] = sources[at];
    }
    return order;
  }

  private int clusterOf(int terminal) {
    return clusters.of(instance.vertexOf(terminal));
  }
}
