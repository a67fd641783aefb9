package multicut.search;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import multicut.bound.packing.Packing;
import multicut.bound.packing.RowFinder;
import multicut.graph.FixedPoint;
import multicut.graph.Footprint;
import multicut.graph.Graph;
import multicut.graph.Instance;
import multicut.presolve.Reduction;
import multicut.resources.Deadline;
import multicut.resources.Resources;

/**
 * The relaxation for pair lists with too many labels: a {@link Packing} of paths between pairs,
 * which gives the multicommodity flow bound (Garg, Vazirani and Yannakakis, 1996), and in an
 * undirected instance also of trees between more terminals. A slice collects rows that the lengths
 * violate, and then balances the flows of all rows so far.
 */
final class PathRelaxation extends Relaxation {
  private static final int UPDATES_PER_SLICE = 8;
  private static final int SWEEPS_PER_UPDATE = 2;
  private static final int FIRST_FILL_TURNS = 2;
  private static final int SLICES_PER_FILL = 4;

  /**
   * Finders that work side by side. It is fixed so that the number of threads changes no result.
   */
  private static final int WIDTH = 2;

  /**
   * With more sources, their shortest paths are many enough, and a maximum flow for each costs too
   * much.
   */
  private static final int MAX_FILLING_SOURCES = 64;

  /**
   * A search may miss the violated rows, so its result counts for some slices, less by this factor
   * each.
   */
  private static final double VIOLATION_DECAY = 0.7;

  /** A finder's arrays, and its own copy of the lengths and loads. */
  private static final Footprint FINDER = new Footprint(54, 290);

  private final ProblemKind kind;
  private final int[] sources;
  private final List<RowFinder> finders;
  private final Packing packing;
  private int slices;
  private boolean alone;

  /** The largest share of its demand by which a row has lately fallen short. */
  private double recentViolation;

  PathRelaxation(Instance instance, ProblemKind kind) {
    super(instance, FixedPoint.of(instance.graph()));
    this.kind = kind;
    sources = instance.demands().cover();
    finders =
        IntStream.range(0, Math.min(WIDTH, sources.length))
            .mapToObj(seed -> kind.rows(instance, seed))
            .toList();
    packing = instance.isDirected() ? new Packing(graph) : Packing.soft(graph);
  }

  static long bytesFor(Graph graph) {
    return Packing.capacityBytes(graph) + Footprint.GRAPH.of(graph) + WIDTH * FINDER.of(graph);
  }

  @Override
  protected void iterate(Resources resources) {
    Deadline deadline = resources.deadline();
    try {
      if (slices++ % SLICES_PER_FILL == 0 && sources.length <= MAX_FILLING_SOURCES) {
        fillRoom(deadline);
      }
      double violation = collectRows(resources);
      recentViolation = Math.max(violation, VIOLATION_DECAY * recentViolation);
      for (int update = 0; update < UPDATES_PER_SLICE; update++) {
        packing.updateMultipliers();
        for (int sweep = 0; sweep < SWEEPS_PER_UPDATE; sweep++) {
          deadline.check();
          sweep(resources);
        }
      }
    } finally {
      recordDual(packing.dualValue(graph, units));
    }
    packing.dropIdleRows();
    // Stretched like this, the lengths would meet every row that was found lately.
    recordPrimal(packing.lengths(), 1 - recentViolation);
  }

  /** Returns the largest share of its demand by which a new row fell short. */
  double collectRows(Resources resources) {
    return packing.collectSideBySide(finders, sources, resources);
  }

  void sweep(Resources resources) {
    if (alone) {
      packing.sweep(resources.workers());
    } else {
      packing.sweep();
    }
  }

  @Override
  void runsAlone() {
    alone = true;
  }

  Packing packing() {
    return packing;
  }

  /**
   * Adds whole flows beside the present ones, where the finder can. The first time, the sources
   * take turns at half of the room that is left, so that none blocks the others by coming first.
   */
  private void fillRoom(Deadline deadline) {
    for (int turn = packing.isEmpty() ? FIRST_FILL_TURNS : 1; turn > 0; turn--) {
      double share = turn > 1 ? 0.5 : 1;
      for (int source : sources) {
        finders.get(0).fill(source, edge -> share * packing.room(edge), deadline, packing::add);
      }
    }
  }

  @Override
  protected double[] edgeLengths() {
    return packing.lengths();
  }

  @Override
  protected List<Reduction> branches() {
    return kind.branches(instance, edgeLengths());
  }

  @Override
  protected WarmStart warmStart() {
    return new Routing(packing.carrying(), edgeLengths(), dualValue());
  }

  /** The rows, lengths and dual value of a parent node. */
  private record Routing(List<Packing.Carried> rows, double[] lengths, double value)
      implements WarmStart {
    @Override
    public long bytes() {
      return rows.stream().mapToLong(Packing.Carried::bytes).sum()
          + (long) Double.BYTES * lengths.length;
    }

    @Override
    public void applyTo(Relaxation fresh, Reduction reduction) {
      if (fresh instanceof PartRelaxation stronger) {
        stronger.follow(value);
      }
      if (fresh instanceof DistrictRelaxation stronger) {
        applyTo(stronger.follow(value), reduction);
      }
      if (!(fresh instanceof PathRelaxation target)) {
        return;
      }
      for (Packing.Carried carried : rows) {
        carried.row().in(reduction).ifPresent(row -> target.packing.add(row, carried.flow()));
      }
      int[] edgeMap = reduction.edgeMap();
      double[] images = new double[target.graph.edgeCount()];
      for (int edge = 0; edge < edgeMap.length; edge++) {
        if (edgeMap[edge] >= 0) {
          images[edgeMap[edge]] = Math.max(images[edgeMap[edge]], lengths[edge]);
        }
      }
      target.packing.restartFrom(images);
    }
  }

  /** A branch on a pair gains up to the mean weight of an edge of the fractional cut. */
  @Override
  double gainOfBranching() {
    return gainOfBranching(dualValue());
  }

  double gainOfBranching(double value) {
    double length = Arrays.stream(edgeLengths()).sum();
    return instance.isDirected() || length <= 0 ? 0 : value / length;
  }
}
