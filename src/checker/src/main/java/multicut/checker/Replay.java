package multicut.checker;

import java.math.BigInteger;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import multicut.checker.Problem.Element;

/**
 * Follows a proof. Each method returns a number that the problem's value is at least, and may use
 * the problem up.
 */
final class Replay {

  private static final List<String> ENDINGS = List.of("pieces", "branch", "packing", "labels");

  private Replay() {}

  static long bound(Json proof, Problem problem) {
    proof.only("shortcuts", "moves", "pieces", "branch", "packing", "labels");
    proof.get("shortcuts").items().forEach(shortcut -> takeShortcut(shortcut, problem));
    problem.elements(proof.get("moves")).forEach(edge -> move(edge, problem, proof.get("moves")));
    List<String> endings = ENDINGS.stream().filter(name -> !proof.get(name).isAbsent()).toList();
    proof.require(endings.size() == 1, "it needs exactly one of " + ENDINGS);
    Json step = proof.get(endings.get(0));
    try {
      return switch (endings.get(0)) {
        case "pieces" -> pieces(step, problem);
        case "branch" -> branch(step, problem);
        case "packing" -> new Packing(step, problem).bound();
        default -> new Labels(step, problem).bound();
      };
    } catch (ArithmeticException inexact) {
      throw step.refusal("a number is too large, or is not whole");
    }
  }

  /**
   * Takes an amount from each element along a walk, and gives it to the edge between the walk's
   * ends. A cut that stopped the walk now cuts that edge for no more.
   */
  private static void takeShortcut(Json shortcut, Problem problem) {
    long[] entries = shortcut.longs();
    shortcut.require(
        entries.length > 3 && entries[0] >= -1,
        "it must be an amount, or -1, and a walk of two edges or more");
    long amount = entries[0] == -1 ? Problem.INFINITE : entries[0];
    boolean isOneWay = false;
    for (int at = 2; at < entries.length; at++) {
      Element edge = problem.edge(entries[at - 1], entries[at], shortcut);
      isOneWay |= edge.isOneWay();
      take(amount, edge, problem, shortcut);
      if (at > 2) {
        take(amount, Problem.closure(edge.from()), problem, shortcut);
      }
    }
    // Two opposite edges that cannot be cut are as good as one that is two-way.
    boolean returns =
        amount == Problem.INFINITE && entries.length == 4 && entries[3] == ~entries[1];
    Element ends = problem.edge(entries[1], entries[returns ? 2 : entries.length - 1], shortcut);
    problem.add(Problem.edge(ends.from(), ends.to(), isOneWay && !returns), amount);
  }

  private static void take(long amount, Element element, Problem problem, Json place) {
    long weight = problem.weightOf(element);
    place.require(amount <= weight, "it takes more than an element weighs");
    problem.set(element, weight == Problem.INFINITE ? weight : weight - amount);
  }

  /**
   * A vertex serves a terminal that always reaches it, and that it always reaches. A one-way edge
   * comes from a source, and the way back leads to the next vertex, its sink.
   */
  private static void move(Element edge, Problem problem, Json place) {
    Element back = edge.isOneWay() ? Problem.edge(edge.to(), edge.from() + 1, true) : edge;
    place.require(
        problem.weightOf(edge) == Problem.INFINITE, "a move needs an edge that cannot be cut");
    place.require(
        problem.weightOf(back) == Problem.INFINITE, "a move needs a way back that cannot be cut");
    place.require(!problem.isClosable(edge.to()), "a move ends at a vertex that can be closed");
    Set<Integer> served = new HashSet<>(problem.terminalsAt(edge.from()));
    served.retainAll(problem.terminalsAt(edge.isOneWay() ? back.to() : edge.from()));
    problem.addTerminals(edge.to(), served, place);
  }

  /** A multicut is one of each piece too, and pays for each element once. */
  private static long pieces(Json pieces, Problem whole) {
    pieces.require(
        !whole.hasBudget(), "pieces would each have the whole budget, and count the same pairs");
    Set<Long> taken = new HashSet<>();
    long sum = 0;
    for (Json piece : pieces.items()) {
      Problem own = whole.withNoEdge();
      Set<Long> held = new HashSet<>();
      for (Element edge : whole.elements(piece.only("edges", "proof").get("edges"))) {
        for (Element element :
            List.of(edge, Problem.closure(edge.from()), Problem.closure(edge.to()))) {
          own.set(element, whole.weightOf(element));
          boolean isPaid = whole.weightOf(element) < Problem.INFINITE && held.add(element.key());
          piece.require(
              !isPaid || taken.add(element.key()), "it shares an element with an earlier piece");
        }
      }
      sum = Problem.plus(sum, bound(piece.get("proof"), own));
    }
    return sum;
  }

  /** Every cut belongs to one of two cases. */
  private static long branch(Json branch, Problem no) {
    branch.only("element", "route", "yes", "no");
    branch.require(
        branch.get("element").size() + branch.get("route").size() == 2,
        "it needs one element or one route");
    Problem yes = no.copy(branch);
    if (branch.get("element").size() == 0) {
      Element ends = no.elements(branch.get("route")).get(0);
      branch.require(
          !no.isClosable(ends.from()) && !no.isClosable(ends.to()),
          "an end of the route can be closed");
      branch.require(
          no.setting.pairs().ordered
              || Math.max(ends.from(), ends.to()) < no.setting.network().firstSource,
          "at a source or a sink, a route needs ordered pairs");
      yes.set(Problem.edge(ends.from(), ends.to(), no.setting.pairs().ordered), Problem.INFINITE);
      no.addPair(ends.from(), ends.to(), branch);
      return Math.min(bound(branch.get("yes"), yes), bound(branch.get("no"), no));
    }
    Element element = no.elements(branch.get("element")).get(0);
    long weight = no.weightOf(element);
    no.set(element, Problem.INFINITE);
    if (weight == Problem.INFINITE) {
      return bound(branch.get("no"), no);
    }
    yes.set(element, 0);
    yes.left -= yes.hasBudget() ? weight : 0;
    return Math.min(
        Problem.plus(yes.hasBudget() ? 0 : weight, bound(branch.get("yes"), yes)),
        bound(branch.get("no"), no));
  }

  /** A value is a whole number, so a bound rounds up. */
  static long ceiling(BigInteger numerator, BigInteger denominator) {
    return numerator
        .max(BigInteger.ZERO)
        .add(denominator)
        .subtract(BigInteger.ONE)
        .divide(denominator)
        .min(BigInteger.valueOf(Problem.INFINITE - 1))
        .longValueExact();
  }
}
