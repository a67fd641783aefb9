package multicut.pipeline;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.LongIntHashMap;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import multicut.graph.Demands;
import multicut.graph.Partition;
import multicut.graph.UnionFind;
import multicut.model.Network;
import multicut.model.Question;
import multicut.model.Rules;
import multicut.model.Terminals;
import multicut.resources.Cancellation;
import multicut.resources.Memory;

/**
 * The step from a question whose only rule is centroids to a plain network, on which the stronger
 * undirected bounds work.
 *
 * <p>A centroid is split into a <em>stub</em> for each neighbour: a dead end, which no route can
 * pass through. A terminal then has several <em>places</em>, its stubs and the rest of its zone,
 * and a pair becomes all the pairs between their places. So the same routes join pairs, and the
 * same edges are a multicut. Edges that cannot be cut are contracted, which makes the place of such
 * a connector its far end.
 *
 * <p>A terminal that is paired with all others in any pair stays <em>whole</em>: a route through it
 * starts with a shorter route that joins a pair.
 */
final class CentroidSplit {
  private final Network network;

  /** The centroids that get stubs. */
  private final BitSet split;

  /** The centroid of each stub. Stubs are numbered after the network's vertices. */
  private final IntArrayList centroidOfStub = new IntArrayList();

  private final LongIntHashMap stubOfEnds = new LongIntHashMap();

  private CentroidSplit(Question question) {
    network = question.network();
    split = (BitSet) question.rules().noThrough().orElseThrow().clone();
    wholeTerminals(network.terminals().demands())
        .flatMap(terminal -> Arrays.stream(network.terminals().zones().get(terminal)))
        .forEach(split::clear);
  }

  /**
   * The network with its zones contracted. Edges keep their numbers. Empty if the question has
   * other rules, or if the pairs of places are too many for the limit or the memory. Every pair
   * must be separable.
   */
  static Optional<Network> of(Question question, Memory memory) {
    Rules rules = question.rules();
    return rules.followsArrows() || rules.closesVertices() || rules.noThrough().isEmpty()
        ? Optional.empty()
        : new CentroidSplit(question).plain(memory);
  }

  private static IntStream wholeTerminals(Demands demands) {
    IntStream all = IntStream.range(0, demands.terminalCount());
    if (demands.isAllPairs()) {
      return all;
    }
    int[] paired = all.filter(terminal -> demands.partners(terminal).length > 0).toArray();
    return Arrays.stream(paired)
        .filter(terminal -> demands.partners(terminal).length == paired.length - 1);
  }

  private Optional<Network> plain(Memory memory) {
    int[] from = endsAt(network.from(), network.to());
    int[] to = endsAt(network.to(), network.from());
    Partition clusters = clusters(from, to);
    return terminalsAt(places(clusters), memory)
        .map(
            terminals ->
                new Network(
                    clusters.count(),
                    clusters.ofEach(from),
                    clusters.ofEach(to),
                    network.weights(),
                    terminals));
  }

  /** One end of each edge. Parallel edges share their stub, and so stay parallel. */
  private int[] endsAt(int[] near, int[] far) {
    int[] ends = near.clone();
    for (int edge = 0; edge < ends.length; edge++) {
      Cancellation.atStep(edge);
      if (split.get(near[edge])) {
        long key = (long) near[edge] << 32 | far[edge];
        if (stubOfEnds.putIfAbsent(key, network.vertexCount() + centroidOfStub.size())) {
          centroidOfStub.add(near[edge]);
        }
        ends[edge] = stubOfEnds.get(key);
      }
    }
    return ends;
  }

  /** The vertices and stubs that no cut may part. */
  private Partition clusters(int[] from, int[] to) {
    UnionFind clusters = new UnionFind(network.vertexCount() + centroidOfStub.size());
    for (int[] zone : network.terminals().zones()) {
      int[] rest = Arrays.stream(zone).filter(vertex -> !split.get(vertex)).toArray();
      Arrays.stream(rest).forEach(vertex -> clusters.union(rest[0], vertex));
    }
    clusters.unionExcept(from, to, network.weights().upTo(Double.MAX_VALUE));
    return clusters.partition();
  }

  /** For each terminal, the clusters at which its routes start and end. */
  private List<int[]> places(Partition clusters) {
    int[][] stubsAt = new Partition(centroidOfStub.toArray(), network.vertexCount()).members();
    return network.terminals().zones().stream()
        .map(
            zone ->
                Arrays.stream(zone)
                    .flatMap(
                        vertex ->
                            split.get(vertex)
                                ? Arrays.stream(stubsAt[vertex])
                                    .map(stub -> network.vertexCount() + stub)
                                : IntStream.of(vertex))
                    .map(clusters::of)
                    .distinct()
                    .toArray())
        .toList();
  }

  /** A terminal for each place in a pair. Terminals that share a place share that terminal. */
  private Optional<Terminals> terminalsAt(List<int[]> places, Memory memory) {
    Terminals given = network.terminals();
    if (given.demands().isAllPairs()) {
      return Optional.of(given.withZones(places));
    }
    int[] pairs = given.demands().listEnds().toArray();
    long count =
        IntStream.range(0, pairs.length / 2)
            .mapToLong(
                pair ->
                    (long) places.get(pairs[2 * pair]).length
                        * places.get(pairs[2 * pair + 1]).length)
            .sum();
    // The given pairs and terminals are charged already.
    long bytes =
        MemoryEstimate.ofTerminals(centroidOfStub.size(), Math.max(0, count - pairs.length / 2));
    if (count > Terminals.MAX_PAIRS || !memory.hasRoomFor(bytes)) {
      return Optional.empty();
    }
    memory.lease(bytes);
    IntArrayList ends = new IntArrayList(2 * (int) count);
    for (int at = 0; at < pairs.length; at += 2) {
      Cancellation.atStep(at);
      for (int first : places.get(pairs[at])) {
        Arrays.stream(places.get(pairs[at + 1])).forEach(second -> ends.add(first, second));
      }
    }
    IntArrayList used = new IntArrayList();
    Partition terminalOfEnd = Partition.byValue(ends.toArray(), used);
    return Optional.of(
        new Terminals(
            Collections.nCopies(used.size(), "a centroid's place"),
            used.stream().mapToObj(place -> new int[] {place}).toList(),
            Demands.of(used.size(), terminalOfEnd.parts())));
  }
}
