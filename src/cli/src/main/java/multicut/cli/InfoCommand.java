package multicut.cli;

import static java.util.Objects.requireNonNull;
import static multicut.model.BadInput.quote;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import multicut.cli.database.Server;
import multicut.cli.question.FileFlags;
import multicut.cli.question.Gazetteer;
import multicut.cli.question.KeyFlags;
import multicut.cli.question.MapEdge;
import multicut.cli.question.Origin;
import multicut.cli.question.ReadingFlags;
import multicut.cli.remote.ServerQuestion;
import multicut.files.Directions;
import multicut.files.FileNetwork;
import multicut.files.Finding;
import multicut.files.LinkKind;
import multicut.files.Place;
import multicut.files.columns.Attributes;
import multicut.files.columns.Numerals;
import multicut.files.columns.Quantity;
import multicut.files.open.NetworkFiles;
import multicut.geometry.Overlays;
import multicut.graph.Positions;
import multicut.question.Configuration;
import multicut.question.Keys;
import multicut.question.Spelling;
import multicut.question.Warnings;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "info",
    description = "Says what a file or a server holds.",
    sortOptions = false,
    abbreviateSynopsis = true)
final class InfoCommand implements Subcommand {
  private static final int SHOWN_NAMES = 12;
  private static final int SHOWN_COMPONENTS = 5;
  private static final String ROW = "%-13s%s";

  @Parameters(index = "0", paramLabel = "FILE", description = Origin.HELP + Origin.OR_SERVER)
  String network = "";

  @Option(
      names = "--names",
      arity = "0..1",
      paramLabel = "TEXT",
      description = "List the names that can be terminals, or those that hold TEXT.")
  @Nullable String names;

  @Mixin ReadingFlags reading = new ReadingFlags();

  @Mixin
  KeyFlags selection = new KeyFlags(Set.of(Keys.RELATIONSHIP_TYPES, Keys.NODE_LABELS)::contains);

  @Mixin LoginFlags login = new LoginFlags();
  @Spec @Nullable CommandSpec command;

  @Override
  public int run(Shell shell) throws IOException {
    Warnings warnings = new Warnings(Spelling.FLAGS);

    Set<Finding> findings = new LinkedHashSet<>();
    FileNetwork file = read(new Origin(network), findings, warnings, shell);
    if (names == null) {
      BiConsumer<String, String> row = (title, text) -> shell.print(ROW.formatted(title, text));
      describe(file, row);
      findings.stream()
          .sorted(Comparator.comparing(Finding::topic))
          .forEach(finding -> row.accept(finding.topic().title(), finding.text()));
    } else {
      new Gazetteer(file)
          .containing(names)
          .sorted(Comparator.comparing(Place::name))
          .forEach(place -> shell.print(place.name() + "  (" + Gazetteer.describe(place) + ")"));
    }
    shell.warn(warnings);
    return Main.DONE;
  }

  private FileNetwork read(Origin origin, Set<Finding> findings, Warnings warnings, Shell shell)
      throws IOException {
    if (origin.isServer()) {
      new FileFlags(requireNonNull(command)).requireNone();
      Configuration keys = selection.over(Configuration.DEFAULT);
      return login
          .server(origin.text(), Server.Use.ASKING, shell)
          .run(transactions -> ServerQuestion.whole(transactions, keys, warnings));
    }
    login.requireUnused();
    selection.requireNoneOfADatabase();
    shell.progress("reading " + origin.file());
    return NetworkFiles.read(origin.file(), reading.reading(warnings, findings::add));
  }

  private static void describe(FileNetwork file, BiConsumer<String, String> row) {
    row.accept("Format", file.format());
    row.accept("Size", file.nodes().count() + " nodes, " + file.links().count() + " links");
    row.accept("Components", components(file));
    row.accept(
        "Extent", file.nodes().positions().map(InfoCommand::extent).orElse("no coordinates"));
    row.accept(
        "Directions",
        file.links().directions() instanceof Directions.Known known
            ? "under --one-way, %d links are one-way"
                .formatted(file.links().count() - known.twoWay().cardinality())
            : "none stated");
    describeRules(file, row);
    describeColumns("Weights", "Link columns", file.links().table(), row);
    describeColumns("Node weights", "Node columns", file.nodes().table(), row);
    List<String> named = new Gazetteer(file).named().map(Place::name).distinct().toList();
    row.accept(
        "Names",
        named.isEmpty()
            ? "none; use an id such as " + quote(file.nodes().ids().text(file.links().from()[0]))
            : named.size()
                + ": "
                + first(SHOWN_NAMES, named)
                + (named.size() > SHOWN_NAMES ? " (--names lists all)" : ""));
    file.tripTable().ifPresent(table -> row.accept("Trip table", table.place()));
    if (!file.attribution().isEmpty()) {
      row.accept("Credit", file.attribution());
    }
  }

  /** What routes do not pass, what is never cut, and where the map ends. */
  private static void describeRules(FileNetwork file, BiConsumer<String, String> row) {
    int centroids = file.nodes().centroids().cardinality();
    if (centroids > 0) {
      row.accept(
          "Centroids",
          "%d, which no route passes; their %d connectors are never cut"
              .formatted(centroids, file.links().ofKind(LinkKind.CONNECTOR).cardinality()));
    }
    int transfers = file.links().ofKind(LinkKind.TRANSFER).cardinality();
    if (transfers > 0) {
      row.accept("Transfers", transfers + " links, which are never cut");
    }
    if (!file.exits().isEmpty()) {
      row.accept("Map edge", MapEdge.leaving(file, file.exits()));
    }
  }

  private static String components(FileNetwork file) {
    BitSet linked = file.links().ends();
    List<String> sizes =
        Stream.of(file.components().members())
            .filter(nodes -> linked.get(nodes[0]))
            .map(nodes -> nodes.length)
            .sorted(Comparator.reverseOrder())
            .map(String::valueOf)
            .toList();
    int lone = file.nodes().count() - linked.cardinality();
    return sizes.size()
        + ", of "
        + first(SHOWN_COMPONENTS, sizes)
        + " nodes"
        + (lone > 0 ? "; " + lone + " nodes have no link" : "");
  }

  private static String extent(Positions at) {
    Envelope box = Overlays.extentOf(at);
    return Positions.describe(box.getMinX(), box.getMinY())
        + " to "
        + Positions.describe(box.getMaxX(), box.getMaxY())
        + (at.geographic()
            ? ", as longitude and latitude"
            : ", on a plane (--crs names a projection)");
  }

  /** A line for each column that can be a weight, and one for the other columns. */
  private static void describeColumns(
      String weightTitle, String otherTitle, Attributes table, BiConsumer<String, String> row) {
    List<String> others = new ArrayList<>(table.columns().keySet());
    String title = weightTitle;
    for (Quantity column : Quantity.allIn(table)) {
      row.accept(
          title,
          "%s: %s to %s%s%s"
              .formatted(
                  column.name(),
                  Numerals.plain(column.values().getMin()),
                  Numerals.plain(column.values().getMax()),
                  column.emptyCount() > 0 ? ", " + column.emptyCount() + " empty" : "",
                  table.column(column.name()).caveat().map(". "::concat).orElse("")));
      title = "";
      others.remove(column.name());
    }
    if (!others.isEmpty()) {
      row.accept(otherTitle, String.join(", ", others));
    }
  }

  private static String first(int count, List<String> items) {
    return String.join(", ", items.subList(0, Math.min(count, items.size())))
        + (items.size() > count ? ", ..." : "");
  }
}
