package multicut.budget;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.LongLongHashMap;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import multicut.graph.Demands;
import multicut.graph.Graph;
import multicut.graph.Instance;
import multicut.graph.Partition;
import multicut.resources.Cancellation;

/**
 * Weighted pairs of vertices. A <em>trip</em> is one of them.
 *
 * <p>Invariant: the trips are distinct, sorted by origin, and of positive weight.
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
    int[] busy = new int[symmetric ? vertexCount : 0];
    for (int trip = 0; symmetric && trip < origin.length; trip++) {
      busy[origin[trip]]++;
      busy[destination[trip]]++;
    }
    LongLongHashMap sums = new LongLongHashMap();
    for (int trip = 0; trip < origin.length; trip++) {
      Cancellation.atStep(trip);
      int a = origin[trip];
      int b = destination[trip];
      boolean swaps = symmetric && (busy[a] == busy[b] ? b < a : busy[b] > busy[a]);
      if (a != b && weight[trip] > 0) {
        sums.addTo(swaps ? (long) b << 32 | a : (long) a << 32 | b, weight[trip]);
      }
    }
    long[] keys = sums.keys().toArray();
    Arrays.sort(keys);
    return new Trips(
        Arrays.stream(keys).mapToInt(key -> (int) (key >> 32)).toArray(),
        Arrays.stream(keys).mapToInt(key -> (int) key).toArray(),
        Arrays.stream(keys).map(sums::get).toArray());
  }

  int count() {
    return origin.length;
  }

  public long totalWeight() {
    return Arrays.stream(weight).sum();
  }

  /** The trips between clusters of vertices. */
  Trips between(Partition clusters, boolean symmetric) {
    return of(
        clusters.count(), clusters.ofEach(origin), clusters.ofEach(destination), weight, symmetric);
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
