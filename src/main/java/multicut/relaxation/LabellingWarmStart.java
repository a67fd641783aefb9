package multicut.relaxation;

import java.util.Arrays;
import java.util.BitSet;
import multicut.graph.Graph;
import multicut.graph.Instance;
import multicut.reduce.Reduction;

/** A labelling point in single precision, to be carried over to the branches. */
final class LabellingWarmStart implements Relaxation.WarmStart {
  private final Instance instance;
  private final Labels labels;
  private final float[][] share;
  private final float[][] flow;

  LabellingWarmStart(Instance instance, Labels labels, LabellingPoint point) {
    this.instance = instance;
    this.labels = labels;
    share = Arrays.stream(point.share()).map(LabellingWarmStart::narrow).toArray(float[][]::new);
    flow = Arrays.stream(point.flow()).map(LabellingWarmStart::narrow).toArray(float[][]::new);
  }

  /**
   * Each new label takes the flow of the old label most like it, which keeps the bound. Each old
   * label hands its shares to the new label most like it.
   */
  @Override
  public void applyTo(Relaxation fresh, Reduction reduction) {
    if (!(fresh instanceof LabellingRelaxation target)) {
      return;
    }
    int[][] common = commonTerminals(target.labels(), reduction);
    for (int label = 0; label < target.labels().count(); label++) {
      int source = 0;
      for (int old = 1; old < labels.count(); old++) {
        source = common[old][label] > common[source][label] ? old : source;
      }
      carryFlow(flow[source], target.point().flow()[label], reduction);
    }
    for (int old = 0; old < labels.count(); old++) {
      int heir = 0;
      for (int label = 1; label < common[old].length; label++) {
        heir = common[old][label] > common[old][heir] ? label : heir;
      }
      carryShares(share[old], target.point().share()[heir], reduction.vertexMap());
    }
  }

  @Override
  public long bytes() {
    return (long) Float.BYTES * share.length * (share[0].length + flow[0].length);
  }

  private int[][] commonTerminals(Labels next, Reduction reduction) {
    int[][] common = new int[labels.count()][next.count()];
    for (int old = 0; old < labels.count(); old++) {
      for (int terminal : labels.terminals().get(old).stream().toArray()) {
        int vertex = reduction.vertexMap()[instance.vertexOf(terminal)];
        if (vertex != Reduction.DROPPED && reduction.kernel().isTerminal(vertex)) {
          for (int label = 0; label < next.count(); label++) {
            common[old][label] += next.allows(label, reduction.kernel().terminalAt(vertex)) ? 1 : 0;
          }
        }
      }
    }
    return common;
  }

  private void carryFlow(float[] old, double[] next, Reduction reduction) {
    Graph kernel = reduction.kernel().graph();
    for (int edge = 0; edge < old.length; edge++) {
      int image = reduction.edgeMap()[edge];
      if (image >= 0) {
        boolean aligned = reduction.vertexMap()[instance.graph().from(edge)] == kernel.from(image);
        next[image] += aligned ? old[edge] : -old[edge];
      }
    }
  }

  /** The first vertex of a cluster speaks for it. */
  private static void carryShares(float[] old, double[] next, int[] vertexMap) {
    BitSet seen = new BitSet(next.length);
    for (int vertex = 0; vertex < old.length; vertex++) {
      int image = vertexMap[vertex];
      if (image != Reduction.DROPPED && !seen.get(image)) {
        seen.set(image);
        next[image] += old[vertex];
      }
    }
  }

  private static float[] narrow(double[] values) {
    float[] narrow = new float[values.length];
    for (int at = 0; at < values.length; at++) {
      narrow[at] = (float) values[at];
    }
    return narrow;
  }
}
