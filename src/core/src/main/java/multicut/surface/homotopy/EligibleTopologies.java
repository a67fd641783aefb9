package multicut.surface.homotopy;

import com.carrotsearch.hppc.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import multicut.graph.Partition;

/**
 * Enumerates the eligible topologies (the paper's Section 3.1) by their crossings with K. Cut along
 * K, a topology is a forest in the disk whose leaves are points on the {@link Rim}. The leaves of
 * one tree are a block, and blocks cannot interleave. So this class lists the non-crossing
 * partitions of the points, and {@link Forests} puts a cubic tree on each block.
 *
 * <p>Topologies with a bridge, or with cycles whose homology classes are dependent, are part of no
 * optimum, and are left out.
 */
final class EligibleTopologies {
  private final CutSurface surface;
  private final Set<List<Integer>> seen = new HashSet<>();

  EligibleTopologies(CutSurface surface) {
    this.surface = surface;
  }

  /**
   * The topologies that cross some arc exactly this often and none more often. Any that is
   * homotopic to one returned before is left out.
   */
  List<EligibleTopology> crossingAtMost(int most) {
    int arcs = surface.disk().letterCount() / 2;
    List<EligibleTopology> found = new ArrayList<>();
    int[] crossings = new int[arcs];
    int[] limits = IntStream.range(0, arcs).map(arc -> most + 1).toArray();
    while (Odometer.advance(crossings, limits)) {
      if (Arrays.stream(crossings).anyMatch(count -> count == most)) {
        Rim rim = new Rim(surface.disk().polygon(), crossings);
        partition(rim, new int[rim.pointCount()], 0, new IntArrayList(), 2 * (arcs - 1), found);
      }
    }
    return found;
  }

  /**
   * Assigns the points from this one on to blocks, in every way. A point either starts a block or
   * joins the innermost open one, which it may close.
   *
   * @param block for each point, the first point of its block
   * @param spare how many more cubic vertices are allowed; a block needs one for each point beyond
   *     its second
   */
  private void partition(
      Rim rim, int[] block, int point, IntArrayList open, int spare, List<EligibleTopology> found) {
    surface.resources().deadline().check();
    if (open.size() > block.length - point) {
      return;
    }
    if (point == block.length) {
      collect(rim, block, found);
      return;
    }
    if (!open.isEmpty()) {
      int innermost = open.removeLast();
      block[point] = innermost;
      // A path back to the side that it came from could be pulled across the arc.
      if (innermost != point - 1 || rim.letter(innermost) != rim.letter(point)) {
        partition(rim, block, point + 1, open, spare, found);
      }
      open.add(innermost);
      if (spare > 0) {
        partition(rim, block, point + 1, open, spare - 1, found);
      }
    }
    block[point] = point;
    open.add(point);
    partition(rim, block, point + 1, open, spare, found);
    open.removeLast();
  }

  private void collect(Rim rim, int[] block, List<EligibleTopology> found) {
    int[][] blocks = Partition.byValue(block, new IntArrayList()).members();
    if (!rim.hasHoleInEveryFace(blocks)) {
      return;
    }
    Words words = surface.words();
    for (EligibleTopology topology : new Forests(rim, blocks, surface).topologies()) {
      boolean independent =
          Integer.bitCount(topology.span(words))
              == topology.shape().topology().evenSubgraphs().size() + 1;
      int onCycles =
          topology.cycles().stream().mapToInt(cycle -> cycle.edges()).reduce(0, (a, b) -> a | b);
      if (independent
          && Integer.bitCount(onCycles) == topology.embedding().edgeCount()
          && seen.add(
              topology.cycles().stream()
                  .map(cycle -> words.freeClass(topology.wordOf(cycle, words)))
                  .sorted()
                  .toList())) {
        found.add(topology);
      }
    }
  }
}
