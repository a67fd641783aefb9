package multicut.checker;

import static multicut.checker.Sets.without;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.ObjLongConsumer;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import multicut.checker.Problem.Element;

/**
 * A price on each of some vertices, and two <em>shares</em> of each edge among them, one for either
 * end. The <em>excess</em> of a set is its price less its shares of the edges that leave it. If no
 * connected set without a pair has a positive excess, then neither has any part that a cut leaves.
 * So the shares of the cut's edges add up to all the prices at least.
 *
 * <p>The cases show that there is no such set, by following a least one to where it cannot be.
 */
final class Prices {
  private final Json step;
  private final Problem problem;
  private final int[] vertices;
  private final long[] price;

  /** Edge e has the arcs 2e, from its first end, and 2e + 1. */
  private final int[] head;

  private final long[] share;
  private final int[][] arcsFrom;
  private final Map<Integer, BitSet> foes = new HashMap<>();

  /** Each edge is loaded with its two shares. */
  Prices(Json step, Problem problem, ObjLongConsumer<Element> load) {
    this.step = step.only("vertices", "prices", "edges", "shares", "cases");
    this.problem = problem;
    vertices = step.get("vertices").indices(problem.setting.network().vertexCount);
    price = step.get("prices").longs();
    share = step.get("shares").longs();
    int[] tail = step.get("edges").indices(vertices.length);
    step.require(
        price.length == vertices.length && share.length == tail.length && tail.length % 2 == 0,
        "its lists differ in length");
    step.require(
        IntStream.of(vertices).noneMatch(problem::isClosable), "a priced vertex can be closed");
    head = IntStream.range(0, tail.length).map(arc -> tail[arc ^ 1]).toArray();
    List<IntStream.Builder> leaving =
        Stream.generate(IntStream::builder).limit(vertices.length).toList();
    for (int arc = 0; arc < tail.length; arc++) {
      step.require(share[arc] >= 0, "a share is negative");
      load.accept(problem.edge(vertices[tail[arc]], vertices[head[arc]], step), share[arc]);
      leaving.get(tail[arc]).add(arc);
    }
    arcsFrom = leaving.stream().map(arcs -> arcs.build().toArray()).toArray(int[][]::new);
  }

  /** Returns what it pays. */
  long follow() {
    long sum = LongStream.of(price).reduce(0, Math::addExact);
    BitSet all = new BitSet();
    all.set(0, vertices.length);
    exclude(step.get("cases"), all, new BitSet());
    return sum;
  }

  /** Refuses unless no least overpriced set lies among the members and holds all the pins. */
  private void exclude(Json cases, BitSet given, BitSet pins) {
    BitSet members = given;
    for (int at = 0; at < cases.size(); at += 3) {
      send(cases.at(at));
      members = narrowed(members, pins);
      if (at + 1 < cases.size()) {
        int vertex = cases.index(cases.at(at + 1).count(), vertices.length);
        BitSet more = (BitSet) pins.clone();
        more.set(vertex);
        exclude(cases.at(at + 2), without(members, foesOf(vertex)), more);
        members.clear(vertex);
      }
    }
    cases.require(
        !without(pins, members).isEmpty() || mostExcess(members, pins) <= 0,
        "a set may be overpriced");
  }

  /**
   * Moves price along edges, and as much of the shares against it. That changes no set's excess.
   */
  private void send(Json flow) {
    long[] entries = flow.twos("arc");
    for (int at = 0; at < entries.length; at += 2) {
      int arc = flow.index(entries[at], share.length);
      long amount = entries[at + 1];
      flow.require(amount >= 0 && amount <= share[arc], "it sends more than a share");
      share[arc] -= amount;
      share[arc ^ 1] = Math.addExact(share[arc ^ 1], amount);
      price[head[arc ^ 1]] = Math.subtractExact(price[head[arc ^ 1]], amount);
      price[head[arc]] = Math.addExact(price[head[arc]], amount);
    }
  }

  /**
   * A set loses no excess without the members that no giver reaches along shares, so a least one
   * has none of them. And it is connected.
   */
  private BitSet narrowed(BitSet members, BitSet pins) {
    BitSet fed = reached(givers(members, pins), members, arc -> share[arc] > 0);
    return pins.isEmpty()
        ? fed
        : reached(IntStream.of(pins.nextSetBit(0)).filter(fed::get), fed, any -> true);
  }

  private long mostExcess(BitSet members, BitSet pins) {
    return givers(members, pins)
        .mapToLong(vertex -> surplus(vertex, members))
        .reduce(0, Math::addExact);
  }

  /** It spends the effort of every member's arcs, which covers the searches among them. */
  private IntStream givers(BitSet members, BitSet pins) {
    return members.stream().filter(vertex -> surplus(vertex, members) > 0 || pins.get(vertex));
  }

  /** Its price less its shares of the edges that leave the members. */
  private long surplus(int vertex, BitSet members) {
    problem.setting.effort().spend(1L + arcsFrom[vertex].length, step);
    long sum = price[vertex];
    for (int arc : arcsFrom[vertex]) {
      sum = members.get(head[arc]) ? sum : Math.subtractExact(sum, share[arc]);
    }
    return sum;
  }

  private BitSet reached(IntStream starts, BitSet within, IntPredicate isOpen) {
    problem.setting.effort().spend(vertices.length / Long.SIZE, step);
    BitSet reached = Sets.of(starts);
    int[] queue = Arrays.copyOf(reached.stream().toArray(), within.cardinality());
    for (int next = 0, end = reached.cardinality(); next < end; next++) {
      for (int arc : arcsFrom[queue[next]]) {
        if (within.get(head[arc]) && !reached.get(head[arc]) && isOpen.test(arc)) {
          reached.set(head[arc]);
          queue[end++] = head[arc];
        }
      }
    }
    return reached;
  }

  private BitSet foesOf(int vertex) {
    return foes.computeIfAbsent(vertex, any -> problem.foesAmong(vertices, vertices[vertex], step));
  }
}
