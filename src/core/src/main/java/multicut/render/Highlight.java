package multicut.render;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import multicut.graph.BitSets;
import multicut.model.CutOff;
import multicut.model.Neighbourhoods;
import multicut.model.Network;
import multicut.model.Question;
import multicut.model.Rules;

/**
 * Some elements that a map shows in a style of their own. The kinds are in the order of drawing.
 */
public record Highlight(Kind kind, BitSet elements) {
  /** The kinds for those who reach no facility. */
  public static final List<Kind> SHADES = List.of(Kind.CUT_OFF_BEFORE, Kind.CUT_OFF);

  /**
   * What sets the elements apart. Each kind differs from the cut in its width or its dashes too,
   * and not by colour alone.
   */
  public enum Kind {
    CUT_OFF_BEFORE("Cut off before", "#b5b5c5", 0.7, false),
    CUT_OFF("Cut off", "#f4a53c", 0.7, false),
    MAIN_ROAD("Main road", "#3d3d3d", 0.8, false),
    ALLOWED("May be cut", "#f0e442", 1.4, false),
    FORBIDDEN("Cannot be cut", "#444444", 0.8, true),
    PROOF("Why no cheaper", "#111111", 0.35, false),
    LEAK("A route that leaks", "#e66100", 0.5, false),
    OTHER_CUT("Cut in another alternative", "#009e73", 0.7, true),
    TWO_WAY("Becomes two-way", "#b000b0", 0.9, true),
    KEPT("Cut already", "#5e3c99", 0.7, false),
    NEEDLESS("Needless", "#999999", 0.7, false),
    BUS_GATE("Bus gate", "#0050d0", 1.2, false),
    MISSING("Missing from the cut", "#e66100", 1.2, true),
    ESSENTIAL("In every optimal cut", "#000000", 0.4, false);

    private final String caption;
    private final String colour;
    private final double width;
    private final boolean dashed;

    Kind(String caption, String colour, double width, boolean dashed) {
      this.caption = caption;
      this.colour = colour;
      this.width = width;
      this.dashed = dashed;
    }

    public static Kind shadeOf(CutOff.Place place) {
      return place.already() ? CUT_OFF_BEFORE : CUT_OFF;
    }

    public String caption() {
      return caption;
    }

    public String colour() {
      return colour;
    }

    /** As a share of the cut's. */
    public double width() {
      return width;
    }

    public boolean isDashed() {
      return dashed;
    }

    /**
     * Whether its elements are members, which are then drawn in this style and not in the cut's.
     */
    public boolean replacesCut() {
      return this == KEPT || this == NEEDLESS || this == BUS_GATE;
    }

    /** Whether it is drawn on top of the cut. */
    public boolean isAboveCut() {
      return compareTo(KEPT) >= 0;
    }
  }

  /** The links between those who are cut off, and each node that has none. */
  public static List<Highlight> of(CutOff cutOff, Question question) {
    return SHADES.stream()
        .map(
            kind ->
                new Highlight(
                    kind,
                    BitSets.of(
                        cutOff.places().stream()
                            .filter(place -> Kind.shadeOf(place) == kind)
                            .flatMapToInt(place -> elementsOf(place, question)))))
        .toList();
  }

  public static IntStream elementsOf(CutOff.Place place, Question question) {
    return place.edges().length > 0
        ? IntStream.of(place.edges())
        : IntStream.of(place.vertices()).map(vertex -> question.network().edgeCount() + vertex);
  }

  /** What the question has settled. Of what cannot be cut and what may be, the fewer are shown. */
  public static List<Highlight> ofRestrictions(Question question) {
    Network network = question.network();
    Rules rules = question.rules();
    BitSet kinds = new BitSet();
    kinds.set(0, rules.cutsEdges() ? network.edgeCount() : 0);
    if (rules.closesVertices()) {
      BitSet neverClosed = Rules.neverClosed(network.terminals(), rules.noThrough());
      kinds =
          question.elementsOf(
              kinds, BitSets.matching(network.vertexCount(), vertex -> !neverClosed.get(vertex)));
    }
    if (question.neighbourhoods().isPresent()) {
      int[] ofEdge = question.neighbourhoods().get().ofEdge();
      kinds.and(BitSets.matching(ofEdge.length, edge -> ofEdge[edge] != Neighbourhoods.NONE));
    }
    BitSet allowed = question.elementsOf(question.cuttableEdges(), question.closableVertices());
    BitSet forbidden = BitSets.without(kinds, allowed);
    allowed.and(kinds);
    return List.of(
        new Highlight(
            Kind.MAIN_ROAD,
            question.neighbourhoods().map(Neighbourhoods::mainRoads).orElseGet(BitSet::new)),
        forbidden.cardinality() <= allowed.cardinality()
            ? new Highlight(Kind.FORBIDDEN, forbidden)
            : new Highlight(Kind.ALLOWED, allowed),
        new Highlight(Kind.KEPT, question.existingElements()));
  }
}
