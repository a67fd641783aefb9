package multicut.geometry;

import com.carrotsearch.hppc.IntArrayList;
import java.util.Arrays;
import java.util.function.Supplier;
import multicut.model.Geography;
import multicut.model.Network;
import multicut.model.Question;
import multicut.resources.Cancellation;
import multicut.resources.Memory;

/**
 * Makes a network plane, by splitting its edges into pieces wherever their lines share a point. The
 * edges are first broken at their bends into straight lines. {@link Intersections} finds where they
 * meet, and each line then becomes a chain of pieces.
 *
 * <p>Invariant: pieces meet only at their ends or coincide, up to the rounding of a crossing's
 * coordinates, and each piece has the full weight of its edge.
 *
 * <p>Zones grow on the way. An edge with both ends in a zone belongs to that zone along its whole
 * length, {@linkplain Geography#holdsWholeEdges as a rule}, and a line through an area belongs to
 * the area's zone where it is inside.
 */
public final class Joining {

  private final Network original;
  private final Geography geography;
  private final DrawnNetwork lines;
  private final Segments segments;
  private final VertexList vertices;
  private final JoiningLimits limits;
  private final Arrangement arrangement;
  private final Areas areas;
  private final GrowingZones zones;
  private final Memory.Lease kept;
  private final IntArrayList from;
  private final IntArrayList to;
  private final IntArrayList edgeOfPiece;

  private Joining(
      Network original, Geography geography, Intersections meetings, Memory.Lease kept) {
    this.original = original;
    this.geography = geography;
    this.kept = kept;
    lines = meetings.lines;
    int lineCount = lines.network().edgeCount();
    segments = meetings.segments;
    vertices = meetings.vertices();
    limits = new JoiningLimits(lineCount, vertices);
    arrangement = meetings.arrangement;
    areas = Areas.of(geography, original.terminals());
    zones = new GrowingZones(original.terminals(), segments.siteOfVertex(), vertices);
    from = new IntArrayList(lineCount);
    to = new IntArrayList(lineCount);
    edgeOfPiece = new IntArrayList(lineCount);
  }

  /**
   * Joins the question's network, in which every vertex must have a position. Refuses more
   * crossings than {@link JoiningLimits} allows. Also refuses a pair whose zones meet, unless the
   * question skips inseparable pairs. The result's memory stays leased.
   */
  public static DrawnNetwork of(Question question, Memory memory) {
    try (Memory.Lease scratch = memory.lease(0)) {
      return of(
          question,
          memory,
          () -> new Intersections(question.network(), question.joinedOn().orElseThrow(), scratch));
    }
  }

  /** The same, with intersections that may be known already. */
  public static DrawnNetwork of(
      Question question, Memory memory, Supplier<Intersections> meetings) {
    Network network = question.network();
    Geography geography = question.joinedOn().orElseThrow();
    long bends = geography.bendCount();
    Memory.Lease kept =
        memory.lease(
            DrawnNetwork.FOOTPRINT.of(network.vertexCount() + bends, network.edgeCount() + bends));
    Joining joining = new Joining(network, geography, meetings.get(), kept);
    DrawnNetwork joined = joining.join();
    if (!question.skipsInseparable()) {
      joining.zones.requirePairsApart();
    }
    return joined;
  }

  /**
   * The most bytes that joining takes, for these counts of points, straight lines and added pieces.
   */
  public static long bytes(long points, long lines, long addedPieces) {
    return DrawnNetwork.FOOTPRINT.of(points + addedPieces, lines + addedPieces)
        + Arrangement.FOOTPRINT.of(points, lines)
        + Arrangement.BYTES_PER_SPLIT * addedPieces;
  }

  private DrawnNetwork join() {
    areas.forEachOverlap(zones::meet);
    IntArrayList chain = new IntArrayList();
    for (int line = 0; line < lines.network().edgeCount(); line++) {
      Cancellation.atStep(line);
      int segment = segments.of(line);
      if (segment != Segments.NONE) {
        chain.elementsCount = 0;
        listVertices(segment, chain);
        addPieces(line, chain);
      }
    }
    int[] edges = edgeOfPiece.toArray();
    return new DrawnNetwork(
        new Network(
            vertices.size(),
            from.toArray(),
            to.toArray(),
            original.weights().of(edges),
            zones.toTerminals()),
        vertices.toPositions(),
        Arrays.copyOf(segments.siteOfVertex(), original.vertexCount()),
        edges);
  }

  /**
   * Lists the segment's vertices from its start to its end: its splits, and one wherever it enters
   * or leaves an area. A vertex may come several times in a row. A vertex in an area is added to
   * the area's zone.
   */
  private void listVertices(int segment, IntArrayList chain) {
    int start = segments.start(segment);
    int end = segments.points().original(segments.end(segment));
    chain.add(start);
    int split = 0;
    Areas.Stretch furthest = null;
    for (Areas.Stretch stretch : areas.along(lines.positions(), start, end)) {
      split = listSplits(segment, split, stretch.start(), chain);
      int entry = chain.size();
      chain.add(gate(stretch.terminal(), start, end, stretch.start()));
      split = listSplits(segment, split, stretch.end(), chain);
      chain.add(gate(stretch.terminal(), start, end, stretch.end()));
      for (int at = entry; at < chain.size(); at++) {
        zones.add(stretch.terminal(), chain.get(at));
      }
      if (furthest != null && stretch.start() < furthest.end()) {
        zones.add(furthest.terminal(), chain.get(entry));
      }
      furthest = furthest == null || stretch.end() > furthest.end() ? stretch : furthest;
    }
    listSplits(segment, split, Double.POSITIVE_INFINITY, chain);
    chain.add(end);
  }

  /**
   * Appends the splits from index {@code first} on that lie before a place, and returns the next
   * index.
   */
  private int listSplits(int segment, int first, double place, IntArrayList chain) {
    int split = first;
    for (;
        split < arrangement.splitCount(segment) && arrangement.placeAt(segment, split) < place;
        split++) {
      chain.add(arrangement.vertexAt(segment, split));
    }
    return split;
  }

  /**
   * The vertex at one end of a stretch in an area. That is the segment's own end if this lies in
   * the area, and else a new vertex.
   */
  private int gate(int terminal, int start, int end, double place) {
    int own = place == 0 ? start : end;
    boolean isOwn =
        (place == 0 || place == 1)
            && areas.holds(terminal, lines.positions().x()[own], lines.positions().y()[own]);
    return isOwn ? own : vertices.addBetween(start, end, place);
  }

  private void addPieces(int line, IntArrayList chain) {
    int edge = lines.edgeOfPiece()[line];
    int owner = zones.holdingBoth(original.from()[edge], original.to()[edge]);
    boolean isHeld = owner != GrowingZones.NONE && geography.holdsWholeEdges(owner);
    if (segments.siteOfVertex()[lines.network().from()[line]] != chain.get(0)) {
      chain.reverse();
    }
    int before = from.size();
    for (int at = 1; at < chain.size(); at++) {
      if (chain.get(at - 1) != chain.get(at)) {
        from.add(chain.get(at - 1));
        to.add(chain.get(at));
        edgeOfPiece.add(edge);
        if (isHeld) {
          zones.add(owner, chain.get(at));
        }
      }
    }
    int added = from.size() - before - 1;
    if (added > 0) {
      limits.countAddedPieces(added, chain.get(0));
      kept.add(DrawnNetwork.FOOTPRINT.of(added, added));
    }
  }
}
