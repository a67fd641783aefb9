package multicut.testing;

import java.nio.file.Path;
import java.util.stream.LongStream;
import multicut.files.Lengths;

/** Builds a small OpenStreetMap file. Tags are written as "key=value key=value". */
public final class Extract {
  private final StringBuilder xml = new StringBuilder("<osm>\n");
  private int wayCount;

  /** A node so many metres east and north of a point on the equator. */
  public Extract node(long id, double east, double north, String tags) {
    xml.append(
        "<node id='%d' lon='%s' lat='%s'>%s</node>\n"
            .formatted(
                id,
                10 + east / Lengths.METRES_PER_DEGREE,
                north / Lengths.METRES_PER_DEGREE,
                tags(tags)));
    return this;
  }

  /** Nodes with ids from {@code first} on, from west to east. */
  public Extract row(long first, double north, double... easts) {
    for (int at = 0; at < easts.length; at++) {
      node(first + at, easts[at], north, "");
    }
    return this;
  }

  /** Ways are numbered from 101. */
  public Extract way(String tags, long... nodes) {
    xml.append("<way id='").append(101 + wayCount++).append("'>");
    LongStream.of(nodes).forEach(node -> xml.append("<nd ref='").append(node).append("'/>"));
    xml.append(tags(tags)).append("</way>\n");
    return this;
  }

  public Path writeTo(Samples samples) {
    return samples.write("extract.osm", xml + "</osm>");
  }

  private static String tags(String tags) {
    return tags.replaceAll("([^ =]+)=([^ ]+)", "<tag k='$1' v='$2'/>");
  }
}
