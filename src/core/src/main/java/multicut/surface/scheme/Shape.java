package multicut.surface.scheme;

import com.carrotsearch.hppc.LongArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import multicut.surface.Sheets;

/**
 * A topology with a homology or homotopy class on each edge. If its vertices lie at points of the
 * cover, an edge is a path from its start's point to its end's point moved by that class.
 */
public record Shape(Topology topology, int[] classOfEdge) {
  /** Collects shapes of one topology, and keeps one of those that a symmetry makes equal. */
  static final class Distinct {
    private final Map<LongArrayList, Shape> shapes = new LinkedHashMap<>();

    void add(Shape shape) {
      shapes.putIfAbsent(shape.topology.canonical(shape.classesThroughEachEdge()), shape);
    }

    List<Shape> toList() {
      return List.copyOf(shapes.values());
    }
  }

  /** Every shape with this span, given as a mask, that an optimum may have, up to symmetry. */
  static Stream<Shape> spanning(int span, Separation separation) {
    if (Spans.rank(span) > 1 && separation.isPlane()) {
      return separation.faceClasses(span).stream().flatMap(PlaneShapes::withFaces);
    }
    return Topologies.ofRank(Spans.rank(span)).stream()
        .filter(separation::hasPartsFor)
        .flatMap(topology -> withEachBasis(topology, span, separation).stream());
  }

  /**
   * Edges of a spanning tree get class zero, and the others get a basis of the span, in every way.
   */
  private static List<Shape> withEachBasis(Topology topology, int span, Separation separation) {
    Distinct shapes = new Distinct();
    int[] cotree = topology.cotree();
    for (int[] basis : orderedBases(span, 1, new int[0]).toList()) {
      Shape shape = new Shape(topology, new int[topology.edgeCount()]);
      for (int at = 0; at < basis.length; at++) {
        shape.classOfEdge[cotree[at]] = basis[at];
      }
      if (separation.fits(shape)) {
        shapes.add(shape);
      }
    }
    return shapes.toList();
  }

  /** The class of a dart's edge, walked from that dart. */
  public int across(int dart, Sheets sheets) {
    return (dart & 1) == 0 ? classOfEdge[dart >> 1] : sheets.inverse(classOfEdge[dart >> 1]);
  }

  int rank() {
    return topology.edgeCount() - topology.vertexCount() + 1;
  }

  /** The homology class of a set of edges, given as a mask. */
  public int classOf(int edges) {
    return Spans.sumOf(classOfEdge, edges);
  }

  /**
   * For each edge, the mask of the classes of the even subgraphs that hold it. Unlike {@code
   * classOfEdge}, this does not depend on the choice of spanning tree.
   */
  private long[] classesThroughEachEdge() {
    long[] masks = new long[classOfEdge.length];
    for (int edges : topology.evenSubgraphs()) {
      int homologyClass = classOf(edges);
      for (int rest = edges; rest != 0; rest &= rest - 1) {
        masks[Integer.numberOfTrailingZeros(rest)] |= 1L << homologyClass;
      }
    }
    return masks;
  }

  /**
   * Every way to extend a list of independent classes, which span a part of it, to a basis of the
   * span.
   */
  private static Stream<int[]> orderedBases(int span, int part, int[] classes) {
    return Arrays.stream(Spans.classes(span & ~part))
        .boxed()
        .flatMap(
            added -> {
              int[] longer = Arrays.copyOf(classes, classes.length + 1);
              longer[classes.length] = added;
              boolean complete = longer.length == Spans.rank(span);
              return complete
                  ? Stream.of(longer)
                  : orderedBases(span, Spans.add(part, 1 | 1 << added), longer);
            });
  }
}
