package multicut.render;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import multicut.geometry.Regions;
import multicut.graph.Graph;
import multicut.graph.Partition;
import multicut.model.Network;

/**
 * Colours the parts with terminals greedily: each takes the colour that occurs least across its cut
 * edges. If the rules have no parts, only the zones are coloured.
 */
public final class PartColours {
  /**
   * From Okabe and Ito's and Tol's palettes for colour-blind readers, without their reds, which are
   * the cut's. The last colour, grey, is for parts with no terminal.
   */
  public static final List<String> PALETTE =
      List.of(
          "#0072b2", "#e69f00", "#009e73", "#cc79a7", "#56b4e9", "#999933", "#332288", "#aaaaaa");

  /** With more regions than this, each would be a speck, and none is drawn. */
  private static final int MAX_REGIONS = 2000;

  private static final int GREY = PALETTE.size() - 1;

  private final CutMap map;

  /** Each vertex's part, or what stands in for it. Those with terminals come first. */
  private final Partition groups;

  private final int withTerminals;
  private final int[] colourOfGroup;

  public PartColours(CutMap map) {
    this.map = map;
    groups =
        map.parts()
            .map(parts -> withClosedVertices(map, parts))
            .orElseGet(() -> zones(map.network()));
    withTerminals =
        Arrays.stream(map.network().terminals().atZones(groups.parts())).max().orElse(-1) + 1;
    colourOfGroup = choose(map.network(), map.network().withEdgesAt(map.closed(), map.cut()));
  }

  /** The regions to fill with these colours; absent if there are none, or too many to draw. */
  public Optional<Regions> regions() {
    return map.parts().isPresent()
            && !map.hasFilters()
            && map.question().people().isEmpty()
            && withTerminals <= MAX_REGIONS
            && Regions.canDraw(map.drawn().positions())
        ? Optional.of(map.regions())
        : Optional.empty();
  }

  /** This and the next methods give an index into the palette. */
  public int ofPart(int part) {
    return colourOfGroup[part];
  }

  int ofVertex(int vertex) {
    return ofPart(groups.of(vertex));
  }

  public int ofTerminal(int terminal) {
    return ofVertex(map.firstVertexOf(terminal));
  }

  /**
   * An uncut edge has the colour that its open ends share. It is grey if there is none, or if
   * people are shaded.
   */
  public int ofEdge(int edge) {
    int from = map.network().from()[edge];
    int to = map.network().to()[edge];
    if (map.question().people().isPresent()) {
      return GREY;
    }
    if (map.closed().get(from)) {
      return map.closed().get(to) ? GREY : ofVertex(to);
    }
    return map.closed().get(to) || groups.of(from) == groups.of(to) ? ofVertex(from) : GREY;
  }

  /** Each zone as a group, and all other vertices as one more. */
  private static Partition zones(Network network) {
    int count = network.terminals().count();
    int[] group = new int[network.vertexCount()];
    Arrays.fill(group, count);
    for (int terminal = 0; terminal < count; terminal++) {
      for (int vertex : network.terminals().zones().get(terminal)) {
        group[vertex] = terminal;
      }
    }
    return new Partition(group, count + 1);
  }

  /**
   * Puts each closed vertex into the first part beside it, so that the parts around it are
   * neighbours.
   */
  private static Partition withClosedVertices(CutMap map, Partition parts) {
    BitSet closed = map.closed();
    if (closed.isEmpty()) {
      return parts;
    }
    int[] group = parts.parts().clone();
    closed.stream().forEach(vertex -> group[vertex] = parts.count());
    for (int edge = 0; edge < map.network().edgeCount(); edge++) {
      int from = map.network().from()[edge];
      int to = map.network().to()[edge];
      if (closed.get(from) != closed.get(to)) {
        group[closed.get(from) ? from : to] = Math.min(group[from], group[to]);
      }
    }
    return new Partition(group, parts.count() + 1);
  }

  private int[] choose(Network network, BitSet gone) {
    int[] edges = gone.stream().toArray();
    Graph borders =
        new Graph(
            groups.count(),
            Arrays.stream(edges).map(edge -> groups.of(network.from()[edge])).toArray(),
            Arrays.stream(edges).map(edge -> groups.of(network.to()[edge])).toArray(),
            new long[edges.length]);
    int[] colour = new int[groups.count()];
    Arrays.fill(colour, GREY);
    for (int part = 0; part < withTerminals; part++) {
      int[] clashes = new int[PALETTE.size()];
      for (int arc = borders.firstArc(part); arc < borders.endArc(part); arc++) {
        clashes[colour[borders.head(arc)]]++;
      }
      int best = part % GREY;
      for (int step = 1; step < GREY; step++) {
        best = clashes[(part + step) % GREY] < clashes[best] ? (part + step) % GREY : best;
      }
      colour[part] = best;
    }
    return colour;
  }
}
