package multicut.budget.trips;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.LongIntHashMap;
import com.carrotsearch.hppc.LongLongHashMap;
import com.carrotsearch.hppc.sorting.IndirectSort;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import multicut.graph.Condensation;
import multicut.graph.Demands;
import multicut.graph.Graph;
import multicut.graph.Instance;
import multicut.graph.Partition;
import multicut.resources.Cancellation;
import org.apache.commons.lang3.ArrayUtils;

/**
 * Weighted pairs of vertices. A <em>trip</em> is one of them.
 *
 * <p>Invariant: the trips are sorted by origin, and of positive weight.
 */
public record Trips(int[] origin, int[] destination, long[] weight) {
  /**
   * Adds up repeats, and drops the trips that end where they start.
   *
   * @param symmetric whether every route can be reversed. A trip then starts at its busier end, so
   *     that few searches find all routes
   */
  public static Trips of(
      int vertexCount, int[] origin, int[] destination, long[] weight, boolean symmetric) {
    return of(
        vertexCount,
        origin,
        destination,
        weight,
        symmetric ? Optional.of(Mirror.none(vertexCount)) : Optional.empty());
  }

  /** With a mirror, a trip and its image are one. */
  private static Trips of(
      int vertexCount, int[] origin, int[] destination, long[] weight, Optional<Mirror> mirror) {
    IntUnaryOperator image = vertex -> mirror.orElseThrow().of(vertex);
    int[] busy = new int[mirror.isPresent() ? vertexCount : 0];
    for (int trip = 0; mirror.isPresent() && trip < origin.length; trip++) {
      busy[origin[trip]]++;
      busy[image.applyAsInt(destination[trip])]++;
    }
    LongLongHashMap sums = new LongLongHashMap();
    for (int trip = 0; trip < origin.length; trip++) {
      Cancellation.atStep(trip);
      int a = origin[trip];
      int b = mirror.isPresent() ? image.applyAsInt(destination[trip]) : a;
      boolean swaps = a != b && (busy[a] == busy[b] ? b < a : busy[b] > busy[a]);
      if (a != destination[trip] && weight[trip] > 0) {
        sums.addTo(swaps ? key(b, image.applyAsInt(a)) : key(a, destination[trip]), weight[trip]);
      }
    }
    long[] keys = sums.keys().toArray();
    Arrays.sort(keys);
    return new Trips(
        Arrays.stream(keys).mapToInt(key -> (int) (key >> 32)).toArray(),
        Arrays.stream(keys).mapToInt(key -> (int) key).toArray(),
        Arrays.stream(keys).map(sums::get).toArray());
  }

  /** Two vertices as one number. */
  static long key(int origin, int destination) {
    return (long) origin << 32 | destination;
  }

  /** Each trip by the {@link #key} of its ends. */
  LongIntHashMap byEnds() {
    LongIntHashMap byEnds = new LongIntHashMap(count());
    for (int trip = 0; trip < count(); trip++) {
      byEnds.put(key(origin[trip], destination[trip]), trip);
    }
    return byEnds;
  }

  public int count() {
    return origin.length;
  }

  public long totalWeight() {
    return Arrays.stream(weight).sum();
  }

  /** The trips between clusters of vertices, which may have a mirror. */
  Trips between(Partition clusters, Optional<Mirror> mirror) {
    return of(
        clusters.count(), clusters.ofEach(origin), clusters.ofEach(destination), weight, mirror);
  }

  Trips with(int from, int to, long more) {
    int at = (int) IntStream.of(origin).filter(own -> own < from).count();
    return new Trips(
        ArrayUtils.insert(at, origin, from),
        ArrayUtils.insert(at, destination, to),
        ArrayUtils.insert(at, weight, more));
  }

  Trips only(IntPredicate isWanted) {
    int[] kept = IntStream.range(0, count()).filter(isWanted).toArray();
    return new Trips(
        Arrays.stream(kept).map(trip -> origin[trip]).toArray(),
        Arrays.stream(kept).map(trip -> destination[trip]).toArray(),
        Arrays.stream(kept).mapToLong(trip -> weight[trip]).toArray());
  }

  /** Where the trips from each vertex begin, and one more entry for the end. */
  int[] firstFrom(int vertexCount) {
    int[] first = new int[vertexCount + 1];
    for (int vertex : origin) {
      first[vertex + 1]++;
    }
    for (int vertex = 0; vertex < vertexCount; vertex++) {
      first[vertex + 1] += first[vertex];
    }
    return first;
  }

  /** The vertices at which a trip starts or ends, in ascending order. */
  int[] ends() {
    BitSet ends = new BitSet();
    IntStream.concat(Arrays.stream(origin), Arrays.stream(destination)).forEach(ends::set);
    return ends.stream().toArray();
  }

  /**
   * The trips that no route makes, where the condensation is that of the cut. One pass down its
   * components carries a bit for each of 64 origins.
   */
  BitSet separatedIn(Condensation condensed, BitSet cut) {
    Partition cells = condensed.components();
    Graph links = condensed.links();
    int[] open =
        IndirectSort.mergesort(
            IntStream.range(0, links.edgeCount())
                .filter(link -> !cut.get(condensed.edgeOfLink()[link]))
                .toArray(),
            (a, b) -> Integer.compare(links.from(b), links.from(a)));
    BitSet separated = new BitSet();
    long[] reachedBy = new long[cells.count()];
    byte[] bitOf = new byte[count()];
    for (int first = 0, end = 0; first < count(); first = end) {
      Arrays.fill(reachedBy, 0);
      Cancellation.count(reachedBy.length + open.length);
      for (int bits = 0; end < count() && bits < Long.SIZE; end++) {
        int cell = cells.of(origin[end]);
        reachedBy[cell] = reachedBy[cell] == 0 ? 1L << bits++ : reachedBy[cell];
        bitOf[end] = (byte) Long.numberOfTrailingZeros(reachedBy[cell]);
      }
      for (int link : open) {
        reachedBy[links.to(link)] |= reachedBy[links.from(link)];
      }
      for (int trip = first; trip < end; trip++) {
        separated.set(trip, (reachedBy[cells.of(destination[trip])] >>> bitOf[trip] & 1) == 0);
      }
    }
    return separated;
  }

  /** The multicut problem of separating all these trips. */
  Instance toSeparate(Graph graph, boolean directed, BitSet oneWay) {
    int[] terminals = ends();
    IntUnaryOperator terminalAt = vertex -> Arrays.binarySearch(terminals, vertex);
    IntArrayList pairs = new IntArrayList(2 * count());
    for (int trip = 0; trip < count(); trip++) {
      pairs.add(terminalAt.applyAsInt(origin[trip]), terminalAt.applyAsInt(destination[trip]));
    }
    return new Instance(
        graph, terminals, Demands.of(terminals.length, directed, pairs.toArray()), oneWay);
  }
}
