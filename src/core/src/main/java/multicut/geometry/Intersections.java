package multicut.geometry;

import java.util.Arrays;
import multicut.model.Geography;
import multicut.model.Network;
import multicut.resources.Memory;

/**
 * Where the lines of a network meet. That depends on the map alone, and not on weights or
 * terminals, so it can serve {@link Joining} for one question after another.
 */
public final class Intersections {
  final DrawnNetwork lines;
  final Segments segments;
  final Arrangement arrangement;

  private final Network network;
  private final Geography geography;
  private final VertexList vertices;

  /** Refuses more crossings than {@link JoiningLimits} allows. The lease takes its memory. */
  public Intersections(Network network, Geography geography, Memory.Lease lease) {
    this.network = network;
    this.geography = geography;
    long bends = geography.bendCount();
    lease.add(Arrangement.FOOTPRINT.of(network.vertexCount() + bends, network.edgeCount() + bends));
    lines = DrawnNetwork.of(network, geography);
    segments = new Segments(lines.positions(), lines.network().from(), lines.network().to());
    vertices = new VertexList(lines.positions());
    arrangement =
        new Arrangement(
            segments, vertices, new JoiningLimits(lines.network().edgeCount(), vertices), lease);
  }

  /** Whether the other network has the very same lines. */
  public boolean areThoseOf(Network other, Geography map) {
    return Arrays.equals(network.from(), other.from())
        && Arrays.equals(network.to(), other.to())
        && geography.positions().equals(map.positions())
        && Arrays.deepEquals(geography.bendsOfEdge(), map.bendsOfEdge());
  }

  /** The ends, bends and crossings, in a new list to which a question adds its own vertices. */
  VertexList vertices() {
    return vertices.copy();
  }
}
