package multicut.bound.labelling;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import multicut.graph.FixedPoint;

/**
 * The one-way edges of a {@link LabellingProgram}. Labels then say which origins reach a vertex,
 * and an edge must be cut if its head lacks an origin of its tail. That is written with
 * <em>tests</em>: a test is a set of labels, such as all that hold one origin, which an uncut edge
 * cannot leave.
 *
 * <pre>
 * primal  an edge costs  limit × max(0, max over the tests of its excess)
 *         where excess = the tail's share in the test − the head's share in the test or closed
 *
 * dual    flow[test][edge] ≥ 0, and Σ flow[test][edge] over the tests ≤ limit[edge].
 *         The flow is outflow at the tail for the test's labels, and inflow at the head for
 *         those labels and for "closed".
 * </pre>
 *
 * <p>The flows of all tests are kept in one array, test after test.
 *
 * @param limit at most what it costs to cut the edge
 * @param scale a typical flow on the edge, which sets its step size
 * @param tests each as a set of labels
 */
record OneWayEdges(int[] tail, int[] head, long[] limit, double[] scale, List<BitSet> tests) {
  static final OneWayEdges NONE =
      new OneWayEdges(new int[0], new int[0], new long[0], new double[0], List.of());

  int count() {
    return tail.length;
  }

  int flowCount() {
    return tests.size() * tail.length;
  }

  /** For each test and edge, the excess under these shares. */
  void excess(double[][] share, int closedLabel, double[] excess) {
    double[] inTest = new double[share[0].length];
    double[] closed = closedLabel < 0 ? new double[inTest.length] : share[closedLabel];
    for (int test = 0; test < tests.size(); test++) {
      Arrays.fill(inTest, 0);
      BitSet labels = tests.get(test);
      for (int label = labels.nextSetBit(0); label >= 0; label = labels.nextSetBit(label + 1)) {
        add(share[label], inTest);
      }
      for (int edge = 0, at = test * tail.length; edge < tail.length; edge++, at++) {
        excess[at] = inTest[tail[edge]] - inTest[head[edge]] - closed[head[edge]];
      }
    }
  }

  /** Adds what the flows contribute to each label's outflow. */
  void addOutflow(double[] flow, int closedLabel, double[][] outflow) {
    double[] net = new double[tests.isEmpty() ? 0 : outflow[0].length];
    for (int test = 0; test < tests.size(); test++) {
      Arrays.fill(net, 0);
      for (int edge = 0, at = test * tail.length; edge < tail.length; edge++, at++) {
        net[tail[edge]] += flow[at];
        net[head[edge]] -= flow[at];
        if (closedLabel >= 0) {
          outflow[closedLabel][head[edge]] -= flow[at];
        }
      }
      BitSet labels = tests.get(test);
      for (int label = labels.nextSetBit(0); label >= 0; label = labels.nextSetBit(label + 1)) {
        add(net, outflow[label]);
      }
    }
  }

  /** The same in integers, for one label. */
  void addOutflow(int label, boolean isClosed, long[] flow, long[] outflow) {
    for (int test = 0; test < tests.size(); test++) {
      boolean inTest = tests.get(test).get(label);
      for (int edge = 0, at = test * tail.length;
          (inTest || isClosed) && edge < tail.length;
          edge++, at++) {
        outflow[tail[edge]] += inTest ? flow[at] : 0;
        outflow[head[edge]] -= flow[at];
      }
    }
  }

  /** Integer flows near these that meet the constraints exactly. */
  long[] rounded(double[] flow, FixedPoint units) {
    long[] rounded = new long[flow.length];
    for (int edge = 0; edge < tail.length; edge++) {
      long left = units.fromWeight(limit[edge]);
      for (int at = edge; at < flow.length; at += tail.length) {
        rounded[at] = Math.max(0, Math.min(left, units.truncate(flow[at])));
        left -= rounded[at];
      }
    }
    return rounded;
  }

  /** Moves each edge's flows to the nearest that meet its constraints, by Michelot's method. */
  void project(double[] flow) {
    for (int edge = 0; edge < tail.length; edge++) {
      double threshold = 0;
      for (int kept = 0, before = -1; kept != before; ) {
        before = kept;
        kept = 0;
        double sum = 0;
        for (int at = edge; at < flow.length; at += tail.length) {
          if (flow[at] > threshold) {
            sum += flow[at];
            kept++;
          }
        }
        if (sum <= (double) limit[edge]) {
          break;
        }
        threshold = Math.max(threshold, (sum - (double) limit[edge]) / kept);
      }
      for (int at = edge; at < flow.length; at += tail.length) {
        flow[at] = Math.max(0, flow[at] - threshold);
      }
    }
  }

  /**
   * An upper bound on the squared norm of the map from a vertex's shares to its shares in the
   * tests, by Gershgorin's theorem. Shares sum to 1, so each test is taken less its mean.
   */
  double squaredNorm(int labelCount, int closedLabel) {
    double most = 1;
    for (int extra = 0; extra <= (closedLabel < 0 ? 0 : 1); extra++) {
      for (BitSet test : tests) {
        double sum = 0;
        for (BitSet other : tests) {
          long common = test.stream().filter(other::get).count() + extra;
          sum +=
              Math.abs(
                  (double) common
                      - (test.cardinality() + extra)
                          * (double) (other.cardinality() + extra)
                          / labelCount);
        }
        most = Math.max(most, sum);
      }
    }
    return most;
  }

  private static void add(double[] values, double[] sum) {
    for (int at = 0; at < sum.length; at++) {
      sum[at] += values[at];
    }
  }
}
