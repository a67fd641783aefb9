package multicut.files.gis;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import multicut.files.Coordinates;
import multicut.files.Directions;
import multicut.files.FileNetwork;
import multicut.files.FileNetwork.Family;
import multicut.files.FileNetwork.Nodes;
import multicut.files.Finding.Topic;
import multicut.files.Links;
import multicut.files.Place;
import multicut.files.Reading;
import multicut.files.columns.Attributes;
import multicut.files.columns.Column;
import multicut.files.columns.NumberColumn;
import multicut.files.columns.Numerals;
import multicut.files.lines.Stretches;
import multicut.graph.Positions;
import multicut.model.BadInput;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Point;

/**
 * A layer's lines as a network. If {@link EndColumns} name their ends, those say where they meet.
 * Otherwise the drawing does, and nodes are numbered from 1.
 */
public final class LineNetwork {
  static final Directions NO_DIRECTIONS =
      new Directions.Unknown(
          "Name the column that says which lines are one-way with --one-way-column.");

  /** Such as length, LENGTH_M and Shape_Leng. */
  private static final Pattern LENGTH = Pattern.compile("(?i)(shape_+|st_)?len(g|gth)?(_\\w+)?");

  /** A share of a length is no more exact than the drawing. */
  private static final int DIGITS_OF_A_SHARE = 7;

  /** The network, and the system that the layer's coordinates were in. */
  record Built(Nodes nodes, Links links, Coordinates system) {}

  private LineNetwork() {}

  public static FileNetwork of(Layer layer, Reading reading) {
    int[] features =
        IntStream.range(0, layer.geometries().size())
            .filter(feature -> !layer.linesOf(feature).isEmpty())
            .toArray();
    if (features.length == 0) {
      throw noLines(layer);
    }
    reading.count(
        Topic.LEFT_OUT, layer.geometries().size() - features.length, "features that are no lines");
    Built built =
        EndColumns.read(layer, features, reading).orElseGet(() -> asDrawn(layer, reading));
    return new FileNetwork(
        Family.LINES,
        layer.format(),
        built.nodes,
        built.links,
        namedPoints(layer, built.system, reading),
        Optional.empty(),
        "");
  }

  private static Built asDrawn(Layer layer, Reading reading) {
    Vertices vertices = new Vertices(layer, reading);
    Snapping.apply(vertices, reading);
    Stretches stretches = Stretches.of(vertices.lines(), new BitSet());
    if (stretches.from().length == 0) {
      throw noLines(layer);
    }
    String file = layer.file();
    Nodes nodes =
        new Nodes(
            node -> String.valueOf(node + 1),
            Column.EMPTY,
            new Attributes(
                stretches.pointOfNode().length, Map.of(), node -> file + ", node " + (node + 1)),
            Optional.of(stretches.positions()));
    int[] features = IntStream.of(stretches.lineOfLink()).map(vertices::featureOf).toArray();
    Links links =
        new Links(
            stretches.from(),
            stretches.to(),
            layer.ids().at(features),
            layer.names(reading).at(features),
            layer.table().at(features),
            stretches.bends(),
            NO_DIRECTIONS);
    return new Built(
        nodes,
        withSharedLengths(links, features, stretches.positions()).measuredOn(nodes.positions()),
        vertices.system());
  }

  /** Gives each stretch its share of its feature's stated lengths. */
  private static Links withSharedLengths(Links links, int[] features, Positions at) {
    List<String> names =
        links.table().columns().keySet().stream().filter(LENGTH.asMatchPredicate()).toList();
    if (names.isEmpty()) {
      return links;
    }
    double[] own =
        IntStream.range(0, features.length).mapToDouble(link -> links.length(link, at)).toArray();
    double[] whole = new double[features[features.length - 1] + 1];
    IntStream.range(0, features.length).forEach(link -> whole[features[link]] += own[link]);
    Attributes table = links.table();
    for (String name : names) {
      Optional<NumberColumn> stated =
          NumberColumn.ifNumeric(() -> NumberColumn.ofWeights(links.table(), name));
      if (stated.isPresent()) {
        table =
            table.with(
                name,
                Column.ofNumbers(
                    link -> share(stated.get().at(link), own[link] / whole[features[link]])));
      }
    }
    return links.withTable(table);
  }

  private static @Nullable Number share(@Nullable Number length, double share) {
    if (length == null || share == 1 || !Double.isFinite(share * length.doubleValue())) {
      return length;
    }
    return Numerals.rounded(share * length.doubleValue(), DIGITS_OF_A_SHARE);
  }

  private static List<Place> namedPoints(Layer layer, Coordinates system, Reading reading) {
    Column names = layer.names(reading);
    List<Place> places = new ArrayList<>();
    for (int feature = 0; feature < layer.geometries().size(); feature++) {
      int own = feature;
      if (layer.geometries().get(feature) instanceof Point point
          && !point.isEmpty()
          && !names.text(feature).isEmpty()) {
        double[] at = {point.getX(), point.getY()};
        system.convert(at, () -> layer.table().place().apply(own));
        places.add(new Place("", names.text(feature), "point", at[0], at[1], List.of(), 0));
      }
    }
    return places;
  }

  private static BadInput noLines(Layer layer) {
    return new BadInput(layer.file() + " holds no lines. If it holds zones, give it with --zones.");
  }
}
