package multicut.files.osm;

import java.io.IOException;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.LongStream;
import multicut.files.lines.Lines;
import multicut.files.osm.OsmFile.TaggedNode;
import multicut.files.osm.OsmFile.Way;
import multicut.files.osm.OsmFile.Ways;
import multicut.graph.Positions;
import org.locationtech.jts.geom.Coordinate;

/** What has certain tags in an extract. A relation stands for its ways. */
record Tagged(List<TaggedNode> nodes, List<Line> lines) {
  /** A way, with those of its points that the file has. There is at least one. */
  record Line(Way way, Coordinate[] points, boolean isInRelation) {}

  static Tagged in(Extract extract, Predicate<Tags> fits) throws IOException {
    return extract.open(file -> read(extract.name(), file, fits));
  }

  private static Tagged read(String name, OsmFile file, Predicate<Tags> fits) throws IOException {
    Ways tagged = file.ways((id, tags) -> fits.test(tags), fits);
    List<Way> ways =
        tagged.inRelations().isEmpty()
            ? tagged.list()
            : file.ways(
                    (id, tags) -> fits.test(tags) || tagged.inRelations().contains(id),
                    any -> false)
                .list();
    WayPoints points = new WayPoints(ways);
    List<TaggedNode> nodes = file.nodes(points, fits);
    Positions at = points.positions(name);
    return new Tagged(
        nodes,
        ways.stream()
            .map(
                way ->
                    new Line(
                        way,
                        LongStream.of(way.nodes())
                            .mapToInt(points::of)
                            .filter(point -> point != Lines.GAP)
                            .mapToObj(point -> new Coordinate(at.x()[point], at.y()[point]))
                            .toArray(Coordinate[]::new),
                        tagged.inRelations().contains(way.id())))
            .filter(line -> line.points.length > 0)
            .toList());
  }
}
