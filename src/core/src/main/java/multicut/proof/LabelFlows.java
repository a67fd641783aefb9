package multicut.proof;

import com.carrotsearch.hppc.LongArrayList;
import com.carrotsearch.hppc.LongHashSet;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import multicut.bound.Dual;
import multicut.graph.Demands;
import multicut.graph.FixedPoint;
import multicut.graph.Graph;
import multicut.graph.Instance;
import multicut.resources.Cancellation;

/** Writes the step that has a flow for each label. */
final class LabelFlows {
  private LabelFlows() {}

  /** Rounding toward 0 keeps the flows within their limits. */
  static Step of(
      Dual.Labelled dual, long value, FixedPoint units, Remainder problem, Instance instance) {
    Graph graph = problem.graph();
    // Each end of an edge loses less than one part.
    FixedPoint parts = units.coarsestFor(value, 2L * graph.edgeCount());
    int[] numberOfEdge = new int[graph.edgeCount()];
    Arrays.fill(numberOfEdge, -1);
    LongArrayList keys = new LongArrayList();
    Text flows = new Text();
    for (int label = 0; label < dual.sets().size(); label++) {
      int[] edges = dual.edges().get(label);
      // Each edge's number, and behind it its place in the list, so that sorting orders the flow.
      LongArrayList order = new LongArrayList();
      for (int at = 0; at < edges.length; at++) {
        Cancellation.atStep(at);
        if (parts.from(units, Math.abs(dual.flows().get(label)[at])) != 0) {
          if (numberOfEdge[edges[at]] < 0) {
            numberOfEdge[edges[at]] = keys.size();
            keys.add(problem.keyOf(edges[at]));
          }
          order.add((long) numberOfEdge[edges[at]] << 32 | at);
        }
      }
      StringBuilder flow = new StringBuilder();
      for (long entry : order.sort().toArray()) {
        int edge = edges[(int) entry];
        long exact = dual.flows().get(label)[(int) entry];
        // A two-way edge's key has its lesser end first.
        boolean isTurned = keys.get(numberOfEdge[edge]) >> 32 != problem.names()[graph.from(edge)];
        flow.append(flow.isEmpty() ? "" : ",")
            .append(numberOfEdge[edge])
            .append(',')
            .append(Long.signum(isTurned ? -exact : exact) * parts.from(units, Math.abs(exact)));
      }
      flows.then(label == 0 ? "[" : ",\n[").then(flow).then("]");
    }
    String json =
        "\"labels\":{\"scale\":%d,%s\"places\":%s,\"sets\":[%s],\n\"edges\":%s,\n\"flows\":["
            .formatted(
                parts.fromWeight(1),
                dual.ofOrigins() ? foesOf(instance.demands()) : "",
                Text.list(
                    IntStream.range(0, instance.terminalCount())
                        .map(terminal -> problem.names()[instance.vertexOf(terminal)])),
                dual.sets().stream()
                    .map(set -> Text.list(set.stream()))
                    .collect(Collectors.joining(",")),
                Step.list(LongStream.of(keys.toArray())));
    return new Step(
        units.ceiling(value), flows.after(json).then("]}"), LongHashSet.from(keys.toArray()));
  }

  private static String foesOf(Demands demands) {
    int count = demands.terminalCount();
    return IntStream.range(0, count)
        .mapToObj(
            place ->
                Text.list(
                    IntStream.range(0, count).filter(origin -> demands.separates(origin, place))))
        .collect(Collectors.joining(",", "\"foes\":[", "],"));
  }
}
