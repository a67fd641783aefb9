package multicut.scheme;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import multicut.surface.Sheets;

/**
 * A topology with a homology or homotopy class on each edge. If its vertices lie at points of the
 * cover, an edge is a path from its start's point to its end's point moved by that class.
 */
public record Shape(Topology topology, int[] classOfEdge) {
  /** Every shape whose classes span the mask and that may be part of an optimum, up to symmetry. */
  static List<Shape> spanning(int span, Separation separation) {
    List<Shape> shapes = new ArrayList<>();
    for (Topology topology : Topologies.ofRank(Spans.rank(span))) {
      if (!separation.hasPartsFor(topology)) {
        continue;
      }
      Set<List<Long>> seen = new HashSet<>();
      int[] cotree = topology.cotree();
      for (int[] basis : orderedBases(span)) {
        Shape shape = new Shape(topology, new int[topology.edgeCount()]);
        for (int at = 0; at < basis.length; at++) {
          shape.classOfEdge[cotree[at]] = basis[at];
        }
        if (separation.fits(shape)) {
          List<List<Long>> images = topology.images(shape::classesThrough);
          if (!seen.contains(images.get(0))) {
            seen.addAll(images);
            shapes.add(shape);
          }
        }
      }
    }
    return shapes;
  }

  /** The class of a dart's edge, walked from that dart. */
  public int across(int dart, Sheets sheets) {
    return (dart & 1) == 0 ? classOfEdge[dart >> 1] : sheets.inverse(classOfEdge[dart >> 1]);
  }

  int rank() {
    return topology.edgeCount() - topology.vertexCount() + 1;
  }

  /** The homology class of a set of edges. */
  public int classOf(int edges) {
    int sum = 0;
    for (int edge = 0; edge < classOfEdge.length; edge++) {
      sum ^= (edges >> edge & 1) * classOfEdge[edge];
    }
    return sum;
  }

  /** The mask of the classes of the even subgraphs that hold the edge. */
  private long classesThrough(int edge) {
    long mask = 0;
    for (int edges : topology.evenSubgraphs()) {
      mask |= (long) (edges >> edge & 1) << classOf(edges);
    }
    return mask;
  }

  private static List<int[]> orderedBases(int span) {
    record Partial(int[] basis, int span) {}
    List<Partial> partials = List.of(new Partial(new int[Spans.rank(span)], 1));
    for (int at = 0; at < Spans.rank(span); at++) {
      List<Partial> longer = new ArrayList<>();
      for (Partial partial : partials) {
        for (int added : Spans.classes(span & ~partial.span)) {
          int[] basis = partial.basis.clone();
          basis[at] = added;
          boolean complete = at + 1 == basis.length;
          longer.add(new Partial(basis, complete ? span : Spans.add(partial.span, 1 | 1 << added)));
        }
      }
      partials = longer;
    }
    return partials.stream().map(Partial::basis).toList();
  }
}
