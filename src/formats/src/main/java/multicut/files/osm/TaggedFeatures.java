package multicut.files.osm;

import static multicut.model.BadInput.quote;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import multicut.files.columns.Condition;
import multicut.files.lines.Lines;
import multicut.files.osm.OsmFile.TaggedNode;
import multicut.files.osm.OsmFile.Way;
import multicut.files.osm.OsmFile.Ways;
import multicut.geometry.Polygons;
import multicut.graph.Positions;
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
    return extract.open(file -> read(extract.name(), file, fits));
  }

  private static List<Selector> read(String name, OsmFile file, Predicate<Tags> fits)
      throws IOException {
    Ways tagged = file.ways((id, tags) -> fits.test(tags), fits);
    List<Way> ways =
        tagged.inRelations().isEmpty()
            ? tagged.list()
            : file.ways(
                    (id, tags) -> fits.test(tags) || tagged.inRelations().contains(id),
                    any -> false)
                .list();
    WayPoints points = new WayPoints(ways);
    List<Selector> found = new ArrayList<>();
    for (TaggedNode node : file.nodes(points, fits)) {
      found.add(
          new Selector.AtPoint(
              name + ", node " + node.id(), new Location(node.x(), node.y(), true)));
    }
    Positions at = points.positions(name);
    for (Way way : ways) {
      Coordinate[] line =
          LongStream.of(way.nodes())
              .mapToInt(points::of)
              .filter(point -> point != Lines.GAP)
              .mapToObj(point -> new Coordinate(at.x()[point], at.y()[point]))
              .toArray(Coordinate[]::new);
      if (line.length > 0) {
        found.add(selectorOf(name + ", way " + way.id(), line));
      }
    }
    return found;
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
