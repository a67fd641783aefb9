package multicut.geometry;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import multicut.graph.Cancellation;
import multicut.graph.Cut;
import multicut.graph.Demands;
import multicut.graph.Graph;
import multicut.graph.Instance;
import multicut.graph.MinimalCut;
import multicut.graph.Partition;
import multicut.graph.VertexHeap;
import multicut.model.Network;

/**
 * Gives every point of a sheet to a region, so that the regions leave no gap. Regions are numbered
 * as the parts with terminals are.
 *
 * <p>Invariant: the ends of a piece that is not gone have the same label.
 */
final class RegionLabels {
  /** The label of the box's corners. */
  static final int OUTSIDE = -1;

  private RegionLabels() {}

  /** The label of each point in the triangulation. */
  static int[] of(DrawnNetwork drawn, BitSet gone, Partition parts, Sheet sheet) {
    int regions =
        Arrays.stream(drawn.network().terminals().atZones(parts.parts())).max().orElse(-1) + 1;
    Partition groups = attachAlongGonePieces(drawn, gone, parts, regions);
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
   * Groups the parts so that borders cross the gone pieces little: light ones rather than heavy
   * ones, and of an edge's pieces the longest, where there is room to see it.
   */
  private static Partition attachAlongGonePieces(
      DrawnNetwork drawn, BitSet gone, Partition parts, int regions) {
    Network network = drawn.network();
    int[] pieces = gone.stream().toArray();
    Graph between =
        new Graph(
            parts.count(),
            Arrays.stream(pieces).map(piece -> parts.of(network.from()[piece])).toArray(),
            Arrays.stream(pieces).map(piece -> parts.of(network.to()[piece])).toArray(),
            new long[pieces.length]);
    double[] length = Arrays.stream(pieces).mapToDouble(drawn::lengthOf).toArray();
    BitSet all = new BitSet();
    all.set(0, pieces.length);
    Cut crossed =
        MinimalCut.near(
            new Instance(between, IntStream.range(0, regions).toArray(), Demands.allPairs(regions)),
            all,
            (a, b) -> {
              int heavierFirst = network.weights().compare(pieces[b], pieces[a]);
              return heavierFirst != 0 ? heavierFirst : Double.compare(length[a], length[b]);
            });
    return between.componentsWithout(crossed.edges());
  }

  /** Dijkstra's algorithm from the labelled points. A group takes the first label to reach it. */
  private static void attachToNearest(Sheet sheet, int[] groupOfPoint, int[] labelOfGroup) {
    Triangulation mesh = sheet.mesh();
    boolean[] settled = new boolean[groupOfPoint.length];
    for (int point = 0; point < settled.length; point++) {
      settled[point] = labelOfGroup[groupOfPoint[point]] != OUTSIDE || sheet.isCorner(point);
    }
    // It holds sides, each from a labelled point to one that is not settled.
    VertexHeap heap = new VertexHeap();
    for (int side = 0; side < mesh.sideCount(); side++) {
      Cancellation.atStep(side);
      if (labelOfGroup[groupOfPoint[mesh.origin(side)]] != OUTSIDE && !settled[mesh.target(side)]) {
        heap.push(side, sheet.length(side));
      }
    }
    for (int step = 0; heap.size() > 0; step++) {
      Cancellation.atStep(step);
      double distance = heap.minKey();
      int arrival = heap.pop();
      int point = mesh.target(arrival);
      if (settled[point]) {
        continue;
      }
      settled[point] = true;
      if (labelOfGroup[groupOfPoint[point]] == OUTSIDE) {
        labelOfGroup[groupOfPoint[point]] = labelOfGroup[groupOfPoint[mesh.origin(arrival)]];
      }
      int side = mesh.sideFrom(point);
      do {
        if (!settled[mesh.target(side)]) {
          heap.push(side, distance + sheet.length(side));
        }
        side = mesh.around(side);
      } while (side != mesh.sideFrom(point));
    }
  }
}
