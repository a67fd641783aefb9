package multicut.directed;

import com.carrotsearch.hppc.LongIntHashMap;
import java.util.Arrays;
import multicut.graph.Footprint;
import multicut.graph.Graph;
import multicut.presolve.Reduction;
import multicut.search.OneWayEdges;
import multicut.search.Relaxation;
import multicut.search.SavedLabelling;

/**
 * A point of a {@link DirectedProgram}, to be carried over to the branches. A reduction does not
 * say where an uncuttable edge goes, so edges are matched by their ends.
 */
record DirectedWarmStart(DirectedProgram built, SavedLabelling point, double[] oneWayFlow)
    implements Relaxation.WarmStart {
  private static final int NONE = -1;

  @Override
  public long bytes() {
    return point.bytes()
        + (long) Double.BYTES * oneWayFlow.length
        + Footprint.GRAPH.of(built.program().graph());
  }

  @Override
  public void applyTo(Relaxation fresh, Reduction reduction) {
    if (fresh instanceof DirectedLabelling target) {
      carryTwoWay(target, reduction);
      carryOneWay(target, reduction.vertexMap());
    }
  }

  private void carryTwoWay(DirectedLabelling target, Reduction reduction) {
    Graph old = built.program().graph();
    Graph next = target.built().program().graph();
    LongIntHashMap dartBetween = new LongIntHashMap(next.edgeCount());
    for (int edge = 0; edge < next.edgeCount(); edge++) {
      dartBetween.put(key(next.from(edge), target.built().farEnd()[edge]), 2 * edge);
      dartBetween.putIfAbsent(key(target.built().farEnd()[edge], next.from(edge)), 2 * edge + 1);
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
      boolean isSplit = dart != NONE && next.to(dart >> 1) != target.built().farEnd()[dart >> 1];
      // Of two halves that become one edge, only one may pass on its flow.
      dartMap[edge] = wasSplit && dart % 2 != 0 ? NONE : dart;
      if (wasSplit && isSplit) {
        vertexMap[old.to(edge)] = next.to(dart >> 1);
      }
    }
    point.moveInto(target.point(), target.built().labels(), reduction, vertexMap, dartMap);
  }

  private void carryOneWay(DirectedLabelling target, int[] vertexMap) {
    OneWayEdges old = built.program().oneWay();
    OneWayEdges next = target.built().program().oneWay();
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
        target.point().oneWayFlow()[test * next.count() + image] +=
            oneWayFlow[test * old.count() + edge];
      }
    }
  }

  /** Negative if either vertex was dropped, which matches no edge. */
  private static long key(int from, int to) {
    return (long) from << Integer.SIZE | (long) to;
  }
}
