package multicut.neo4j.view;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import multicut.neo4j.config.CypherValues;
import multicut.neo4j.read.StoredNetwork;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.ResourceIterable;

/** What the views call a relationship, and several together. */
record StreetNames(StoredNetwork stored) {
  private static final int NAMES_SHOWN = 3;
  private static final int NEIGHBOURS_TRIED = 8;

  /**
   * Its own name, or else those of its ends, or else the street that it branches off. Empty for
   * none of these.
   */
  String of(int edge) {

    return stored
        .source()
        .links()
        .name(edge)
        .filter(name -> !name.isBlank())
        .or(
            () ->
                nameOf(stored.network().from()[edge])
                    .flatMap(
                        start ->
                            nameOf(stored.network().to()[edge]).map(end -> start + " – " + end)))
        .or(() -> neighbour(stored.entities().relationship(edge)).map("off "::concat))
        .orElse("");
  }

  private Optional<String> nameOf(int vertex) {
    return CypherValues.nameOf(stored.node(vertex));
  }

  private static Optional<String> neighbour(Relationship link) {
    for (Node end : link.getNodes()) {
      try (ResourceIterable<Relationship> around = end.getRelationships(link.getType())) {
        Optional<String> name =
            around.stream()
                .limit(NEIGHBOURS_TRIED)
                .flatMap(other -> CypherValues.nameOf(other).stream())
                .min(Comparator.naturalOrder());
        if (name.isPresent()) {
          return name;
        }
      }
    }
    return Optional.empty();
  }

  /** The first few names, and how many more there are. */
  static String caption(List<String> names) {
    String some = names.stream().limit(NAMES_SHOWN).collect(Collectors.joining(", "));
    return names.size() > NAMES_SHOWN
        ? some + " and " + (names.size() - NAMES_SHOWN) + " more"
        : some;
  }
}
