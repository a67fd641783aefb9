package multicut.cli.database;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import multicut.cli.question.NetworkQuestion;
import multicut.cli.question.Origin;
import multicut.cli.question.PortableQuestion;
import multicut.files.columns.Numerals;
import multicut.model.Network;
import multicut.model.Terminals;
import multicut.question.Configuration;
import multicut.question.Keys;
import multicut.question.Warnings;
import multicut.source.StoredNames;

/** A {@linkplain PortableQuestion portable} question as Cypher, to be pasted into Browser. */
public record CypherCall(Configuration keys, Schema schema) {
  /** The question as {@code --save-question} writes it. */
  public static Configuration portable(Origin origin, NetworkQuestion asked) {
    return origin.isServer()
        ? PortableQuestion.ofServer(asked)
        : PortableQuestion.ofFile(asked, Schema.forFile(origin.file()).centroidLabel());
  }

  /** On what {@code load} has stored. {@code tripType} is present if that holds the pairs. */
  public static CypherCall onCopy(
      NetworkQuestion asked, Schema schema, Optional<String> tripType, Warnings warnings) {
    Configuration keys =
        PortableQuestion.ofFile(asked, schema.centroidLabel())
            .with(Keys.RELATIONSHIP_TYPES, List.of(schema.type()))
            .with(Keys.NODE_LABELS, Optional.empty())
            .with(Keys.FILE_FLAGS, Optional.empty());
    if (keys.has(Keys.MAIN_ROADS) || keys.has(Keys.FACILITIES)) {
      return new CypherCall(keys, schema);
    }
    Network network = asked.question().network();
    Terminals terminals = network.terminals();
    // No word finds a node without a link in a database, and a trip makes a terminal of its node.
    BitSet listed = network.linkedTerminals();
    if (tripType.isPresent()) {
      IntStream.of(terminals.weightedPairs().ends())
          .filter(end -> terminals.zones().get(end).length == 1)
          .forEach(listed::clear);
      asked.geography().ifPresent(map -> map.areasOfTerminal().keySet().forEach(listed::set));
      keys =
          keys.with(Keys.PAIRS, Optional.empty())
              .with(Keys.PAIR_TYPE, tripType)
              .with(Keys.PAIR_WEIGHT, StoredNames.TRIPS);
    } else if (listed.cardinality() < terminals.count()) {
      warnings.accept("The query leaves out the terminals that have no link, and their pairs.");
    }

    Set<String> leftOut =
        IntStream.range(0, terminals.count())
            .filter(at -> !listed.get(at))
            .mapToObj(terminals.names()::get)
            .collect(Collectors.toSet());
    return new CypherCall(
        keys.with(
                Keys.TERMINALS,
                keys.get(Keys.TERMINALS).stream()
                    .filter(
                        zone ->
                            zone.name()
                                .or(() -> zone.names().findFirst())
                                .filter(leftOut::contains)
                                .isEmpty())
                    .toList())
            .with(
                Keys.PAIRS,
                keys.find(Keys.PAIRS)
                    .map(
                        pairs ->
                            pairs.stream()
                                .filter(pair -> pair.names().noneMatch(leftOut::contains))
                                .toList())),
        schema);
  }

  /** The command of Browser and cypher-shell that sets {@code $q}, on one line. */
  public static String parameter(Configuration keys) {
    // Browser takes bare braces for a subquery.
    return ":param q => (" + map(keys) + ")";
  }

  public static String map(Configuration keys) {
    return entries(keys).collect(Collectors.joining(", ", "{", "}"));
  }

  /** One statement that needs no parameter. It solves, and names what it has marked. */
  public String solve() {
    String columns =
        keys.has(Keys.BUDGET)
            ? "cutWeight, cutSize, separatedWeight, totalPairWeight, upperBound, certified, warnings"
            : "cutWeight, cutSize, lowerBound, certified, warnings";
    String marker = "{" + name(keys.get(Keys.WRITE)) + ": true}";
    List<String> returned = new ArrayList<>(List.of(columns));
    if (keys.kindOfRules().cutsEdges()) {
      returned.add(
          "COLLECT { MATCH (a)-[r:%s %s]->(b) RETURN DISTINCT coalesce(r.name, a.name + ' - ' + b.name, r.id) } AS streets"
              .formatted(schema.type(), marker));
    }
    if (keys.kindOfRules().closesVertices()) {
      returned.add(
          "COLLECT { MATCH (n:%s %s) RETURN coalesce(n.name, n.id) } AS closed"
              .formatted(schema.label(), marker));
    }
    if (keys.has(Keys.FACILITIES)) {
      returned.add("[place IN cutOff | place {.name, .people}] AS places");
    }
    return call(
        keys.has(Keys.BUDGET) ? "cover" : "approximate",
        keys.has(Keys.FACILITIES) ? columns + ", cutOff" : columns,
        String.join(",\n  ", returned));
  }

  public String curve() {
    String columns = "cutWeight, separatedWeight, totalPairWeight, upperBound, certified, warnings";
    return call("cover.curve", columns, columns);
  }

  private String call(String procedure, String yielded, String returned) {
    return entries(keys).collect(Collectors.joining(",\n  ", "WITH {\n  ", "\n} AS q\n"))
        + "CALL multicut.%s(q) YIELD %s\nRETURN %s;".formatted(procedure, yielded, returned);
  }

  private static Stream<String> entries(Configuration keys) {
    return Keys.all().stream()
        .filter(keys::has)
        .map(key -> key + ": " + expression(keys.plain(key).orElseThrow()));
  }

  private static String expression(Object plain) {
    if (plain instanceof List<?> list) {
      return list.stream().map(CypherCall::expression).collect(Collectors.joining(", ", "[", "]"));
    }
    if (plain instanceof Map<?, ?> map) {
      return map.entrySet().stream()
          .map(entry -> name(entry.getKey().toString()) + ": " + expression(entry.getValue()))
          .collect(Collectors.joining(", ", "{", "}"));
    }
    // Cypher's integers end at 2^63, so a large number keeps its exponent.
    if (plain instanceof Double number && Math.abs(number) < 1e15) {
      return Numerals.plain(number);
    }
    return plain instanceof String text ? CypherText.literal(text) : plain.toString();
  }

  private static String name(String key) {
    return key.matches("[A-Za-z]\\w*") ? key : CypherText.identifier(key);
  }
}
