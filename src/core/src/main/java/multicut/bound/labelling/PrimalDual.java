package multicut.bound.labelling;

import java.util.Arrays;
import java.util.stream.IntStream;
import multicut.graph.Graph;
import multicut.resources.Resources;

/**
 * Solves the labelling program. With the sums taken over labels, edges and vertices as named:
 *
 * <pre>
 * primal  minimise  Σ halfWeight[edge] × |share[label][from[edge]] − share[label][to[edge]]|
 *         so that   Σ share[label][vertex] over the labels = 1     for each vertex
 *                   share ≥ 0, and 0 where the label is forbidden
 *
 * dual    maximise  Σ over vertices of the least outflow[label][vertex] of an allowed label
 *         so that   |flow[label][edge]| ≤ halfWeight[edge]
 *         where     outflow = flow on the edges from the vertex − flow on the edges to it
 * </pre>
 *
 * <p>A directed instance adds to the outflows: the {@linkplain LabellingProgram#closingSurcharge
 * surcharge} of the label "closed", and the flows on {@link OneWayEdges}.
 *
 * <p>The method is the primal-dual hybrid gradient, with reflection, Halpern anchoring and restarts
 * (Lu and Yang, 2024). A <em>plain step</em> moves the shares against the outflow and projects them
 * back onto their constraints, and then does the same for the flows. An iteration reflects the
 * current point through the result of a plain step, and pulls it a little toward the
 * <em>anchor</em>, the point of the last restart. It takes O(labels × edges), and converges to the
 * optimum.
 *
 * <p>Invariant: {@link #point} meets the constraints of both programs, up to rounding.
 */
final class PrimalDual {
  /** Enough to outweigh the exact evaluation that follows each run. */
  private static final int ITERATIONS_PER_RUN = 64;

  /**
   * The first balance is this times the root of the number of labels, since each label's flow has
   * to go about as far as all shares together.
   */
  private static final double BALANCE_PER_ROOT = 0.2;

  /** With few labels that rule would leave the flows too slow to start. */
  private static final double LEAST_FIRST_BALANCE = 0.5;

  /**
   * A lane is one thread's part of the work. With fewer labels × edges than this, a lane does not
   * pay.
   */
  private static final int MIN_LANE_ENTRIES = 30_000;

  private final int[] from;
  private final int[] to;
  private final double[] halfWeight;
  private final double[] inverseDegree;

  /** For each label, the vertices that may not carry it. */
  private final int[][] forbidden;

  private final int closedLabel;
  private final double[] closingSurcharge;
  private final OneWayEdges oneWay;

  /** For each flow on a one-way edge, what {@link #halfWeight} is to the step of any other flow. */
  private final double[] oneWayStep;

  /** Scratch for the one-way flows after a plain step. */
  private final double[] oneWayNext;

  private final LabellingPoint current;
  private final LabellingPoint anchor;

  /**
   * The result of a plain step from the current point, which reflection may have left infeasible.
   */
  private final LabellingPoint feasible;

  /**
   * By label and vertex: first the outflow, and after {@link #descend} the shares that the next
   * step projects.
   */
  private final double[][] work;

  private final SimplexProjection simplex;

  /**
   * Scratch for a label's reflected shares: twice the projected ones less the current ones. There
   * is one for each lane, or for each label if one-way edges need them all at once.
   */
  private double[][] mirrors = {};

  /** For each lane, scratch for the differences of those shares along the edges. */
  private double[][] slopes = {};

  private final Restarts restarts;

  PrimalDual(LabellingProgram program) {
    Graph graph = program.graph();
    from = IntStream.range(0, graph.edgeCount()).map(graph::from).toArray();
    to = IntStream.range(0, graph.edgeCount()).map(graph::to).toArray();
    halfWeight = IntStream.range(0, to.length).mapToDouble(e -> graph.weight(e) / 2.0).toArray();
    forbidden = program.forbidden();
    closedLabel = program.closedLabel();
    closingSurcharge = program.closingSurcharge();
    oneWay = program.oneWay();
    inverseDegree = inverseDegrees(graph.vertexCount());
    double norm = oneWay.squaredNorm(forbidden.length, closedLabel);
    oneWayStep =
        IntStream.range(0, oneWay.flowCount())
            .mapToDouble(at -> oneWay.scale()[at % oneWay.count()] / (2 * norm))
            .toArray();
    oneWayNext = new double[oneWayStep.length];
    current = LabellingPoint.zero(program);
    anchor = LabellingPoint.zero(program);
    feasible = LabellingPoint.zero(program);
    work = new double[forbidden.length][graph.vertexCount()];
    simplex = new SimplexProjection(work);
    restarts =
        new Restarts(Math.max(LEAST_FIRST_BALANCE, BALANCE_PER_ROOT * Math.sqrt(forbidden.length)));
  }

  private double[] inverseDegrees(int vertexCount) {
    double[] degree = new double[vertexCount];
    for (int edge = 0; edge < from.length; edge++) {
      degree[from[edge]] += 2 * halfWeight[edge];
      degree[to[edge]] += 2 * halfWeight[edge];
    }
    for (int edge = 0; edge < oneWay.count(); edge++) {
      degree[oneWay.tail()[edge]] += oneWay.scale()[edge];
      degree[oneWay.head()[edge]] += oneWay.scale()[edge];
    }
    return Arrays.stream(degree).map(sum -> 1.0 / sum).toArray();
  }

  /** The latest feasible point. Write to it before the first run to start there. */
  LabellingPoint point() {
    return feasible;
  }

  /** Runs a fixed number of iterations, and restarts if that is due. Returns the work. */
  long run(Resources resources) {
    if (!restarts.hasBegun()) {
      restart();
    }
    long entries = (long) work.length * from.length;
    int lanes =
        (int)
            Math.max(
                1,
                Math.min(
                    Math.min(resources.workers().lanes(), work.length),
                    entries / MIN_LANE_ENTRIES));
    int wanted = oneWay.count() > 0 ? work.length : lanes;
    if (mirrors.length < wanted) {
      mirrors = new double[wanted][inverseDegree.length];
    }
    if (slopes.length < lanes) {
      slopes = new double[lanes][from.length];
    }
    for (int left = ITERATIONS_PER_RUN; left > 0; left--) {
      step(left == 1, lanes, resources);
    }
    if (restarts.isDue(primalDistance(current), dualDistance(current))) {
      restarts.rebalance(primalDistance(anchor), dualDistance(anchor));
      restart();
    } else {
      refreshWork();
    }
    return ITERATIONS_PER_RUN * (entries + oneWay.flowCount());
  }

  /**
   * One iteration; or, as the last step of a run, a plain step into {@link #feasible} that leaves
   * the current point as it is. Vertices project independently and labels move independently, so
   * the lanes change no result.
   */
  private void step(boolean last, int lanes, Resources resources) {
    int vertices = inverseDegree.length;
    resources
        .workers()
        .run(
            lanes,
            lane ->
                simplex.project(
                    start(lane, lanes, vertices),
                    start(lane + 1, lanes, vertices),
                    last ? SimplexProjection.EXACT : SimplexProjection.ROUGH));
    double keep = restarts.keep();
    resources
        .workers()
        .run(
            lanes,
            lane -> {
              for (int label = start(lane, lanes, work.length);
                  label < start(lane + 1, lanes, work.length);
                  label++) {
                double[] mirror = mirrors[oneWay.count() > 0 ? label : lane];
                if (last) {
                  plainStep(label, simplex.thresholds(), mirror);
                } else {
                  moveShares(label, simplex.thresholds(), keep, mirror);
                  moveFlows(label, keep, mirror, slopes[lane]);
                  if (oneWay.count() == 0) {
                    descend(label);
                  }
                }
              }
            });
    if (oneWay.count() > 0) {
      moveOneWayFlows(last, keep);
    }
    restarts.count(last);
  }

  /**
   * The part of a step that needs the reflected shares of all labels. It ends with their descent.
   */
  private void moveOneWayFlows(boolean last, double keep) {
    double[] flow = current.oneWayFlow();
    double[] next = last ? feasible.oneWayFlow() : oneWayNext;
    oneWay.excess(mirrors, closedLabel, next);
    for (int at = 0; at < next.length; at++) {
      next[at] = flow[at] + 2 * restarts.balance() * oneWayStep[at] * next[at];
    }
    oneWay.project(next);
    if (!last) {
      double[] home = anchor.oneWayFlow();
      for (int at = 0; at < next.length; at++) {
        flow[at] = keep * (2 * next[at] - flow[at]) + (1 - keep) * home[at];
      }
      descendAll();
    }
  }

  private void descendAll() {
    oneWay.addOutflow(current.oneWayFlow(), closedLabel, work);
    IntStream.range(0, work.length).forEach(this::descend);
  }

  private static int start(int lane, int lanes, int count) {
    return (int) ((long) lane * count / lanes);
  }

  /** Replaces the label's outflow by its shares after a step against that outflow. */
  private void descend(int label) {
    double[] outflow = work[label];
    double[] share = current.share()[label];
    double[] scale = inverseDegree;
    double step = 0.5 / restarts.balance();
    for (int vertex = 0; label == closedLabel && vertex < outflow.length; vertex++) {
      outflow[vertex] += closingSurcharge[vertex];
    }
    for (int vertex = 0; vertex < outflow.length; vertex++) {
      outflow[vertex] = share[vertex] - step * scale[vertex] * outflow[vertex];
    }
    for (int vertex : forbidden[label]) {
      outflow[vertex] = SimplexProjection.FORBIDDEN;
    }
  }

  private void moveShares(int label, double[] threshold, double keep, double[] mirror) {
    double[] values = work[label];
    double[] share = current.share()[label];
    double[] home = anchor.share()[label];
    for (int vertex = 0; vertex < share.length; vertex++) {
      double above = values[vertex] - threshold[vertex];
      mirror[vertex] = above + Math.abs(above) - share[vertex];
    }
    for (int vertex = 0; vertex < share.length; vertex++) {
      share[vertex] = keep * mirror[vertex] + (1 - keep) * home[vertex];
    }
  }

  /** Three loops are faster than one, since the second compiles to vector instructions. */
  private void moveFlows(int label, double keep, double[] mirror, double[] slope) {
    for (int edge = 0; edge < slope.length; edge++) {
      slope[edge] = mirror[from[edge]] - mirror[to[edge]];
    }
    push(
        current.flow()[label],
        anchor.flow()[label],
        slope,
        halfWeight,
        2 * restarts.balance(),
        keep);
    sumOutflow(label);
  }

  private static void push(
      double[] flow, double[] home, double[] slope, double[] limits, double step, double keep) {
    double pull = 1 - keep;
    for (int edge = 0; edge < flow.length; edge++) {
      double limit = limits[edge];
      double wanted = flow[edge] + step * limit * slope[edge];
      // Twice the clamped value, with no branch.
      double twice = Math.abs(wanted + limit) - Math.abs(wanted - limit);
      flow[edge] = keep * (twice - flow[edge]) + pull * home[edge];
    }
  }

  private void sumOutflow(int label) {
    double[] outflow = work[label];
    double[] flow = current.flow()[label];
    Arrays.fill(outflow, 0);
    for (int edge = 0; edge < flow.length; edge++) {
      double own = flow[edge];
      outflow[from[edge]] += own;
      outflow[to[edge]] -= own;
    }
  }

  private void plainStep(int label, double[] threshold, double[] mirror) {
    double[] share = feasible.share()[label];
    for (int vertex = 0; vertex < share.length; vertex++) {
      share[vertex] = Math.max(0, work[label][vertex] - threshold[vertex]);
      mirror[vertex] = 2 * share[vertex] - current.share()[label][vertex];
    }
    double[] flow = feasible.flow()[label];
    for (int edge = 0; edge < flow.length; edge++) {
      double limit = halfWeight[edge];
      double push = 2 * restarts.balance() * limit * (mirror[from[edge]] - mirror[to[edge]]);
      flow[edge] = Math.max(-limit, Math.min(limit, current.flow()[label][edge] + push));
    }
  }

  private void restart() {
    current.copyFrom(feasible);
    anchor.copyFrom(feasible);
    refreshWork();
  }

  private void refreshWork() {
    IntStream.range(0, work.length).forEach(this::sumOutflow);
    descendAll();
  }

  /** The squared distance of a point's shares from the feasible ones. */
  private double primalDistance(LabellingPoint point) {
    return distance(feasible.share(), point.share(), inverseDegree);
  }

  /** The squared distance of a point's flows from the feasible ones. */
  private double dualDistance(LabellingPoint point) {
    double[][] oneWayFlows = {feasible.oneWayFlow()};
    return (distance(feasible.flow(), point.flow(), halfWeight)
            + distance(oneWayFlows, new double[][] {point.oneWayFlow()}, oneWayStep))
        / 4;
  }

  /** The squared distance in the norm that the step sizes induce. */
  static double distance(double[][] a, double[][] b, double[] scale) {
    double sum = 0;
    for (int label = 0; label < a.length; label++) {
      for (int at = 0; at < a[label].length; at++) {
        double difference = a[label][at] - b[label][at];
        sum += difference * difference / scale[at];
      }
    }
    return sum;
  }
}
