package multicut.pipeline.check;

import com.carrotsearch.hppc.IntArrayList;
import java.util.BitSet;
import multicut.graph.Graph;
import multicut.model.People;
import multicut.model.Question;
import multicut.model.Rules;
import multicut.resources.Cancellation;

/** Who reaches a facility, on the network as it was given. It shares no code with the solver. */
public final class Service {
  private Service() {}

  /** The vertices from which no route leads to a facility, closed ones included. */
  public static BitSet cutOff(Question question, BitSet cut, BitSet closed) {
    Graph graph = question.network().topology();
    Rules rules = question.rules();
    BitSet lost = new BitSet();
    lost.set(0, graph.vertexCount());
    IntArrayList queue = IntArrayList.from(People.facilitiesOf(question.network()));
    queue.stream().forEach(lost::clear);
    for (int at = 0; at < queue.size(); at++) {
      int vertex = queue.get(at);
      for (int arc = graph.firstArc(vertex); arc < graph.endArc(vertex); arc++) {
        int edge = graph.edge(arc);
        int before = graph.head(arc);
        if (lost.get(before)
            && !closed.get(before)
            && !cut.get(edge)
            && (!rules.isOneWay(edge) || question.head(edge) == vertex)) {
          lost.clear(before);
          if (!rules.isCentroid(before)) {
            queue.add(before);
          }
        }
      }
    }
    Cancellation.count(queue.size());
    return lost;
  }
}
