package multicut.files.gis;

import static multicut.model.BadInput.quote;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import multicut.files.Links;
import multicut.files.Reading;
import multicut.files.Reading.Role;
import multicut.files.columns.Attributes;
import multicut.files.tables.Heading;
import multicut.files.tables.TableNetwork;
import multicut.files.tables.TableNetwork.LinkTable;
import multicut.graph.Positions;
import multicut.model.BadInput;
import multicut.model.Lengths;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.operation.linemerge.LineMerger;

/** A layer whose columns name the two nodes of each line, as a transport model's do. */
final class EndColumns {
  /**
   * If more of the lines than this share lie far from the other lines of their nodes, the columns
   * probably name something else, such as cross streets.
   */
  private static final double MOST_ASTRAY = 0.1;

  private static final String WITHOUT =
      "give --column source=none to join the lines as they are drawn.";

  private EndColumns() {}

  /** Absent if the layer has no such columns. {@code features} are those with lines. */
  static Optional<LineNetwork.Built> read(Layer layer, int[] features, Reading reading) {
    Attributes table = layer.table().at(features);
    Heading source = Heading.of(Role.SOURCE, reading);
    Heading target = Heading.of(Role.TARGET, reading);
    if (source.isNone() || target.isNone()) {
      return Optional.empty();
    }
    boolean chosen = source.chosen() || target.chosen();
    Optional<List<String>> ends =
        chosen
            ? Optional.of(List.of(source.required(table), target.required(table)))
            : Heading.usualEnds(table);
    if (ends.isEmpty()) {
      return Optional.empty();
    }
    int[] unnamed =
        IntStream.range(0, features.length)
            .filter(
                link -> ends.get().stream().anyMatch(end -> table.column(end).text(link).isEmpty()))
            .toArray();
    String names = quote(ends.get().get(0)) + " and " + quote(ends.get().get(1));
    if (!chosen && 2 * unnamed.length > features.length) {
      reading.assume(
          "The columns %s are mostly empty, so the lines meet as they are drawn.".formatted(names));
      return Optional.empty();
    }
    if (unnamed.length > 0) {
      throw table.error(
          unnamed[0],
          "the columns %s do not name both its nodes. Fill them in, or %s"
              .formatted(names, WITHOUT));
    }
    if (reading.snap().isPresent()) {
      throw new BadInput(
          "--snap has no effect, since the columns %s of %s say where lines meet. Leave it out, or %s"
              .formatted(names, layer.file(), WITHOUT));
    }
    List<double[]> courses =
        IntStream.of(features).mapToObj(feature -> course(layer.linesOf(feature))).toList();
    TableNetwork network =
        new TableNetwork(
            layer.file(),
            Optional.empty(),
            new LinkTable(table, ends.get().get(0), ends.get().get(1), courses),
            layer.crs(),
            reading);
    Links links =
        network.links(
            layer.ids().at(features), layer.names(reading).at(features), LineNetwork.NO_DIRECTIONS);
    if (!chosen
        && astray(links, courses, network.nodes().positions().orElseThrow())
            > MOST_ASTRAY * features.length) {
      throw new BadInput(
          "%s: the columns %s look like node ids, but many lines with one id end far apart. If they are ids, name them with --column source=NAME; else %s"
              .formatted(layer.file(), names, WITHOUT));
    }
    return Optional.of(new LineNetwork.Built(network.nodes(), links, network.system()));
  }

  /** A feature's parts as one line: in the order in which they join, or else as they are listed. */
  private static double[] course(List<LineString> parts) {
    LineMerger merger = new LineMerger();
    merger.add(parts.size() > 1 ? parts : List.of());
    Collection<?> merged = merger.getMergedLineStrings();
    return (merged.size() == 1 ? merged.stream().map(LineString.class::cast) : parts.stream())
        .flatMapToDouble(part -> DoubleStream.of(Layer.points(part)))
        .toArray();
  }

  /**
   * The links that are over three times as long as drawn, once they are extended to their nodes.
   */
  private static long astray(Links links, List<double[]> courses, Positions at) {
    return IntStream.range(0, links.count())
        .filter(link -> links.length(link, at) > 3 * Lengths.along(courses.get(link), at))
        .count();
  }
}
