package multicut.cli.remote;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import multicut.files.CopyNames;
import multicut.model.Method;
import multicut.question.Configuration;
import multicut.question.Keys;
import multicut.question.Pair;
import multicut.question.Selector;
import multicut.question.Zone;
import multicut.source.StoredNames;

/**
 * What a command reads of a server. Each property costs about a fifth of the read, so none is
 * fetched that will not be used.
 *
 * @param nodeColumns further properties that the flags name
 */
record Wanted(Configuration keys, Set<Purpose> purposes, List<String> nodeColumns) {
  /** The expressions of the links' columns. */
  Set<String> ofLinks(Tokens tokens) {
    List<String> names = new ArrayList<>(List.of(StoredNames.NAME));
    keys.find(Keys.WEIGHT).ifPresent(weight -> names.addAll(weight.names()));
    Stream.of(Keys.STREET, Keys.ONE_WAY, Keys.ROUTE_COST, Keys.LENGTH)
        .forEach(key -> keys.find(key).ifPresent(names::add));
    names.addAll(ofRestrictions());
    if (keys.has(Keys.MAIN_ROADS)) {
      names.add(CopyNames.BUS);
    }
    if (purposes.contains(Purpose.OWN_RULES)) {
      names.addAll(List.of(CopyNames.KIND, CopyNames.STREET));
      names.addAll(keys.has(Keys.WEIGHT) ? List.of() : List.of("weight"));
      names.addAll(
          keys.readsArrows() || keys.has(Keys.MAIN_ROADS) ? List.of(CopyNames.ONE_WAY) : List.of());
    }
    geometry(tokens).ifPresent(names::add);
    if (keys.get(Keys.METHOD) != Method.RELAXATION) {
      names.addAll(keys.rotationProperties());
    }
    if (purposes.contains(Purpose.MARKERS)) {
      names.add(keys.get(Keys.WRITE));
    }
    Set<String> expressions = known(names, tokens);
    if (keys.find(Keys.WEIGHT).filter(weight -> !weight.ofType().isEmpty()).isPresent()) {
      expressions.add(EntityTable.TYPE);
    }
    return expressions;
  }

  Set<String> ofNodes(Tokens tokens) {
    List<String> names = new ArrayList<>(List.of(StoredNames.NAME, StoredNames.ID));
    names.addAll(keys.positionProperties());
    Stream.of(Keys.NODE_WEIGHT, Keys.POPULATION, Keys.TERMINAL_PROPERTY)
        .forEach(key -> keys.find(key).ifPresent(names::add));
    keys.selectors(Selector.ByProperty.class).forEach(selector -> names.add(selector.property()));
    names.addAll(nodeColumns);
    if (purposes.contains(Purpose.MARKERS)) {
      Stream.of(keys.nodeMarker(), keys.find(Keys.PART))
          .forEach(name -> name.ifPresent(names::add));
    }
    Set<String> expressions = known(names, tokens);
    Stream.concat(
            keys.find(Keys.NO_THROUGH_LABEL).stream(),
            tokens.centroidLabels().stream().filter(any -> purposes.contains(Purpose.OWN_RULES)))
        .forEach(label -> expressions.add(EntityTable.hasAny(List.of(label))));
    if (!keys.get(Keys.NODE_LABELS).isEmpty()) {
      expressions.add(EntityTable.hasAny(keys.get(Keys.NODE_LABELS)));
    }
    return expressions;
  }

  /**
   * The property with the links' courses, if they are needed. Its name is known unsaid only in a
   * copy, and for lengths.
   */
  Optional<String> geometry(Tokens tokens) {
    boolean isCopy = purposes.contains(Purpose.OWN_RULES) && tokens.holdsCopies();
    return keys.find(Keys.GEOMETRY)
        .or(() -> Optional.of(CopyNames.GEOMETRY).filter(any -> isCopy || keys.measuresOnMap()))
        .filter(any -> purposes.contains(Purpose.COURSES) || keys.needsCourses());
  }

  /** The words of the question that may be element ids of nodes without a link. */
  List<String> elementIds() {
    return Stream.concat(
            keys.find(Keys.TERMINALS).stream().flatMap(List::stream).flatMap(Zone::names),
            keys.find(Keys.PAIRS).stream().flatMap(List::stream).flatMap(Pair::names))
        .filter(word -> word.contains(":"))
        .distinct()
        .toList();
  }

  /**
   * Whether a snapshot has the same nodes and relationships as a new one would, and all the
   * columns.
   */
  boolean isMetBy(Snapshot snapshot) {
    Wanted other = snapshot.wanted();
    return Stream.of(
                Keys.RELATIONSHIP_TYPES,
                Keys.NODE_LABELS,
                Keys.TERMINAL_LABEL,
                Keys.PAIR_TYPE,
                Keys.PAIR_WEIGHT,
                Keys.WRITE,
                Keys.PART)
            .allMatch(key -> keys.plain(key).equals(other.keys.plain(key)))
        && isAmongLinked(snapshot)
        && snapshot.links().table().columns().keySet().containsAll(ofLinks(snapshot.tokens()))
        && snapshot.nodes().columns().keySet().containsAll(ofNodes(snapshot.tokens()));
  }

  /** Whether no word of the question can name a node that has no link. */
  private boolean isAmongLinked(Snapshot snapshot) {
    Set<String> words = new HashSet<>(elementIds());
    words.removeIf(word -> !word.startsWith(snapshot.nodes().idPrefix()));
    for (int row = 0; row < snapshot.linkedCount() && !words.isEmpty(); row++) {
      words.remove(snapshot.nodes().elementId(row));
    }
    return words.isEmpty();
  }

  private List<String> ofRestrictions() {
    return keys.restrictions()
        .flatMap(
            selector ->
                selector instanceof Selector.ByProperty own
                    ? Stream.of(own.property())
                    : Stream.of(StoredNames.ID)
                        .filter(
                            any ->
                                selector instanceof Selector.ByName
                                    || selector instanceof Selector.Between))
        .toList();
  }

  /** Outputs show what {@code includeProperties} names, on links and nodes alike. */
  private Set<String> known(List<String> names, Tokens tokens) {
    return Stream.concat(names.stream(), keys.get(Keys.INCLUDE_PROPERTIES).stream())
        .filter(tokens.properties()::contains)
        .map(EntityTable::property)
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }
}
