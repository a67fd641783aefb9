package multicut.render;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import multicut.geometry.DrawnNetwork;
import multicut.geometry.Regions;
import multicut.graph.Partition;
import multicut.graph.Positions;
import multicut.model.ChosenCut;
import multicut.model.Geography;
import multicut.model.Network;
import multicut.model.Question;
import multicut.model.Rules;
import multicut.resources.Cancellation;
import org.locationtech.jts.geom.Geometry;

/**
 * What a map shows.
 *
 * @param drawn the network as straight pieces, which are also split at crossings if those are
 *     joined
 * @param outline the rings of a cordon that the user has drawn
 * @param marked what stands out besides the question's own restrictions
 */
public record CutMap(
    Question question,
    Geography geography,
    DrawnNetwork drawn,
    ChosenCut chosen,
    Optional<Geometry> outline,
    List<Highlight> marked) {
  public CutMap(Question question, Geography geography, DrawnNetwork drawn, ChosenCut chosen) {
    this(question, geography, drawn, chosen, Optional.empty(), List.of());
  }

  public BitSet cut() {
    return chosen.cut();
  }

  /** None if crossings are joined. */
  public BitSet closed() {
    return chosen.closed();
  }

  /** Absent if the rules have none. */
  public Optional<Partition> parts() {
    return chosen.parts();
  }

  /** Those that have elements, in the order of drawing. */
  public List<Highlight> highlights() {
    return Stream.concat(Highlight.ofRestrictions(question).stream(), marked.stream())
        .filter(own -> !own.elements().isEmpty())
        .sorted(Comparator.comparing(Highlight::kind))
        .toList();
  }

  /**
   * The rules must have parts. A border passes a closed vertex on the pieces next to it, and a road
   * at its gate.
   */
  public Regions regions() {
    return Regions.of(
        drawn,
        drawn.network().withEdgesAt(closed(), drawn.piecesOf(cut())),
        drawn.piecesAt(chosen.crossingPoints()),
        question.joinedOn());
  }

  Rules rules() {
    return question.rules();
  }

  /** The closed vertices that have a position. */
  IntStream drawableClosed() {
    return closed().stream().peek(Cancellation::atStep).filter(geography.positions()::has);
  }

  /** Whether the edge is one-way, and is travelled from its end to its start. */
  boolean runsBackward(int edge) {
    return rules().isOneWay(edge) && rules().orientation() == Rules.Orientation.REVERSE;
  }

  Network network() {
    return question.network();
  }

  /** Whether the members are filters, which are drawn as dots. */
  public boolean hasFilters() {
    return question.neighbourhoods().isPresent();
  }

  /** The names of the terminals that are shown. A city's entrances would hide its streets. */
  public List<String> names() {
    return hasFilters() ? List.of() : network().terminals().names();
  }

  /** The edges with a position at both ends. */
  public IntStream drawableEdges() {
    return IntStream.range(0, network().edgeCount())
        .peek(Cancellation::atStep)
        .filter(this::isDrawable);
  }

  public boolean isDrawable(int edge) {
    Positions at = geography.positions();
    return at.has(network().from()[edge]) && at.has(network().to()[edge]);
  }

  /**
   * An edge as x0, y0, x1, y1 and so on: in the direction of travel if it is one-way, and else from
   * its start.
   */
  public double[] course(int edge) {
    double[] line = geography.course(network(), edge);
    return runsBackward(edge) ? Geography.reversed(line) : line;
  }

  /** The vertices of a terminal that have a position. */
  public int[] drawableZone(int terminal) {
    return IntStream.of(network().terminals().zones().get(terminal))
        .filter(geography.positions()::has)
        .toArray();
  }

  int firstVertexOf(int terminal) {
    return network().terminals().zones().get(terminal)[0];
  }
}
