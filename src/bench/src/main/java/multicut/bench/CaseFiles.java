package multicut.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import multicut.graph.BitSets;
import multicut.graph.Graph;
import multicut.graph.Positions;
import multicut.model.Budget;
import multicut.model.Geography;
import multicut.model.Network;
import multicut.model.People;
import multicut.model.Question;
import multicut.model.Rules;
import multicut.model.Terminals;
import multicut.model.Weights;
import multicut.pipeline.Drawing.Hints;

/**
 * Reads cases with integer weights, one JSON object to a line: {@code terminals}, optional {@code
 * pairs}, and {@code edges} or the name of a folder in {@code ../../networks}. If {@code config}
 * joins crossings, the positions come from {@code places} or from that folder. It may also set
 * {@code orientation} and {@code cut}, with {@code nodeWeights} and {@code centroids} beside it;
 * and a {@code budget}, for which a pair's third element is its weight. With {@code trips}, the
 * terminals and pairs are those of the folder's trip table. With {@code facilities} in {@code
 * config} it has people, whom {@code population} may count.
 */
public final class CaseFiles {
  private static final ObjectMapper JSON = new ObjectMapper();

  private CaseFiles() {}

  /** Holds one file in memory at a time. */
  public static void forEach(List<String> paths, Consumer<Case> action) throws IOException {
    for (Path file : list(paths)) {
      read(file).forEach(action);
    }
  }

  /** The files among the paths, and in those that are folders. */
  private static List<Path> list(List<String> paths) throws IOException {
    List<Path> files = new ArrayList<>();
    for (String path : paths) {
      try (Stream<Path> found = Files.walk(Path.of(path), 1)) {
        found.filter(Files::isRegularFile).sorted().forEach(files::add);
      }
    }
    return files;
  }

  private static List<Case> read(Path file) throws IOException {
    List<Case> cases = new ArrayList<>();
    for (String line : Files.readAllLines(file)) {
      JsonNode json = JSON.readTree(line);
      String name = json.path("name").asText(file.getFileName().toString().replace(".json", ""));
      Rules.Orientation orientation =
          Rules.Orientation.valueOf(json.path("config").path("orientation").asText("UNDIRECTED"));

      boolean ordered = orientation != Rules.Orientation.UNDIRECTED;
      JsonNode facilities = json.path("config").path("facilities").path("values");
      Network network =
          network(
              edges(file, json),
              facilities.isArray() ? Terminals.none(ordered) : terminals(file, json, ordered));
      Optional<Geography> joinedOn =
          json.path("config").path("crossings").asText().equals("join")
              ? Optional.of(Geography.of(positions(file, json, network.vertexCount())))
              : Optional.empty();
      Question question =
          new Question(
              network,
              rules(json, orientation, network.vertexCount()),
              Question.Parallels.valueOf(
                  json.path("config")
                      .path("parallelRelationships")
                      .asText("sum")
                      .toUpperCase(Locale.ROOT)),
              joinedOn,
              json.path("config").has("budget"));
      cases.add(
          new Case(
              name,
              facilities.isArray()
                  ? amongPeople(
                      question, json, BitSets.of(JSON.convertValue(facilities, int[].class)))
                  : question,
              Hints.NONE,
              new Budget(json.path("config").path("budget").asDouble(Double.POSITIVE_INFINITY))));
    }
    return cases;
  }

  /** Weights count only if the case names their property, and nodes only if they have a link. */
  private static Question amongPeople(Question question, JsonNode json, BitSet facilities) {
    Network network = question.network();
    Graph graph = network.topology();
    Weights.Builder population = new Weights.Builder();
    for (int vertex = 0; vertex < network.vertexCount(); vertex++) {
      population.add(
          graph.degree(vertex) == 0 ? 0 : json.path("population").path(vertex).asLong(1),
          () -> "A case's population");
    }
    boolean isWeighted = json.path("config").has("relationshipWeightProperty");
    return question
        .on(isWeighted ? network : network.withWeights(Weights.ones(network.edgeCount())))
        .cuttingOff(new People(population.build()), facilities);
  }

  /** The cases with {@code mainRoads}, before their pairs are derived. */
  public static List<CityCase> cities(List<String> paths) throws IOException {
    List<CityCase> cities = new ArrayList<>();
    for (Path file : list(paths)) {
      for (String line : Files.readAllLines(file)) {
        cities.add(streets(file, JSON.readTree(line)));
      }
    }
    return cities;
  }

  private static CityCase streets(Path file, JsonNode json) throws IOException {
    List<String[]> rows =
        rows(file, json, "edges.csv.gz").stream().map(row -> row.split(",", -1)).toList();
    Network network =
        network(
            rows.stream()
                .map(row -> Stream.of(row).limit(3).mapToDouble(Double::parseDouble).toArray())
                .toArray(double[][]::new),
            Terminals.none(false));
    return new CityCase(
        json.get("network").asText(),
        network,
        BitSets.matching(rows.size(), edge -> rows.get(edge)[5].equals("1")),
        rows.stream().mapToDouble(row -> Double.parseDouble(row[4])).toArray());
  }

  private static double[][] edges(Path file, JsonNode json) throws IOException {
    if (json.has("edges")) {
      return json.get("edges")
          .valueStream()
          .map(edge -> edge.valueStream().mapToDouble(JsonNode::asDouble).toArray())
          .toArray(double[][]::new);
    }
    return rows(file, json, "edges.csv.gz").stream()
        .map(row -> Arrays.stream(row.split(",")).mapToDouble(Double::parseDouble).toArray())
        .toArray(double[][]::new);
  }

  private static Positions positions(Path file, JsonNode json, int vertexCount) throws IOException {
    Positions at = new Positions(new double[vertexCount], new double[vertexCount], false);
    if (json.has("places")) {
      Arrays.setAll(at.x(), vertex -> json.get("places").get(vertex).get(0).asDouble());
      Arrays.setAll(at.y(), vertex -> json.get("places").get(vertex).get(1).asDouble());
      return at;
    }
    for (String row : rows(file, json, "nodes.csv.gz")) {
      String[] cells = row.split(",", -1);
      at.x()[Integer.parseInt(cells[0])] = Double.parseDouble(cells[1]);
      at.y()[Integer.parseInt(cells[0])] = Double.parseDouble(cells[2]);
    }
    return at;
  }

  /** A table of the case's network, without its header. */
  private static List<String> rows(Path file, JsonNode json, String name) throws IOException {
    Path table =
        file.resolveSibling("../../networks").resolve(json.get("network").asText()).resolve(name);
    try (BufferedReader rows =
        new BufferedReader(
            new InputStreamReader(new GZIPInputStream(Files.newInputStream(table)), UTF_8))) {
      return rows.lines().skip(1).toList();
    }
  }

  private static Rules rules(JsonNode json, Rules.Orientation orientation, int vertexCount) {
    Rules.Cuts cuts =
        Rules.Cuts.valueOf(
            json.path("config").path("cut").asText("relationships").toUpperCase(Locale.ROOT));
    Weights.Builder weights = new Weights.Builder();
    for (int vertex = 0; cuts != Rules.Cuts.RELATIONSHIPS && vertex < vertexCount; vertex++) {
      weights.add(json.path("nodeWeights").path(vertex).asLong(1), () -> "A case's node weight");
    }
    BitSet centroids = new BitSet();
    json.path("centroids").forEach(vertex -> centroids.set(vertex.asInt()));
    return new Rules(
        orientation,
        new BitSet(),
        cuts,
        weights.build(),
        Optional.of(centroids).filter(any -> json.has("centroids")));
  }

  private static Terminals terminals(Path file, JsonNode json, boolean ordered) throws IOException {
    Terminals.Builder terminals = new Terminals.Builder(String::valueOf);
    for (String row : json.has("trips") ? rows(file, json, "trips.csv.gz") : List.<String>of()) {
      String[] cells = row.split(",", -1);
      Stream.of(cells[0], cells[1])
          .filter(vertex -> !terminals.has(vertex))
          .forEach(vertex -> terminals.add(vertex, new int[] {Integer.parseInt(vertex)}));
      terminals.pair(
          terminals.named(cells[0]), terminals.named(cells[1]), Long.parseLong(cells[2]));
    }
    json.path("terminals")
        .properties()
        .forEach(
            zone -> terminals.add(zone.getKey(), JSON.convertValue(zone.getValue(), int[].class)));
    json.path("pairs")
        .forEach(
            pair ->
                terminals.pair(
                    terminals.named(pair.get(0).asText()),
                    terminals.named(pair.get(1).asText()),
                    pair.path(2).asLong(1)));
    return terminals.build(ordered);
  }

  private static Network network(double[][] edges, Terminals terminals) {
    Weights.Builder weights = new Weights.Builder();
    Arrays.stream(edges).forEach(edge -> weights.add(edge[2], () -> "A case's weight"));
    return new Network(
        Arrays.stream(edges).mapToInt(edge -> (int) Math.max(edge[0], edge[1]) + 1).max().orElse(0),
        Arrays.stream(edges).mapToInt(edge -> (int) edge[0]).toArray(),
        Arrays.stream(edges).mapToInt(edge -> (int) edge[1]).toArray(),
        weights.build(),
        terminals);
  }
}
