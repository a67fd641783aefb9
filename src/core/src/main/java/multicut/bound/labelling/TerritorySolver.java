package multicut.bound.labelling;

import java.util.List;
import java.util.stream.IntStream;
import multicut.graph.Instance;
import multicut.resources.Resources;

/**
 * Solves a {@link TerritoryProgram} within fixed territories, by the method of {@link PrimalDual}.
 * An iteration takes time linear in their total size.
 */
final class TerritorySolver {
  /**
   * With so many entries the work is split in two lanes. That changes the rounding, so it must not
   * depend on the number of threads.
   */
  private static final int MIN_ENTRIES_TO_SPLIT = 10_000;

  /** Columns are taken in blocks of this size, which fit the fastest cache. */
  private static final int BLOCK = 512;

  /** Work on a range of a table's columns. */
  private interface BlockTask {
    void run(int lane, int from, int to);
  }

  private final List<Territory> start;
  private final Restarts restarts;
  private final TerritoryShares shares;
  private final TerritoryFlows flows;

  /** The columns at which each lane starts, and the end. */
  private final int[] shareLanes;

  private final int[] flowLanes;

  /** By lane and slot, the outflow along that lane's edges. It is 0 between runs. */
  private final double[][] outflows;

  TerritorySolver(Instance instance, List<Territory> start, double balance) {
    this.start = start;
    restarts = new Restarts(balance);
    shares = new TerritoryShares(instance.graph(), start);
    flows = new TerritoryFlows(instance, start, shares);
    boolean split = flows.table().cellCount() >= MIN_ENTRIES_TO_SPLIT;
    shareLanes = lanes(shares.table(), split);
    flowLanes = lanes(flows.table(), split);
    outflows = new double[flowLanes.length - 1][shares.mirror().length];
  }

  private static int[] lanes(JaggedTable table, boolean split) {
    return split
        ? new int[] {0, table.middleColumn(), table.columnCount()}
        : new int[] {0, table.columnCount()};
  }

  double balance() {
    return restarts.balance();
  }

  /** The latest point. It meets the constraints of both programs, up to rounding. */
  List<Territory> territories() {
    double[] byEntry = flows.latest();
    double[] bySlot = shares.latest();
    return IntStream.range(0, start.size())
        .mapToObj(
            terminal ->
                new Territory(
                    start.get(terminal).edges(),
                    flows.table().get(terminal, byEntry),
                    start.get(terminal).vertices(),
                    shares.table().get(terminal, bySlot)))
        .toList();
  }

  /** The primal objective at that point, without the edges that a label's territory lacks. */
  double costWithin() {
    return flows.cost(shares.latest());
  }

  /** Restarts if that is due, and runs so many iterations. */
  void run(int iterations, Resources resources) {
    if (restarts.hasBegun() && restarts.isDue(shares.residual(), flows.residual())) {
      restarts.rebalance(shares.travel(), flows.travel());
      shares.restart();
      flows.restart();
    }
    flows.addOutflow(outflows[0]);
    for (int left = iterations; left > 0; left--) {
      boolean plain = left == 1;
      inBlocks(
          shareLanes,
          resources,
          (lane, from, to) -> shares.move(from, to, outflows, restarts, plain));
      inBlocks(
          flowLanes,
          resources,
          (lane, from, to) ->
              flows.move(from, to, shares.mirror(), outflows[lane], restarts, plain));
      restarts.count(plain);
    }
  }

  private static void inBlocks(int[] lanes, Resources resources, BlockTask task) {
    resources
        .workers()
        .run(
            lanes.length - 1,
            lane -> {
              for (int from = lanes[lane]; from < lanes[lane + 1]; from += BLOCK) {
                task.run(lane, from, Math.min(lanes[lane + 1], from + BLOCK));
              }
            });
  }
}
