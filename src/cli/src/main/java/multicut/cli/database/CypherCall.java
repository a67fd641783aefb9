package multicut.cli.database;

import static multicut.cli.database.CypherText.identifier;
import static multicut.cli.database.CypherText.literal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import multicut.cli.question.FileQuestion;
import multicut.cli.question.WeightColumn;
import multicut.files.columns.Numerals;
import multicut.model.Area;
import multicut.model.Budget;
import multicut.model.Question;
import multicut.model.Rules;
import multicut.model.Terminals;
import multicut.model.WeightedPairs;
import multicut.pipeline.Settings;

/**
 * A question as calls of the procedures, in Cypher with no parameters, to be pasted into Browser.
 */
public final class CypherCall {
  private final FileQuestion asked;
  private final Schema schema;
  private final Optional<Budget> budget;
  private final List<String> keys = new ArrayList<>();

  /** A WITH clause that gathers the terminals; empty if their nodes are labelled. */
  private String gathering = "";

  private CypherCall(FileQuestion asked, Schema schema, Optional<Budget> budget) {
    this.budget = budget;
    this.asked = asked;
    this.schema = schema;
  }

  /** On what {@code load} has stored. */
  public static CypherCall onLoaded(FileQuestion asked, Schema schema, Optional<Budget> budget) {
    CypherCall call = new CypherCall(asked, schema, budget);
    call.addText("relationshipTypes", schema.type());
    call.addWeights("relationshipWeightProperty", "defaultWeight", asked.linkWeights());
    asked
        .neverCut()
        .filter(any -> asked.question().rules().cutsEdges())
        .ifPresent(
            kind ->
                call.keys.add(
                    "never: {property: %s, values: [%s]}"
                        .formatted(literal(StoredGraph.KIND), literal(kind.label()))));
    call.gatherTerminals();
    call.addRules();
    return call;
  }

  /**
   * On a database with this network alone, in which each link has its weight and each terminal's
   * nodes have its name.
   */
  public static CypherCall onLabelled(
      FileQuestion asked, Schema schema, String weightProperty, String terminalProperty) {
    CypherCall call = new CypherCall(asked, schema, Optional.empty());
    if (asked.question().rules().cutsEdges()) {
      call.addText("relationshipWeightProperty", weightProperty);
    }
    // An area is more than its nodes: it is solid for a cordon, and is drawn.
    if (asked.chosen().areas().isEmpty()) {
      call.addText("terminalProperty", terminalProperty);
    } else {
      call.gatherTerminals();
    }
    call.addRules();
    return call;
  }

  public String solve(Settings settings) {
    return budget.isPresent()
        ? call(
            "cover",
            limits(settings),
            "cutWeight, cutSize, separatedWeight, totalPairWeight, upperBound, certified, warnings")
        : call(
            "approximate", limits(settings), "cutWeight, cutSize, lowerBound, certified, warnings");
  }

  /** The call must have a budget, which may be unlimited. */
  public String curve(Settings settings) {
    return call(
        "cover.curve",
        limits(settings),
        "cutWeight, separatedWeight, totalPairWeight, upperBound, certified, warnings");
  }

  private static List<String> limits(Settings settings) {
    List<String> limits = new ArrayList<>();
    if (settings.method() != Settings.DEFAULT.method()) {
      limits.add("method: " + literal(settings.method().label()));
    }
    if (settings.epsilon() != Settings.DEFAULT.epsilon()) {
      limits.add("epsilon: " + number(settings.epsilon()));
    }
    if (!settings.timeLimit().equals(Settings.DEFAULT.timeLimit())) {
      limits.add("timeLimitSeconds: " + number(settings.timeLimit().toNanos() / 1e9));
    }
    if (settings.concurrency() != Settings.DEFAULT.concurrency()) {
      limits.add("concurrency: " + settings.concurrency());
    }
    return limits;
  }

  public boolean closesNodes() {
    return asked.question().rules().closesVertices();
  }

  public String view() {
    return call("view", List.of(), "nodes, relationships");
  }

  /** {@code exitLabel} is on the nodes at which a road leaves the map. */
  public String svg(double lowerBound, String exitLabel) {
    List<String> more = new ArrayList<>(List.of("lowerBound: " + lowerBound));
    if (asked.exits().length > 0) {
      more.add("exitLabel: " + literal(exitLabel));
    }
    return call("svg", more, "svg");
  }

  private String call(String procedure, List<String> moreKeys, String columns) {
    String call =
        "CALL multicut."
            + procedure
            + Stream.concat(keys.stream(), moreKeys.stream())
                .collect(Collectors.joining(", ", "({", "})"));
    return gathering.isEmpty()
        ? call
        : gathering + "\n" + call + "\nYIELD " + columns + "\nRETURN " + columns + ";";
  }

  private void gatherTerminals() {
    Terminals terminals = asked.chosen().terminals();
    gathering =
        IntStream.range(0, terminals.count())
            .mapToObj(
                terminal ->
                    "  " + identifier(terminals.names().get(terminal)) + ": " + members(terminal))
            .collect(Collectors.joining(",\n", "WITH {\n", "\n} AS terminals"));
    keys.add("terminals: terminals");
  }

  private String members(int terminal) {
    Area area = asked.chosen().areas().get(terminal);
    if (area == null) {
      return nodes(asked.chosen().terminals().zones().get(terminal));
    }
    int[] exits = asked.chosen().exitsOfArea().getOrDefault(terminal, new int[0]);
    return exits.length == 0 ? area(area) : "[" + area(area) + "] + " + nodes(exits);
  }

  private String nodes(int[] nodes) {
    return IntStream.of(nodes)
        .mapToObj(node -> literal(asked.file().nodes().ids().text(node)))
        .collect(
            Collectors.joining(
                ", ",
                "COLLECT { MATCH (n:" + schema.label() + ") WHERE n.id IN [",
                "] RETURN n }"));
  }

  private String area(Area area) {
    String side = area.beyond() ? "{beyond: " : "{within: ";
    if (area.figure() instanceof Area.Disc disc) {
      String point =
          asked.geography().orElseThrow().positions().geographic()
              ? "longitude: " + number(disc.x()) + ", latitude: "
              : "x: " + number(disc.x()) + ", y: ";
      return side + number(disc.radius()) + ", of: point({" + point + number(disc.y()) + "})}";
    }
    return side + literal(((Area.PolygonText) area.figure()).text()) + "}";
  }

  private void addRules() {
    Question question = asked.question();
    Rules rules = question.rules();
    asked.chosen().terminals().listed().ifPresent(this::addPairs);
    if (question.parallels() != Question.Parallels.SUM) {
      addText("parallelRelationships", question.parallels().name().toLowerCase(Locale.ROOT));
    }
    if (question
        .streets()
        .filter(streets -> IntStream.of(streets).anyMatch(street -> street > 0))
        .isPresent()) {
      addText("streetProperty", StoredGraph.STREET);
    }
    if (rules.followsArrows()) {
      addText("orientation", rules.orientation().name());
    }
    if (!rules.twoWay().isEmpty()) {
      addText("oneWayProperty", StoredGraph.ONE_WAY);
    }
    rules.noThrough().ifPresent(any -> addText("noThroughLabel", schema.centroidLabel()));
    if (rules.closesVertices()) {
      addText("cut", rules.cuts().label());
      addWeights("nodeWeightProperty", "defaultNodeWeight", asked.nodeWeights());
    }
    budget.ifPresent(limit -> keys.add("budget: " + number(limit.amount())));
    // Skipping is the default exactly under a budget.
    if (question.skipsInseparable() != budget.isPresent()) {
      addText("inseparablePairs", question.skipsInseparable() ? "skip" : "error");
    }
    if (Stream.of(asked.file().links().bends()).anyMatch(bends -> bends.length > 0)) {
      addText("geometryProperty", StoredGraph.GEOMETRY);
    }
    question.joinedOn().ifPresent(any -> addText("crossings", "join"));
  }

  /** The weights are left out unless there is a budget, since nothing else counts them. */
  private void addPairs(WeightedPairs pairs) {
    List<String> names = asked.chosen().terminals().names();
    keys.add(
        IntStream.range(0, pairs.count())
            .mapToObj(
                pair ->
                    "[%s, %s%s]"
                        .formatted(
                            literal(names.get(pairs.first(pair))),
                            literal(names.get(pairs.second(pair))),
                            budget.isPresent()
                                ? ", " + number(pairs.weights().asGiven(pair).doubleValue())
                                : ""))
            .collect(Collectors.joining(", ", "pairs: [", "]")));
  }

  private void addWeights(String key, String fallbackKey, WeightColumn column) {
    column.name().ifPresent(name -> addText(key, StoredGraph.keyOf(name)));
    column.fallback().ifPresent(weight -> keys.add(fallbackKey + ": " + number(weight)));
  }

  private void addText(String key, String value) {
    keys.add(key + ": " + literal(value));
  }

  /** Cypher's integers end at 2^63, so a large number keeps its exponent. */
  private static String number(double value) {
    return Math.abs(value) < 1e15 ? Numerals.plain(value) : Double.toString(value);
  }
}
