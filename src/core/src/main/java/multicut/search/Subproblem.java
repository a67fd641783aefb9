package multicut.search;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import multicut.graph.Cut;
import multicut.graph.Footprint;
import multicut.graph.Frontier;
import multicut.graph.Graph;
import multicut.presolve.Reduction;
import multicut.resources.Memory;
import multicut.resources.Resources;
import multicut.search.Expansion.Reach;
import multicut.search.RelaxationChoice.Parts;
import org.jspecify.annotations.Nullable;

/**
 * A node of the {@link BranchAndBound} tree while it is worked on. It reduces its problem, iterates
 * a relaxation, and rounds the fractional cuts to real ones. The bounds and cuts that it reports
 * are those of the root's instance.
 */
final class Subproblem {
  private static final int NODE_BYTES = 1000;

  /**
   * Below the root, a node is first rounded after this many slices, or when it stalls. From then
   * on, local search looks far.
   */
  private static final int PATIENCE = 8;

  /**
   * A node that waits its turn.
   *
   * @param priority its bound before rounding up, which orders nodes of equal bound
   * @param above from the root to the parent's kernel
   * @param step from the parent's kernel to this node
   */
  record Waiting(
      long bound,
      double priority,
      int depth,
      RelaxationChoice choice,
      Reduction above,
      Reduction step,
      Relaxation.@Nullable WarmStart warmStart)
      implements Frontier.Node {

    /** The memory of its own kernel, and half of what it shares with its sibling. */
    @Override
    public long bytes() {
      long shared =
          Footprint.GRAPH.of(above.kernel().graph())
              + mapBytes()
              + (warmStart == null ? 0 : warmStart.bytes());
      return NODE_BYTES + Footprint.GRAPH.of(step.kernel().graph()) + shared / 2;
    }

    /** The most memory that it holds while it is worked on, its branches included. */
    long activeBytes() {
      Graph graph = step.kernel().graph();
      return 2 * bytes()
          + mapBytes()
          + Footprint.REDUCTION.of(graph)
          + Footprint.FLOW.of(graph)
          + choice.bytesFor(step.kernel());
    }

    Waiting withoutWarmStart() {
      return new Waiting(bound, priority, depth, choice, above, step, null);
    }

    /** Districts are a luxury: if their memory cannot be had, rows go on. */
    Waiting fittedTo(Memory memory) {
      return choice.parts() != Parts.DISTRICTS_NOW || memory.hasRoomFor(activeBytes())
          ? this
          : new Waiting(bound, priority, depth, choice.withoutDistricts(), above, step, warmStart);
    }

    private long mapBytes() {
      return (long) Integer.BYTES * (above.vertexMap().length + above.edgeMap().length);
    }
  }

  private final Waiting origin;
  private final Resources resources;
  private final Memory.Lease lease;
  private final StallDetector stalls = new StallDetector();
  private final Rounding rounding;
  private Reduction fromRoot;
  private @Nullable Relaxation relaxation;
  private @Nullable Cut found;
  private long bound;
  private CutSearch.@Nullable Errand errand;

  Subproblem(Waiting origin, Resources resources) {
    this.origin = origin;
    this.resources = resources;
    lease = resources.memory().lease(origin.activeBytes());
    rounding = new Rounding(origin.choice.kind(), resources);
    fromRoot = origin.above;
    bound = origin.bound;
  }

  long bound() {
    return relaxation == null ? bound : Math.max(bound, fromRoot.offset() + relaxation.bound());
  }

  boolean keepsThreadsBusy() {
    return relaxation != null && relaxation.keepsThreadsBusy();
  }

  boolean isRoot() {
    return origin.depth == 0;
  }

  void release() {
    lease.close();
  }

  Optional<Cut> found() {
    return Optional.ofNullable(found);
  }

  /** The latest fractional cut, on the edges of the root's instance. */
  Optional<double[]> lengths() {
    return Optional.ofNullable(relaxation).map(lp -> fromRoot.liftLengths(lp.edgeLengths()));
  }

  /** Does a slice of work toward a bound. */
  void iterate(long target) {
    Relaxation lp = relaxation == null ? start() : relaxation;
    if (lp != null) {
      lp.aimFor(target - fromRoot.offset());
      lp.iterate(resources);
    }
  }

  /** The rounding that the root's last slice asks for. The caller sees to it. */
  Optional<CutSearch.Errand> errand() {
    return Optional.ofNullable(errand);
  }

  /** Call it after each slice. Returns the branches if more work would not reach the target. */
  List<Waiting> judge(long target, long incumbent) {
    Relaxation lp = relaxation;
    errand = null;
    if (lp == null || bound() >= target) {
      return List.of();
    }
    if (lp.hasGivenUp()) {
      // Below the root the node was reduced again, so the old point is on other edges.
      return again(origin.choice.successor(), priority(lp), isRoot() ? origin.warmStart : null);
    }
    boolean stalled = stalls.hasStalled(lp, target - fromRoot.offset());
    if (stalled || stalls.isCheckpointFrom(isRoot() ? 1 : PATIENCE)) {
      round(lp, stalled);
    }
    if (lp instanceof PathRelaxation && rowsAreDone(lp, target - fromRoot.offset())) {
      return again(origin.choice.successor(), priority(lp), lp.warmStart());
    }
    Optional<RelaxationChoice> roomier =
        lp.isCramped() ? origin.choice.roomier(fromRoot.kernel()) : Optional.empty();
    if (roomier.isPresent()) {
      // The priority stays, since needsMoreLabels reads it as the value with half the labels.
      return again(roomier.get(), origin.priority, lp.warmStart());
    }
    // A lighter cut lowers the target, which may now be in reach.
    long saved = found == null ? 0 : Math.max(0, incumbent - found.weight());
    if (stalled && saved == 0) {
      return strengthened(lp).orElseGet(() -> branches(lp));
    }
    long offset = fromRoot.offset();
    return isRoot()
            && origin.choice.sharesLabels(fromRoot.kernel())
            && stalls.needsMoreLabels(
                lp, target - saved - offset, origin.priority - (double) offset)
        ? strengthened(lp).orElse(List.of())
        : List.of();
  }

  /** A stalled node needs the cut at once, since that decides whether it branches. */
  private void round(Relaxation lp, boolean stalled) {
    Reach reach = stalled || stalls.isCheckpointFrom(PATIENCE) ? Reach.FAR : Reach.NEAR;
    double[] lengths = lp.edgeLengths().clone();
    if (isRoot() && !stalled) {
      errand = report -> rounding.round(fromRoot, lengths, reach, report);
    } else {
      rounding.round(fromRoot, lengths, reach, this::offer);
    }
  }

  private boolean rowsAreDone(Relaxation rows, long target) {
    return switch (origin.choice.parts()) {
      case AFTER_ROWS -> stalls.slices() >= PartRelaxation.rowSlicesBefore(fromRoot.kernel());
      case DISTRICTS_AFTER_ROWS ->
          isRoot()
              && stalls.endsFarBelow(rows, target)
              && origin.choice.stronger(fromRoot.kernel()).isEmpty();
      default -> false;
    };
  }

  /** This node with a stronger relaxation, if there is one. */
  private Optional<List<Waiting>> strengthened(Relaxation lp) {
    return origin
        .choice
        .stronger(fromRoot.kernel())
        .map(more -> again(more, priority(lp), lp.warmStart()));
  }

  private List<Waiting> branches(Relaxation lp) {
    Relaxation.WarmStart point = lp.warmStart();
    RelaxationChoice choice = origin.choice.withoutDistricts();
    return lp.branches().stream()
        .map(
            step ->
                new Waiting(bound(), priority(lp), origin.depth + 1, choice, fromRoot, step, point))
        .toList();
  }

  /** This node with another relaxation. */
  private List<Waiting> again(
      RelaxationChoice choice, double priority, Relaxation.@Nullable WarmStart point) {
    Reduction none = Reduction.none(fromRoot.kernel());
    return List.of(new Waiting(bound(), priority, origin.depth, choice, fromRoot, none, point));
  }

  private double priority(Relaxation lp) {
    return Math.max(origin.priority, lp.dualValue() + (double) fromRoot.offset());
  }

  /** Reduces the node. Returns null if that solves it. */
  private @Nullable Relaxation start() {
    Reduction step = origin.step;
    if (origin.depth > 0) {
      step = step.then(origin.choice.kind().reduce(step.kernel(), resources));
    }
    fromRoot = origin.above.then(step);
    bound = Math.max(bound, fromRoot.offset());
    if (step.kernel().terminalCount() == 0) {
      offer(fromRoot.lift(new Cut(new BitSet(), 0)));
      return null;
    }
    resources.deadline().check();
    relaxation = origin.choice.of(step.kernel());
    if (isRoot()) {
      relaxation.runsAlone();
    }
    if (origin.warmStart != null) {
      origin.warmStart.applyTo(relaxation, step);
    }
    return relaxation;
  }

  private void offer(Cut cut) {
    if (found == null || cut.weight() < found.weight()) {
      found = cut;
    }
  }
}
