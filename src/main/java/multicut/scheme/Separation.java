package multicut.scheme;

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
 * Which classes separate which terminals. An even subgraph of the dual is the border of a set of
 * vertices exactly when its class is the sum of the classes of that set's holes.
 */
final class Separation {
  private final HomologyCover cover;
  private final int[] classOfHole;
  private final int placeCount;

  /** For each pair, the mask of the classes that separate it and split no zone. */
  private final IntArrayList separating = new IntArrayList();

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
    for (int terminal = 0; terminal < instance.terminalCount(); terminal++) {
      for (int partner : instance.demands().partners(terminal)) {
        int inside = places.indexOf(instance.vertexOf(terminal));
        int outside = places.indexOf(instance.vertexOf(partner));
        separating.add(
            IntStream.range(0, 1 << placeCount)
                .filter(side -> (side >> inside & 1) == 1 && (side >> outside & 1) == 0)
                .map(side -> 1 << borderClass(side, placeOfHole))
                .reduce(0, (a, b) -> a | b));
      }
    }
    if (isPlane()) {
      groupHoles(0, new IntArrayList());
    }
  }

  private int borderClass(int places, Partition placeOfHole) {
    int sum = 0;
    for (int hole = 0; hole < classOfHole.length; hole++) {
      sum ^= (places >> placeOfHole.of(hole) & 1) * classOfHole[hole];
    }
    return sum;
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

  /** Whether there are enough terminals for a part on each side of the topology's edges. */
  boolean hasPartsFor(Topology topology) {
    return topology.edgeCount() == 1
        || topology.doubleCovers().stream().anyMatch(parts -> parts.length <= placeCount);
  }

  /**
   * False if no optimum has such a component. One of full rank is alone, so the parts' borders lie
   * in it.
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

  /** Whether the holes from this one on can be dealt out so that each class becomes zero. */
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
