package multicut.files.osm;

import static multicut.model.BadInput.quote;

import java.io.IOException;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import multicut.files.columns.Condition;
import multicut.geometry.Polygons;
import multicut.model.Area;
import multicut.model.BadInput;
import multicut.question.AreaChoice;
import multicut.question.Location;
import multicut.question.Selector;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;

/**
 * The nodes, buildings and grounds of an extract that have a tag, such as {@code amenity=hospital}.
 */
public final class TaggedFeatures {
  private static final List<TagKey> KEYS =
      List.of(
          TagKey.AMENITY,
          TagKey.HEALTHCARE,
          TagKey.EMERGENCY,
          TagKey.SHOP,
          TagKey.LEISURE,
          TagKey.RAILWAY,
          TagKey.PLACE,
          TagKey.NAME);

  private TaggedFeatures() {}

  /**
   * A closed way is an area. A node is a point, and so is the middle of any other way. A relation
   * stands for its ways.
   */
  public static List<Selector> read(Extract extract, Condition tag) throws IOException {
    TagKey key = TagKey.named(tag.column());
    if (key == null || !KEYS.contains(key)) {
      throw new BadInput(
          "The tag %s is not read. Give one of %s, or a layer of the places."
              .formatted(
                  quote(tag.column()),
                  KEYS.stream().map(TagKey::label).collect(Collectors.joining(", "))));
    }
    Predicate<Tags> fits =
        tags ->
            tags.has(key)
                && Stream.of(tags.get(key).split(";"))
                    .map(String::strip)
                    .anyMatch(tag.values()::contains);
    Tagged found = Tagged.in(extract, fits);
    return Stream.concat(
            found.nodes().stream()
                .map(
                    node ->
                        new Selector.AtPoint(
                            extract.name() + ", node " + node.id(),
                            new Location(node.x(), node.y(), true))),
            found.lines().stream()
                .map(
                    line -> selectorOf(extract.name() + ", way " + line.way().id(), line.points())))
        .toList();
  }

  private static Selector selectorOf(String place, Coordinate[] line) {
    if (CoordinateArrays.isRing(line)) {
      Polygon outline = new GeometryFactory().createPolygon(line);
      if (Polygons.faultOf(outline).isEmpty()) {
        return new Selector.InArea(
            place, new AreaChoice(new Area(new Area.PolygonText(outline.toText()), false), true));
      }
    }
    Coordinate middle = line[line.length / 2];
    return new Selector.AtPoint(place, new Location(middle.x, middle.y, true));
  }
}
