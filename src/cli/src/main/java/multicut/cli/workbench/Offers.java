package multicut.cli.workbench;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import multicut.cli.database.Schema;
import multicut.cli.question.Origin;
import multicut.cli.question.QuestionFile;
import multicut.cli.question.ShortcutFlags;
import multicut.files.CopyNames;
import multicut.files.FileNetwork;
import multicut.files.LinkKind;
import multicut.files.Links;
import multicut.files.columns.Attributes;
import multicut.files.columns.Column;
import multicut.files.columns.NumberColumn;
import multicut.files.columns.Quantity;
import multicut.question.Configuration;
import multicut.question.Keys;
import org.jspecify.annotations.Nullable;

/**
 * What a network lets the page choose from, under the names that a question has for it. It is the
 * type Offers of question.js.
 *
 * @param shortcuts the default main roads, as keys
 * @param centroidLabel null unless routes can be kept out of centroids
 * @param hasTags whether facilities can be sought by a tag
 */
record Offers(
    List<Weight> linkWeights,
    List<Weight> nodeWeights,
    List<Classes> linkClasses,
    List<Classes> nodeClasses,
    JsonObject shortcuts,
    @Nullable String centroidLabel,
    boolean hasTags,
    boolean isDatabase) {

  /** A column with more different values is no classification. */
  private static final int MOST_CLASSES = 24;

  record Weight(String name, double typical, long emptyCount) {}

  record Classes(String name, Set<String> values) {}

  static Offers of(FileNetwork file, Configuration first, Origin origin) {
    UnaryOperator<String> stored =
        origin.isServer() ? UnaryOperator.identity() : CopyNames::ofColumn;
    Links links = file.links();
    Attributes nodes = file.nodes().table();
    List<Classes> linkClasses = new ArrayList<>(classes(links.table(), stored));
    if (!origin.isServer()) {
      Stream.of(LinkKind.CONNECTOR, LinkKind.TRANSFER)
          .filter(kind -> !links.ofKind(kind).isEmpty())
          .forEach(kind -> linkClasses.add(new Classes(CopyNames.KIND, Set.of(kind.label()))));
    }
    boolean hasCentroids = !origin.isServer() && !file.nodes().centroids().isEmpty();
    return new Offers(
        weights(links.table(), stored),
        weights(nodes, stored),
        linkClasses,
        classes(nodes, stored),
        QuestionFile.json(ShortcutFlags.defaultsFor(links.table())),
        hasCentroids
            ? Schema.forFile(origin.file()).centroidLabel()
            : first.find(Keys.NO_THROUGH_LABEL).orElse(null),
        file.family() == FileNetwork.Family.OPENSTREETMAP,
        origin.isServer());
  }

  private static List<Weight> weights(Attributes table, UnaryOperator<String> stored) {
    return Quantity.allIn(table).stream()
        .map(
            own ->
                new Weight(stored.apply(own.name()), median(own.name(), table), own.emptyCount()))
        .toList();
  }

  /** Of the finite weights above 0, or else 1. */
  private static double median(String name, Attributes table) {
    double[] sorted =
        IntStream.range(0, table.rowCount())
            .mapToObj(NumberColumn.ofWeights(table, name)::at)
            .filter(Objects::nonNull)
            .mapToDouble(Number::doubleValue)
            .filter(weight -> weight > 0 && Double.isFinite(weight))
            .sorted()
            .toArray();
    return sorted.length == 0 ? 1 : sorted[sorted.length / 2];
  }

  private static List<Classes> classes(Attributes table, UnaryOperator<String> stored) {
    return table.columns().entrySet().stream()
        .map(
            column ->
                new Classes(
                    stored.apply(column.getKey()), valuesOf(column.getValue(), table.rowCount())))
        .filter(own -> !own.values.isEmpty() && own.values.size() <= MOST_CLASSES)
        .toList();
  }

  private static Set<String> valuesOf(Column column, int rows) {
    return IntStream.range(0, rows)
        .mapToObj(column::text)
        .filter(text -> !text.isEmpty())
        .distinct()
        .limit(MOST_CLASSES + 1)
        .collect(Collectors.toCollection(TreeSet::new));
  }
}
