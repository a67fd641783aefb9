package multicut.pipeline.check;

import com.carrotsearch.hppc.IntArrayList;
import java.util.BitSet;
import java.util.List;
import multicut.graph.BitSets;
import multicut.graph.Graph;
import multicut.model.Neighbourhoods;
import multicut.model.Question;

/**
 * Checks the promise that filters cut nobody off. It shares no code with what keeps that promise.
 */
public final class Access {
  private enum Travel {
    ANY_WAY,
    IN,
    OUT
  }

  private final Question question;
  private final Neighbourhoods all;
  private final Graph graph;

  private Access(Question question, Neighbourhoods all) {
    this.question = question;
    this.all = all;
    graph = question.network().topology();
  }

  /** Throws if a node that had a way to a main road has none. Other questions always pass. */
  static void requireKept(Question question, BitSet cut) {
    question
        .neighbourhoods()
        .map(all -> new Access(question, all))
        .ifPresent(
            access -> {
              if (!BitSets.without(
                      access.before(Travel.ANY_WAY),
                      access.reached(cut, new BitSet(), Travel.ANY_WAY))
                  .isEmpty()) {
                throw FinalCheck.defect("its filters leave a node with no way to a main road");
              }
            });
  }

  /**
   * Throws unless cars get in and out wherever they could, once these streets are two-way. Nodes
   * that the cut parts from every main road are left out, as a user's own filters may do that.
   */
  public static void requireInAndOut(Question question, BitSet cut, BitSet madeTwoWay) {
    Access access = new Access(question, question.neighbourhoods().orElseThrow());
    BitSet oneWay = BitSets.without(access.all.oneWay(), madeTwoWay);
    BitSet joined = access.reached(cut, oneWay, Travel.ANY_WAY);
    for (Travel travel : List.of(Travel.IN, Travel.OUT)) {
      if (BitSets.without(access.before(travel), access.reached(cut, oneWay, travel))
          .intersects(joined)) {
        throw FinalCheck.defect("one-way streets leave a node with no way in or out");
      }
    }
  }

  private BitSet before(Travel travel) {
    return reached(question.existing().cut(), all.oneWay(), travel);
  }

  private BitSet reached(BitSet cut, BitSet oneWay, Travel travel) {
    BitSet seen = (BitSet) all.entrances().clone();
    IntArrayList queue = IntArrayList.from(seen.stream().toArray());
    for (int at = 0; at < queue.size(); at++) {
      int vertex = queue.get(at);
      for (int arc = graph.firstArc(vertex); arc < graph.endArc(vertex); arc++) {
        int edge = graph.edge(arc);
        Travel barred = graph.from(edge) == vertex ? Travel.OUT : Travel.IN;
        if (!cut.get(edge)
            && !(oneWay.get(edge) && travel == barred)
            && !seen.get(graph.head(arc))) {
          seen.set(graph.head(arc));
          queue.add(graph.head(arc));
        }
      }
    }
    return seen;
  }
}
