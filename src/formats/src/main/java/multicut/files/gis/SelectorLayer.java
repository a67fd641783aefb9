package multicut.files.gis;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import multicut.files.Coordinates;
import multicut.files.Reading;
import multicut.files.Reading.Role;
import multicut.files.columns.Attributes;
import multicut.files.columns.Cells;
import multicut.files.columns.Column;
import multicut.files.tables.Heading;
import multicut.files.tables.Table;
import multicut.files.tables.TableFile;
import multicut.files.tables.TablePositions;
import multicut.model.Area;
import multicut.model.BadInput;
import multicut.question.AreaChoice;
import multicut.question.Location;
import multicut.question.Selector;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.Puntal;

/**
 * The rows of a table or the features of a layer, as selectors. Each is read in the first way that
 * fits: a polygon, a point, a link by its ends, an id, a name. So a cut that {@code solve} has
 * written picks just its own members, and points are not mistaken for links that share their ids.
 */
public final class SelectorLayer {
  /** The features that are written around a cut. */
  private static final Set<String> BESIDE_A_CUT =
      Set.of("terminal", "region", "network", "gate", "leak", "cutOff");

  private static final Set<String> NODE_KINDS = Set.of("node", "closed");

  private static final Heading IDS =
      Heading.fixed("elementId", "link_id", "id", "osmid", "node_id", "name");

  private final Layer layer;
  private final Attributes table;
  private final boolean geographic;
  private final boolean holdsACut;
  private final Coordinates system;
  private final Optional<List<String>> ends;

  private SelectorLayer(Layer layer, boolean geographic, Reading reading) {
    this.layer = layer;
    this.geographic = geographic;
    table = layer.table();
    system = layer.systemBeside(geographic, reading);
    ends = Heading.usualEnds(table);
    holdsACut =
        IntStream.range(0, table.rowCount())
            .mapToObj(table.orEmpty("kind")::text)
            .anyMatch(Set.of("cut", "closed")::contains);
  }

  public static List<Selector> read(Layer layer, boolean geographic, Reading reading) {
    Column ranks = layer.table().orEmpty("rank");
    int count = layer.geometries().size();
    if (layer.table().find("cutWeight").isPresent()
        && IntStream.range(0, count)
                .mapToObj(ranks::text)
                .filter(rank -> !rank.isEmpty())
                .distinct()
                .count()
            > 1) {
      throw new BadInput(layer.file() + " holds several alternatives. Keep the rows of one rank.");
    }
    SelectorLayer reader = new SelectorLayer(layer, geographic, reading);
    return IntStream.range(0, count).boxed().flatMap(reader::selectorsOf).toList();
  }

  /**
   * A table, with the geometries of its column of WKT or of its two coordinates. Absent if it has
   * no known column.
   */
  public static Optional<Layer> ofTable(TableFile file, Reading reading) throws IOException {
    Heading x = Heading.usualFor(Role.X);
    Heading y = Heading.usualFor(Role.Y);
    Optional<Table> drawn = file.find(Heading.of(Role.GEOMETRY, reading));
    if (drawn.isPresent()) {
      return Optional.of(WktLayer.read(drawn.get(), reading));
    }
    Optional<Table> found =
        file.find(Heading.usualFor(Role.SOURCE), Heading.usualFor(Role.TARGET))
            .or(() -> file.find(x, y))
            .or(() -> file.find(IDS));
    if (found.isEmpty()) {
      return Optional.empty();
    }
    Attributes rows = found.get().rows();
    double[] east = TablePositions.coordinates(rows, x.in(rows));
    double[] north = TablePositions.coordinates(rows, y.in(rows));
    boolean hasPoints = x.in(rows).isPresent() || y.in(rows).isPresent();
    List<Geometry> points = new ArrayList<>();
    for (int row = 0; row < east.length; row++) {
      if (hasPoints && Double.isNaN(east[row] + north[row])) {
        throw rows.error(
            row, "a point needs both its coordinates. Fill them in, under lon and lat or x and y.");
      }
      points.add(
          hasPoints
              ? Layer.GEOMETRIES.createPoint(new Coordinate(east[row], north[row]))
              : Layer.GEOMETRIES.createPoint());
    }
    Optional<String> crs =
        x.in(rows).filter(name -> name.matches("(?i)lon.*|lng")).map(any -> "EPSG:4326");
    return Optional.of(
        new Layer(found.get().name(), found.get().format(), points, Column.EMPTY, rows, crs));
  }

  private Stream<Selector> selectorsOf(int row) {
    String place = table.place().apply(row);
    String kind = table.orEmpty("kind").text(row);
    Optional<String> id =
        IDS.names().stream()
            .map(name -> word(name, row))
            .filter(text -> !text.isEmpty())
            .findFirst();
    if (holdsACut && BESIDE_A_CUT.contains(kind)) {
      return Stream.empty();
    }
    if (NODE_KINDS.contains(kind) && id.isPresent()) {
      return Stream.of(new Selector.NodeNamed(place, id.get()));
    }
    List<String> both =
        ends.orElse(List.of()).stream()
            .map(name -> word(name, row))
            .filter(text -> !text.isEmpty())
            .toList();
    List<Selector> drawn = onMap(row, place);
    if (!drawn.isEmpty()) {
      return drawn.stream();
    }
    if (both.size() == 2) {
      return Stream.of(new Selector.Between(place, both.get(0), both.get(1), id));
    }
    return Stream.of(
        new Selector.ByName(
            place,
            id.orElseThrow(
                () ->
                    table.error(
                        row, "it has no id, name, ends, point or polygon. Give one of them."))));
  }

  private List<Selector> onMap(int row, String place) {
    List<Selector> selectors = new ArrayList<>();
    for (Polygon polygon : layer.polygonsOf(row)) {
      Area area =
          new Area(
              new Area.PolygonText(ZoneLayer.converted(polygon, system, () -> place).toText()),
              false);
      selectors.add(new Selector.InArea(place, new AreaChoice(area, geographic)));
    }
    Geometry geometry = layer.geometries().get(row);
    for (Coordinate given :
        geometry instanceof Puntal ? geometry.getCoordinates() : new Coordinate[0]) {
      double[] point = {given.x, given.y};
      system.convert(point, () -> place);
      selectors.add(new Selector.AtPoint(place, new Location(point[0], point[1], geographic)));
    }
    return selectors;
  }

  /** Without the apostrophe that keeps a spreadsheet from running the cell. */
  private String word(String column, int row) {
    return Cells.id(table.orEmpty(column).text(row)).replaceFirst("^'(?=[=+@-])", "");
  }
}
