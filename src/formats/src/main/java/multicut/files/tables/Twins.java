package multicut.files.tables;

import static java.util.Objects.requireNonNull;

import com.carrotsearch.hppc.DoubleArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import multicut.files.Direction;
import multicut.files.Links;
import multicut.files.columns.Column;
import multicut.graph.Positions;
import multicut.model.Geography;
import multicut.model.Lengths;
import org.locationtech.jts.algorithm.distance.DiscreteHausdorffDistance;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;

/**
 * Tells which opposite links are the two directions of one street: those that are both directed,
 * are not flagged as one-way, and do not follow different courses.
 */
final class Twins {
  /** Some programs draw each direction a little to its side. */
  private static final double SAME_COURSE_METRES = 5;

  /** On a plane the unit is unknown, so the same holds for this share of a link's length. */
  private static final double SAME_COURSE_SHARE = 0.02;

  private static final GeometryFactory GEOMETRIES = new GeometryFactory();

  private final Links links;
  private final IntPredicate hasCourse;
  private final Optional<Positions> positions;

  private Twins(Links links, IntPredicate hasCourse, Optional<Positions> positions) {
    this.links = links;
    this.hasCourse = hasCourse;
    this.positions = positions;
  }

  /** For each link, its street's number among those between its ends. Absent if all are 0. */
  static Optional<int[]> streets(
      Links links, BitSet undirected, IntPredicate hasCourse, Optional<Positions> positions) {
    Twins twins = new Twins(links, hasCourse, positions);
    Column flags = links.table().orEmpty("oneway", "one_way");
    int[] streets = new int[links.count()];
    for (List<Integer> parallel : twins.parallels()) {
      Map<Boolean, List<Integer>> byAlone =
          parallel.stream()
              .collect(
                  Collectors.partitioningBy(
                      link -> undirected.get(link) || Direction.isOneWay(flags.text(link))));
      List<List<Integer>> groups = twins.byCourse(requireNonNull(byAlone.get(false)));
      requireNonNull(byAlone.get(true)).forEach(link -> groups.add(List.of(link)));
      // Links that all run one way are never twins, whatever their numbers.
      if (parallel.stream().map(twins::isForward).distinct().count() > 1) {
        IntStream.range(0, groups.size())
            .forEach(street -> groups.get(street).forEach(link -> streets[link] = street));
      }
    }
    return Optional.of(streets).filter(all -> IntStream.of(all).anyMatch(street -> street > 0));
  }

  /** The sets of two or more links with the same ends. */
  private List<List<Integer>> parallels() {
    Map<Long, List<Integer>> byEnds = new HashMap<>();
    for (int link = 0; link < links.count(); link++) {
      byEnds
          .computeIfAbsent(
              Links.keyOfEnds(links.from()[link], links.to()[link]), absent -> new ArrayList<>(2))
          .add(link);
    }
    return byEnds.values().stream().filter(parallel -> parallel.size() > 1).toList();
  }

  /** Groups links with the very same course, and then the two that are left if theirs are alike. */
  private List<List<Integer>> byCourse(List<Integer> parallel) {
    List<List<Integer>> groups =
        new ArrayList<>(
            parallel.stream()
                .collect(
                    Collectors.groupingBy(
                        link -> DoubleArrayList.from(bends(link)),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values());
    List<Integer> left =
        groups.stream().filter(group -> group.size() == 1).map(group -> group.get(0)).toList();
    if (left.size() == 2 && !differ(left.get(0), left.get(1))) {
      groups.removeIf(group -> group.size() == 1);
      groups.add(left);
    }
    return groups;
  }

  private boolean differ(int first, int second) {
    if (!hasCourse.test(first) || !hasCourse.test(second)) {
      return false;
    }
    Positions at = positions.orElseThrow();
    double allowed =
        at.geographic() ? SAME_COURSE_METRES : SAME_COURSE_SHARE * links.length(first, at);
    return DiscreteHausdorffDistance.distance(flat(first, at), flat(second, at)) > allowed;
  }

  /** The link's line in metres from its lower end, or on a plane in its unit. */
  private LineString flat(int link, Positions at) {
    int start = Math.min(links.from()[link], links.to()[link]);
    double[] line = links.course(link, at);
    Coordinate[] corners = new Coordinate[line.length / 2];
    Arrays.setAll(
        corners,
        corner ->
            Lengths.offset(
                at, at.x()[start], at.y()[start], line[2 * corner], line[2 * corner + 1]));
    return GEOMETRIES.createLineString(corners);
  }

  /** From the lower end on. */
  private double[] bends(int link) {
    return isForward(link) ? links.bendsOf(link) : Geography.reversed(links.bendsOf(link));
  }

  private boolean isForward(int link) {
    return links.from()[link] <= links.to()[link];
  }
}
