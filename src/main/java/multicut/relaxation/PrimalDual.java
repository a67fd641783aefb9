package multicut.relaxation;

import java.util.Arrays;
import java.util.stream.IntStream;
import multicut.graph.Budget;
import multicut.graph.Graph;
import multicut.graph.Instance;

/**
 * Solves the labelling program by the primal-dual hybrid gradient method, with reflection, Halpern
 * anchoring and restarts (Lu and Yang). Unlike message passing, it converges to the optimum. One
 * iteration is O(labels × edges), in loops over plain arrays.
 */
final class PrimalDual {
  /** A restart is due when the run since the last one is this share of all iterations. */
  private static final double LONGEST_RUN = 0.36;

  /** Or when the residual has shrunk to this share; or to the next, and has begun to grow. */
  private static final double SUFFICIENT_DECAY = 0.2;

  private static final double NECESSARY_DECAY = 0.8;
  private static final double FORBIDDEN = -1e30;

  private final int[] from;
  private final int[] to;
  private final double[] halfWeight;
  private final double[] inverseDegree;

  /** For each label, the vertices that may not carry it. */
  private final int[][] forbidden;

  private final LabellingPoint current;
  private final LabellingPoint anchor;

  /** One plain step from the current point. Only this one is feasible. */
  private final LabellingPoint feasible;

  /** Each label's net outflow at the current point; within a step, the shares to project. */
  private final double[][] work;

  private final double[] reflected;
  private final double[] largest;
  private final double[] secondLargest;
  private final double[] candidates;

  /** The dual step over the primal one. */
  private double balance = 0.5;

  private long sinceRestart;
  private long total;
  private double residualAtRestart = Double.POSITIVE_INFINITY;
  private double lastResidual = Double.POSITIVE_INFINITY;

  PrimalDual(Instance instance, Labels labels) {
    Graph graph = instance.graph();
    from = IntStream.range(0, graph.edgeCount()).map(graph::from).toArray();
    to = IntStream.range(0, graph.edgeCount()).map(graph::to).toArray();
    halfWeight = IntStream.range(0, to.length).mapToDouble(e -> graph.weight(e) / 2.0).toArray();
    inverseDegree = Arrays.stream(graph.weightedDegrees()).mapToDouble(sum -> 1.0 / sum).toArray();
    forbidden = new int[labels.count()][];
    Arrays.setAll(
        forbidden,
        label ->
            IntStream.range(0, instance.terminalCount())
                .filter(terminal -> !labels.allows(label, terminal))
                .map(instance::vertexOf)
                .toArray());
    current = LabellingPoint.zero(graph, labels.count());
    anchor = LabellingPoint.zero(graph, labels.count());
    feasible = LabellingPoint.zero(graph, labels.count());
    work = new double[labels.count()][graph.vertexCount()];
    reflected = new double[graph.vertexCount()];
    largest = new double[graph.vertexCount()];
    secondLargest = new double[graph.vertexCount()];
    candidates = new double[labels.count()];
  }

  /** The latest feasible point. Write to it before the first run to start there. */
  LabellingPoint point() {
    return feasible;
  }

  void run(int iterations, Budget budget) {
    if (total == 0) {
      restart();
    }
    for (int left = iterations; left > 0; left--) {
      budget.check();
      step(left == 1);
    }
    double residual = distance(feasible.share(), current.share(), inverseDegree) * balance;
    residual =
        Math.sqrt(residual + distance(feasible.flow(), current.flow(), halfWeight) / balance / 4);
    if (residual <= SUFFICIENT_DECAY * residualAtRestart
        || (residual <= NECESSARY_DECAY * residualAtRestart && residual > lastResidual)
        || sinceRestart >= LONGEST_RUN * total) {
      rebalance();
      restart();
      residualAtRestart = residual;
    } else {
      refreshOutflow();
    }
    lastResidual = residual;
  }

  /** The last step of a run goes to {@link #feasible} and leaves the current point. */
  private void step(boolean last) {
    double[] threshold = project();
    double keep = (sinceRestart + 1.0) / (sinceRestart + 2.0);
    for (int label = 0; label < work.length; label++) {
      if (last) {
        plainStep(label, threshold);
      } else {
        moveShares(label, threshold, keep);
        moveFlows(label, keep);
      }
    }
    sinceRestart += last ? 0 : 1;
    total++;
  }

  /** Descends, and finds what to subtract at each vertex to land on the simplex. */
  private double[] project() {
    Arrays.fill(largest, FORBIDDEN);
    Arrays.fill(secondLargest, FORBIDDEN);
    for (int label = 0; label < work.length; label++) {
      descend(work[label], current.share()[label], inverseDegree, 0.5 / balance);
      for (int vertex : forbidden[label]) {
        work[label][vertex] = FORBIDDEN;
      }
      rank(work[label], largest, secondLargest);
    }
    for (int vertex = 0; vertex < largest.length; vertex++) {
      double threshold = largest[vertex] - 1;
      largest[vertex] = secondLargest[vertex] > threshold ? share(vertex, threshold) : threshold;
    }
    return largest;
  }

  private static void descend(double[] outflow, double[] share, double[] scale, double step) {
    for (int vertex = 0; vertex < outflow.length; vertex++) {
      outflow[vertex] = share[vertex] - step * scale[vertex] * outflow[vertex];
    }
  }

  private static void rank(double[] values, double[] first, double[] second) {
    for (int vertex = 0; vertex < values.length; vertex++) {
      second[vertex] = Math.max(second[vertex], Math.min(first[vertex], values[vertex]));
      first[vertex] = Math.max(first[vertex], values[vertex]);
    }
  }

  /** Michelot's method, from a threshold that is too low. */
  private double share(int vertex, double tooLow) {
    int count = 0;
    double sum = 0;
    for (double[] values : work) {
      if (values[vertex] > tooLow) {
        candidates[count++] = values[vertex];
        sum += values[vertex];
      }
    }
    while (true) {
      double threshold = (sum - 1) / count;
      int kept = 0;
      sum = 0;
      for (int at = 0; at < count; at++) {
        if (candidates[at] > threshold) {
          sum += candidates[at];
          candidates[kept++] = candidates[at];
        }
      }
      if (kept == count || kept == 0) {
        return threshold;
      }
      count = kept;
    }
  }

  private void moveShares(int label, double[] threshold, double keep) {
    double[] values = work[label];
    double[] share = current.share()[label];
    double[] home = anchor.share()[label];
    double[] mirror = reflected;
    for (int vertex = 0; vertex < share.length; vertex++) {
      double above = values[vertex] - threshold[vertex];
      mirror[vertex] = above + Math.abs(above) - share[vertex];
    }
    for (int vertex = 0; vertex < share.length; vertex++) {
      share[vertex] = keep * mirror[vertex] + (1 - keep) * home[vertex];
    }
  }

  private void moveFlows(int label, double keep) {
    double[] outflow = work[label];
    double[] flow = current.flow()[label];
    double[] home = anchor.flow()[label];
    double step = 2 * balance;
    Arrays.fill(outflow, 0);
    for (int edge = 0; edge < flow.length; edge++) {
      int a = from[edge];
      int b = to[edge];
      double limit = halfWeight[edge];
      double wanted = flow[edge] + step * limit * (reflected[a] - reflected[b]);
      // Twice the clamped value, with no branch to mispredict.
      double twice = Math.abs(wanted + limit) - Math.abs(wanted - limit);
      double next = keep * (twice - flow[edge]) + (1 - keep) * home[edge];
      flow[edge] = next;
      outflow[a] += next;
      outflow[b] -= next;
    }
  }

  private void plainStep(int label, double[] threshold) {
    double[] share = feasible.share()[label];
    for (int vertex = 0; vertex < share.length; vertex++) {
      share[vertex] = Math.max(0, work[label][vertex] - threshold[vertex]);
      reflected[vertex] = 2 * share[vertex] - current.share()[label][vertex];
    }
    double[] flow = feasible.flow()[label];
    for (int edge = 0; edge < flow.length; edge++) {
      double limit = halfWeight[edge];
      double push = 2 * balance * limit * (reflected[from[edge]] - reflected[to[edge]]);
      flow[edge] = Math.max(-limit, Math.min(limit, current.flow()[label][edge] + push));
    }
  }

  /** Moves the balance toward the ratio of the distances covered since the last restart. */
  private void rebalance() {
    double primal = distance(feasible.share(), anchor.share(), inverseDegree);
    double dual = distance(feasible.flow(), anchor.flow(), halfWeight) / 4;
    if (primal > 0 && dual > 0) {
      double ideal = Math.sqrt(dual / primal);
      balance = Math.max(1e-3, Math.min(1e3, Math.sqrt(balance * ideal)));
    }
  }

  private void restart() {
    current.copyFrom(feasible);
    anchor.copyFrom(feasible);
    sinceRestart = 0;
    refreshOutflow();
  }

  private void refreshOutflow() {
    for (int label = 0; label < work.length; label++) {
      double[] outflow = work[label];
      double[] flow = current.flow()[label];
      Arrays.fill(outflow, 0);
      for (int edge = 0; edge < flow.length; edge++) {
        outflow[from[edge]] += flow[edge];
        outflow[to[edge]] -= flow[edge];
      }
    }
  }

  /** The squared distance in the norm that the step sizes induce. */
  private static double distance(double[][] a, double[][] b, double[] scale) {
    double sum = 0;
    for (int label = 0; label < a.length; label++) {
      for (int at = 0; at < scale.length; at++) {
        double difference = a[label][at] - b[label][at];
        sum += difference * difference / scale[at];
      }
    }
    return sum;
  }
}
