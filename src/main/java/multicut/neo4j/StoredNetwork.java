package multicut.neo4j;

import java.util.Map;
import java.util.Optional;
import java.util.function.ObjIntConsumer;
import multicut.graph.Positions;
import multicut.model.Area;
import multicut.model.Geography;
import multicut.model.Network;
import multicut.model.Question;
import multicut.model.Terminals;
import org.neo4j.graphdb.Relationship;

/**
 * A question and the entities that it was read from. Its nodes are the ends of the selected
 * relationships, and the terminals.
 *
 * @param geography present if crossings are joined, or if it was read for a map
 */
record StoredNetwork(Question question, Entities entities, Optional<Geography> geography) {
  /** Reads in one pass, and shows the visitor each relationship with its edge. */
  static StoredNetwork read(Call call, boolean forMap, ObjIntConsumer<Relationship> visitor) {
    boolean joins = call.configuration().geography().joinsCrossings();
    Selection selection = new Selection(call);
    WeightReader weights = new WeightReader(call);
    CourseReader courses = new CourseReader(call, joins || forMap);
    Entities entities =
        selection.read(
            (relationship, edge) -> {
              weights.add(relationship);
              courses.read(relationship, edge);
              visitor.accept(relationship, edge);
            });
    TerminalReader reader = new TerminalReader(call, selection, entities);
    Optional<Positions> positions =
        joins || call.configuration().terminals().hasAreas()
            ? Optional.of(PositionReader.ofAll(call, entities))
            : forMap ? Optional.of(PositionReader.forMap(call, entities)) : Optional.empty();
    Map<Integer, Area> areas = positions.map(reader::fillAreas).orElse(Map.of());
    Terminals terminals = reader.finish();
    Optional<Geography> geography =
        positions
            .filter(at -> joins || forMap)
            .map(at -> new Geography(at, courses.bends(entities, at), areas));
    Network network =
        new Network(
            entities.vertexCount(), entities.from(), entities.to(), weights.finish(), terminals);
    Configuration keys = call.configuration();
    return new StoredNetwork(
        new Question(
            network,
            keys.parallels(),
            geography.filter(map -> joins),
            keys.pairs().skipsInseparable()),
        entities,
        geography);
  }

  Network network() {
    return question.network();
  }
}
