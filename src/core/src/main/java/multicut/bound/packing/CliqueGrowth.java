package multicut.bound.packing;

import com.carrotsearch.hppc.IntArrayList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import multicut.graph.Instance;

/**
 * Grows a {@link CliqueInequality} from a path between a pair, as Prim's algorithm grows a tree.
 * Each group is a blob that is a rival of all earlier ones. It raises the right-hand side by 1, so
 * it is worth adding if it is nearer to the trunk than 1.
 */
final class CliqueGrowth {
  /**
   * A blob with many rivals leaves more to choose from, so its gain is weighted by this power of
   * their number.
   */
  private static final double RIVALS_POWER = 0.25;

  /** Gains are raised at random by up to this share, so that each try finds another clique. */
  private static final double NOISE = 0.3;

  private final Instance instance;
  private final Clusters clusters;
  private final Blobs blobs;
  private final Router router;
  private final Distances distances;
  private final SplittableRandom random;

  CliqueGrowth(
      Instance instance,
      Clusters clusters,
      Blobs blobs,
      Router router,
      Distances distances,
      SplittableRandom random) {
    this.instance = instance;
    this.clusters = clusters;
    this.blobs = blobs;
    this.router = router;
    this.distances = distances;
    this.random = random;
  }

  /**
   * An inequality of three groups or more whose trunk the lengths violate. The last search must
   * have led from the source to the partner.
   */
  Optional<Inequality> from(int source, int partner, double[] tension) {
    BitSet candidates = (BitSet) blobs.rivals(blobs.ofTerminal(source)).clone();
    candidates.and(blobs.rivals(blobs.ofTerminal(partner)));
    if (candidates.isEmpty() || blobs.ofTerminal(source) == blobs.ofTerminal(partner)) {
      return Optional.empty();
    }
    int second = entry(clusters.of(instance.vertexOf(partner)));
    int first = second;
    while (blobAt(first) != blobs.ofTerminal(source)) {
      first = clusters.tail(distances.linkInto(clusters.of(first)));
    }
    router.plant(first);
    router.connect(second, distances);
    distances.forget(LinkCosts.ONE);
    IntArrayList roots = IntArrayList.from(first, second);
    for (int root = nextRoot(candidates); root != Distances.NONE; root = nextRoot(candidates)) {
      router.connect(root, distances);
      roots.add(root);
      candidates.and(blobs.rivals(blobAt(root)));
    }
    int[] trunk = router.harvest();
    return roots.size() > 2 && new Inequality(trunk, roots.size() - 1).violation(tension) > 0
        ? Optional.of(CliqueInequality.proven(instance, trunk, groups(roots.toArray())))
        : Optional.empty();
  }

  /** Where the trunk should enter the best of the candidates, or {@link Distances#NONE}. */
  private int nextRoot(BitSet candidates) {
    if (candidates.isEmpty()) {
      return Distances.NONE;
    }
    router.spreadFromTree(distances);
    int best = Distances.NONE;
    double bestScore = 0;
    for (int blob = candidates.nextSetBit(0); blob >= 0; blob = candidates.nextSetBit(blob + 1)) {
      int nearest = blobs.clusters(blob)[0];
      for (int cluster : blobs.clusters(blob)) {
        nearest = distances.to(cluster) < distances.to(nearest) ? cluster : nearest;
      }
      int gain = LinkCosts.ONE - distances.to(nearest);
      double score =
          gain <= 0
              ? 0
              : gain
                  * Math.pow(blobs.rivals(blob).cardinality(), RIVALS_POWER)
                  * (1 + NOISE * random.nextDouble());
      if (score > bestScore) {
        bestScore = score;
        best = nearest;
      }
    }
    return best == Distances.NONE ? Distances.NONE : entry(best);
  }

  /** The vertex at which the way to a cluster enters that cluster's blob. */
  private int entry(int cluster) {
    int at = cluster;
    for (int link = distances.linkInto(at); link != Distances.NONE; link = distances.linkInto(at)) {
      if (blobAt(clusters.tail(link)) != blobs.ofCluster(cluster)) {
        return clusters.head(link);
      }
      at = clusters.of(clusters.tail(link));
    }
    return router.anchorOf(at);
  }

  /** Joins each root, inside its blob, to terminals enough that every two groups hold a pair. */
  private List<CliqueInequality.Group> groups(int[] roots) {
    distances.forget(0);
    BitSet chosen = new BitSet();
    for (int at = 0; at < roots.length; at++) {
      distances.spreadWithin(clusters.of(roots[at]), blobs.clusters(blobAt(roots[at])));
      for (int earlier = 0; earlier < at; earlier++) {
        choosePair(blobAt(roots[earlier]), blobAt(roots[at]), chosen);
      }
    }
    List<CliqueInequality.Group> groups = new ArrayList<>();
    for (int root : roots) {
      IntArrayList terminals = new IntArrayList();
      router.plant(root);
      for (int terminal : blobs.terminals(blobAt(root))) {
        if (chosen.get(terminal)) {
          terminals.add(terminal);
          router.connect(instance.vertexOf(terminal), distances);
        }
      }
      groups.add(new CliqueInequality.Group(root, terminals.toArray(), router.harvest()));
    }
    return groups;
  }

  /** Chooses the pair between two rivals that adds least to their groups. */
  private void choosePair(int first, int second, BitSet chosen) {
    int few = blobs.terminals(first).length <= blobs.terminals(second).length ? first : second;
    int many = first + second - few;
    int bestOwn = blobs.terminals(few)[0];
    int bestOther = blobs.terminals(many)[0];
    long least = blobs.terminals(many).length == 1 ? 0 : Long.MAX_VALUE;
    for (int own : blobs.terminals(few)) {
      long ownCost = addedCost(own, chosen);
      int[] partners = ownCost < least ? instance.demands().partners(own) : new int[0];
      for (int other : partners) {
        if (blobs.ofTerminal(other) == many && ownCost + addedCost(other, chosen) < least) {
          least = ownCost + addedCost(other, chosen);
          bestOwn = own;
          bestOther = other;
        }
      }
    }
    chosen.set(bestOwn);
    chosen.set(bestOther);
  }

  private long addedCost(int terminal, BitSet chosen) {
    return chosen.get(terminal) ? 0 : 1 + distances.to(clusters.of(instance.vertexOf(terminal)));
  }

  private int blobAt(int vertex) {
    return blobs.ofCluster(clusters.of(vertex));
  }
}
