package multicut.surface.scheme;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The shapes that a component can have in the plane. One of rank r has r + 1 faces, and each hole
 * lies in one of them. So a shape is a plane topology with a set of holes in each face. The class
 * of a face is that of its border: the sum of the classes of its holes.
 */
final class PlaneShapes {
  /**
   * By rank r, the shapes in which face i has the class {@code 1 << i}, and the last face has the
   * sum of those. Other shapes follow from these by substituting their classes.
   */
  private static final Map<Integer, List<Shape>> NUMBERED = new HashMap<>();

  private PlaneShapes() {}

  /**
   * The shapes whose faces have these classes, up to symmetry. The classes must add up to zero, and
   * be otherwise independent.
   */
  static Stream<Shape> withFaces(int[] classOfFace) {
    return numbered(classOfFace.length - 1).stream()
        .map(
            shape -> {
              int[] classes = shape.classOfEdge().clone();
              Arrays.setAll(classes, edge -> Spans.sumOf(classOfFace, classes[edge]));
              return new Shape(shape.topology(), classes);
            });
  }

  private static synchronized List<Shape> numbered(int rank) {
    return NUMBERED.computeIfAbsent(
        rank,
        absent ->
            Topologies.ofRank(rank).stream()
                .flatMap(topology -> numberFaces(topology, rank).stream())
                .toList());
  }

  private static List<Shape> numberFaces(Topology topology, int rank) {
    Shape.Distinct shapes = new Shape.Distinct();
    int[] cotree = topology.cotree();
    List<int[]> orders = Permutations.of(rank + 1);
    for (int[] faces : topology.doubleCovers()) {
      // A double cover by r + 1 cycles is the set of faces of a drawing in the plane.
      if (faces.length != rank + 1) {
        continue;
      }
      int[] facesAround =
          Arrays.stream(cotree).map(edge -> facesInside(faces, cotree, edge)).toArray();
      for (int[] order : orders) {
        int[] classOfFace =
            Arrays.stream(order).map(face -> face < rank ? 1 << face : (1 << rank) - 1).toArray();
        int[] classOfEdge = new int[topology.edgeCount()];
        for (int at = 0; at < cotree.length; at++) {
          classOfEdge[cotree[at]] = Spans.sumOf(classOfFace, facesAround[at]);
        }
        shapes.add(new Shape(topology, classOfEdge));
      }
    }
    return shapes.toList();
  }

  /**
   * The mask of the faces whose borders add up to the cycle that has this edge of the cotree and no
   * other.
   */
  private static int facesInside(int[] faces, int[] cotree, int edge) {
    int cotreeEdges = Arrays.stream(cotree).map(each -> 1 << each).sum();
    return IntStream.range(0, 1 << faces.length)
        .filter(chosen -> (Spans.sumOf(faces, chosen) & cotreeEdges) == 1 << edge)
        .findFirst()
        .orElseThrow();
  }
}
