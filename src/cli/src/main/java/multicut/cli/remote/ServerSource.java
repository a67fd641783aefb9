package multicut.cli.remote;

import static java.util.Objects.requireNonNull;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.IntIntHashMap;
import com.carrotsearch.hppc.LongIntHashMap;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import multicut.files.FileSource;
import multicut.graph.Positions;
import multicut.model.Method;
import multicut.model.WeightedPairs;
import multicut.pipeline.Drawing.Hints;
import multicut.question.BadKeys;
import multicut.question.Configuration;
import multicut.question.Key;
import multicut.question.Keys;
import multicut.question.Mention;
import multicut.question.NodeRef;
import multicut.question.Warnings;
import multicut.resources.Memory;
import multicut.source.CourseReader;
import multicut.source.Elements;
import multicut.source.NetworkSource;
import multicut.source.PositionReader;
import multicut.source.Request;
import multicut.source.RotationReader;
import multicut.source.StoredPairs;
import org.jspecify.annotations.Nullable;

/**
 * A snapshot as a source. As in the plugin, a node without a link becomes a vertex only when the
 * question uses it.
 */
final class ServerSource implements NetworkSource {
  private record ServerNode(int row, Elements rows) implements NodeRef {
    @Override
    public String id() {
      return rows.id(row);
    }

    @Override
    public String toString() {
      return rows.describe(row);
    }
  }

  private final Snapshot snapshot;
  private final Set<Purpose> purposes;
  private final Request request;
  private final Elements rows;
  private final ServerElements links;
  private final ServerElements nodes;
  private final IntArrayList unlinkedRows = new IntArrayList();
  private final IntIntHashMap vertexOfUnlinked = new IntIntHashMap();

  /** Filled when an element id is first sought. */
  private final LongIntHashMap rowOfId = new LongIntHashMap();

  ServerSource(Snapshot snapshot, Configuration keys, Set<Purpose> purposes, Warnings warnings) {
    this.snapshot = snapshot;
    this.purposes = purposes;
    int linked = snapshot.linkedCount();
    rows = ServerElements.of(snapshot.nodes(), snapshot.tokens(), false);
    links = ServerElements.of(snapshot.links().table(), snapshot.tokens(), true);
    nodes =
        new ServerElements(
            snapshot.nodes(),
            snapshot.tokens(),
            false,
            () -> linked + unlinkedRows.size(),
            vertex -> vertex < linked ? vertex : unlinkedRows.get(vertex - linked));
    request = new Request(keys, this, Memory.unlimited(), warnings);
  }

  Snapshot snapshot() {
    return snapshot;
  }

  Request request() {
    return request;
  }

  /** The rotations, and the coordinates from which a method may get an embedding without them. */
  Hints hints() {
    Method method = request.keys().get(Keys.METHOD);
    RotationReader rotations = new RotationReader(request, request.keys().rotationProperties());
    if (RotationReader.areWanted(request, method)) {
      scan(rotations::read);
    }
    return new Hints(
        rotations.forMethod(method), () -> PositionReader.asHint(request, snapshot.linkedCount()));
  }

  @Override
  public ServerElements links() {
    return links;
  }

  @Override
  public ServerElements nodes() {
    return nodes;
  }

  @Override
  public void scan(IntConsumer visitor) {
    IntStream.range(0, links.count()).forEach(visitor);
  }

  // The lists are trimmed, so their buffers need no copy.

  @Override
  public int[] from() {
    return snapshot.links().from().buffer;
  }

  @Override
  public int[] to() {
    return snapshot.links().to().buffer;
  }

  @Override
  public int vertexOf(NodeRef node, Key<?> key) {
    if (node instanceof FileSource.FileNode chosenByWord) {
      return chosenByWord.vertex();
    }
    int row = ((ServerNode) node).row;
    if (!isInside(row)) {
      throw new BadKeys(
          "%s holds %s, which is outside the network. Add its label to %s.",
          key, node, Keys.NODE_LABELS);
    }
    return vertexOf(row);
  }

  @Override
  public Optional<NodeRef> nodeWithId(String id) {
    String prefix = snapshot.nodes().idPrefix();
    if (!id.startsWith(prefix) || !id.substring(prefix.length()).matches("\\d{1,19}")) {
      return Optional.empty();
    }
    if (rowOfId.isEmpty()) {
      IntStream.range(0, rows.count())
          .forEach(row -> rowOfId.put(snapshot.nodes().ids().get(row), row));
    }
    int row = rowOfId.getOrDefault(Long.parseUnsignedLong(id.substring(prefix.length())), -1);
    return row < 0 ? Optional.empty() : Optional.of(new ServerNode(row, rows));
  }

  @Override
  public Labelled labelled(String label) {
    Labelled found = new Labelled(new ArrayList<>(), new ArrayList<>());
    snapshot.labelled().stream()
        .forEach(
            row ->
                (isInside(row) ? found.inside() : found.outside()).add(new ServerNode(row, rows)));
    return found;
  }

  @Override
  public Set<String> labels() {
    return snapshot.tokens().labels();
  }

  @Override
  public WeightedPairs storedPairs(String type) {
    StoredPairs pairs = new StoredPairs(request);
    Elements trips = ServerElements.of(snapshot.trips().table(), snapshot.tokens(), true);
    IntFunction<@Nullable Object> weights =
        request
            .keys()
            .find(Keys.PAIR_WEIGHT)
            .map(name -> trips.values(name, Elements.Kind.WEIGHT))
            .orElse(trip -> null);
    IntStream.range(0, trips.count())
        .forEach(trip -> pairs.add(new ServerTrip(trips, trip, weights.apply(trip))));
    return pairs.finish();
  }

  @Override
  public Positions positionsOfAll(Mention need) {
    return PositionReader.ofAll(request);
  }

  @Override
  public Optional<Positions> positionsForMap() {
    return purposes.contains(Purpose.MAP)
        ? Optional.of(PositionReader.forMap(request))
        : Optional.empty();
  }

  @Override
  public double[][] bends(Positions at) {
    CourseReader courses =
        new CourseReader(
            request, purposes.contains(Purpose.COURSES) || request.keys().needsCourses());
    scan(courses::read);
    return courses.bends(at);
  }

  private boolean isInside(int row) {
    List<String> labels = request.keys().get(Keys.NODE_LABELS);
    return labels.isEmpty()
        || row < snapshot.linkedCount()
        || requireNonNull(snapshot.nodes().columns().get(EntityTable.hasAny(labels))).at(row)
            != null;
  }

  private int vertexOf(int row) {
    if (row >= snapshot.linkedCount() && vertexOfUnlinked.putIfAbsent(row, nodes.count())) {
      unlinkedRows.add(row);
    }
    return vertexOfUnlinked.getOrDefault(row, row);
  }

  private final class ServerTrip implements StoredPairs.Trip {
    private final Elements trips;
    private final int trip;
    private final @Nullable Object weight;

    ServerTrip(Elements trips, int trip, @Nullable Object weight) {
      this.trips = trips;
      this.trip = trip;
      this.weight = weight;
    }

    @Override
    public @Nullable Object weight(String property) {
      return weight;
    }

    @Override
    public boolean hasBothEndsInNetwork() {
      return isInside(snapshot.trips().from().get(trip))
          && isInside(snapshot.trips().to().get(trip));
    }

    @Override
    public int start() {
      return vertexOf(snapshot.trips().from().get(trip));
    }

    @Override
    public int end() {
      return vertexOf(snapshot.trips().to().get(trip));
    }

    @Override
    public String describe() {
      return trips.describe(trip);
    }
  }
}
