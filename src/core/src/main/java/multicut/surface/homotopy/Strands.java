package multicut.surface.homotopy;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.IntObjectHashMap;
import java.util.Arrays;
import java.util.BitSet;
import multicut.surface.Faces;
import multicut.surface.SystemOfArcs;

/**
 * Arcs of K may share a shortest path to a hole. This class draws them side by side there, so that
 * they do not cross: it fixes the order in which they cross each edge. A strand is one half of an
 * arc a, numbered 2a toward its start and 2a + 1 toward its end.
 */
final class Strands {
  private static final int[] NONE = {};

  private final SystemOfArcs system;
  private final Faces faces;

  /**
   * The strands that cross each edge, from its start to its end. On the edge where an arc's halves
   * meet, the first half stands for both.
   */
  private final IntObjectHashMap<int[]> acrossEdge = new IntObjectHashMap<>();

  /** For each arc, the index of the entry at which its halves meet. */
  private final int[] middle;

  Strands(SystemOfArcs system) {
    this.system = system;
    faces = system.surface().faces();
    middle = new int[system.arcs().size()];
    // The faces at each depth of the forest, so that all of a face's strands arrive before it.
    IntObjectHashMap<BitSet> facesAtDepth = new IntObjectHashMap<>();
    for (int arc = 0; arc < middle.length; arc++) {
      int[] entries = system.arcs().get(arc).entries();
      while (middle[arc] < entries.length - 1
          && system.entry(faces.ofSide(entries[middle[arc]])) == entries[middle[arc]]) {
        middle[arc]++;
      }
      acrossEdge.put(entries[middle[arc]] >> 1, new int[] {2 * arc});
      for (int at = 0; at + 1 < entries.length; at++) {
        int depth = at < middle[arc] ? at : entries.length - 2 - at;
        facesAtDepth.putIfAbsent(depth, new BitSet());
        facesAtDepth.get(depth).set(faces.ofSide(entries[at]));
      }
    }
    for (int depth = facesAtDepth.size() - 1; depth >= 0; depth--) {
      facesAtDepth.get(depth).stream().forEach(this::gather);
    }
  }

  int count(int edge) {
    return acrossEdge.getOrDefault(edge, NONE).length;
  }

  /**
   * The rank of an arc among the strands on the edge that it crosses at this index of its entries.
   */
  int place(int arc, int entry) {
    int edge = system.arcs().get(arc).entries()[entry] >> 1;
    return IntArrayList.from(acrossEdge.get(edge))
        .indexOf(entry <= middle[arc] ? 2 * arc : 2 * arc + 1);
  }

  /**
   * Orders the strands on the edge by which they all leave this face toward the holes. They nest
   * like brackets.
   */
  private void gather(int face) {
    int exit = system.entry(face);
    int[] sides = faces.sidesFrom(exit);
    IntArrayList strands = new IntArrayList();
    for (int side : Arrays.copyOfRange(sides, 1, sides.length)) {
      int[] arriving = acrossEdge.getOrDefault(side >> 1, NONE);
      for (int step = 0; step < arriving.length; step++) {
        int strand = arriving[faces.isForward(side) ? step : arriving.length - 1 - step];
        boolean pastMiddle = side == system.arcs().get(strand >> 1).entries()[middle[strand >> 1]];
        strands.add(pastMiddle ? strand + 1 : strand);
      }
    }
    acrossEdge.put(exit >> 1, (faces.isForward(exit) ? strands.reverse() : strands).toArray());
  }
}
