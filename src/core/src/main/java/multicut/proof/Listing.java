package multicut.proof;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import multicut.model.Network;
import multicut.model.Question;
import multicut.model.Rules;
import multicut.model.Terminals;
import multicut.model.WeightedPairs;
import multicut.model.Weights;
import multicut.pipeline.Crossings;
import multicut.resources.Cancellation;
import multicut.resources.Workers;
import org.apache.commons.text.StringEscapeUtils;

/** Writes a {@link Statement}: a certificate's members from {@code given} to {@code cutWeight}. */
final class Listing {
  /** Fewer are listed sooner than a thread starts. */
  private static final int LINKS_FOR_TWO = 10_000;

  private final Statement statement;
  private final Question question;
  private final Network network;
  private final Rules rules;

  private Listing(Statement statement) {
    this.statement = statement;
    question = statement.question;
    network = statement.network;
    rules = statement.rules;
  }

  static Text of(Statement statement, Certificate.Ids ids, Workers workers) {
    Listing listing = new Listing(statement);
    Text named = new Text();
    Text rest = new Text();
    // A database gives its ids only to the calling thread, which takes the first task.
    IntConsumer half =
        task -> {
          if (task == 0) {
            named.then(listing.nodes(ids)).then(listing.linkIds(ids));
          } else {
            rest.then(listing.links()).then(listing.terminals());
          }
        };
    if (statement.network.edgeCount() < LINKS_FOR_TWO) {
      IntStream.range(0, 2).forEach(half);
    } else {
      workers.runToEnd(2, half);
    }
    return named
        .after(
            "\"given\":"
                + listing.given().stream()
                    .map(sentence -> quote(new StringBuilder(), sentence))
                    .collect(Collectors.joining(",", "[", "]")))
        .then(rest)
        .then(
            ",\n\"cut\":{\"links\":"
                + Text.list(statement.cut.stream())
                + ",\"nodes\":"
                + Text.list(statement.closed.stream()))
        .then("},\n\"cutWeight\":" + statement.cutWeight);
  }

  private List<String> given() {
    List<String> given = new ArrayList<>();
    if (statement.isJoined()) {
      given.add(
          "Crossings were joined: each link is a piece of the link with its id, and the map that made the pieces is not here.");
    }
    if (statement.isJoined() && question.parallels() != Question.Parallels.SUM) {
      given.add("A link whose street another link pays for weighs 0.");
    }
    if (question.neighbourhoods().isPresent()) {
      given.add(
          "The pairs were derived from main roads and lengths, and each entrance is a node of its own, with the id of its junction.");
    }
    return given;
  }

  private StringBuilder nodes(Certificate.Ids ids) {
    int[] nodeOfVertex = new int[network.vertexCount()];
    Arrays.setAll(nodeOfVertex, vertex -> statement.isJoined() ? -1 : question.nodeOf(vertex));
    if (statement.crossings instanceof Crossings.Joined joined) {
      IntStream.range(0, joined.drawn().vertexOfNode().length)
          .forEach(node -> nodeOfVertex[joined.drawn().vertexOfNode()[node]] = node);
    }
    StringBuilder json = new StringBuilder(",\n\"nodes\":{\"id\":");
    each(
        json,
        nodeOfVertex.length,
        vertex ->
            nodeOfVertex[vertex] < 0
                ? json.append("null")
                : quote(json, ids.ofNode().apply(nodeOfVertex[vertex])));
    if (!statement.closable.isEmpty()) {
      weights(
          json.append(",\n\"weight\":"),
          nodeOfVertex.length,
          rules.vertexWeights(),
          statement.closable);
    }
    rules
        .noThrough()
        .ifPresent(
            centroids -> json.append(",\n\"centroid\":").append(Text.list(centroids.stream())));
    return json.append('}');
  }

  private StringBuilder linkIds(Certificate.Ids ids) {
    StringBuilder json = new StringBuilder(",\n\"links\":{\"id\":");
    return each(
        json,
        network.edgeCount(),
        link -> quote(json, ids.ofLink().apply(statement.crossings.edgeOf(link))));
  }

  private StringBuilder links() {
    int count = network.edgeCount();
    StringBuilder json = new StringBuilder();
    each(json.append(",\n\"source\":"), count, link -> json.append(statement.tail(link)));
    each(json.append(",\n\"target\":"), count, link -> json.append(statement.head(link)));
    weights(json.append(",\n\"weight\":"), count, statement.weights(), statement.cuttable);
    if (rules.followsArrows()) {
      json.append(",\n\"oneWay\":")
          .append(Text.list(IntStream.range(0, count).filter(rules::isOneWay)));
    }
    question
        .streets()
        .filter(any -> !statement.isJoined())
        .ifPresent(
            streets -> json.append(",\n\"street\":").append(Text.list(IntStream.of(streets))));
    return quote(
        json.append("},\n\"parallels\":"),
        statement.isJoined() ? "sum" : question.parallels().name().toLowerCase(Locale.ROOT));
  }

  private StringBuilder terminals() {
    Terminals terminals = network.terminals();
    StringBuilder json = new StringBuilder(",\n\"terminals\":");
    each(
        json,
        terminals.count(),
        at ->
            quote(json.append("\n{\"name\":"), terminals.names().get(at))
                .append(",\"nodes\":")
                .append(Text.list(IntStream.of(terminals.zones().get(at))))
                .append('}'));
    json.append(",\n\"ordered\":").append(rules.followsArrows());
    if (terminals.listed().isPresent() || !terminals.demands().isAllPairs()) {
      WeightedPairs pairs = statement.pairs();
      each(
          json.append(",\n\"pairs\":"),
          pairs.count(),
          at ->
              number(
                      json.append('[')
                          .append(pairs.first(at))
                          .append(',')
                          .append(pairs.second(at))
                          .append(','),
                      pairs.weights(),
                      at)
                  .append(']'));
    }
    return json.append(
        question.skipsInseparable() && !statement.hasBudget ? ",\n\"skipsInseparable\":true" : "");
  }

  /** Each item appends itself. */
  private static StringBuilder each(
      StringBuilder json, int count, IntFunction<StringBuilder> item) {
    json.append('[');
    for (int at = 0; at < count; at++) {
      Cancellation.atStep(at);
      Certificate.requireWithinLimit(item.apply(at).length());
      json.append(at + 1 < count ? "," : "");
    }
    return json.append(']');
  }

  private static void weights(StringBuilder json, int count, Weights weights, BitSet finite) {
    each(json, count, at -> finite.get(at) ? number(json, weights, at) : json.append("null"));
  }

  private static StringBuilder number(StringBuilder json, Weights weights, int at) {
    return weights.isWhole(at) && weights.get(at) < 0x1p63
        ? json.append(weights.asLong(at))
        : json.append(weights.exact(at));
  }

  /** In ASCII, so that a certificate has a byte for each character. */
  private static StringBuilder quote(StringBuilder json, String text) {
    boolean isPlain = true;
    for (int at = 0; at < text.length(); at++) {
      char sign = text.charAt(at);
      isPlain &= sign >= ' ' && sign <= '~' && sign != '"' && sign != '\\';
    }
    return json.append('"').append(isPlain ? text : StringEscapeUtils.escapeJson(text)).append('"');
  }
}
