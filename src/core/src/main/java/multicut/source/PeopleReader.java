package multicut.source;

import static java.util.Objects.requireNonNull;
import static multicut.model.BadInput.quote;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import multicut.geometry.GeometryText;
import multicut.geometry.NearestVertices;
import multicut.graph.BitSets;
import multicut.graph.Positions;
import multicut.model.Area;
import multicut.model.Geography;
import multicut.model.People;
import multicut.model.Question;
import multicut.model.Rules.Cuts;
import multicut.model.Weights;
import multicut.question.BadKeys;
import multicut.question.Key;
import multicut.question.Keys;
import multicut.question.Location;
import multicut.question.Mention;
import multicut.question.Selector;
import multicut.question.Values;
import multicut.resources.Cancellation;
import org.locationtech.jts.geom.Point;

/** Reads {@code facilities} and {@code populationProperty}, once the links have been read. */
public final class PeopleReader {
  /**
   * Memory for a node's people, in a list while that grows and in the final array, and for its
   * component.
   */
  public static final int BYTES_PER_NODE = 40;

  private final Request request;
  private final Elements nodes;
  private final List<Selector> points;
  private final SelectorReader others;
  private final Optional<Property> population;

  PeopleReader(Request request) {
    this.request = request;
    nodes = request.source().nodes();
    List<Selector> all = request.keys().get(Keys.FACILITIES);
    points = all.stream().filter(Selector.AtPoint.class::isInstance).toList();
    others =
        new SelectorReader(
            request,
            Keys.FACILITIES,
            all.stream().filter(own -> !(own instanceof Selector.AtPoint)).toList());
    population =
        request
            .keys()
            .find(Keys.POPULATION)
            .map(
                name ->
                    Property.known(
                        nodes, Keys.POPULATION, "population", name, Elements.Kind.NUMBER));
  }

  /** A key that needs the position of every node. */
  Optional<Key<?>> keyOnMap() {
    return Optional.<Key<?>>of(Keys.FACILITIES)
        .filter(any -> !points.isEmpty() || others.isOnMap());
  }

  Question addTo(Question network, Optional<Geography> map) {
    request.memory().lease((long) BYTES_PER_NODE * nodes.count());
    BitSet facilities = facilities(network, map);
    if (facilities.isEmpty()) {
      throw new BadKeys(
          "There is no facility: %s picks no node of the network. Give nodes that have a %s, or points or areas near them.",
          Keys.FACILITIES, Mention.LINK);
    }
    return network.cuttingOff(
        new People(population.map(this::read).orElseGet(() -> Weights.ones(nodes.count()))),
        facilities);
  }

  /**
   * A point stands for the nearest node. So does an area with no node in it, such as a building.
   */
  private BitSet facilities(Question question, Optional<Geography> map) {
    others.locate(question, map);
    BitSet picked = BitSets.matching(nodes.count(), others::picksNode);
    Map<Boolean, List<Selector>> idle =
        others.idle().stream()
            .collect(
                Collectors.partitioningBy(
                    own ->
                        own instanceof Selector.InArea inside && !inside.area().area().beyond()));
    others.report(requireNonNull(idle.get(false)), Cuts.NODES);
    List<Selector> beside =
        Stream.concat(points.stream(), requireNonNull(idle.get(true)).stream()).toList();
    if (!beside.isEmpty()) {
      Positions at = map.orElseThrow().positions();
      int[] nearest =
          NearestVertices.of(
              beside.stream().map(own -> middleOf(own, at)).toList(),
              at,
              question.network().clustersWithout(new BitSet()));
      IntStream.of(nearest).filter(vertex -> vertex != NearestVertices.NONE).forEach(picked::set);
      int[] outside =
          IntStream.range(0, nearest.length)
              .filter(own -> nearest[own] == NearestVertices.NONE)
              .toArray();
      if (outside.length > 0) {
        request
            .warnings()
            .add(
                "Facilities outside the network are left out: %d, such as %s.",
                outside.length, beside.get(outside[0]).place());
      }
    }
    return picked;
  }

  private static Location middleOf(Selector selector, Positions at) {
    if (selector instanceof Selector.AtPoint own) {
      own.point().requireSystemOf(at, own::place);
      return own.point();
    }
    Area.Figure figure = ((Selector.InArea) selector).area().area().figure();
    if (figure instanceof Area.Disc disc) {
      return new Location(disc.x(), disc.y(), at.geographic());
    }
    Point middle =
        GeometryText.parse(((Area.PolygonText) figure).text(), selector::place, "a polygon")
            .getInteriorPoint();
    return new Location(middle.getX(), middle.getY(), at.geographic());
  }

  private Weights read(Property property) {
    Weights.Builder people = new Weights.Builder();
    boolean isAnywhere = false;
    for (int vertex = 0; vertex < nodes.count(); vertex++) {
      Cancellation.atStep(vertex);
      Object value = property.at(vertex);
      Supplier<String> place = property.place(vertex);
      Number own = value == null ? (Number) 0L : Values.number(value, place, request.warnings());
      People.require(own, place);
      people.add(own, place);
      isAnywhere |= value != null;
    }
    if (!isAnywhere) {
      request
          .warnings()
          .add("No node of the network has %s, so nobody can be cut off.", quote(property.name()));
    }
    return people.build();
  }
}
