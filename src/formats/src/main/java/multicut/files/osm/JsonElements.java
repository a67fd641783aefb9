package multicut.files.osm;

import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.function.Consumer;
import multicut.files.decoding.JsonFile;
import multicut.files.decoding.TextFile;

/** The elements of an extract in the JSON of Overpass, or of the OpenStreetMap API. */
record JsonElements(TextFile text) implements TextExtract.Elements {
  @Override
  public void forEach(Consumer<Element> action) throws IOException {
    JsonFile.read(
        text,
        json -> {
          json.expectObject();
          for (String key; (key = json.nextKey()) != null; ) {
            switch (key) {
              case "elements" -> json.forEachItem(item -> action.accept(element(item)));
              case "remark" -> Element.requireComplete(json.text(), json::error);
              default -> json.parser().skipChildren();
            }
          }
        });
  }

  /** A relation's member and a way's point have some of an element's keys, and are read as one. */
  private static Element element(JsonFile json) throws IOException {
    Element element = new Element();
    if (json.parser().currentToken() == JsonToken.VALUE_NULL) {
      return element;
    }
    json.expectObject();
    for (String key; (key = json.nextKey()) != null; ) {
      switch (key) {
        case "type" -> element.type = json.text();
        case "id", "ref" -> element.id = Element.whole(key, json.text(), json::error);
        case "version" -> element.version = json.text();
        case "visible" -> element.isDeleted = json.text().equals("false");
        case "lon" -> element.x = Element.degrees(key, json.text(), json::error);
        case "lat" -> element.y = Element.degrees(key, json.text(), json::error);
        case "nodes" ->
            json.forEachItem(
                item -> element.members.add(Element.whole("a node", item.text(), item::error)));
        case "geometry" -> json.forEachItem(item -> addLocation(element(item), element));
        case "members" -> json.forEachItem(item -> addMember(element(item), element));
        case "tags" -> {
          json.expectObject();
          for (String tag; (tag = json.nextKey()) != null; ) {
            element.tags.set(tag, json.text());
          }
        }
        default -> json.parser().skipChildren();
      }
    }
    return element;
  }

  private static void addLocation(Element point, Element way) {
    way.locations.add(point.x, point.y);
  }

  private static void addMember(Element member, Element relation) {
    if (member.type.equals("way")) {
      relation.members.add(member.id);
    }
  }
}
