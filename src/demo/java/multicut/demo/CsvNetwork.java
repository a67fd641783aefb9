package multicut.demo;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import multicut.demo.Table.Row;
import multicut.model.BadInput;
import multicut.model.Weights;

/**
 * A network from {@code edges.csv} and, if there is one, {@code nodes.csv}.
 *
 * @param places by id
 */
record CsvNetwork(Map<String, Place> places, List<Link> links) {
  /** The value of {@code --weight} that gives every link the weight 1. */
  static final String UNWEIGHTED = "none";

  private static final List<String> SOURCE = List.of("source", "from", "u");
  private static final List<String> TARGET = List.of("target", "to", "v");
  private static final List<String> ID = List.of("id", "osmid");
  private static final List<String> X = List.of("x", "lon", "lng", "longitude");
  private static final List<String> Y = List.of("y", "lat", "latitude");

  record Position(double x, double y) {}

  record Place(String id, String name, Optional<Position> position) {}

  record Link(String source, String target, Number weight) {}

  /** Finds a file's bytes by its name. */
  private interface Folder {
    Optional<byte[]> read(String name) throws IOException;
  }

  /** The rail network that comes with the demo. */
  static CsvNetwork europe(Consumer<String> notes) throws IOException {
    return read(
        name -> {
          try (InputStream file = CsvNetwork.class.getResourceAsStream("europe/" + name)) {
            return Optional.of(Objects.requireNonNull(file, name).readAllBytes());
          }
        },
        "illustrative_capacity",
        notes);
  }

  static CsvNetwork read(Path folder, String weightColumn, Consumer<String> notes)
      throws IOException {
    if (!Files.isDirectory(folder)) {
      throw new BadInput(folder + " is no folder. Give the one that holds edges.csv.");
    }
    return read(
        name -> {
          Path plain = folder.resolve(name);
          Path file = Files.exists(plain) ? plain : folder.resolve(name + ".gz");
          return Files.exists(file) ? Optional.of(Files.readAllBytes(file)) : Optional.empty();
        },
        weightColumn,
        notes);
  }

  private static CsvNetwork read(Folder folder, String weightColumn, Consumer<String> notes)
      throws IOException {
    CsvNetwork network = new CsvNetwork(new LinkedHashMap<>(), new ArrayList<>());
    table(folder, "nodes.csv", List.of(ID), notes).ifPresent(network::addPlaces);
    int listed = network.places.size();
    network.addLinks(
        table(folder, "edges.csv", List.of(SOURCE, TARGET), notes)
            .orElseThrow(() -> new BadInput("The folder has no edges.csv or edges.csv.gz.")),
        weightColumn.toLowerCase(Locale.ROOT));
    if (listed > 0 && network.places.size() > listed) {
      notes.accept(
          "Ids in edges.csv that nodes.csv lacks: %d, such as '%s'. They have no position."
              .formatted(
                  network.places.size() - listed,
                  List.copyOf(network.places.keySet()).get(listed)));
    }
    return network;
  }

  private static Optional<Table> table(
      Folder folder, String name, List<List<String>> required, Consumer<String> notes)
      throws IOException {
    Optional<byte[]> bytes = folder.read(name);
    return bytes.isEmpty()
        ? Optional.empty()
        : Optional.of(Table.parse(name, TextFile.decode(name, bytes.get(), notes), required));
  }

  private void addPlaces(Table table) {
    int id = table.column(ID).orElseThrow();
    int name = table.column(List.of("name")).orElse(id);
    Optional<NumberColumn> xs = numbers(table, table.column(X));
    Optional<NumberColumn> ys = numbers(table, table.column(Y));
    for (Row row : table.rows()) {
      Optional<Double> x = xs.flatMap(column -> column.at(row)).map(Number::doubleValue);
      Optional<Double> y = ys.flatMap(column -> column.at(row)).map(Number::doubleValue);
      if (x.isPresent() != y.isPresent() || !Double.isFinite(x.orElse(0.0) + y.orElse(0.0))) {
        throw table.error(row.line(), "a position needs a finite x and y. Give both or neither.");
      }
      String key = table.required(row, id);
      Place place =
          new Place(
              key,
              row.cell(name).isEmpty() ? key : row.cell(name),
              x.map(east -> new Position(east, y.orElseThrow())));
      if (!places.computeIfAbsent(key, absent -> place).equals(place)) {
        throw table.error(row.line(), "the id '" + key + "' came before. Give each its own.");
      }
    }
  }

  private void addLinks(Table table, String weightColumn) {
    int source = table.column(SOURCE).orElseThrow();
    int target = table.column(TARGET).orElseThrow();
    OptionalInt weight = table.column(List.of(weightColumn));
    boolean bare = table.header().size() == 2 && weightColumn.equals("weight");
    if (weight.isEmpty() && !bare && !weightColumn.equals(UNWEIGHTED)) {
      throw new BadInput(
          "edges.csv has no column '%s'. Name one of %s with --weight, or give --weight %s."
              .formatted(weightColumn, table.header(), UNWEIGHTED));
    }
    Optional<NumberColumn> weights = numbers(table, weight);
    for (Row row : table.rows()) {
      weight.ifPresent(column -> table.required(row, column));
      Number value = weights.flatMap(column -> column.at(row)).orElse(1L);
      Weights.require(value, () -> table.name() + ", line " + row.line() + ": the weight");
      links.add(
          new Link(known(table.required(row, source)), known(table.required(row, target)), value));
    }
    if (links.isEmpty()) {
      throw new BadInput("edges.csv has no rows below its header.");
    }
  }

  private String known(String id) {
    return places.computeIfAbsent(id, absent -> new Place(id, id, Optional.empty())).id;
  }

  private static Optional<NumberColumn> numbers(Table table, OptionalInt column) {
    return column.stream().mapToObj(at -> new NumberColumn(table, at)).findFirst();
  }
}
