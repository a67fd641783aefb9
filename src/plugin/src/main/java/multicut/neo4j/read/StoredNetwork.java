package multicut.neo4j.read;

import java.util.Map;
import java.util.Optional;
import java.util.function.ObjIntConsumer;
import multicut.graph.Positions;
import multicut.model.Area;
import multicut.model.Geography;
import multicut.model.Network;
import multicut.model.Question;
import multicut.model.Terminals;
import multicut.neo4j.config.Call;
import multicut.neo4j.config.Configuration;
import org.neo4j.graphdb.Relationship;

/**
 * A question as read from the database, with the entities behind its vertices and edges. Its nodes
 * are the ends of the selected relationships, and the terminals.
 *
 * @param geography present if crossings are joined, or if the network was read for a map
 */
public record StoredNetwork(Question question, Entities entities, Optional<Geography> geography) {
  /** Reads in one pass, and also passes each relationship and its edge number to the visitor. */
  static StoredNetwork read(Call call, boolean forMap, ObjIntConsumer<Relationship> visitor) {
    boolean joins = call.configuration().geography().joinsCrossings();
    boolean cutsEdges = call.configuration().rules().kind().cutsEdges();
    Selection selection = new Selection(call);
    WeightReader weights = WeightReader.ofRelationships(call);
    SelectorReader never = new SelectorReader(call, call.configuration().never());
    StreetReader streets = new StreetReader(call);
    RulesReader rules = new RulesReader(call, selection, never);
    CourseReader courses = new CourseReader(call, joins || forMap);
    Entities entities =
        selection.read(
            (relationship, edge) -> {
              if (cutsEdges && !never.picks(relationship)) {
                weights.add(relationship);
              } else {
                weights.addUncuttable();
              }
              streets.read(relationship);
              rules.read(relationship, edge);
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
    Question question =
        new Question(
            network,
            rules.finish(entities, terminals),
            keys.parallels(),
            geography.filter(map -> joins),
            keys.pairs().skipsInseparable(),
            streets.finish());
    never.finish();
    return new StoredNetwork(question, entities, geography);
  }

  public Network network() {
    return question.network();
  }
}
