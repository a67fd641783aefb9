package multicut.search;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import multicut.graph.Instance;
import multicut.presolve.Reduction;

/** A labelling point in single precision, to be carried over to the branches. */
public final class SavedLabelling {
  private final Instance instance;
  private final Labels labels;
  private final float[][] share;
  private final float[][] flow;

  public SavedLabelling(Instance instance, Labels labels, LabellingPoint point) {
    this.instance = instance;
    this.labels = labels;
    share = Arrays.stream(point.share()).map(SavedLabelling::narrow).toArray(float[][]::new);
    flow = Arrays.stream(point.flow()).map(SavedLabelling::narrow).toArray(float[][]::new);
  }

  /**
   * Moves a branch's point here. Each new label takes the flow of the old label most like it, which
   * keeps the bound. Each old label hands its shares to the new label most like it, or evenly to
   * those that it was split into. "Closed" stays what it is.
   *
   * @param vertexMap for each vertex of the old program, the new program's, or a negative number
   * @param dartMap for each old edge, twice the new edge, plus 1 if that runs the other way; or a
   *     negative number
   */
  public void moveInto(
      LabellingPoint target, Labels next, Reduction reduction, int[] vertexMap, int[] dartMap) {
    int[][] common = commonTerminals(next, reduction);
    for (int label = 0; label < next.count(); label++) {
      int column = label;
      int source = mostAlike(label, labels.count(), old -> common[old][column]);
      carryFlow(flow[source], target.flow()[label], dartMap);
    }
    boolean wasShared =
        !instance.isDirected() && instance.demands().isAllPairs() && next.count() > labels.count();
    for (int old = 0; old < labels.count(); old++) {
      int[] row = common[old];
      int[] heirs =
          wasShared
              ? IntStream.range(0, next.count()).filter(label -> row[label] > 0).toArray()
              : new int[0];
      if (heirs.length == 0) {
        heirs = new int[] {mostAlike(old, next.count(), label -> row[label])};
      }
      for (int heir : heirs) {
        carryShares(share[old], 1.0 / heirs.length, target.share()[heir], vertexMap);
      }
    }
    if (share.length > labels.count() && target.share().length > next.count()) {
      carryFlow(flow[labels.count()], target.flow()[next.count()], dartMap);
      carryShares(share[labels.count()], 1, target.share()[next.count()], vertexMap);
    }
  }

  /**
   * The label with the most terminals in common. Some directed labels hold none, and are matched by
   * their number.
   */
  private static int mostAlike(int label, int count, IntUnaryOperator common) {
    int best = 0;
    for (int other = 1; other < count; other++) {
      best = common.applyAsInt(other) > common.applyAsInt(best) ? other : best;
    }
    return common.applyAsInt(best) == 0 && label < count ? label : best;
  }

  public long bytes() {
    return (long) Float.BYTES * share.length * (share[0].length + flow[0].length);
  }

  /** For each old label and each new one, how many terminals they have in common. */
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

  private static void carryFlow(float[] old, double[] next, int[] dartMap) {
    for (int edge = 0; edge < old.length; edge++) {
      if (dartMap[edge] >= 0) {
        next[dartMap[edge] >> 1] += dartMap[edge] % 2 == 0 ? old[edge] : -old[edge];
      }
    }
  }

  /** A new vertex takes the shares of the first vertex that was merged into it. */
  private static void carryShares(float[] old, double portion, double[] next, int[] vertexMap) {
    BitSet seen = new BitSet(next.length);
    for (int vertex = 0; vertex < old.length; vertex++) {
      int image = vertexMap[vertex];
      if (image >= 0 && !seen.get(image)) {
        seen.set(image);
        next[image] += portion * old[vertex];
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
