package multicut.relaxation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import multicut.graph.Budget;
import multicut.graph.Footprint;
import multicut.graph.Graph;
import multicut.graph.Instance;
import multicut.reduce.Reduction;

/**
 * The multicommodity flow bound, for pair lists with too many labels. A multicut holds an edge of
 * every path between a pair, so any flow on such paths within the weights is a lower bound.
 *
 * <p>The flow is found by the method of multipliers: overloaded edges grow longer, each path's flow
 * is set so that its length is 1, and shortest paths below 1 join in.
 */
final class PathRelaxation implements Relaxation {
  private static final int UPDATES_PER_SLICE = 8;
  private static final int SWEEPS_PER_UPDATE = 3;
  private static final int PATHS_PER_SOURCE = 3;

  /** Paths through one forest crowd its trunk, so it is grown anew after this many. */
  private static final int PATHS_PER_CONTRACTION = 8;

  private static final int NEWTON_STEPS = 6;
  private static final int IDLE_SLICES = 3;
  private static final double VIOLATED = 1 - 1e-6;

  /** The paths together have at most so many edges for each of the graph's. */
  private static final int PATH_EDGES_PER_EDGE = 64;

  /** A path's own object, counted in edges. */
  private static final int PATH_OVERHEAD = 16;

  private static final class Path {
    private final int[] edges;
    private double flow;
    private int idleSlices;

    Path(int[] edges) {
      this.edges = edges;
    }

    long size() {
      return (long) edges.length + PATH_OVERHEAD;
    }
  }

  private final Instance instance;
  private final Graph graph;
  private final FixedPoint units;
  private final PairPaths finder;
  private final int[] sources;
  private final List<Path> paths = new ArrayList<>();
  private final double[] load;

  /** How fast an edge's length grows with its load. */
  private final double[] stiffness;

  /** The multiplier plus stiffness × overload. Its positive part is the edge's length. */
  private final double[] tension;

  private long storedEdges;
  private long dualUnits;
  private double primalValue = Double.POSITIVE_INFINITY;

  PathRelaxation(Instance instance) {
    this.instance = instance;
    this.graph = instance.graph();
    units = FixedPoint.of(graph);
    finder = new PairPaths(instance);
    sources = instance.demands().cover();
    load = new double[graph.edgeCount()];
    stiffness = new double[load.length];
    Arrays.setAll(stiffness, edge -> 1.0 / graph.weight(edge));
    tension = new double[load.length];
    updateMultipliers();
  }

  static long bytesFor(Graph graph) {
    return capacity(graph) * Integer.BYTES + Footprint.GRAPH.of(graph);
  }

  private static long capacity(Graph graph) {
    return (long) PATH_EDGES_PER_EDGE * (graph.edgeCount() + PATH_OVERHEAD);
  }

  /** A path that finds no room is left out, which only weakens the bound. */
  private boolean add(Path path) {
    boolean fits = storedEdges + path.size() <= capacity(graph);
    if (fits) {
      storedEdges += path.size();
      paths.add(path);
    }
    return fits;
  }

  @Override
  public void iterate(Budget budget) {
    try {
      addShortPaths(budget);
      for (int update = 0; update < UPDATES_PER_SLICE; update++) {
        for (int sweep = 0; sweep < SWEEPS_PER_UPDATE; sweep++) {
          budget.check();
          paths.forEach(this::balance);
        }
        updateMultipliers();
      }
    } finally {
      dualUnits = Math.max(dualUnits, evaluateDual());
    }
    paths.forEach(path -> path.idleSlices = path.flow > 0 ? 0 : path.idleSlices + 1);
    paths.removeIf(path -> path.idleSlices > IDLE_SLICES);
    storedEdges = paths.stream().mapToLong(Path::size).sum();
    estimatePrimal(budget);
  }

  private void addShortPaths(Budget budget) {
    for (int pass = 0, sinceContraction = 0; pass < PATHS_PER_SOURCE; pass++) {
      for (int source : sources) {
        budget.check();
        if (sinceContraction == 0) {
          finder.contract(source, tension);
          sinceContraction = 1;
        }
        Path path = new Path(finder.shortest(source, tension, VIOLATED));
        if (path.edges.length > 0 && add(path)) {
          balance(path);
          sinceContraction = (sinceContraction + 1) % (PATHS_PER_CONTRACTION + 1);
        }
      }
    }
  }

  /** The lengths, stretched until the shortest path between a pair is 1, are a fractional cut. */
  private void estimatePrimal(Budget budget) {
    double[] lengths = edgeLengths();
    finder.contract(sources[0], tension);
    double shortest = 1;
    for (int source : sources) {
      budget.check();
      int[] edges = finder.shortest(source, lengths, shortest * VIOLATED);
      if (edges.length > 0) {
        shortest = Arrays.stream(edges).mapToDouble(edge -> lengths[edge]).sum();
      }
    }
    double volume = 0;
    for (int edge = 0; edge < lengths.length; edge++) {
      volume += lengths[edge] * (double) graph.weight(edge);
    }
    if (shortest > 0) {
      primalValue = Math.min(primalValue, volume / shortest);
    }
  }

  /** Newton's method on the path's length, which is convex and piecewise linear in its flow. */
  private void balance(Path path) {
    double change = 0;
    for (int step = 0; step < NEWTON_STEPS; step++) {
      double length = 0;
      double slope = 0;
      for (int edge : path.edges) {
        double stretched = tension[edge] + stiffness[edge] * change;
        if (stretched > 0) {
          length += stretched;
          slope += stiffness[edge];
        }
      }
      double next = slope > 0 ? change + (1 - length) / slope : enoughForOneEdge(path);
      next = Math.max(-path.flow, next);
      if (Math.abs(1 - length) < 1e-12 || next == change) {
        break;
      }
      change = next;
    }
    if (change != 0) {
      send(path, change);
    }
  }

  private double enoughForOneEdge(Path path) {
    double least = Double.POSITIVE_INFINITY;
    for (int edge : path.edges) {
      least = Math.min(least, (1 - tension[edge]) / stiffness[edge]);
    }
    return least;
  }

  private void send(Path path, double amount) {
    path.flow += amount;
    for (int edge : path.edges) {
      load[edge] += amount;
      tension[edge] += stiffness[edge] * amount;
    }
  }

  private void updateMultipliers() {
    for (int edge = 0; edge < load.length; edge++) {
      double overload = load[edge] - (double) graph.weight(edge);
      tension[edge] = Math.max(0, tension[edge]) + stiffness[edge] * overload;
    }
  }

  /** Routes integers within the weights: first each path's fair share, then whatever still fits. */
  private long evaluateDual() {
    long[] room = new long[load.length];
    Arrays.setAll(room, edge -> units.fromWeight(graph.weight(edge)));
    long total = 0;
    for (Path path : paths) {
      double crowding = 1;
      for (int edge : path.edges) {
        crowding = Math.max(crowding, load[edge] / (double) graph.weight(edge));
      }
      total += route(path, Math.max(0, units.truncate(path.flow / crowding)), room);
    }
    for (Path path : paths) {
      total += route(path, Long.MAX_VALUE, room);
    }
    return total;
  }

  private static long route(Path path, long wanted, long[] room) {
    long amount = wanted;
    for (int edge : path.edges) {
      amount = Math.min(amount, room[edge]);
    }
    for (int edge : path.edges) {
      room[edge] -= amount;
    }
    return amount;
  }

  @Override
  public long bound() {
    return units.ceiling(dualUnits);
  }

  @Override
  public double dualValue() {
    return units.toDouble(dualUnits);
  }

  @Override
  public double primalValue() {
    return primalValue;
  }

  @Override
  public double[] edgeLengths() {
    return Arrays.stream(tension).map(length -> Math.max(0, Math.min(1, length))).toArray();
  }

  @Override
  public List<Reduction> branches() {
    return Branching.onEdge(instance, edgeLengths());
  }

  @Override
  public WarmStart warmStart() {
    return new Routing(paths.stream().filter(path -> path.flow > 0).toList(), edgeLengths());
  }

  /** A kernel's cut lifts to a multicut, so it meets what is left of every path not yet cut. */
  private record Routing(List<Path> paths, double[] lengths) implements WarmStart {
    @Override
    public long bytes() {
      return Integer.BYTES * paths.stream().mapToLong(Path::size).sum()
          + (long) Double.BYTES * lengths.length;
    }

    @Override
    public void applyTo(Relaxation fresh, Reduction reduction) {
      if (!(fresh instanceof PathRelaxation target)) {
        return;
      }
      int[] edgeMap = reduction.edgeMap();
      for (Path path : paths) {
        int[] images = IntStream.of(path.edges).map(edge -> edgeMap[edge]).toArray();
        if (IntStream.of(images).noneMatch(image -> image == Reduction.CUT)) {
          Path rest =
              new Path(IntStream.of(images).filter(e -> e >= 0).sorted().distinct().toArray());
          if (target.add(rest)) {
            target.send(rest, path.flow);
          }
        }
      }
      Arrays.fill(target.tension, 0);
      for (int edge = 0; edge < edgeMap.length; edge++) {
        if (edgeMap[edge] >= 0) {
          target.tension[edgeMap[edge]] = Math.max(target.tension[edgeMap[edge]], lengths[edge]);
        }
      }
      target.updateMultipliers();
    }
  }
}
