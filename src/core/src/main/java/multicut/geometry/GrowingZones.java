package multicut.geometry;

import static multicut.model.BadInput.quote;

import com.carrotsearch.hppc.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import multicut.graph.Demands;
import multicut.graph.UnionFind;
import multicut.model.Terminals;
import multicut.question.BadKeys;
import multicut.question.Keys;

/**
 * The terminals' zones while {@link Joining} adds vertices to them. Two zones that come to share a
 * point are said to meet, and count as one place from then on.
 */
final class GrowingZones {
  static final int NONE = -1;

  private static final int NAMED_MEETINGS = 5;

  private record Meeting(int first, int second, String place) {}

  private final Terminals terminals;
  private final VertexList vertices;
  private final int[] terminalOfNode;
  private final List<IntArrayList> zones = new ArrayList<>();

  /** For each vertex, one more than the first terminal that claimed it, or 0. */
  private final IntArrayList claims = new IntArrayList();

  /** The first meeting of each two zones. */
  private final Map<Demands.Pair, Meeting> meetings = new LinkedHashMap<>();

  GrowingZones(Terminals terminals, int[] siteOfNode, VertexList vertices) {
    this.terminals = terminals;
    this.vertices = vertices;
    terminalOfNode = new int[siteOfNode.length];
    Arrays.fill(terminalOfNode, NONE);
    for (int terminal = 0; terminal < terminals.count(); terminal++) {
      zones.add(new IntArrayList());
      for (int node : terminals.zones().get(terminal)) {
        terminalOfNode[node] = terminal;
        add(terminal, siteOfNode[node]);
      }
    }
  }

  /** The terminal whose zone held both nodes before joining, or {@link #NONE}. */
  int holdingBoth(int node, int other) {
    return terminalOfNode[node] == terminalOfNode[other] ? terminalOfNode[node] : NONE;
  }

  void add(int terminal, int vertex) {
    if (vertex >= claims.size()) {
      claims.resize(vertices.size());
    }
    int earlier = claims.get(vertex) - 1;
    if (earlier == NONE) {
      claims.set(vertex, terminal + 1);
      zones.get(terminal).add(vertex);
    } else if (earlier != terminal) {
      meet(earlier, terminal, vertices.describe(vertex));
    }
  }

  void meet(int first, int second, String place) {
    Meeting meeting = new Meeting(first, second, place);
    Demands.Pair key = new Demands.Pair(Math.min(first, second), Math.max(first, second));

    if (meetings.putIfAbsent(key, meeting) == null) {
      // Giving the two zones a common vertex makes them one place for the later steps.
      zones.get(second).add(zones.get(first).get(0));
    }
  }

  Terminals toTerminals() {
    return terminals.withZones(zones.stream().map(IntArrayList::toArray).toList());
  }

  /** Refuses the pairs whose zones meet, directly or through other zones. */
  void requirePairsApart() {
    UnionFind places = new UnionFind(terminals.count());
    meetings.values().forEach(meeting -> places.union(meeting.first, meeting.second));
    int[] placeOf = places.partition().parts();
    Optional<String> pairs = terminals.describeJoinedPairs(placeOf);
    if (pairs.isEmpty()) {
      return;
    }
    Demands.Pair first = terminals.demands().joinedPair(placeOf).orElseThrow();
    Stream<Meeting> causes =
        meetings.containsKey(first)
            ? Stream.of(meetings.get(first))
            : meetings.values().stream()
                .filter(meeting -> placeOf[meeting.first] == placeOf[first.first()]);
    throw new BadKeys(
        "%s cannot be separated: with crossings joined, %s. A zone holds its area, and each link between two of its nodes."
            + " Make the zones smaller, leave the pair out, or %s.",
        pairs.get(),
        causes
            .limit(NAMED_MEETINGS)
            .map(
                cause ->
                    "the zones %s and %s meet at %s"
                        .formatted(name(cause.first), name(cause.second), cause.place))
            .collect(Collectors.joining(", and ")),
        Keys.SKIP_INSEPARABLE.setTo(true));
  }

  private String name(int terminal) {
    return quote(terminals.names().get(terminal));
  }
}
