package multicut.bound.labelling;

import com.carrotsearch.hppc.LongIntHashMap;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import multicut.bound.WarmStart;
import multicut.graph.Footprint;
import multicut.graph.Graph;
import multicut.graph.Instance;
import multicut.presolve.Reduction;

/** A labelling point in single precision, to be carried over to the branches. */
final class SavedLabelling implements WarmStart.Point {
  private static final int NONE = -1;

  private final InstanceProgram built;
  private final Instance instance;
  private final Labels labels;
  private final float[][] share;
  private final float[][] flow;
  private final float[] oneWayFlow;

  SavedLabelling(InstanceProgram built, LabellingPoint point) {
    this.built = built;
    instance = built.instance();
    labels = built.labels();
    oneWayFlow = narrow(point.oneWayFlow());
    share = Arrays.stream(point.share()).map(SavedLabelling::narrow).toArray(float[][]::new);
    flow = Arrays.stream(point.flow()).map(SavedLabelling::narrow).toArray(float[][]::new);
  }

  /**
   * Moves the point of a program on the reduction's kernel here. A reduction does not say where an
   * uncuttable edge goes, so edges are matched by their ends.
   */
  void moveInto(LabellingPoint target, InstanceProgram into, Reduction reduction) {
    Graph old = built.program().graph();
    Graph next = into.program().graph();
    LongIntHashMap dartBetween = new LongIntHashMap(next.edgeCount());
    for (int edge = 0; edge < next.edgeCount(); edge++) {
      dartBetween.put(key(next.from(edge), into.farEnd()[edge]), 2 * edge);
      dartBetween.putIfAbsent(key(into.farEnd()[edge], next.from(edge)), 2 * edge + 1);
    }
    int[] ofInstance = reduction.vertexMap();
    int[] vertexMap = Arrays.copyOf(ofInstance, old.vertexCount());
    Arrays.fill(vertexMap, ofInstance.length, vertexMap.length, NONE);
    int[] dartMap = new int[old.edgeCount()];
    for (int edge = 0; edge < dartMap.length; edge++) {
      int dart =
          dartBetween.getOrDefault(
              key(ofInstance[old.from(edge)], ofInstance[built.farEnd()[edge]]), NONE);
      boolean wasSplit = old.to(edge) >= ofInstance.length;
      boolean isSplit = dart != NONE && next.to(dart >> 1) != into.farEnd()[dart >> 1];
      // Of two halves that become one edge, only one may pass on its flow.
      dartMap[edge] = wasSplit && dart % 2 != 0 ? NONE : dart;
      if (wasSplit && isSplit) {
        vertexMap[old.to(edge)] = next.to(dart >> 1);
      }
    }
    carryLabels(target, into.labels(), reduction, vertexMap, dartMap);
    carryOneWay(target, into, ofInstance);
  }

  private void carryOneWay(LabellingPoint target, InstanceProgram into, int[] vertexMap) {
    OneWayEdges old = built.program().oneWay();
    OneWayEdges next = into.program().oneWay();
    if (!old.tests().equals(next.tests())) {
      return;
    }
    LongIntHashMap edgeBetween = new LongIntHashMap(next.count());
    for (int edge = 0; edge < next.count(); edge++) {
      edgeBetween.put(key(next.tail()[edge], next.head()[edge]), edge);
    }
    for (int edge = 0; edge < old.count(); edge++) {
      int image =
          edgeBetween.getOrDefault(
              key(vertexMap[old.tail()[edge]], vertexMap[old.head()[edge]]), NONE);
      for (int test = 0; image != NONE && test < old.tests().size(); test++) {
        target.oneWayFlow()[test * next.count() + image] += oneWayFlow[test * old.count() + edge];
      }
    }
  }

  /** Negative if either vertex was dropped, which matches no edge. */
  private static long key(int from, int to) {
    return (long) from << Integer.SIZE | (long) to;
  }

  /**
   * Each new label takes the flow of the old label most like it, which keeps the bound. Each old
   * label hands its shares to the new label most like it, or evenly to those that it was split
   * into. "Closed" stays what it is.
   *
   * @param vertexMap for each vertex of the old program, the new program's, or a negative number
   * @param dartMap for each old edge, twice the new edge, plus 1 if that runs the other way; or a
   *     negative number
   */
  private void carryLabels(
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

  @Override
  public long bytes() {
    long floats = (long) share.length * (share[0].length + flow[0].length) + oneWayFlow.length;
    return Float.BYTES * floats + Footprint.GRAPH.of(built.program().graph());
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
