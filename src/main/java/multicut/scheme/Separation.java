package multicut.scheme;

import com.carrotsearch.hppc.IntArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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

  /** Whether there are enough terminals for a part on each side of the topology's edges. */
  boolean hasPartsFor(Topology topology) {
    return topology.edgeCount() == 1
        || topology.doubleCovers().stream().anyMatch(parts -> parts.length <= placeCount);
  }

  /**
   * False if no optimum has such a component. On the sphere its faces share out the holes. On any
   * surface, a component of full rank is alone, so the parts' borders lie in it.
   */
  boolean fits(Shape shape) {
    boolean planar = cover.surface().eulerGenus() == 0;
    if (shape.rank() == 1 || (!planar && shape.rank() < cover.dimension())) {
      return true;
    }
    return shape.topology().doubleCovers().stream()
        .filter(parts -> planar ? parts.length == shape.rank() + 1 : parts.length <= placeCount)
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
