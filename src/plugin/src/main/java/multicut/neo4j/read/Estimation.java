package multicut.neo4j.read;

import com.carrotsearch.hppc.LongLongHashMap;
import java.util.List;
import java.util.Optional;
import multicut.geometry.Areas;
import multicut.geometry.DrawnNetwork;
import multicut.geometry.Joining;
import multicut.geometry.JoiningLimits;
import multicut.graph.Footprint;
import multicut.model.Rules;
import multicut.model.Terminals;
import multicut.neo4j.config.Call;
import multicut.neo4j.config.CypherValues;
import multicut.pipeline.MemoryEstimate;
import multicut.question.Configuration;
import multicut.question.Keys;
import multicut.question.Selector;
import multicut.question.Zone;
import multicut.resources.Memory;
import multicut.shortcuts.City;
import multicut.shortcuts.ShortcutPairs;
import multicut.source.CostReader;
import multicut.source.CourseReader;
import multicut.source.PairReader;
import multicut.source.PeopleReader;
import multicut.source.Resolver;
import multicut.source.RotationReader;
import multicut.source.SelectorReader;
import multicut.source.StreetReader;
import multicut.source.TerminalReader;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.RelationshipType;

/**
 * Estimates the memory of {@code multicut.approximate}, or with a budget of {@code multicut.cover},
 * by counting the network without holding it.
 */
public final class Estimation {
  /** The least and the most memory that solving takes, and the size of the network. */
  public record Result(long bytesMin, long bytesMax, long nodes, long relationships) {}

  private static final int BYTES_PER_BLOCK = 64;

  /**
   * The nodes seen so far, as a sparse bit set: the key is id / 64, and the value holds 64 bits.
   */
  private final LongLongHashMap nodeBlocks = new LongLongHashMap();

  private final Memory.Lease lease;
  private final Rules rules;
  private final Configuration keys;
  private long nodes;
  private long relationships;
  private long terminalNodes;
  private long pairs;

  /** Present if courses will be read. */
  private final Optional<String> geometry;

  /** The number of points in all courses. */
  private long coursePoints;

  /** How many of those points are bends for certain: a course's first and last may be its nodes. */
  private long sureBends;

  private Estimation(Call call) {
    geometry = call.keys().find(Keys.GEOMETRY).filter(any -> call.keys().needsCourses());
    geometry.ifPresent(name -> call.requireProperty(Keys.GEOMETRY.name(), name));
    lease = call.memory().lease(0);
    keys = call.keys();
    rules = keys.kindOfRules();
  }

  public static Result of(Call call) {
    Estimation count = new Estimation(call);
    Selection selection = new Selection(call);
    selection.forEachRelationship(false, count::add);
    Configuration keys = call.keys();
    keys.find(Keys.TERMINAL_LABEL)
        .map(label -> call.transaction().findNodes(Label.label(label)))
        .ifPresent(labelled -> selection.scan(labelled, node -> count.terminalNodes++));
    List<Zone> listed = keys.find(Keys.TERMINALS).orElse(List.of());
    count.terminalNodes += listed.stream().mapToLong(zone -> zone.members().size()).sum();
    count.pairs = keys.find(Keys.PAIRS).map(List::size).orElse(0);
    keys.find(Keys.PAIR_TYPE)
        .map(type -> call.transaction().findRelationships(RelationshipType.withName(type)))
        .ifPresent(trips -> selection.scan(trips, trip -> count.pairs++));
    if (keys.has(Keys.MAIN_ROADS)) {
      count.pairs = Math.min(Terminals.MAX_PAIRS, 2 * count.relationships * count.relationships);
    }
    // Each end of a pair may become a terminal.
    count.terminalNodes += Math.min(2 * count.pairs, Terminals.MAX_TERMINALS);
    boolean joins = keys.get(Keys.JOIN_CROSSINGS);
    return new Result(count.least(joins), count.most(joins), count.nodes, count.relationships);
  }

  /**
   * The least memory: no lines cross. Joining's own tables are freed before solving, and do not
   * count.
   */
  private long least(boolean joins) {
    long points = nodes + sureBends;
    long lines = relationships + sureBends;
    return Entities.FOOTPRINT.of(nodes, relationships)
        + (joins ? DrawnNetwork.FOOTPRINT.of(points, lines) : 0)
        + nodeWeightBytes(nodes)
        + solving(points, lines, 2, 0).least();
  }

  /**
   * The most memory: as many crossings as joining allows, and each terminal node a terminal of its
   * own.
   */
  private long most(boolean joins) {
    long points = nodes + terminalNodes + coursePoints;
    long lines = relationships + coursePoints;
    long splits = joins ? JoiningLimits.mostSplits(lines) : 0;
    // Each of these may pick every node.
    long areas =
        keys.selectors(Selector.InArea.class).count()
            + keys.selectors(Selector.ByProperty.class).count();
    long selectors = keys.restrictions().count();
    return Entities.FOOTPRINT.of(nodes, relationships)
        + RotationReader.FOOTPRINT.of(nodes, relationships)
        + Footprint.GRAPH.of(nodes, relationships)
        + (TerminalReader.BYTES_PER_NODE + Entities.FOOTPRINT.perVertex()) * terminalNodes
        + nodeWeightBytes(nodes + terminalNodes)
        + (keys.has(Keys.ROUTE_COST) ? CostReader.BYTES_PER_LINK * relationships : 0)
        + (keys.has(Keys.STREET)
            ? (StreetReader.BYTES_PER_EDGE + StreetReader.BYTES_PER_NAME) * relationships
            : 0)
        + (keys.has(Keys.MAIN_ROADS)
            ? 2 * City.FOOTPRINT.of(points, lines)
                + CostReader.BYTES_PER_LINK * relationships
                + ShortcutPairs.BYTES_PER_PAIR * pairs
            : 0)
        + (keys.has(Keys.FACILITIES)
            ? (PeopleReader.BYTES_PER_NODE + Footprint.GRAPH.perVertex()) * nodes
            : 0)
        + PairReader.BYTES_PER_PAIR * pairs
        + SelectorReader.BYTES_PER_SELECTOR * selectors
        + Areas.BYTES_PER_MEMBER * Math.min(1, areas) * points
        + (joins
            ? CourseReader.BYTES_PER_COURSE * relationships
                + CourseReader.BYTES_PER_POINT * coursePoints
                + Joining.bytes(points, lines, splits)
            : 0)
        + solving(points + splits, lines + splits, terminalNodes + areas, pairs).most();
  }

  private MemoryEstimate solving(long vertices, long edges, long terminals, long listedPairs) {
    if (keys.budget().isEmpty()) {
      return MemoryEstimate.of(vertices, edges, terminals, listedPairs, rules);
    }
    long everyPair = terminals * (terminals - 1) / (rules.followsArrows() ? 1 : 2);
    return MemoryEstimate.ofCover(
        vertices, edges, terminals, keys.isAllPairs() ? everyPair : listedPairs, rules);
  }

  private long nodeWeightBytes(long count) {
    return rules.closesVertices() ? Resolver.BYTES_PER_NODE_WEIGHT * count : 0;
  }

  @SuppressWarnings({"removal", "deprecation"})
  private void add(Relationship relationship) {
    relationships++;
    int points = geometry.isPresent() ? pointCount(relationship, geometry.get()) : 0;
    coursePoints += points;
    sureBends += Math.max(0, points - 2);
    lease.resize((nodeBlocks.size() + 2L) * BYTES_PER_BLOCK);
    for (long id : new long[] {relationship.getStartNodeId(), relationship.getEndNodeId()}) {
      long block = nodeBlocks.get(id / Long.SIZE);
      nodes += 1 - (block >>> (id % Long.SIZE) & 1);
      nodeBlocks.put(id / Long.SIZE, block | 1L << (id % Long.SIZE));
    }
  }

  private static int pointCount(Relationship relationship, String property) {
    Object course = CypherValues.plainProperty(relationship, property);
    return CourseReader.courseOf(
                course, CypherValues.place("geometry", property, relationship), any -> {})
            .length
        / 2;
  }
}
