package multicut.files.osm;

import java.io.IOException;
import java.util.Arrays;
import java.util.function.Consumer;
import javax.xml.stream.XMLStreamException;
import multicut.files.Reading;
import multicut.files.Source;
import multicut.files.decoding.Xml;

/** The elements of an extract in XML. */
record XmlElements(Source source, Reading reading) implements TextExtract.Elements {
  @Override
  public void forEach(Consumer<Element> action) throws IOException {
    Xml.read(
        source,
        reading,
        xml -> {
          while (xml.nextWithin(1)) {
            switch (xml.element()) {
              case "node", "way", "relation" -> action.accept(element(xml));
              case "remark" -> Element.requireComplete(xml.text(), xml::error);
              default -> {}
            }
          }
        });
  }

  private static Element element(Xml xml) throws XMLStreamException {
    Element element = new Element();
    element.type = xml.element();
    element.id = whole(xml, "id");
    element.version = xml.attribute("version");
    element.isDeleted =
        xml.attribute("action").equals("delete") || xml.attribute("visible").equals("false");
    element.x = degrees(xml, "lon");
    element.y = degrees(xml, "lat");
    for (int depth = xml.depth(); xml.nextWithin(depth); ) {
      if (xml.element().equals("tag")) {
        element.tags.set(xml.attribute("k"), xml.attribute("v"));
      } else if (xml.element().equals("member") && xml.attribute("type").equals("way")) {
        element.members.add(whole(xml, "ref"));
      } else if (xml.element().equals("nd") && element.type.equals("way")) {
        element.members.add(whole(xml, "ref"));
        element.locations.add(degrees(xml, "lon"), degrees(xml, "lat"));
      }
    }
    if (Arrays.stream(element.locations.buffer, 0, element.locations.size())
        .allMatch(Double::isNaN)) {
      element.locations.clear();
    }
    return element;
  }

  private static long whole(Xml xml, String key) {
    return Element.whole(key, xml.required(key), xml::error);
  }

  private static double degrees(Xml xml, String key) {
    return Element.degrees(key, xml.attribute(key), xml::error);
  }
}
