package multicut.bound.packing;

import static multicut.bound.packing.LinkCosts.ONE;

import com.carrotsearch.hppc.BitMixer;
import com.carrotsearch.hppc.IntArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.Stream;
import multicut.graph.Instance;

/**
 * Grows a {@link CliqueInequality} whose groups may have length. A new group at a cluster costs the
 * way from the trunk, and for each earlier group the shortest two ways that bring a pair between
 * them. The cheapest is added while it costs about 1 or less.
 *
 * <p>It takes two searches for each group, where {@link CliqueGrowth} takes one for a whole
 * inequality. But a fractional cut escapes that search by spreading small lengths through its
 * blobs.
 *
 * <p>Neither replaces the other. Without this one, 1,000 pairs on Luxembourg's roads are left at a
 * gap of 2%. Without that one, the bound of a large trip table is about 5% lower after the same
 * time.
 */
final class GroupGrowth {
  /** Each group holds two tables of distances, and its cost is summed for every cluster. */
  private static final int MAX_GROUPS = 10;

  /** A group that loses a little is taken too, since a later one may gain more. */
  private static final int MAX_COST = (int) (1.2 * ONE);

  /** The growth ends when the inequality is longer than its right-hand side by this. */
  private static final double MAX_SLACK = 0.3;

  /** The most that the two ways to a pair may cost together. */
  private static final int MAX_PAIR_COST = (int) (0.9 * ONE);

  /** A group that starts nearer than this to another would only repeat it. */
  private static final int MIN_SPACING = (int) (0.15 * ONE);

  /** The growth ends when more than this share of the inequality's links are repeats. */
  private static final double MAX_REPEATS = 0.1;

  /** Gains are raised at random by up to this share, so that each try finds another clique. */
  private static final double NOISE = 0.2;

  private final Instance instance;
  private final Clusters clusters;
  private final Router router;
  private final SplittableRandom random;
  private final Distances fromTrunk;
  private final List<Distances> fromGroup;

  /**
   * By group, the cost of a way from it to a terminal and one from that terminal's partner to a
   * cluster. A start is tagged with the first terminal.
   */
  private final List<Distances> throughPair;

  private final IntArrayList passed = new IntArrayList();
  private final IntArrayList reached = new IntArrayList();

  GroupGrowth(
      Instance instance,
      Clusters clusters,
      Router router,
      Supplier<Distances> distances,
      SplittableRandom random) {
    this.instance = instance;
    this.clusters = clusters;
    this.router = router;
    this.random = random;
    fromTrunk = distances.get();
    fromGroup = Stream.generate(distances).limit(MAX_GROUPS).toList();
    throughPair = Stream.generate(distances).limit(MAX_GROUPS).toList();
  }

  /** The most violated of the inequalities that grow from a first group at a random cluster. */
  Optional<Inequality> grow(Blobs blobs, double[] tension) {
    CliqueSketch sketch = new CliqueSketch(instance, clusters, tension);
    CliqueSketch.Stage best = sketch.stage();
    double most = 0;
    int root = random.nextInt(clusters.count());
    fromTrunk.forget(MAX_COST);
    fromTrunk.start(root, 0, 0);
    for (; root != Distances.NONE; root = cheapestRoot(sketch.groups(), blobs)) {
      List<IntArrayList> gained = addGroup(sketch, root);
      if (sketch.repeatedShare() > MAX_REPEATS || sketch.violation() < -MAX_SLACK) {
        break;
      }
      if (sketch.violation() > most) {
        most = sketch.violation();
        best = sketch.stage();
      }
      if (sketch.groups() == MAX_GROUPS) {
        break;
      }
      for (int group = 0; group < gained.size(); group++) {
        spreadFromGroup(group, gained.get(group), blobs);
      }
    }
    return most > 0 ? Optional.of(sketch.inequalityAt(best, router)) : Optional.empty();
  }

  /** Returns the clusters that each group has gained. */
  private List<IntArrayList> addGroup(CliqueSketch sketch, int root) {
    passed.clear();
    sketch.addWay(CliqueSketch.TRUNK, root, fromTrunk, passed);
    startAll(fromTrunk, passed);
    fromTrunk.spread();
    int group = sketch.addGroup(root);
    fromGroup.get(group).forget(MAX_PAIR_COST);
    throughPair.get(group).forget(MAX_PAIR_COST);
    List<IntArrayList> gained = Stream.generate(IntArrayList::new).limit(group + 1L).toList();
    gained.get(group).add(root);
    for (int rival = 0; rival < group; rival++) {
      int far = sketch.addWay(group, root, throughPair.get(rival), gained.get(group));
      int terminal = throughPair.get(rival).tagOf(far);
      sketch.addWay(rival, clusterOf(terminal), fromGroup.get(rival), gained.get(rival));
      sketch.addTerminal(rival, terminal);
      sketch.addTerminal(group, partnerIn(far, terminal));
    }
    return gained;
  }

  private void spreadFromGroup(int group, IntArrayList gained, Blobs blobs) {
    Distances near = fromGroup.get(group);
    Distances far = throughPair.get(group);
    reached.elementsCount = 0;
    startAll(near, gained);
    near.search(
        cluster -> {
          reached.add(cluster);
          return false;
        });
    for (int at = 0; at < reached.size(); at++) {
      int distance = near.to(reached.get(at));
      for (int terminal : blobs.terminalsOfCluster(reached.get(at))) {
        for (int partner : instance.demands().partners(terminal)) {
          far.start(clusterOf(partner), distance, terminal);
        }
      }
    }
    far.spread();
  }

  /** Where a new group gains most, or {@link Distances#NONE}. */
  private int cheapestRoot(int groups, Blobs blobs) {
    int salt = random.nextInt();
    int best = Distances.NONE;
    double bestScore = 0;
    for (int cluster = 0; cluster < clusters.count(); cluster++) {
      int gain = MAX_COST - fromTrunk.to(cluster);
      for (int group = groups - 1; group >= 0 && gain > 0; group--) {
        int cost = throughPair.get(group).to(cluster);
        boolean fits = cost < MAX_PAIR_COST && fromGroup.get(group).to(cluster) >= MIN_SPACING;
        gain = fits ? gain - cost : 0;
      }
      if (gain > 0) {
        // A blob's clusters share their noise, so that the trunk ends where it enters the blob.
        double draw = (BitMixer.mix32(salt + blobs.ofCluster(cluster)) & 0xffff) / 65536.0;
        double score = gain * (1 + NOISE * draw);
        best = score > bestScore ? cluster : best;
        bestScore = Math.max(bestScore, score);
      }
    }
    return best;
  }

  private int partnerIn(int cluster, int terminal) {
    return Arrays.stream(instance.demands().partners(terminal))
        .filter(partner -> clusterOf(partner) == cluster)
        .findFirst()
        .orElseThrow();
  }

  private int clusterOf(int terminal) {
    return clusters.of(instance.vertexOf(terminal));
  }

  private static void startAll(Distances distances, IntArrayList starts) {
    for (int at = 0; at < starts.size(); at++) {
      distances.start(starts.get(at), 0, 0);
    }
  }
}
