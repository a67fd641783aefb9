package multicut.budget.people;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.sorting.IndirectSort;
import java.util.Arrays;
import java.util.BitSet;
import multicut.graph.Graph;
import multicut.graph.Partition;

/**
 * Connected sets of nodes, of which every lost set with more than a given yield holds one whole.
 *
 * <p>The tree of routes is divided into <em>clusters</em>. An arc <em>carries</em> a number of
 * people if its cost at that yield is worth them. Each arc to a parent in the same cluster carries
 * the people below it. A cluster's seed is what its root reaches within it, along arcs that carry
 * the whole cluster. Take a lost set with no whole seed. If it holds a cluster's root, it is left
 * by an arc of that seed, which pays for the cluster. If not, each of its nodes in the cluster lies
 * below an arc that leaves it, and that pays for the node. So its yield is at most the given one.
 */
final class Seeds {
  private Seeds() {}

  /** They are disjoint. The higher the yield, the fewer and the larger they are. */
  static Partition of(Catchment catchment, Yield yield) {
    int count = catchment.nodeCount();
    long[] load = catchment.people().clone();
    BitSet roots = new BitSet();
    for (int node = count - 1; node > Catchment.FACILITY; node--) {
      gather(
          catchment, node, yield.of(catchment.cost()[catchment.arcToParent()[node]]), load, roots);
    }
    int[] rootOf = new int[count];
    for (int node = 1; node < count; node++) {
      rootOf[node] = roots.get(node) ? node : rootOf[catchment.parent(node)];
    }
    Graph links = catchment.links();
    int[] seedOf = new int[count];
    Arrays.fill(seedOf, Catchment.NONE);
    int seeds = 0;
    IntArrayList open = new IntArrayList();
    for (int root : roots.stream().filter(node -> load[node] > 0).toArray()) {
      seedOf[root] = seeds;
      open.add(root);
      while (!open.isEmpty()) {
        int node = open.removeLast();
        for (int arc = links.firstArc(node); arc < links.endArc(node); arc++) {
          int head = links.head(arc);
          if (rootOf[head] == root
              && seedOf[head] != seeds
              && yield.of(catchment.cost()[arc]) >= load[root]) {
            seedOf[head] = seeds;
            open.add(head);
          }
        }
      }
      seeds++;
    }
    return new Partition(seedOf, seeds);
  }

  /**
   * Takes the lightest children into the node's cluster, as far as its arc to its parent carries
   * them. A node that is too heavy on its own is a root, and takes them all.
   */
  private static void gather(
      Catchment catchment, int node, long carried, long[] load, BitSet roots) {
    Graph links = catchment.links();
    IntArrayList children = new IntArrayList(links.degree(node));
    long all = load[node];
    for (int arc = links.firstArc(node); arc < links.endArc(node); arc++) {
      int head = links.head(arc);
      if (catchment.arcToParent()[head] == links.twin(arc) && head > node && !roots.get(head)) {
        children.add(head);
        all += load[head];
      }
    }
    if (load[node] > carried) {
      roots.set(node);
    } else if (all > carried) {
      for (int child :
          IndirectSort.mergesort(children.toArray(), (a, b) -> Long.compare(load[b], load[a]))) {
        if (all > carried) {
          roots.set(child);
          all -= load[child];
        }
      }
    }
    load[node] = all;
  }
}
