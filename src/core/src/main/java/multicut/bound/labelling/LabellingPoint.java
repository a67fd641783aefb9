package multicut.bound.labelling;

/**
 * A primal and a dual point of the labelling program, label by label.
 *
 * @param share how much of each label a vertex carries
 * @param flow each label's flow along an edge, at most half the edge's weight either way
 * @param oneWayFlow the flows on the {@link OneWayEdges}
 */
record LabellingPoint(double[][] share, double[][] flow, double[] oneWayFlow) {
  static LabellingPoint zero(LabellingProgram program) {
    return new LabellingPoint(
        new double[program.labelCount()][program.graph().vertexCount()],
        new double[program.labelCount()][program.graph().edgeCount()],
        new double[program.oneWay().flowCount()]);
  }

  void copyFrom(LabellingPoint other) {
    System.arraycopy(other.oneWayFlow, 0, oneWayFlow, 0, oneWayFlow.length);
    copy(other.share, share);
    copy(other.flow, flow);
  }

  static void copy(double[][] source, double[][] target) {
    for (int row = 0; row < source.length; row++) {
      System.arraycopy(source[row], 0, target[row], 0, source[row].length);
    }
  }
}
