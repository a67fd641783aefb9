package multicut.source;

import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import multicut.graph.BitSets;
import multicut.model.Existing;
import multicut.model.Geography;
import multicut.model.Network;
import multicut.model.Question;
import multicut.model.Weights;
import multicut.question.Configuration;
import multicut.question.Key;
import multicut.question.Keys;
import multicut.question.Values;
import multicut.shortcuts.City;

/** Reads the keys that go with {@code mainRoads}, and derives the pairs from them. */
final class CityReader {
  private final Request request;
  private final SelectorReader mainRoads;
  private final SelectorReader noShortcuts;
  private final SelectorReader wanted;
  private final CostReader lengths;
  private final BitSet main = new BitSet();
  private final BitSet aside = new BitSet();

  CityReader(Request request) {
    this.request = request;
    mainRoads = new SelectorReader(request, Keys.MAIN_ROADS);
    noShortcuts = new SelectorReader(request, Keys.NO_SHORTCUTS);
    wanted = new SelectorReader(request, Keys.NEIGHBOURHOODS);
    lengths = new CostReader(request, Keys.LENGTH, "length");
  }

  void read(int edge) {
    lengths.read(edge);
  }

  /** A key that needs the position of every node. */
  Optional<Key<?>> keyOnMap() {
    return request.keys().measuresOnMap()
        ? Optional.of(Keys.MAIN_ROADS)
        : readers().filter(SelectorReader::isOnMap).findFirst().map(SelectorReader::key);
  }

  /** Returns the edges that are never cut: main roads, and what carries no shortcut. */
  BitSet locate(Question unweighed, Optional<Geography> map) {
    readers().forEach(own -> own.locate(unweighed, map));
    main.or(mainRoads.streets(unweighed, edge -> {}));
    aside.or(noShortcuts.streets(unweighed, edge -> {}));
    return BitSets.union(main, aside);
  }

  /** After {@link #locate}. */
  Question shortcutsIn(Question streets, Optional<Geography> map, BitSet twoWay) {
    Network network = streets.network();
    Configuration keys = request.keys();
    BitSet touched = BitSets.matching(network.vertexCount(), wanted::picksNode);
    BitSet chosen =
        network.withEdgesAt(touched, BitSets.matching(network.edgeCount(), wanted::picksLink));
    City city =
        new City(
            main,
            aside,
            keys.find(Keys.NEIGHBOURHOODS).map(any -> chosen),
            lengths
                .finish()
                .map(this::finite)
                .orElseGet(() -> City.lengthsOn(map.orElseThrow(), network)),
            BitSets.matching(network.edgeCount(), edge -> keys.readsArrows() && !twoWay.get(edge)));
    readers().forEach(SelectorReader::finish);
    Question question =
        city.shortcutsIn(withoutClosedMainRoads(streets), keys, this::nameOf, request.memory());
    if (question.network().terminals().count() == 0) {
      request
          .warnings()
          .add(
              "No neighbourhood has a shortcut, so there is nothing to cut. Check %s and %s.",
              Keys.MAIN_ROADS, Keys.SHORTCUT_RATIO);
    }
    return question;
  }

  /** An area in {@code existing} picks its main roads too. */
  private Question withoutClosedMainRoads(Question streets) {
    BitSet closed = BitSets.common(streets.existing().cut(), main);
    if (!closed.isEmpty()) {
      request
          .warnings()
          .add(
              "Main roads are never cut, so %s does not count for them: %d, such as %s.",
              Keys.EXISTING,
              closed.cardinality(),
              request.source().links().describe(closed.nextSetBit(0)));
    }
    return streets
        .sparing(closed)
        .with(new Existing(BitSets.without(streets.existing().cut(), closed), new BitSet()));
  }

  private double[] finite(Weights given) {
    Elements links = request.source().links();
    for (int edge = 0; edge < links.count(); edge++) {
      if (given.isInfinite(edge)) {
        throw Values.wrong(
            links.place("length", request.keys().get(Keys.LENGTH), edge),
            given.get(edge),
            "a finite length");
      }
    }
    return IntStream.range(0, links.count()).mapToDouble(given::get).toArray();
  }

  private String nameOf(City.Entrance entrance) {
    Elements links = request.source().links();
    Elements nodes = request.source().nodes();
    return links.label(entrance.edge())
        + " at "
        + nodes
            .name(entrance.node())
            .or(() -> links.name(entrance.mainRoad()))
            .orElseGet(() -> nodes.id(entrance.node()));
  }

  private Stream<SelectorReader> readers() {
    return Stream.of(mainRoads, noShortcuts, wanted);
  }
}
