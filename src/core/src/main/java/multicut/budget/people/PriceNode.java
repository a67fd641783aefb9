package multicut.budget.people;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import multicut.bound.packing.PriceLine;
import multicut.budget.BudgetNode;
import multicut.budget.BudgetSubproblem;
import multicut.budget.Floor;
import multicut.budget.Gaps;
import multicut.flow.BoykovKolmogorov;
import multicut.flow.Flow;
import multicut.graph.BitSets;
import multicut.graph.EdgeList;
import multicut.graph.FixedPoint;
import multicut.graph.Footprint;
import multicut.graph.Graph;
import multicut.resources.Resources;
import org.jspecify.annotations.Nullable;

/**
 * A node of the tree for some {@link Fates}. Its program puts a price on cost, as in a Lagrangian
 * relaxation. People flow to the facility through arcs that each take the price of their cost.
 * Whoever arrives is served, unless the flow's arcs are cut, so the flow less the price of the
 * budget is a bound.
 *
 * <p>Each step is one minimum cut, at the price at which a <em>cheap</em> lost set within the focus
 * and a <em>dear</em> one beyond it are equally good (Eisner and Severance, 1976).
 */
final class PriceNode extends BudgetNode {
  static final Footprint FOOTPRINT = new Footprint(220, 130);

  /** At most this many times the price at which the highest budget is worth everybody. */
  private static final double MOST_PRICE = 0x1p20;

  /** What a minimum cut counts for, by link. */
  private static final long WORK_PER_LINK = 100;

  /** Rounding could otherwise keep two sets from settling. */
  private static final int MAX_STEPS = 50;

  private record Lost(BitSet nodes, long people, long cost) {}

  private final Fates fates;
  private final Catchment catchment;
  private final Resources resources;
  private final long total;
  private final BitSet forced;
  private @Nullable Lost cheap;
  private @Nullable Lost dear;

  /** All that a cut of this node could lose. */
  private BitSet losable = new BitSet();

  private int steps;

  PriceNode(Fates fates, Floor floor, List<Gaps.Gap> gaps, Resources resources) {
    super(floor, gaps);
    this.fates = fates;
    catchment = fates.catchment();
    this.resources = resources;
    total = catchment.peopleAway();
    forced = fates.forced(floor.high()).orElseThrow().toBitSet();
  }

  @Override
  protected boolean work(Gaps gaps) {
    work += WORK_PER_LINK * catchment.links().edgeCount();
    if (cheap == null || dear == null) {
      cheap = offered(forced, gaps);
      dear = offered(cutAt(0), gaps);
      losable = dear.nodes;
      floor = floor.atLeast(total - dear.people);
      return dear.cost <= focus;
    }
    double price = (double) (dear.people - cheap.people) / (double) (dear.cost - cheap.cost);
    Lost found =
        offered(
            cutAt(
                Math.max(0, Math.min(price, MOST_PRICE * (double) total / (double) floor.high()))),
            gaps);
    if (found.cost <= cheap.cost || found.cost >= dear.cost) {
      return true;
    }
    if (found.cost <= focus) {
      cheap = found;
    } else {
      dear = found;
    }
    return ++steps == MAX_STEPS || floor.at(focus) >= gaps.target(focus);
  }

  @Override
  protected BudgetSubproblem problem() {
    return fates;
  }

  /** Asks about the middle one of the people whom the dear set loses and the cheap one does not. */
  @Override
  protected List<Branch> split(Floor open, Gaps gaps) {
    BitSet doubtful =
        BitSets.without(Objects.requireNonNull(dear).nodes, Objects.requireNonNull(cheap).nodes);
    int[] nodes =
        (doubtful.isEmpty() ? BitSets.without(losable, forced) : doubtful).stream().toArray();
    long half = Arrays.stream(nodes).mapToLong(own -> catchment.people()[own]).sum() / 2;
    int at = 0;
    for (long sum = catchment.people()[nodes[0]];
        sum < half;
        sum += catchment.people()[nodes[at]]) {
      at++;
    }
    return fates
        .onNode(nodes[at])
        .flatMap(
            answer ->
                answer
                    .forced(open.high())
                    .map(lost -> Branch.costingAtLeast(lost.cost(), answer, open))
                    .stream())
        .toList();
  }

  /**
   * Raises the floor by the flow at this price, and returns the largest lost set of a minimum cut.
   */
  private BitSet cutAt(double price) {
    long range = floor.high();
    long[] cost = catchment.cost();
    FixedPoint units =
        FixedPoint.forTotal(price * (double) range * (cost.length + 1) + (double) total);
    long priceOfRange = units.truncate(price * (double) range);
    Graph links = catchment.links();
    EdgeList pipes = new EdgeList(cost.length);
    BitSet oneWay = new BitSet();
    for (int arc = 0; arc < cost.length; arc++) {
      boolean isTwoWay = cost[arc] == cost[links.twin(arc)];
      if (cost[arc] > 0 && (!isTwoWay || arc < links.twin(arc))) {
        long capacity =
            cost[arc] > range ? Graph.UNCUTTABLE : FixedPoint.share(priceOfRange, cost[arc], range);
        oneWay.set(pipes.add(catchment.tail(arc), links.head(arc), capacity), !isTwoWay);
      }
    }
    long[] supply = Arrays.stream(catchment.people()).map(units::fromWeight).toArray();
    forced.stream().forEach(lost -> supply[lost] = BoykovKolmogorov.UNLIMITED);
    long servedAnyway = 0;
    for (int served : fates.served()) {
      servedAnyway += supply[served];
      supply[served] = -BoykovKolmogorov.UNLIMITED;
    }
    supply[Catchment.FACILITY] = -BoykovKolmogorov.UNLIMITED;
    Flow flow =
        BoykovKolmogorov.solve(
            pipes.toGraph(supply.length), oneWay, supply, new BitSet(), resources.deadline());
    floor =
        floor.with(
            new Floor.Line(
                new PriceLine(flow.value() + servedAnyway, priceOfRange, range, units), 0, 0),
            focus);
    return BitSets.matching(supply.length, flow::inLargestSourceSide);
  }

  private Lost offered(BitSet nodes, Gaps gaps) {
    Graph links = catchment.links();
    long people = 0;
    long cost = 0;
    for (int lost = nodes.nextSetBit(0); lost >= 0; lost = nodes.nextSetBit(lost + 1)) {
      people += catchment.people()[lost];
      for (int arc = links.firstArc(lost); arc < links.endArc(lost); arc++) {
        cost += nodes.get(links.head(arc)) ? 0 : catchment.cost()[arc];
      }
    }
    gaps.best().offer(cost, total - people, () -> nodes);
    return new Lost(nodes, people, cost);
  }
}
