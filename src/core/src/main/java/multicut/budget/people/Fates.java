package multicut.budget.people;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import multicut.budget.BudgetNode;
import multicut.budget.BudgetSubproblem;
import multicut.budget.Floor;
import multicut.budget.Gaps;
import multicut.resources.Resources;
import org.apache.commons.lang3.ArrayUtils;

/** The cuts that lose all of some nodes, and none of some others. */
record Fates(Catchment catchment, int[] lost, int[] served) implements BudgetSubproblem {
  static Fates undecided(Catchment catchment) {
    return new Fates(catchment, new int[0], new int[0]);
  }

  /** The two answers to whether the node is lost. */
  Stream<Fates> onNode(int node) {
    return Stream.of(
        new Fates(catchment, ArrayUtils.add(lost, node), served),
        new Fates(catchment, lost, ArrayUtils.add(served, node)));
  }

  /** What each of its maximal lost sets within the budget holds. Absent if it has no such set. */
  Optional<LostSet> forced(long budget) {
    LostSet forced = new LostSet(catchment);
    return Optional.of(forced)
        .filter(any -> IntStream.of(lost).allMatch(node -> forced.add(node, budget)))
        .filter(any -> IntStream.of(served).noneMatch(forced::has));
  }

  @Override
  public BudgetNode open(Floor floor, List<Gaps.Gap> gaps, Resources resources) {
    return new PriceNode(this, floor, gaps, resources);
  }

  @Override
  public long bytes() {
    return (long) Integer.BYTES * (lost.length + served.length);
  }

  @Override
  public long bytesWhenOpen() {
    return PriceNode.FOOTPRINT.of(catchment.links());
  }
}
