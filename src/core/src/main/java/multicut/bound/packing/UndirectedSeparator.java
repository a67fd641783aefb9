package multicut.bound.packing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import multicut.graph.Instance;
import multicut.resources.Deadline;
import multicut.resources.Technique;
import multicut.resources.Techniques;

/**
 * Finds {@linkplain CliqueInequality cliques}: from each source a shortest path to a partner, and a
 * clique grown from that path once it is nearly long enough. Where that finds nothing, {@link
 * GroupGrowth} tries.
 */
final class UndirectedSeparator implements Separator {
  /** Clusters grow so large that an unloaded graph has about this many. */
  private static final int CLUSTERS = 250;

  /**
   * The routes inside a cluster fill up, so the clusters are grown anew after this many searches.
   */
  private static final int SEARCHES_PER_CLUSTERING = 32;

  /** With few sources, each is searched from several times. */
  private static final int MIN_SEARCHES = 100;

  /**
   * A small graph has few inequalities to find, so it gets at most one such search for this many
   * edges.
   */
  private static final int EDGES_PER_SEARCH = 8;

  /** A source that keeps failing is searched from in one call out of this many. */
  private static final int MAX_REST = 8;

  /**
   * Each clustering draws a full edge's surcharge from this range: some seek slack, some exactness.
   */
  private static final double MAX_SURCHARGE = 0.01;

  private static final double MIN_SURCHARGE = 0.0004;

  /** Each clustering draws the longest edge inside a blob up to this, and mostly far below. */
  private static final double MAX_BLOB_EDGE = 0.15;

  /** A shorter path is a good inequality by itself, and far cheaper than a clique. */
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
  private final Techniques techniques;
  private final SplittableRandom random;

  /** By cluster, a partner of the source that is being searched from. */
  private final int[] partnerIn;

  /**
   * By terminal, how many of its last searches in succession found no violated inequality, up to a
   * limit.
   */
  private final int[] failures;

  private int calls;

  UndirectedSeparator(Instance instance, long seed, Techniques techniques) {
    this.techniques = techniques;
    this.instance = instance;
    clusters = new Clusters(instance.graph());
    router = new Router(instance.graph(), clusters);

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
  public void find(int[] sources, double[] tension, Deadline deadline, Consumer<Inequality> found) {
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
      Consumer<Inequality> take = found.andThen(inequality -> costs.refresh(inequality.edges()));
      for (int at = first; at < Math.min(searches, first + SEARCHES_PER_CLUSTERING); at++) {
        deadline.check();
        int source = order[at % order.length];
        List<Inequality> inequalities = violatedFrom(source, cliques, tension);
        failures[source] =
            inequalities.isEmpty() ? Math.min(MAX_REST - 1, failures[source] + 1) : 0;
        inequalities.forEach(take);
        if (inequalities.isEmpty()
            && random.nextDouble() < growthShare
            && tries(Technique.GROUP_CLIQUES)) {
          groups.grow(blobs, tension).ifPresent(take);
        }
      }
    }
  }

  /** Whether the search is switched on. If so, it is counted as one pass over the clusters. */
  private boolean tries(Technique search) {
    if (techniques.isOn(search)) {
      techniques.count(search, clusters.firstLink(clusters.count()), 0);
    }
    return techniques.isOn(search);
  }

  private Blobs recluster(double[] tension) {
    int vertices = instance.graph().vertexCount();
    clusters.regrow(tension, vertices / CLUSTERS + 1, random.nextInt(vertices));
    costs.set(
        tension, MAX_SURCHARGE * Math.pow(MIN_SURCHARGE / MAX_SURCHARGE, random.nextDouble()));
    return new Blobs(instance, clusters, tension, MAX_BLOB_EDGE * Math.pow(random.nextDouble(), 3));
  }

  private List<Inequality> violatedFrom(int source, CliqueGrowth cliques, double[] tension) {
    int partner = failures[source] == 0 ? nearestPartner(source) : somePartner(source);
    if (partner == Instance.NO_TERMINAL) {
      return List.of();
    }
    router.plant(instance.vertexOf(source));
    router.connect(instance.vertexOf(partner), distances);
    int[] path = router.harvest();
    List<Inequality> inequalities = new ArrayList<>();
    if (distances.to(clusterOf(partner)) >= MIN_CLIQUE_PATH * LinkCosts.ONE
        && tries(Technique.CLIQUES)) {
      cliques.from(source, partner, tension).ifPresent(inequalities::add);
    }
    if (new Inequality(path, 1).violation(tension) > 0) {
      inequalities.add(CliqueInequality.between(instance, path, source, partner));
    }
    return inequalities;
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
