package multicut.render;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import multicut.graph.Graph;
import multicut.graph.Partition;

/** Gives the parts with terminals colours that differ across the cut, where that can be done. */
final class PartColours {
  /**
   * From Okabe and Ito's and Tol's palettes for colour-blind readers, without their reds, which are
   * the cut's. The last is for parts with no terminal.
   */
  static final List<String> PALETTE =
      List.of(
          "#0072b2", "#e69f00", "#009e73", "#cc79a7", "#56b4e9", "#999933", "#332288", "#aaaaaa");

  private static final int GREY = PALETTE.size() - 1;

  private PartColours() {}

  /** An index into the palette for each part. The parts with terminals must come first. */
  static int[] of(Graph graph, BitSet cut, Partition parts, int partsWithTerminals) {
    int[] edges = cut.stream().toArray();
    Graph borders =
        new Graph(
            parts.count(),
            Arrays.stream(edges).map(edge -> parts.of(graph.from(edge))).toArray(),
            Arrays.stream(edges).map(edge -> parts.of(graph.to(edge))).toArray(),
            new long[edges.length]);
    int[] colour = new int[parts.count()];
    Arrays.fill(colour, GREY);
    for (int part = 0; part < partsWithTerminals; part++) {
      int[] clashes = new int[PALETTE.size()];
      for (int arc = borders.firstArc(part); arc < borders.endArc(part); arc++) {
        clashes[colour[borders.head(arc)]]++;
      }
      int best = part % GREY;
      for (int step = 1; step < GREY; step++) {
        best = clashes[(part + step) % GREY] < clashes[best] ? (part + step) % GREY : best;
      }
      colour[part] = best;
    }
    return colour;
  }
}
