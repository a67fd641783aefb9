package multicut.bound.pricing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import multicut.bound.pricing.District.Proof;
import multicut.graph.FixedPoint;
import multicut.graph.Graph;
import multicut.graph.Instance;
import multicut.resources.Resources;

/**
 * Prices on parts for an undirected instance that is too large to search as a whole. Overlapping
 * {@link District}s each take a share of their edges' weights, and each is as large as its {@link
 * PriceCheck} can afford.
 */
final class Districts {
  /** There is a district for so many terminals, so each lies in about four once they have grown. */
  private static final int TERMINALS_PER_DISTRICT = 22;

  /** A district starts with this many terminals. */
  private static final int FIRST_TERMINALS = 45;

  /** The centres are spread as if each district had grown to this many. */
  private static final int LIKELY_TERMINALS = 100;

  /** How far a step moves an edge's capacities in all districts, as a share of its weight. */
  private static final double CAPACITY_STEP_SIZE = 0.6;

  /** A check's work for each terminal grows with about this power of the district's size. */
  private static final double WORK_EXPONENT = 5;

  /** Resizing upsets the prices, so a district grows only by a factor in this range. */
  private static final double MIN_GROWTH = 1.12;

  private static final double MAX_GROWTH = 1.5;

  /** A district shrinks a little if its check takes this many times the work that it should. */
  private static final double TOO_MUCH_WORK = 2.7;

  private static final double SHRINKAGE = 0.88;
  private static final double SHRINKAGE_AFTER_FAILURE = 0.8;

  /** Limits memory: all districts together hold at most this many times the graph's edges. */
  private static final int MAX_OVERLAP = 8;

  /**
   * Every multicut weighs at least the bound, plus its weight in what is left of the edges. Both
   * are in the {@link #unitsFor units}. The bound may be negative, and the weights are not.
   */
  record Share(long bound, long[] weightsLeft) {
    static Share of(List<Proof> proofs, Graph graph, FixedPoint units) {
      long[] left = new long[graph.edgeCount()];
      Arrays.setAll(left, edge -> units.fromWeight(graph.weight(edge)));
      proofs.forEach(proof -> proof.takeLoadsFrom(left));
      return shareOf(proofs.stream().mapToLong(Proof::bound).sum(), left);
    }
  }

  private final Instance instance;
  private final Graph graph;
  private final FixedPoint units;
  private final List<District> districts = new ArrayList<>();
  private final long[] degree;

  /** By edge, in how many districts it lies. */
  private final int[] overlap;

  private double feeStepSize = PartPool.STEP_SIZE;

  /** All prices start at 0. */
  Districts(Instance instance) {
    this(instance, TERMINALS_PER_DISTRICT, FIRST_TERMINALS);
  }

  Districts(Instance instance, int terminalsPerDistrict, int firstTerminals) {
    this.instance = instance;
    graph = instance.graph();
    units = unitsFor(instance);
    degree = graph.weightedDegrees();
    overlap = new int[graph.edgeCount()];
    double[] covered = new double[instance.terminalCount()];
    for (int count = 0; count < covered.length; count += terminalsPerDistrict) {
      addWhereLeastCovered(covered, firstTerminals);
    }
    rearrange();
  }

  /** Units in which no sum overflows, even if each terminal's district is the whole graph. */
  static FixedPoint unitsFor(Instance instance) {
    return Prices.unitsFor(instance.terminalCount() * (double) instance.graph().totalWeight());
  }

  /** It allows for one more district, since a resized one is built beside the old. */
  static long bytesFor(Instance instance) {
    return (MAX_OVERLAP + 1) * DistrictProgram.bytesFor(instance);
  }

  /** Fits the fees' steps to a bound of about this size. */
  void fitStepSize(double bound) {
    IntStream vertices = IntStream.range(0, instance.terminalCount()).map(instance::vertexOf);
    feeStepSize = PartPool.feeStepSize(bound, vertices.mapToDouble(vertex -> degree[vertex]).sum());
  }

  /**
   * Moves each district's prices toward these lengths.
   *
   * @param pace from 0 to 1. Slow prices leave fewer parts overpriced
   */
  void step(double[] lengths, double pace, Resources resources) {
    IntToDoubleFunction ofCapacity =
        edge ->
            pace * CAPACITY_STEP_SIZE * (double) graph.weight(edge) / Math.max(2, overlap[edge]);
    IntToDoubleFunction ofFee = vertex -> pace * feeStepSize * (double) degree[vertex];
    resources
        .workers()
        .run(
            districts.size(),
            at -> districts.get(at).step(lengths, ofCapacity, ofFee, resources.deadline()));
  }

  /** By edge, what the districts leave of its weight. It is negative where they take too much. */
  double[] weightsLeft() {
    double[] left = new double[graph.edgeCount()];
    Arrays.setAll(left, edge -> (double) graph.weight(edge));
    districts.forEach(district -> district.takeLoadsFrom(left));
    return left;
  }

  /** What {@link #prove} would give if no part were overpriced. It is no proof. */
  Share estimate() {
    return shareOf(
        units.truncate(districts.stream().mapToDouble(District::fees).sum()),
        Arrays.stream(weightsLeft()).mapToLong(units::truncate).toArray());
  }

  /**
   * Checks the prices.
   *
   * @param maxWork for each terminal of a district. One that needs more proves nothing, and shrinks
   */
  List<Proof> prove(long maxWork, Resources resources) {
    // The threads end together if the slow ones go first.
    districts.sort(Comparator.comparingDouble(own -> -own.lastWork() * own.terminalCount()));
    List<Optional<Proof>> proofs =
        resources
            .workers()
            .map(districts.size(), at -> districts.get(at).prove(maxWork, resources.deadline()));

    IntStream.range(0, proofs.size())
        .filter(at -> proofs.get(at).isEmpty())
        .forEach(at -> resize(at, SHRINKAGE_AFTER_FAILURE));
    rearrange();
    return proofs.stream().flatMap(Optional::stream).toList();
  }

  /** Resizes the districts whose last check was far from this work for each terminal. */
  void fitTo(long work) {
    for (int at = 0; at < districts.size(); at++) {
      double load = districts.get(at).lastWork() / (double) work;
      double growth = Math.pow(load, -1 / WORK_EXPONENT);
      if (growth >= MIN_GROWTH) {
        resize(at, Math.min(MAX_GROWTH, growth));
      } else if (load > TOO_MUCH_WORK && Double.isFinite(load)) {
        resize(at, SHRINKAGE);
      }
    }
    rearrange();
  }

  /** Of all districts together. */
  long edgeCount() {
    return districts.stream().mapToLong(district -> district.edges().length).sum();
  }

  /** Pays for the overloaded edges: at worst a multicut holds them all. */
  private static Share shareOf(long bound, long[] weightsLeft) {
    return new Share(
        bound + Arrays.stream(weightsLeft).filter(left -> left < 0).sum(),
        Arrays.stream(weightsLeft).map(left -> Math.max(0, left)).toArray());
  }

  /**
   * @param covered by terminal, how near to the centres so far it lies
   */
  private void addWhereLeastCovered(double[] covered, int terminals) {
    int least = 0;
    for (int terminal = 1; terminal < covered.length; terminal++) {
      least = covered[terminal] < covered[least] ? terminal : least;
    }
    int[] nearest = graph.ballAround(new int[] {instance.vertexOf(least)}, graph.vertexCount());
    int[] places =
        IntStream.range(0, nearest.length)
            .filter(at -> instance.isTerminal(nearest[at]))
            .limit(LIKELY_TERMINALS)
            .toArray();
    for (int rank = 0; rank < places.length; rank++) {
      covered[instance.terminalAt(nearest[places[rank]])] += 1 - (double) rank / places.length;
    }
    covered[least] = Double.POSITIVE_INFINITY;
    if (places.length > 1) {
      int size = 1 + places[Math.min(terminals, places.length) - 1];
      District district = new District(instance, nearest[0], size, units);
      if (fits(district.edges().length)) {
        districts.add(district);
      }
    }
  }

  private void resize(int at, double factor) {
    District old = districts.get(at);
    District next = old.resized((int) Math.round(factor * old.size()));
    if (next.size() != old.size() && fits(next.edges().length - old.edges().length)) {
      districts.set(at, next);
    }
  }

  private boolean fits(int moreEdges) {
    return edgeCount() + moreEdges <= (long) MAX_OVERLAP * graph.edgeCount();
  }

  private void rearrange() {
    Arrays.fill(overlap, 0);
    districts.forEach(district -> Arrays.stream(district.edges()).forEach(edge -> overlap[edge]++));
    // In a step, the large ones are the slow ones.
    districts.sort(Comparator.comparingInt(District::size).reversed());
  }
}
