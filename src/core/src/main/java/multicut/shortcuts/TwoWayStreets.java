package multicut.shortcuts;

import com.carrotsearch.hppc.IntHashSet;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import multicut.graph.Graph;
import multicut.model.Neighbourhoods;
import multicut.model.Question;

/**
 * Finds the one-way streets that must become two-way behind new filters, so that each node that
 * could be reached from a main road still can, and likewise the way out. It opens every one-way
 * street at a node that lacks one of the two, and then closes them again while nobody suffers, the
 * longest first. So none is needless, but they may not be the fewest.
 */
public final class TwoWayStreets {
  private final Neighbourhoods all;
  private final Graph graph;
  private final Ways ways;
  private final BitSet existing;
  private final BitSet cut;
  private final BitSet opened = new BitSet();

  private TwoWayStreets(Question question, BitSet cut) {
    all = question.neighbourhoods().orElseThrow();
    graph = question.network().topology();
    ways = new Ways(graph, all.lengths());
    existing = question.existing().cut();
    this.cut = cut;
  }

  /** The cut holds the existing filters. A node that it parts from every main road is past help. */
  public static BitSet behind(Question question, BitSet cut) {
    TwoWayStreets streets = new TwoWayStreets(question, cut);
    if (!streets.all.oneWay().isEmpty()) {
      Stream.of(streets.all.edges()).forEach(streets::open);
    }
    return streets.opened;
  }

  private void open(int[] edges) {
    int[] vertices =
        IntStream.of(edges)
            .flatMap(edge -> IntStream.of(graph.from(edge), graph.to(edge)))
            .distinct()
            .toArray();
    int[] entrances = IntStream.of(vertices).filter(all.entrances()::get).toArray();
    ways.search(entrances, cut);
    int[] joined = IntStream.of(vertices).filter(ways::reaches).toArray();
    int[] couldEnter = reached(entrances, joined, existing, true);
    int[] couldLeave = reached(entrances, joined, existing, false);
    BooleanSupplier keepsAccess =
        () ->
            reached(entrances, couldEnter, cut, true).length == couldEnter.length
                && reached(entrances, couldLeave, cut, false).length == couldLeave.length;
    if (keepsAccess.getAsBoolean()) {
      return;
    }
    IntHashSet served =
        IntHashSet.from(reached(entrances, reached(entrances, joined, cut, true), cut, false));
    List<Integer> candidates =
        IntStream.of(edges)
            .filter(edge -> all.oneWay().get(edge) && !cut.get(edge))
            .filter(edge -> !served.contains(graph.from(edge)) || !served.contains(graph.to(edge)))
            .boxed()
            .sorted(Comparator.comparingDouble(edge -> -all.lengths()[edge]))
            .toList();
    candidates.forEach(opened::set);
    for (int edge : candidates) {
      opened.clear(edge);
      opened.set(edge, !keepsAccess.getAsBoolean());
    }
  }

  /** Those of these vertices that cars reach from an entrance, or if not inward, that reach one. */
  private int[] reached(int[] entrances, int[] vertices, BitSet gone, boolean inward) {
    ways.search(
        entrances,
        arc -> {
          int edge = graph.edge(arc);
          return !gone.get(edge)
              && (!all.oneWay().get(edge)
                  || opened.get(edge)
                  || inward == (graph.head(arc) == graph.to(edge)));
        },
        vertex -> false);
    return IntStream.of(vertices).filter(ways::reaches).toArray();
  }
}
