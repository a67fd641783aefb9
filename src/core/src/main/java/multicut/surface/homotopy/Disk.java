package multicut.surface.homotopy;

import com.carrotsearch.hppc.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import multicut.graph.EdgeList;
import multicut.graph.Graph;
import multicut.surface.Cover;
import multicut.surface.CrossMetricSurface;
import multicut.surface.Faces;
import multicut.surface.SystemOfArcs;

/**
 * The surface cut along K (the paper's Appendix A.1). The arcs split faces into cells, and edges
 * into stretches. Crossing any stretch costs the edge's whole weight.
 *
 * <p>Crossing an arc leads into another copy of the disk, at a cost so small that it only breaks
 * ties: of two equally long curves, the one that crosses K less often is shorter. To make room for
 * that cost, a length here is a weight shifted left by some tie bits.
 */
final class Disk {
  /** A step's target is {@code cell << LETTER_BITS | letter + 1}, with 0 for no letter. */
  static final int LETTER_BITS = 4;

  /** The number of tie bits, unless the weights are too large to leave so many. */
  private static final int MOST_TIE_BITS = 12;

  private static final int FEWEST_TIE_BITS = 3;

  /** Room for a curve in a cover that is eight times as long as all edges together. */
  private static final int SPARE_BITS = 3;

  /** The length of a step across an arc. */
  static final long ARC_LENGTH = 1;

  static final long LEAST_EDGE_LENGTH = 1L << FEWEST_TIE_BITS;

  /**
   * The two banks of an arc: for each face that it passes, in order, the cell on its negative and
   * on its positive side. The edges are those that it crosses between these faces.
   */
  record Shore(int[] negative, int[] positive, int[] edges) {}

  private final Graph graph;
  private final Faces faces;
  private final Strands strands;

  /** The cell at each stretch of each side. A side's stretches follow its edge's direction. */
  private final int[] cellOfStretch;

  private final int[] firstStretch;
  private final List<Shore> shores = new ArrayList<>();
  private final Polygon polygon;
  private final Cover.Steps steps;

  /** Weights lose this many bits, if that is needed to make room for the ties. */
  private final int coarsening;

  private final int tieBits;

  private int cellCount;

  Disk(SystemOfArcs system) {
    CrossMetricSurface surface = system.surface();
    graph = surface.instance().graph();
    faces = surface.faces();
    strands = new Strands(system);
    coarsening = coarsening(graph);
    tieBits = Math.max(FEWEST_TIE_BITS, Math.min(MOST_TIE_BITS, freeBits(graph)));
    firstStretch = new int[2 * surface.opened().edgeCount() + 1];
    for (int side = 0; side + 1 < firstStretch.length; side++) {
      firstStretch[side + 1] = firstStretch[side] + strands.count(side >> 1) + 1;
    }
    cellOfStretch = new int[firstStretch[firstStretch.length - 1]];
    BitSet holes = new BitSet();
    Arrays.stream(surface.boundaries()).forEach(hole -> holes.set(hole.face()));
    for (int face = holes.nextClearBit(0);
        face < faces.count();
        face = holes.nextClearBit(face + 1)) {
      split(system.entry(face));
    }
    List<Polygon.ArcEnd> ends = new ArrayList<>();
    for (int arc = 0; arc < system.arcs().size(); arc++) {
      shores.add(follow(arc, system.arcs().get(arc).entries(), ends));
    }
    polygon = new Polygon(ends);
    steps = link();
  }

  /** The low bits that each of the graph's weights loses in a disk. */
  static int coarsening(Graph graph) {
    return Math.max(0, FEWEST_TIE_BITS - freeBits(graph));
  }

  private static int freeBits(Graph graph) {
    long total = Arrays.stream(graph.weightedDegrees()).sum() / 2;
    return Long.numberOfLeadingZeros(total)
        - Long.numberOfLeadingZeros(Graph.MAX_TOTAL_WEIGHT >> SPARE_BITS);
  }

  Cover.Steps steps() {
    return steps;
  }

  /** By arc. */
  List<Shore> shores() {
    return shores;
  }

  Graph graph() {
    return graph;
  }

  Polygon polygon() {
    return polygon;
  }

  int letterCount() {
    return 2 * shores.size();
  }

  /** A weight as a length in the covers. */
  long length(long weight) {
    return Math.max(1, weight >> coarsening) << tieBits;
  }

  /**
   * Numbers the cells of a face, given the side through which all its strands leave toward the
   * holes. On a walk around the face, each strand that comes in starts a new cell, and each that
   * leaves returns to the cell before.
   */
  private void split(int exit) {
    int cell = cellCount++;
    int[] sides = faces.sidesFrom(exit);
    for (int at = 1; at <= sides.length; at++) {
      int side = sides[at % sides.length];
      int crossings = strands.count(side >> 1);
      for (int step = 0; step <= crossings; step++) {
        if (step > 0) {
          cell = side == exit ? cell - 1 : cellCount++;
        }
        cellOfStretch[firstStretch[side] + (faces.isForward(side) ? step : crossings - step)] =
            cell;
      }
    }
  }

  /** Follows an arc, and keeps track of which side is the positive one. */
  private Shore follow(int arc, int[] entries, List<Polygon.ArcEnd> ends) {
    int[] negative = new int[entries.length - 1];
    int[] positive = new int[negative.length];
    boolean positiveIsAhead = true;
    ends.add(
        new Polygon.ArcEnd(
            faces.ofSide(entries[0] ^ 1), entries[0] >> 1, strands.place(arc, 0), true));
    for (int at = 0; at < negative.length; at++) {
      int behind = firstStretch[entries[at]] + strands.place(arc, at);
      positive[at] = cellOfStretch[positiveIsAhead ? behind + 1 : behind];
      negative[at] = cellOfStretch[positiveIsAhead ? behind : behind + 1];
      positiveIsAhead =
          cellOfStretch[firstStretch[entries[at + 1] ^ 1] + strands.place(arc, at + 1) + 1]
              == positive[at];
    }
    int last = entries[negative.length];
    ends.add(
        new Polygon.ArcEnd(
            faces.ofSide(last), last >> 1, strands.place(arc, negative.length), positiveIsAhead));
    return new Shore(
        negative,
        positive,
        Arrays.stream(entries, 1, negative.length).map(side -> side >> 1).toArray());
  }

  /**
   * The steps between cells: across each stretch of an edge, and across each arc in each of its
   * faces.
   */
  private Cover.Steps link() {
    EdgeList links = new EdgeList(graph.edgeCount());
    // For each link, its edge, or the complement of its letter.
    IntArrayList crossed = new IntArrayList();
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      for (int stretch = 0; stretch <= strands.count(edge); stretch++) {
        links.add(
            cellOfStretch[firstStretch[2 * edge] + stretch],
            cellOfStretch[firstStretch[2 * edge + 1] + stretch],
            length(graph.weight(edge)));
        crossed.add(edge);
      }
    }
    for (int arc = 0; arc < shores.size(); arc++) {
      Shore shore = shores.get(arc);
      for (int at = 0; at < shore.negative.length; at++) {
        links.add(shore.negative[at], shore.positive[at], ARC_LENGTH);
        crossed.add(~(2 * arc));
      }
    }
    Graph cells = links.toGraph(cellCount);
    int count = 2 * cells.edgeCount();
    Cover.Steps all =
        new Cover.Steps(new int[cellCount + 1], new int[count], new int[count], new long[count]);
    for (int cell = 0; cell < cellCount; cell++) {
      all.first()[cell + 1] = cells.endArc(cell);
      for (int step = cells.firstArc(cell); step < cells.endArc(cell); step++) {
        int link = cells.edge(step);
        int what = crossed.get(link);
        int letter = what >= 0 ? -1 : ~what + (cells.from(link) == cell ? 0 : 1);
        all.target()[step] = cells.head(step) << LETTER_BITS | letter + 1;
        all.edge()[step] = Math.max(what, Cover.NO_EDGE);
        all.length()[step] = cells.weight(link);
      }
    }
    return all;
  }
}
