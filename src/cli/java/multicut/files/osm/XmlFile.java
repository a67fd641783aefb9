package multicut.files.osm;

import static multicut.model.BadInput.quote;

import com.carrotsearch.hppc.LongArrayList;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import javax.xml.stream.XMLStreamException;
import multicut.files.Reading;
import multicut.files.Source;
import multicut.files.Xml;

/** An extract as XML. What an editor has marked as deleted is left out. */
record XmlFile(Source source, Reading reading) implements OsmFile {
  @Override
  public String format() {
    return "OpenStreetMap XML";
  }

  @Override
  public List<Way> ways(Predicate<Tags> wanted) throws IOException {
    List<Way> ways = new ArrayList<>();
    Xml.read(
        source,
        reading,
        xml -> {
          LongArrayList nodes = new LongArrayList();
          while (nextLive(xml, "way")) {
            long id = whole(xml, "id");
            nodes.clear();
            Tags tags = children(xml, nodes);
            if (wanted.test(tags)) {
              ways.add(new Way(id, nodes.toArray(), tags));
            }
          }
        });
    return ways;
  }

  @Override
  public List<NamedNode> nodes(WayPoints points, Predicate<Tags> wanted) throws IOException {
    List<NamedNode> named = new ArrayList<>();
    Xml.read(
        source,
        reading,
        xml -> {
          WayPoints.Cursor cursor = points.cursor();
          LongArrayList unused = new LongArrayList();
          while (nextLive(xml, "node")) {
            long id = whole(xml, "id");
            double x = degrees(xml, "lon");
            double y = degrees(xml, "lat");
            cursor.offer(id, x, y);
            Tags tags = children(xml, unused);
            if (!tags.get(TagKey.NAME).isEmpty() && wanted.test(tags)) {
              named.add(new NamedNode(id, x, y, tags));
            }
          }
        });
    return named;
  }

  private static boolean nextLive(Xml xml, String element) throws XMLStreamException {
    while (xml.nextWithin(1)) {
      if (xml.element().equals("remark")) {
        String remark = xml.text();
        // Overpass ends a download that timed out in good XML, with this remark.
        if (remark.contains("runtime error")) {
          throw xml.error("the download is incomplete: " + quote(remark) + ". Fetch it again.");
        }
      } else if (xml.element().equals(element)
          && !xml.attribute("action").equals("delete")
          && !xml.attribute("visible").equals("false")) {
        return true;
      }
    }
    return false;
  }

  /** Returns the element's tags, and adds the nodes that it lists. */
  private static Tags children(Xml xml, LongArrayList nodes) throws XMLStreamException {
    Tags tags = new Tags();
    for (int depth = xml.depth(); xml.nextWithin(depth); ) {
      if (xml.element().equals("nd")) {
        nodes.add(whole(xml, "ref"));
      } else if (xml.element().equals("tag")) {
        TagKey key = TagKey.named(xml.attribute("k"));
        if (key != null) {
          tags.set(key, xml.attribute("v").intern());
        }
      }
    }
    return tags;
  }

  private static long whole(Xml xml, String key) {
    try {
      return Long.parseLong(xml.required(key));
    } catch (NumberFormatException other) {
      throw xml.error(key + " is " + quote(xml.attribute(key)) + ", which is no whole number.");
    }
  }

  private static double degrees(Xml xml, String key) {
    try {
      double value = Double.parseDouble(xml.required(key));
      if (Double.isFinite(value)) {
        return value;
      }
    } catch (NumberFormatException other) {
      // Refused below, as infinity is.
    }
    throw xml.error(key + " is " + quote(xml.attribute(key)) + ", which is no number of degrees.");
  }
}
