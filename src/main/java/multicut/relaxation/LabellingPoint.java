package multicut.relaxation;

import multicut.graph.Graph;

/**
 * A primal and a dual point of the labelling program, label by label.
 *
 * @param share how much of each label a vertex carries
 * @param flow each label's flow along an edge, at most half the edge's weight either way
 */
record LabellingPoint(double[][] share, double[][] flow) {
  static LabellingPoint zero(Graph graph, int labels) {
    return new LabellingPoint(
        new double[labels][graph.vertexCount()], new double[labels][graph.edgeCount()]);
  }

  void copyFrom(LabellingPoint other) {
    for (int label = 0; label < share.length; label++) {
      System.arraycopy(other.share[label], 0, share[label], 0, share[label].length);
      System.arraycopy(other.flow[label], 0, flow[label], 0, flow[label].length);
    }
  }

  /** How far two vertices are from being in different parts: 1 for the same shares. */
  double overlap(int a, int b) {
    double sum = 0;
    for (double[] ofLabel : share) {
      sum += Math.min(ofLabel[a], ofLabel[b]);
    }
    return sum;
  }
}
