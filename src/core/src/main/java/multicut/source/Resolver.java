package multicut.source;

import static multicut.model.BadInput.quote;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import multicut.graph.Positions;
import multicut.model.Area;
import multicut.model.Geography;
import multicut.model.Network;
import multicut.model.Question;
import multicut.model.Rules;
import multicut.model.Terminals;
import multicut.model.Weights;
import multicut.pipeline.DrawnCordon;
import multicut.question.Configuration;
import multicut.question.Key;
import multicut.question.Keys;
import multicut.question.Mention;
import multicut.resources.Cancellation;
import multicut.source.Restrictions.Standing;

/** Turns keys and a source into the model, with one pass over the links. */
public final class Resolver {
  /** Memory for a node's weight: in a list while that grows, and in the final array. */
  public static final int BYTES_PER_NODE_WEIGHT = 24;

  private final Request request;
  private final Configuration keys;
  private final NetworkSource source;
  private final Rules kind;
  private final WeightReader weights;
  private final WeightReader nodeWeights;
  private final Restrictions restrictions;
  private final StreetReader streets;
  private final OneWayReader oneWay;
  private final CostReader routeCosts;
  private final Optional<CityReader> city;
  private final Optional<PeopleReader> people;
  private final Optional<IntPredicate> isCentroid;

  /** Refuses unknown names now, before the network is read. */
  private Resolver(Request request) {
    this.request = request;
    keys = request.keys();
    source = request.source();
    kind = keys.kindOfRules();
    weights = WeightReader.ofLinks(request);
    nodeWeights = WeightReader.ofNodes(request);
    restrictions = new Restrictions(request);
    streets = new StreetReader(request);
    oneWay = new OneWayReader(request);
    routeCosts = new CostReader(request, Keys.ROUTE_COST, "route cost");
    city = keys.find(Keys.MAIN_ROADS).map(any -> new CityReader(request));
    people = keys.find(Keys.FACILITIES).map(any -> new PeopleReader(request));
    isCentroid =
        keys.find(Keys.NO_THROUGH_LABEL)
            .map(label -> source.nodes().labelled(Keys.NO_THROUGH_LABEL.name(), label));
  }

  /** The keys must have no {@link Conflicts}. The visitor shares the pass over the links. */
  public static Resolved resolve(Request request, IntConsumer visitor) {
    return new Resolver(request).resolve(visitor);
  }

  private Resolved resolve(IntConsumer visitor) {
    // A link that is never cut needs no weight, so weights wait until that is known.
    boolean weighsLater = city.isPresent() || restrictions.needWholeNetwork();
    source.scan(
        edge -> {
          if (!weighsLater) {
            weights.add(edge, kind.cutsEdges() ? restrictions.ofLink(edge) : Standing.UNCUTTABLE);
          }
          streets.read(edge);
          oneWay.read(edge);
          routeCosts.read(edge);
          if (city.isPresent()) {
            city.get().read(edge);
          }
          visitor.accept(edge);
        });
    Optional<TerminalReader> reader =
        city.isPresent() || people.isPresent()
            ? Optional.empty()
            : Optional.of(new TerminalReader(request));
    boolean joins = keys.get(Keys.JOIN_CROSSINGS);
    Optional<Positions> positions =
        keyOnMap(reader).map(source::positionsOfAll).or(source::positionsForMap);
    Map<Integer, List<Area>> areas =
        reader.flatMap(own -> positions.map(own::fillAreas)).orElse(Map.of());
    Terminals terminals =
        reader.map(TerminalReader::finish).orElseGet(() -> Terminals.none(kind.followsArrows()));
    Optional<Geography> geography =
        positions.map(at -> new Geography(at, source.bends(at), areas, keys.has(Keys.CORDON)));
    Network network =
        new Network(
            source.nodes().count(),
            source.from(),
            source.to(),
            weighsLater ? Weights.zeros(source.links().count()) : weights.finish(),
            terminals);
    warnOfUnlinked(network);
    ZoneWarnings.add(keys, network, request.warnings());
    BitSet twoWay = oneWay.finish();
    Optional<BitSet> centroids = isCentroid.map(this::centroids);
    Question question =
        new Question(
            network,
            new Rules(kind.orientation(), twoWay, kind.cuts(), kind.vertexWeights(), centroids),
            keys.get(Keys.PARALLELS),
            geography.filter(map -> joins),
            keys.get(Keys.SKIP_INSEPARABLE),
            streets.finish());
    if (people.isPresent()) {
      question = people.get().addTo(question, geography);
    }
    if (weighsLater) {
      restrictions.locate(question, geography);
      question = withLinkWeights(question, geography);
    }
    Question weighed = withNodeWeights(question).with(restrictions.finish());
    Question whole = city.map(own -> own.shortcutsIn(weighed, geography, twoWay)).orElse(weighed);
    return new Resolved(
        keys,
        whole,
        geography.map(whole::mapOf),
        restrictions.members(whole),
        routeCosts.finish(),
        keys.find(Keys.CORDON)
            .map(polygon -> DrawnCordon.of(polygon, whole, geography.orElseThrow())));
  }

  /** A key that needs the position of every node. */
  private Optional<Key<?>> keyOnMap(Optional<TerminalReader> terminals) {
    return Optional.<Key<?>>of(Keys.CORDON)
        .filter(keys::has)
        .or(() -> Optional.of(Keys.JOIN_CROSSINGS).filter(keys::get))
        .or(restrictions::keyOnMap)
        .or(() -> city.flatMap(CityReader::keyOnMap))
        .or(() -> people.flatMap(PeopleReader::keyOnMap))
        .or(() -> terminals.filter(TerminalReader::hasAreas).map(any -> Keys.TERMINALS));
  }

  private Question withLinkWeights(Question unweighed, Optional<Geography> map) {
    BitSet spared = city.map(own -> own.locate(unweighed, map)).orElseGet(BitSet::new);
    IntFunction<Standing> standing =
        kind.cutsEdges() ? restrictions.ofLinks(unweighed) : edge -> Standing.UNCUTTABLE;
    Network network = unweighed.network();
    IntStream.range(0, network.edgeCount())
        .forEach(
            edge -> {
              Standing own = standing.apply(edge);
              weights.add(
                  edge, own == Standing.CUTTABLE && spared.get(edge) ? Standing.UNCUTTABLE : own);
            });
    return unweighed.on(network.withWeights(weights.finish()));
  }

  private Question withNodeWeights(Question question) {
    if (kind.closesVertices()) {
      BitSet neverClosed =
          Rules.neverClosed(question.network().terminals(), question.rules().noThrough());
      request.memory().lease((long) BYTES_PER_NODE_WEIGHT * source.nodes().count());
      for (int vertex = 0; vertex < source.nodes().count(); vertex++) {
        Cancellation.atStep(vertex);
        nodeWeights.add(vertex, restrictions.ofNode(vertex, neverClosed.get(vertex)));
      }
    }
    return question.withVertexWeights(nodeWeights.finish());
  }

  private BitSet centroids(IntPredicate hasLabel) {
    BitSet centroids = new BitSet();
    for (int vertex = 0; vertex < source.nodes().count(); vertex++) {
      Cancellation.atStep(vertex);
      centroids.set(vertex, hasLabel.test(vertex));
    }
    if (centroids.isEmpty()) {
      request
          .warnings()
          .add(
              "No node of the network has the noThroughLabel %s, so routes pass through all. Check %s and %s.",
              quote(keys.get(Keys.NO_THROUGH_LABEL)), Keys.NODE_LABELS, Keys.RELATIONSHIP_TYPES);
    }
    return centroids;
  }

  private void warnOfUnlinked(Network network) {
    Terminals terminals = network.terminals();
    BitSet linked = network.linkedTerminals();
    if (linked.cardinality() < terminals.count()) {
      request
          .warnings()
          .add(
              "Terminals with no %s in the network are apart already%s: %d, such as %s.",
              Mention.LINK,
              keys.get(Keys.JOIN_CROSSINGS) ? ", unless they lie on a line" : "",
              terminals.count() - linked.cardinality(),
              quote(terminals.names().get(linked.nextClearBit(0))));
    }
  }
}
