package multicut.bound.packing;

import java.util.Arrays;
import java.util.BitSet;
import multicut.graph.Demands;
import multicut.graph.Instance;
import multicut.graph.Partition;
import org.jspecify.annotations.Nullable;

/**
 * The places that a fractional cut leaves whole. A <em>blob</em> is a set of {@link Clusters} that
 * edges of almost no length hold together. Two blobs are <em>rivals</em> if a pair has a terminal
 * in each. Blobs have many more rivals than terminals have partners, so they form larger cliques.
 */
final class Blobs {
  private final Demands demands;
  private final Partition blobOfCluster;
  private final int[] blobOfTerminal;
  private final int[][] clusters;
  private final int[][] terminals;
  private final int[][] terminalsOfCluster;

  /** Filled as they are asked for. */
  private final @Nullable BitSet[] rivals;

  /** Edges up to the threshold count as having no length. */
  Blobs(Instance instance, Clusters coarse, double[] tension, double threshold) {
    demands = instance.demands();
    blobOfCluster = coarse.joinedUpTo(tension, threshold);
    clusters = blobOfCluster.members();
    int[] clusterOfTerminal = new int[instance.terminalCount()];
    Arrays.setAll(clusterOfTerminal, terminal -> coarse.of(instance.vertexOf(terminal)));
    terminalsOfCluster = new Partition(clusterOfTerminal, coarse.count()).members();
    blobOfTerminal = blobOfCluster.ofEach(clusterOfTerminal);
    terminals = new Partition(blobOfTerminal, clusters.length).members();
    rivals = new BitSet[clusters.length];
  }

  int ofCluster(int cluster) {
    return blobOfCluster.of(cluster);
  }

  int ofTerminal(int terminal) {
    return blobOfTerminal[terminal];
  }

  int[] clusters(int blob) {
    return clusters[blob];
  }

  int[] terminals(int blob) {
    return terminals[blob];
  }

  int[] terminalsOfCluster(int cluster) {
    return terminalsOfCluster[cluster];
  }

  /** The caller must not change the set. */
  BitSet rivals(int blob) {
    BitSet found = rivals[blob];
    if (found == null) {
      found = new BitSet();
      for (int terminal : terminals[blob]) {
        for (int partner : demands.partners(terminal)) {
          found.set(blobOfTerminal[partner]);
        }
      }
      found.clear(blob);
      rivals[blob] = found;
    }
    return found;
  }
}
