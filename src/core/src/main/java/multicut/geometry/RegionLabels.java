package multicut.geometry;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import multicut.graph.Cut;
import multicut.graph.Demands;
import multicut.graph.Dijkstra;
import multicut.graph.Graph;
import multicut.graph.Instance;
import multicut.graph.MinimalCut;
import multicut.graph.Partition;
import multicut.model.Network;
import multicut.resources.Cancellation;

/**
 * Gives every point of a {@link Sheet}, the triangulated map, to a region, so that the regions
 * leave no gap. A region is numbered as the part with terminals that it surrounds. Parts without
 * terminals join a region first along the gone pieces, which are the pieces of cut edges, and
 * otherwise by distance.
 *
 * <p>Invariant: the ends of a piece that is not gone have the same label.
 */
final class RegionLabels {
  /** The label of the box's corners. */
  static final int OUTSIDE = -1;

  private RegionLabels() {}

  /** The label of each point in the triangulation. */
  static int[] of(DrawnNetwork drawn, BitSet gone, BitSet gates, Partition parts, Sheet sheet) {
    int regions =
        Arrays.stream(drawn.network().terminals().atZones(parts.parts())).max().orElse(-1) + 1;
    Partition groups = attachAlongGonePieces(drawn, gone, gates, parts, regions);
    // The frame's points are each a group of their own.
    int[] groupOfPoint = new int[sheet.pointCount()];
    int groupCount = groups.count();
    for (int point = 0; point < groupOfPoint.length; point++) {
      int vertex = sheet.vertexOfPoint()[point];
      groupOfPoint[point] = vertex < 0 ? groupCount++ : groups.of(parts.of(vertex));
    }
    int[] labelOfGroup = new int[groupCount];
    Arrays.fill(labelOfGroup, OUTSIDE);
    for (int region = 0; region < regions; region++) {
      labelOfGroup[groups.of(region)] = region;
    }
    attachToNearest(sheet, groupOfPoint, labelOfGroup);
    return Arrays.stream(groupOfPoint).map(group -> labelOfGroup[group]).toArray();
  }

  /**
   * Groups the parts so that borders cross the gone pieces little: at the gates, and else where a
   * gate would be.
   */
  private static Partition attachAlongGonePieces(
      DrawnNetwork drawn, BitSet gone, BitSet gates, Partition parts, int regions) {
    Network network = drawn.network();
    int[] pieces = gone.stream().toArray();
    Graph between =
        new Graph(
            parts.count(),
            Arrays.stream(pieces).map(piece -> parts.of(network.from()[piece])).toArray(),
            Arrays.stream(pieces).map(piece -> parts.of(network.to()[piece])).toArray(),
            new long[pieces.length]);

    BitSet all = new BitSet();
    all.set(0, pieces.length);
    Cut crossed =
        MinimalCut.near(
            new Instance(between, IntStream.range(0, regions).toArray(), Demands.allPairs(regions)),
            all,
            (a, b) ->
                gates.get(pieces[a]) != gates.get(pieces[b])
                    ? Boolean.compare(gates.get(pieces[a]), gates.get(pieces[b]))
                    : drawn.compareAsGates(pieces[a], pieces[b]));
    return between.componentsWithout(crossed.edges());
  }

  /**
   * Searches outward from the labelled points. A group takes the first label to reach any of its
   * points.
   */
  private static void attachToNearest(Sheet sheet, int[] groupOfPoint, int[] labelOfGroup) {
    Triangulation mesh = sheet.mesh();
    // A distance of zero keeps the search out of the labelled points and the corners.
    long[] distances = new long[groupOfPoint.length];
    Arrays.setAll(
        distances,
        point ->
            labelOfGroup[groupOfPoint[point]] != OUTSIDE || sheet.isCorner(point)
                ? 0
                : Long.MAX_VALUE);
    Dijkstra search = new Dijkstra(distances);
    int[] reachedFrom = new int[groupOfPoint.length];
    for (int side = 0; side < mesh.sideCount(); side++) {
      Cancellation.atStep(side);
      if (labelOfGroup[groupOfPoint[mesh.origin(side)]] != OUTSIDE
          && distances[mesh.target(side)] > 0
          && search.reachReal(mesh.target(side), sheet.length(side))) {
        reachedFrom[mesh.target(side)] = mesh.origin(side);
      }
    }
    for (int settled = 0; search.settleNext(); settled++) {
      Cancellation.atStep(settled);
      int point = search.vertex();
      if (labelOfGroup[groupOfPoint[point]] == OUTSIDE) {
        labelOfGroup[groupOfPoint[point]] = labelOfGroup[groupOfPoint[reachedFrom[point]]];
      }
      int side = mesh.sideFrom(point);
      do {
        if (search.reachReal(mesh.target(side), search.realDistance() + sheet.length(side))) {
          reachedFrom[mesh.target(side)] = point;
        }
        side = mesh.around(side);
      } while (side != mesh.sideFrom(point));
    }
  }
}
