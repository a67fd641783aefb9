package multicut.proof;

import com.carrotsearch.hppc.IntArrayDeque;
import com.carrotsearch.hppc.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;
import multicut.graph.BitSets;
import multicut.graph.EdgeList;
import multicut.graph.Footprint;
import multicut.graph.Graph;
import multicut.graph.SplitGraph;
import multicut.resources.Cancellation;

/**
 * The local reductions that are shortcuts. A vertex with no terminal is merged into a neighbour if
 * their edges can carry all its others, and one with two neighbours is bypassed. Neither lowers the
 * problem's value.
 */
final class Shrinking {

  /** Its own arrays, and its shortcuts. */
  static final Footprint FOOTPRINT = new Footprint(110, 50);

  /**
   * A sweep stops after reading each edge this often on average, which keeps it linear around hubs.
   */
  private static final int MAX_STEPS_PER_EDGE = 64;

  private static final int NONE = -1;
  private static final long INFINITE = Graph.UNCUTTABLE;

  /** The ways in which an edge lies at the vertex in focus. */
  private static final int BOTH = 0;

  private static final int OUT = 1;
  private static final int IN = 2;
  private static final int KINDS = 3;

  /**
   * A smaller problem.
   *
   * @param home each old vertex's new number, or a negative one
   */
  record Shrunk(Remainder problem, int[] home) {}

  private final Remainder problem;
  private final Rerouting log;
  private final int[][] terminalsAt;
  private final BitSet stays;
  private final long[] closure;
  private final int[] mergedInto;

  /**
   * Edge e has the ends 2e and 2e + 1, which are linked in a list at their vertices. It is gone
   * once it weighs 0.
   */
  private final int[] vertexOfEnd;

  private final int[] firstEnd;
  private final int[] nextEnd;
  private final long[] weight;
  private final BitSet oneWay;

  /** The neighbours of the vertex in focus, and for each its edge of each kind. */
  private final IntArrayList neighbours = new IntArrayList();

  private final IntArrayList edges = new IntArrayList();
  private final int[] indexOfNeighbour;

  private Shrinking(Remainder problem, BitSet stays, Rerouting log) {
    this.problem = problem;
    this.stays = stays;
    this.log = log;
    Graph graph = problem.graph();
    terminalsAt = problem.terminalsAt().clone();
    closure = new long[graph.vertexCount()];
    Arrays.fill(closure, INFINITE);
    mergedInto = IntStream.range(0, closure.length).toArray();
    firstEnd = new int[closure.length];
    Arrays.fill(firstEnd, NONE);
    indexOfNeighbour = firstEnd.clone();
    vertexOfEnd = new int[2 * graph.edgeCount()];
    nextEnd = new int[vertexOfEnd.length];
    weight = new long[graph.edgeCount()];
    oneWay = (BitSet) problem.oneWay().clone();
    for (int edge = 0; edge < weight.length; edge++) {
      if (graph.from(edge) == graph.to(edge)) {
        closure[graph.from(edge)] = affordable(graph.weight(edge));
      }
    }
    for (int edge = 0; edge < weight.length; edge++) {
      Cancellation.atStep(edge);
      int from = graph.from(edge);
      int to = graph.to(edge);
      if (from != to && closure[from] > 0 && closure[to] > 0) {
        weight[edge] = affordable(graph.weight(edge));
        attach(2 * edge, from);
        attach(2 * edge + 1, to);
      }
    }
  }

  /**
   * Afterward no two-way edge is uncuttable unless an end can be closed. Only the vertices that
   * stay are sure to keep their terminals.
   */
  static Shrunk of(Remainder problem, BitSet stays, Rerouting log) {
    Shrinking work = new Shrinking(problem, (BitSet) stays.clone(), log);
    work.contractUncuttable();
    work.sweep();
    Shrunk first = work.finish();
    Graph graph = first.problem.graph();
    int[] closures = SplitGraph.closures(graph);
    // Under a budget, merged edges may have become too dear to cut.
    boolean isTied =
        IntStream.range(0, graph.edgeCount())
            .anyMatch(
                edge ->
                    !graph.isCuttable(edge)
                        && !first.problem.oneWay().get(edge)
                        && closures[graph.from(edge)] < 0
                        && closures[graph.to(edge)] < 0);
    Optional<Remainder> more =
        isTied
            ? Optional.of(first.problem)
            : Optional.of(first.problem)
                .filter(Remainder::hasBudget)
                .flatMap(own -> Ties.in(own, log));
    if (more.isEmpty()) {
      return first;
    }
    Shrunk next = of(more.get(), BitSets.of(more.get().places()), log);
    return new Shrunk(
        next.problem,
        IntStream.of(first.home).map(vertex -> vertex < 0 ? vertex : next.home[vertex]).toArray());
  }

  private long affordable(long cost) {
    return cost > problem.left() ? INFINITE : cost;
  }

  private void attach(int end, int vertex) {
    vertexOfEnd[end] = vertex;
    nextEnd[end] = firstEnd[vertex];
    firstEnd[vertex] = end;
  }

  /**
   * Ties each cluster's vertices to its first by uncuttable edges, and then merges them into it.
   */
  private void contractUncuttable() {
    BitSet seen = new BitSet();
    IntArrayList cluster = new IntArrayList();
    for (int root = 0; root < closure.length; root++) {
      if (seen.get(root) || closure[root] < INFINITE) {
        continue;
      }
      cluster.elementsCount = 0;
      cluster.add(root);
      seen.set(root);
      for (int at = 0; at < cluster.size(); at++) {
        for (int end = firstEnd[cluster.get(at)]; end != NONE; end = nextEnd[end]) {
          int next = vertexOfEnd[end ^ 1];
          if (weight[end / 2] == INFINITE
              && !oneWay.get(end / 2)
              && closure[next] == INFINITE
              && !seen.get(next)) {
            seen.set(next);
            cluster.add(next);
            if (at > 0) {
              log.shortcut(INFINITE, name(root), name(cluster.get(at)), name(next));
            }
          }
        }
      }
      for (int at = 1; at < cluster.size(); at++) {
        int vertex = cluster.get(at);
        focusOn(vertex);
        merge(vertex, root, 0, 0);
        if (terminalsAt[vertex].length > 0) {
          log.move(name(vertex), name(root));
          terminalsAt[root] = Remainder.union(terminalsAt[root], terminalsAt[vertex]);
          stays.set(root, stays.get(root) || stays.get(vertex));
          stays.clear(vertex);
        }
      }
    }
  }

  private void sweep() {
    IntArrayDeque again = new IntArrayDeque();
    BitSet isWaiting = new BitSet();
    isWaiting.set(0, closure.length);
    long stepsLeft = (long) MAX_STEPS_PER_EDGE * weight.length;
    for (int step = 0; stepsLeft > 0 && (step < closure.length || !again.isEmpty()); step++) {
      Cancellation.atStep(step);
      int vertex = step < closure.length ? step : again.removeFirst();
      if (stays.get(vertex)) {
        continue;
      }
      isWaiting.clear(vertex);
      focusOn(vertex);
      stepsLeft -= neighbours.size();
      for (int index = reduce(vertex) ? 0 : neighbours.size(); index < neighbours.size(); index++) {
        if (!isWaiting.get(neighbours.get(index))) {
          isWaiting.set(neighbours.get(index));
          again.addLast(neighbours.get(index));
        }
      }
    }
  }

  /**
   * Lists the vertex's edges by neighbour and kind. Parallel ones become one, as they are for the
   * checker.
   */
  private void focusOn(int vertex) {
    for (int index = 0; index < neighbours.size(); index++) {
      indexOfNeighbour[neighbours.get(index)] = NONE;
    }
    neighbours.elementsCount = edges.elementsCount = 0;
    int end = firstEnd[vertex];
    firstEnd[vertex] = NONE;
    for (int next; end != NONE; end = next) {
      next = nextEnd[end];
      int edge = end / 2;
      int other = vertexOfEnd[end ^ 1];
      if (weight[edge] == 0) {
        continue;
      }
      if (indexOfNeighbour[other] == NONE) {
        indexOfNeighbour[other] = neighbours.size();
        neighbours.add(other);
        edges.add(NONE, NONE);
        edges.add(NONE);
      }
      int slot =
          KINDS * indexOfNeighbour[other] + (!oneWay.get(edge) ? BOTH : end % 2 == 0 ? OUT : IN);
      if (edges.get(slot) == NONE) {
        edges.set(slot, edge);
        attach(end, vertex);
      } else {
        weight[edges.get(slot)] = affordable(Graph.plus(weight[edges.get(slot)], weight[edge]));
        weight[edge] = 0;
      }
    }
  }

  private long weightTo(int index, int kind) {
    int edge = edges.get(KINDS * index + kind);
    return edge == NONE ? 0 : weight[edge];
  }

  private long weightBesides(int skipped, int kind) {
    long sum = 0;
    for (int index = 0; index < neighbours.size(); index++) {
      sum = Graph.plus(sum, index == skipped ? 0 : weightTo(index, kind));
    }
    return sum;
  }

  /** Returns whether the vertex is gone. */
  private boolean reduce(int vertex) {
    boolean isPassed =
        neighbours.size() > 1
            && (weightBesides(NONE, BOTH) > 0
                || (weightBesides(NONE, IN) > 0 && weightBesides(NONE, OUT) > 0));
    if (!isPassed) {
      dropEdges();
      return true;
    }
    int heaviest = 0;
    for (int index = 1; index < neighbours.size(); index++) {
      heaviest = total(index) > total(heaviest) ? index : heaviest;
    }
    if (closure[neighbours.get(heaviest)] == INFINITE && canCarryAll(heaviest, closure[vertex])) {
      merge(vertex, neighbours.get(heaviest), weightTo(heaviest, IN), weightTo(heaviest, OUT));
      return true;
    }
    return neighbours.size() == 2 && bypass(vertex);
  }

  private long total(int index) {
    return weightTo(index, BOTH) + weightTo(index, IN) + weightTo(index, OUT);
  }

  /** One-way edges to the neighbour carry what they can, and its two-way edge the rest. */
  private boolean canCarryAll(int index, long closing) {
    long both = weightBesides(index, BOTH);
    long out = weightBesides(index, OUT);
    long in = weightBesides(index, IN);
    long rest =
        Graph.plus(
            both, Graph.plus(beyond(out, weightTo(index, IN)), beyond(in, weightTo(index, OUT))));
    return rest <= weightTo(index, BOTH) && Graph.plus(both, Graph.plus(out, in)) <= closing;
  }

  private static long beyond(long amount, long capacity) {
    return capacity >= amount ? 0 : amount == INFINITE ? INFINITE : amount - capacity;
  }

  /** The last two are the weights of the one-way edges from the target and to it. */
  private void merge(int vertex, int target, long fromTarget, long toTarget) {
    long[] room = {0, fromTarget, toTarget};
    for (int slot = 0; slot < edges.size(); slot++) {
      int edge = edges.get(slot);
      int other = neighbours.get(slot / KINDS);
      int kind = slot % KINDS;
      if (edge != NONE && other == target) {
        weight[edge] = 0;
      } else if (edge != NONE) {
        long rest = beyond(weight[edge], room[kind]);
        long first = rest == 0 ? weight[edge] : rest == INFINITE ? 0 : weight[edge] - rest;
        room[kind] -= room[kind] == INFINITE ? 0 : first;
        reroute(first, vertex, target, other, kind, true);
        reroute(rest, vertex, target, other, kind, false);
        attach(vertexOfEnd[2 * edge] == vertex ? 2 * edge : 2 * edge + 1, target);
      }
    }
    firstEnd[vertex] = NONE;
    mergedInto[vertex] = target;
  }

  private void reroute(long amount, int vertex, int target, int other, int kind, boolean byOneWay) {
    if (amount > 0 && kind == IN) {
      log.shortcut(amount, name(other), entry(vertex, true), entry(target, byOneWay));
    } else if (amount > 0) {
      log.shortcut(amount, name(target), entry(vertex, byOneWay), entry(other, kind == OUT));
    }
  }

  /**
   * Only where each direction has one edge on either side, and the two directions share all their
   * cost or none.
   */
  private boolean bypass(int vertex) {
    int[] forward = {onlyEdge(0, IN), onlyEdge(1, OUT)};
    int[] backward = {onlyEdge(1, IN), onlyEdge(0, OUT)};
    long there = capacityOf(forward, vertex);
    long back = capacityOf(backward, vertex);
    boolean isOneStreet = forward[0] == backward[1] && forward[1] == backward[0];
    boolean shares =
        forward[0] == backward[1]
            || forward[1] == backward[0]
            || Graph.plus(there, back) > closure[vertex];
    boolean isMixed =
        IntStream.of(0, 1)
            .anyMatch(index -> weightTo(index, BOTH) > 0 && total(index) > weightTo(index, BOTH));
    if (isMixed || (there > 0 && back > 0 && shares && !isOneStreet)) {
      return false;
    }
    dropEdges();
    lay(there, forward, vertex, neighbours.get(0), neighbours.get(1));
    lay(isOneStreet ? 0 : back, backward, vertex, neighbours.get(1), neighbours.get(0));
    return true;
  }

  private int onlyEdge(int index, int direction) {
    return edges.get(KINDS * index + (weightTo(index, BOTH) > 0 ? BOTH : direction));
  }

  private long capacityOf(int[] walk, int vertex) {
    return walk[0] == NONE || walk[1] == NONE
        ? 0
        : Math.min(closure[vertex], Math.min(weight[walk[0]], weight[walk[1]]));
  }

  /**
   * The walk's first edge becomes the shortcut. Its end at the start is in that vertex's list
   * already.
   */
  private void lay(long amount, int[] walk, int vertex, int from, int to) {
    if (amount > 0) {
      int edge = walk[0];
      log.shortcut(
          amount, name(from), entry(vertex, oneWay.get(edge)), entry(to, oneWay.get(walk[1])));
      int loose = vertexOfEnd[2 * edge] == vertex ? 2 * edge : 2 * edge + 1;
      if (loose % 2 == 0 && oneWay.get(walk[1])) {
        // It would point the wrong way, so the second edge, which is one-way, takes the part.
        edge = walk[1];
        attach(2 * edge, from);
      } else {
        oneWay.set(edge, oneWay.get(edge) || oneWay.get(walk[1]));
        attach(loose, to);
      }
      weight[edge] = amount;
      firstEnd[vertex] = NONE;
    }
  }

  private void dropEdges() {
    for (int slot = 0; slot < edges.size(); slot++) {
      if (edges.get(slot) != NONE) {
        weight[edges.get(slot)] = 0;
      }
    }
  }

  private Shrunk finish() {
    IntArrayList vertices = new IntArrayList();
    int[] number = new int[closure.length];
    for (int vertex = 0; vertex < number.length; vertex++) {
      focusOn(vertex);
      number[vertex] = neighbours.isEmpty() && !stays.get(vertex) ? NONE : vertices.size();
      if (number[vertex] != NONE) {
        vertices.add(vertex);
      }
    }
    EdgeList list = new EdgeList(vertices.size());
    BitSet arrows = new BitSet();
    for (int edge = 0; edge < weight.length; edge++) {
      if (weight[edge] > 0) {
        arrows.set(
            list.add(
                number[vertexOfEnd[2 * edge]], number[vertexOfEnd[2 * edge + 1]], weight[edge]),
            oneWay.get(edge));
      }
    }
    vertices.stream()
        .filter(vertex -> closure[vertex] < INFINITE)
        .forEach(vertex -> list.add(number[vertex], number[vertex], closure[vertex]));
    Remainder smaller =
        new Remainder(
            vertices.stream().map(this::name).toArray(),
            list.toGraph(vertices.size()),
            arrows,
            vertices.stream().mapToObj(vertex -> terminalsAt[vertex]).toArray(int[][]::new),
            problem.pairs(),
            problem.left());
    return new Shrunk(
        smaller, IntStream.range(0, number.length).map(vertex -> number[homeOf(vertex)]).toArray());
  }

  private int homeOf(int vertex) {
    int home = vertex;
    for (; mergedInto[home] != home; home = mergedInto[home]) {
      mergedInto[home] = mergedInto[mergedInto[home]];
    }
    return home;
  }

  private int name(int vertex) {
    return problem.names()[vertex];
  }

  private int entry(int vertex, boolean byOneWay) {
    return byOneWay ? ~name(vertex) : name(vertex);
  }
}
