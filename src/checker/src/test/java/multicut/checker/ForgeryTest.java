package multicut.checker;

import static multicut.checker.Draft.routes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Each forgery breaks one condition and no other, so that the checker would accept it without that
 * one.
 */
class ForgeryTest {
  /** Its lightest cut weighs 1, and its own 5. */
  private static final Draft LINE = Draft.of("0-1:5 1-2:1 2-3:5");

  /** The same, where the cheap member is node 1. */
  private static final Draft JUNCTION =
      Draft.of("0-1:5 1-2:5 2-3:5").nodeWeights("[null,1,null,null]");

  /** No route leads from 0 to 3. */
  private static final Draft BLOCKED = Draft.of("0-1:5 2>1:1 2-3:5").with("pairs", "[[0,1,1]]");

  /** A budget of 1 separates the one pair. */
  private static final Draft BUDGET = LINE.within(1).claims(1, routes(""));

  private static final String ROUTE_OF_1 = routes("[1,[0,3],[0,1,2,3]]");
  private static final String ROUTE_OF_5 = routes("[5,[0,3],[0,1,2,3]]");
  private static final String STAR = routes("[1,[0,1,2],[0,3,1],[3,2]]");
  private static final String EDGES = "[0,1,1,2,2,3]";
  private static final String FIVES = "5,5,5,5,5,5";
  private static final String ONES = "1,1,1,1,1,1";

  /**
   * A part with node 0 lacks node 3, and one without it has node 3 alone. Each sends its price
   * away.
   */
  private static final String CASES_OF_1 = "[],0,[[0,1,2,1]],[5,1,3,2]";

  private static final String CASES_OF_5 = "[],0,[[0,5,2,5]],[5,5,3,10]";
  private static final String PARTS = "'sets':[[0],[1]]";
  private static final String ORIGINS = "'sets':[[0],[]],'foes':[[],[0]]";

  private static String labels(String sets, String edges, String flows) {
    return "'labels':{'scale':1,'places':[0,3],%s,'edges':%s,'flows':[%s]}"
        .formatted(sets, edges, flows);
  }

  private static String branch(String question, String yes, String no) {
    return "'branch':{%s,'yes':{%s},'no':{%s}}".formatted(question, yes, no);
  }

  /** Node 0 is a centroid with the stub 4, the source 5 and the sink 6. */
  private static Draft connected(String links, String pairs) {
    return Draft.of(links).with("nodes", "{'id':[0,1,2,3],'centroid':[0]}").with("pairs", pairs);
  }

  private static String tied(String tree) {
    return "'packing':{'scale':1,'tied':[" + tree + "]}";
  }

  /** On the line's three edges, in halves. */
  private static String priced(String prices, String shares, String cases) {
    return "'packing':{'scale':2,'priced':[{'vertices':[0,1,2,3],'prices':[%s],'edges':%s,'shares':[%s],'cases':[%s]}]}"
        .formatted(prices, EDGES, shares, cases);
  }

  private static String twice(String edges, String proof) {
    return "'pieces':[%1$s,%1$s]".formatted("{'edges':%s,'proof':{%s}}".formatted(edges, proof));
  }

  static Stream<Arguments> questions() {
    return Stream.of(
        arguments("it is no multicut certificate of version 1 or 2", LINE.with("version", 3)),
        arguments("it may have only", LINE.with("exempt", "[1]")),
        arguments(
            "its lists differ in length",
            LINE.replacing("links", "'source':[0, 1, 2", "'source':[0, 1, 2, 0")),
        arguments("its lists differ in length", LINE.nodeWeights("[null,1]")),
        arguments("it must be sum, max or twins", LINE.with("parallels", "'min'")),
        arguments("one-way links need ordered pairs", BLOCKED.with("ordered", false)),
        arguments("one-way links need ordered pairs", BLOCKED.with("parallels", "'max'")),
        arguments(
            "a terminal or a centroid has a weight",
            LINE.nodeWeights("[0,null,null,null]").cutting("{'nodes':[0]}", 0)),
        arguments(
            "a centroid is listed twice",
            LINE.with("nodes", "{'id':[0,1,2,3],'centroid':[0]}")
                .terminals(0, 3, 0)
                .with("pairs", "[[0,1,1]]")),
        arguments(
            "it must be two terminals and a weight",
            BUDGET.with("pairs", "[[0,0,7]]").with("separatedWeight", 7).with("bound", 7)),
        arguments("it is negative", Draft.of("0-1:5 1-2:-1 2-3:5")),
        arguments("it has too many digits", Draft.of("0-1:5 1-2:1e-2000 2-3:5")),
        arguments(
            "a number is out of range", BLOCKED.replacing("links", "'oneWay':[1", "'oneWay':[7")),
        arguments("the cut weighs 5", LINE.with("cutWeight", 1)),
        arguments("it leaves pairs joined", LINE.cutting("{}", 0)),
        arguments(
            "it holds what cannot be cut", Draft.of("0-1:null 1-2:1 2-3:5").with("cutWeight", 0)),
        arguments(
            "it is over the budget", BUDGET.cutting("{'links':[0]}", 5).with("separatedWeight", 1)),
        arguments("the cut separates 0", BUDGET.with("separatedWeight", 1)));
  }

  static Stream<Arguments> steps() {
    Draft tied =
        Draft.of("0-1:null 1-2:null 2-3:null")
            .nodeWeights("[null,1,null,null]")
            .cutting("{'nodes':[1]}", 1);
    Draft trips =
        Draft.of("0-1:null 1-2:1").terminals(0, 1, 2).with("pairs", "[[0,1,2],[1,2,2]]").within(1);
    return Stream.of(
        arguments("it needs exactly one of", LINE.claims(1, ROUTE_OF_1 + ",'labels':{}")),
        arguments(
            "an edge must join two vertices", LINE.claims(1, routes("[1,[0,3],[0,0,1,2,3]]"))),
        arguments(
            "it needs two entries for each element", LINE.claims(1, "'moves':[0]," + ROUTE_OF_1)),
        arguments(
            "it must be an amount, or -1",
            LINE.claims(5, "'shortcuts':[[-4,0,1,2]]," + ROUTE_OF_5)),
        arguments(
            "it takes more than an element weighs",
            LINE.claims(5, "'shortcuts':[[5,0,1,2,3]]," + routes("[5,[0,3],[0,3]]"))),
        arguments(
            "it takes more than an element weighs",
            JUNCTION.claims(5, "'shortcuts':[[5,0,1,2,3]]," + routes("[5,[0,3],[0,3]]"))),
        arguments(
            "a move needs an edge that cannot be cut",
            connected("0>1:1 1>0:null 1>3:5", "[[0,1,1]]")
                .claims(
                    5, "'shortcuts':[[-1,1,-5,-7]],'moves':[5,-2]," + routes("[5,[1,3],[1,-4]]"))),
        arguments(
            "a move needs a way back that cannot be cut",
            connected("1>0:1 0>1:null 3>1:5", "[[1,0,1]]")
                .claims(
                    5, "'shortcuts':[[-1,5,-5,-2]],'moves':[5,-2]," + routes("[5,[3,1],[3,-2]]"))),
        arguments(
            "an edge must join two vertices",
            Draft.of("0>1:1 1>0:1 1-3:5")
                .with("pairs", "[[0,1,1]]")
                .claims(1, "'shortcuts':[[1,0,-2,-1]]," + routes("[1,[0,3],[0,1,3]]"))),
        arguments(
            "a move ends at a vertex that can be closed",
            tied.claims(5, "'moves':[0,1,1,2,2,3]," + routes("[5,[3,3]]"))),
        arguments(
            "pieces would each have the whole budget",
            trips.claims(0, twice("[0,1]", routes("[2,[0,1],[0,1]]")))),
        arguments(
            "it shares an element with an earlier piece", LINE.claims(2, twice(EDGES, ROUTE_OF_1))),
        arguments(
            "it shares an element with an earlier piece", tied.claims(2, twice(EDGES, ROUTE_OF_1))),
        arguments(
            "it needs one element or one route",
            LINE.claims(1, branch("'element':[0,1],'route':[0,1]", ROUTE_OF_1, ROUTE_OF_1))),
        arguments(
            "an end of the route can be closed",
            JUNCTION.claims(1, branch("'route':[0,1]", ROUTE_OF_1, ROUTE_OF_1))),
        arguments(
            "at a source or a sink, a route needs ordered pairs",
            BUDGET
                .with("nodes", "{'id':[0,1,2,3],'centroid':[0]}")
                .claims(1, branch("'route':[5,1]", routes(""), routes("")))),
        arguments("it needs two places", LINE.claims(0, routes("[5,[0]]"))),
        arguments("a walk starts off the tree", LINE.claims(5, routes("[5,[0,3],[0,1],[2,3]]"))),
        arguments(
            "two groups hold no pair",
            LINE.claims(5, "'packing':{'scale':1,'grouped':[[[5,[0,1],[0,1]],[],[]]]}")),
        arguments(
            "a place can be cut from its source or its sink",
            LINE.claims(5, tied("[[5,[2,3],[2,3]],[0,3],[2,3]]"))),
        arguments(
            "a place can be cut from its source or its sink",
            LINE.claims(5, tied("[[5,[0,1],[0,1]],[0,1],[0,3]]"))),
        arguments(
            "it needs a source and a sink for each place",
            LINE.terminals(0, 1, 3)
                .cutting("{'links':[0,1]}", 6)
                .claims(10, tied("[[5,[0,1],[0,1]],[0,1,0],[0,1,3]]"))),
        arguments(
            "only a route may have a one-way edge",
            Draft.of("0>3:1 3>1:1 3>2:1")
                .terminals(0, 1, 2)
                .with("pairs", "[[0,1,1],[0,2,1],[1,2,1]]")
                .claims(2, tied("[[1,[0,1,2],[0,-4,-2],[3,-3]],[0,1,2],[0,1,2]]"))),
        arguments("it misses a place", LINE.claims(5, routes("[5,[0,3],[0,1]]"))),
        arguments(
            "only a route may have a one-way edge",
            Draft.of("0>3:1 3>1:1 3>2:1")
                .terminals(0, 1, 2)
                .claims(2, routes("[1,[0,1,2],[0,-4,-2],[3,-3]]"))),
        arguments(
            "only a route may pass a vertex that can be closed",
            Draft.of("0-3:5 3-1:5 3-2:5")
                .terminals(0, 1, 2)
                .nodeWeights("[null,null,null,1]")
                .cutting("{'nodes':[3]}", 1)
                .claims(2, STAR)),
        arguments(
            "its lists differ in length", LINE.claims(5, priced("1,0,0,1,8", ONES, CASES_OF_1))),
        arguments(
            "its lists differ in length",
            LINE.claims(1, priced("1,0,0,1", ONES + ",1", CASES_OF_1))),
        arguments(
            "a priced vertex can be closed",
            JUNCTION.claims(5, priced("5,0,0,5", FIVES, CASES_OF_5))),
        arguments(
            "a share is negative", LINE.claims(0, priced("-9,-9,-9,-9", "1,1,1,-1,1,1", "[]"))),
        arguments(
            "it needs two entries for each arc", LINE.claims(0, priced("0,0,0,0", ONES, "[0]"))),
        arguments(
            "it sends more than a share",
            LINE.claims(5, priced("5,0,0,5", "5,5,1,1,5,5", CASES_OF_5))),
        arguments(
            "it sends more than a share",
            LINE.claims(5, priced("5,0,0,5", "5,5,1,1,5,5", "[],0,[[0,5,3,-5]],[5,5,2,-10]"))),
        arguments(
            "priced[0].cases: a set may be overpriced",
            LINE.claims(3, priced("1,0,0,5", ONES, CASES_OF_1))),
        arguments(
            "cases[2]: a set may be overpriced",
            LINE.claims(3, priced("5,0,0,1", ONES, CASES_OF_1))),
        arguments(
            "cases[2]: a set may be overpriced",
            LINE.with("pairs", "[]").claims(1, priced("1,0,0,1", ONES, CASES_OF_1))),
        arguments(
            "it sends more than a share", LINE.claims(0, priced("0,0,0,0", ONES, "[2,1,2,1,3,2]"))),
        // A flow moves the price, and does not lose it.
        arguments(
            "priced[0].cases: a set may be overpriced",
            LINE.with("pairs", "[]").claims(1, priced("1,0,0,1", ONES, "[0,1,5,1]"))),
        // No giver reaches the pin, and it stays all the same.
        arguments(
            "cases[2]: a set may be overpriced",
            LINE.claims(2, priced("-1,5,0,0", ONES, "[],0,[[1,1]],[]"))),
        // Node 0 is overpriced only together with node 1, which is no giver.
        arguments(
            "cases[2]: a set may be overpriced",
            LINE.claims(3, priced("5,0,0,1", "5,1,1,1,1,1", "[],0,[[]],[5,1,3,1,3,0]"))),
        arguments(
            "labels bound the weight of a cut",
            BUDGET.claims(1, labels("'sets':[[0,1]]", EDGES, "[]"))),
        arguments(
            "its edges must be edges, and differ",
            LINE.claims(2, labels(PARTS, "[0,1,1,2,1,2,2,3]", "[0,2,1,1,2,1,3,2],[]"))),
        arguments(
            "its edges must ascend", LINE.claims(2, labels(PARTS, EDGES, "[0,2,1,1,1,1,2,2],[]"))),
        arguments(
            "it needs a set and a flow for each label",
            LINE.claims(1, labels(PARTS, EDGES, "[0,1,1,1,2,1],[],[]"))),
        arguments(
            "it needs two entries for each edge", LINE.claims(0, labels(PARTS, EDGES, "[0],[]"))),
        arguments(
            "two flows differ by more than their edge weighs",
            LINE.claims(5, labels(PARTS, EDGES, "[0,5,1,5,2,5],[]"))),
        arguments(
            "a set of places with no pair lies in no label",
            LINE.with("pairs", "[]").claims(1, labels(PARTS, EDGES, "[0,1,1,1,2,1],[]"))),
        arguments(
            "a one-way edge needs labels of origins",
            BLOCKED.claims(1, labels(PARTS, "[0,1,2,-2,2,3]", "[0,1,1,-1,2,1],[]"))),
        arguments(
            "a label carries more than a larger one",
            BLOCKED.claims(1, labels(ORIGINS, "[0,1,2,-2,2,3]", "[0,1,1,-1,2,1],[]"))),
        arguments(
            "a foe may reach its place",
            LINE.with("pairs", "[]").claims(1, labels(ORIGINS, EDGES, "[0,1,1,1,2,1],[]"))),
        arguments(
            "a label without a place's foes is no label",
            LINE.claims(5, labels("'sets':[[0]],'foes':[[],[0]]", EDGES, "[0,5,1,5,2,5]"))),
        arguments(
            "it must be above 0", LINE.claims(1, ROUTE_OF_1.replace("'scale':1", "'scale':0"))));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource({"questions", "steps"})
  void isRefused(String fault, Draft forged) {
    assertThatThrownBy(forged::check).isInstanceOf(Refusal.class).hasMessageContaining(fault);
  }

  /** Each has sound steps, which would prove a false bound if the checker left one term out. */
  static Stream<Arguments> sums() {
    Draft stubs =
        Draft.of("0-1:null 0-2:null 1-3:null 2-3:null")
            .with("nodes", "{'id':[0,1,2,3],'centroid':[0]}")
            .with("pairs", "[[0,1,3]]")
            .within(0);
    return Stream.of(
        arguments("an overloaded edge", 1, LINE, ROUTE_OF_5),
        arguments(
            "an overloaded group",
            1,
            LINE,
            "'packing':{'scale':1,'grouped':[[[5,[0,1],[0,1]],[],[[1,2,3]]]]}"),
        arguments(
            "a tied pair in the other order",
            0,
            Draft.of("0-1:5 3>2:null 2-1:5").with("pairs", "[[0,1,1]]"),
            tied("[[5,[2,0],[2,1,0]],[3,0],[2,0]]")),
        arguments("an overloaded share", 1, LINE, priced("5,0,0,5", FIVES, CASES_OF_5)),
        arguments("a negative price", 0, LINE, priced("1,-2,0,1", ONES, CASES_OF_1)),
        arguments(
            "a terminal that is not at the sink",
            1,
            Draft.of("0>2:null 2>1:null 3>2:5 2>0:1")
                .cutting("{'links':[2]}", 5)
                .with("pairs", "[[1,0,1]]"),
            "'moves':[0,-3]," + routes("[4,[3,2],[3,-3]],[1,[3,0],[3,-3,-1]]")),
        arguments("an overloaded closure", 1, JUNCTION, ROUTE_OF_5),
        arguments("places that are no pair", 0, LINE, routes("[5,[0,1],[0,1]]")),
        arguments("a pair in the other order", 0, BLOCKED, routes("[1,[3,0],[3,2,-2,0]]")),
        arguments(
            "what a shortcut took",
            1,
            LINE,
            "'shortcuts':[[1,0,1,2,3]]," + routes("[1,[0,3],[0,3]],[1,[0,3],[0,1,2,3]]")),
        arguments(
            "a one-way shortcut",
            0,
            BLOCKED,
            "'shortcuts':[[1,3,2,-2,0]]," + routes("[1,[0,3],[0,3]]")),
        arguments(
            "the case that an edge is cut",
            1,
            LINE,
            branch("'element':[1,2]", ROUTE_OF_5, ROUTE_OF_5)),
        arguments(
            "the case that it is not", 1, LINE, branch("'element':[0,1]", ROUTE_OF_5, ROUTE_OF_5)),
        arguments("the case of no route", 1, LINE, branch("'route':[1,2]", ROUTE_OF_5, ROUTE_OF_5)),
        arguments(
            "a kept edge that is cut",
            1,
            LINE,
            ROUTE_OF_1.replace("]]]", "]]],'keep':[1,2],'then':{" + ROUTE_OF_5 + "}")),
        arguments(
            "a closed vertex's labels", 1, JUNCTION, labels(PARTS, EDGES, "[0,5,1,5,2,5],[]")),
        arguments("a flow that ends on the way", 0, LINE, labels(PARTS, EDGES, "[0,5],[]")),
        arguments("weights rounded down", 0, LINE.with("unit", 5), ROUTE_OF_1),
        arguments("what the budget buys", 1, BUDGET, ROUTE_OF_1.replace("'price':0", "'price':1")),
        arguments(
            "what a case leaves of the budget",
            2,
            Draft.of("0-1:1 2-3:1")
                .terminals(0, 1, 2, 3)
                .with("pairs", "[[0,1,1],[2,3,1]]")
                .within(2),
            branch("'element':[0,1]", routes("[1,[2,3],[2,3]]"), routes("[1,[0,1],[0,1]]"))),
        arguments(
            "a pair with two routes",
            0,
            stubs,
            routes("[3,[6,3],[6,-5,1,3]],[3,[3,7],[3,2,5,-8]]")));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("sums")
  void provesNoMoreThanItShould(String term, int bound, Draft question, String proof)
      throws IOException {
    int stronger = question.members().containsKey("budget") ? bound - 1 : bound + 1;

    assertThat(question.claims(bound, proof).check().provenBound())
        .isEqualByComparingTo("" + bound);
    assertThatThrownBy(question.claims(stronger, proof)::check)
        .hasMessageContaining(stronger < 0 ? "it is negative" : "the proof shows only");
  }
}
