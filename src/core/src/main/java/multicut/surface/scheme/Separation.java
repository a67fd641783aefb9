package multicut.surface.scheme;

import com.carrotsearch.hppc.IntArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import multicut.graph.Instance;
import multicut.graph.Partition;
import multicut.surface.CrossMetricSurface.Boundary;
import multicut.surface.HomologyCover;

/**
 * Says which classes separate which terminals, after the paper's Section 3.2, and so which shapes
 * an optimum can have. It rests on one fact: an even subgraph of the dual is the border of a set of
 * vertices exactly when its class is the sum of the classes of that set's holes.
 *
 * <p>A place is a vertex of the instance with one or more holes: a terminal, or a zone in several
 * pieces. A part is a connected component that the cut leaves.
 */
final class Separation {
  private final HomologyCover cover;
  private final int[] classOfHole;
  private final int placeCount;

  /** For each pair, the mask of the classes that separate it and split no zone. */
  private final IntArrayList separating = new IntArrayList();

  /** Remembers {@link #shareHoles} for each list of classes. */
  private final Map<List<Integer>, Boolean> borders = new HashMap<>();

  /** In the plane: by span, the ways to group the holes into faces, as the faces' classes. */
  private final Map<Integer, Set<IntArrayList>> facesOfSpan = new HashMap<>();

  Separation(HomologyCover cover) {
    this.cover = cover;
    Instance instance = cover.surface().instance();
    Boundary[] holes = cover.surface().boundaries();
    classOfHole = Arrays.stream(holes).mapToInt(hole -> cover.classOf(hole.edges())).toArray();
    IntArrayList places = new IntArrayList();
    Partition placeOfHole =
        Partition.byValue(Arrays.stream(holes).mapToInt(Boundary::place).toArray(), places);
    placeCount = places.size();
    int[] classOfPlace = new int[placeCount];
    for (int hole = 0; hole < holes.length; hole++) {
      classOfPlace[placeOfHole.of(hole)] ^= classOfHole[hole];
    }
    assert Spans.sumOf(classOfHole, (1 << holes.length) - 1) == 0 : "the holes must sum to zero";
    for (int terminal = 0; terminal < instance.terminalCount(); terminal++) {
      for (int partner : instance.demands().partners(terminal)) {
        int inside = places.indexOf(instance.vertexOf(terminal));
        int outside = places.indexOf(instance.vertexOf(partner));
        separating.add(
            IntStream.range(0, 1 << placeCount)
                .filter(side -> (side >> inside & 1) == 1 && (side >> outside & 1) == 0)
                .map(side -> 1 << Spans.sumOf(classOfPlace, side))
                .reduce(0, (a, b) -> a | b));
      }
    }
    if (isPlane()) {
      groupHoles(0, new IntArrayList());
    }
  }

  /** Whether curves whose classes span this mask separate every pair. */
  boolean isSufficient(int span) {
    return separating.stream().allMatch(classes -> (classes & span) != 0);
  }

  boolean isPlane() {
    return cover.surface().eulerGenus() == 0;
  }

  /**
   * In the plane: each list of the classes that the faces of a component with this span can have.
   */
  List<int[]> faceClasses(int span) {
    return facesOfSpan.getOrDefault(span, Set.of()).stream().map(IntArrayList::toArray).toList();
  }

  /** Puts each hole from this one on into one of the faces so far, or into a new one. */
  private void groupHoles(int hole, IntArrayList faces) {
    if (hole == classOfHole.length) {
      int span = faces.stream().map(face -> 1 | 1 << face).reduce(1, Spans::add);
      if (Spans.rank(span) == faces.size() - 1) {
        facesOfSpan
            .computeIfAbsent(span, absent -> new LinkedHashSet<>())
            .add(IntArrayList.from(faces.stream().sorted().toArray()));
      }
      return;
    }
    for (int face = 0; face < faces.size(); face++) {
      faces.buffer[face] ^= classOfHole[hole];
      groupHoles(hole + 1, faces);
      faces.buffer[face] ^= classOfHole[hole];
    }
    faces.add(classOfHole[hole]);
    groupHoles(hole + 1, faces);
    faces.removeLast();
  }

  /**
   * Whether the topology's edges can be the borders of parts, with no more parts than there are
   * places.
   */
  boolean hasPartsFor(Topology topology) {
    return topology.edgeCount() == 1
        || topology.doubleCovers().stream().anyMatch(parts -> parts.length <= placeCount);
  }

  /**
   * False if no optimum has a component of this shape. Only shapes of full rank are tested. Such a
   * component is the whole multicut dual, so its edges must form the borders of all parts, and each
   * border must have the class of the holes inside.
   */
  boolean fits(Shape shape) {
    if (shape.rank() == 1 || shape.rank() < cover.dimension()) {
      return true;
    }
    return shape.topology().doubleCovers().stream()
        .filter(parts -> parts.length <= placeCount)
        .map(parts -> Arrays.stream(parts).map(shape::classOf).sorted().boxed().toList())
        .anyMatch(
            classes ->
                borders.computeIfAbsent(
                    classes,
                    key -> shareHoles(key.stream().mapToInt(Integer::intValue).toArray(), 0)));
  }

  /**
   * Whether the holes from this one on can be given to the parts so that those of each part add up
   * to its class.
   */
  private boolean shareHoles(int[] classes, int hole) {
    if (hole == classOfHole.length) {
      return Arrays.stream(classes).allMatch(left -> left == 0);
    }
    for (int part = 0; part < classes.length; part++) {
      classes[part] ^= classOfHole[hole];
      boolean shared = shareHoles(classes, hole + 1);
      classes[part] ^= classOfHole[hole];
      if (shared) {
        return true;
      }
    }
    return false;
  }
}
