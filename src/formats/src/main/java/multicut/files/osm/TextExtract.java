package multicut.files.osm;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import multicut.model.BadInput;
import multicut.shortcuts.Ways;

/** An extract as XML or JSON. What an editor has marked as deleted is left out. */
record TextExtract(String name, String format, Elements elements) implements OsmFile {
  /** Reads the whole file, and hands over each element. */
  @FunctionalInterface
  interface Elements {
    void forEach(Consumer<Element> action) throws IOException;
  }

  @Override
  public Ways ways(WayFilter wanted, Predicate<Tags> relations) throws IOException {
    Ways ways = new Ways();
    Element[] previous = {new Element()};
    elements.forEach(
        element -> {
          requireNoHistory(previous[0], element);
          previous[0] = element;
          if (isLive(element, "way") && wanted.test(element.id, element.tags)) {
            ways.list().add(way(element));
          } else if (isLive(element, "relation") && relations.test(element.tags)) {
            ways.inRelations().addAll(element.members);
          }
        });
    return ways;
  }

  @Override
  public List<TaggedNode> nodes(WayPoints points, Predicate<Tags> wanted) throws IOException {
    List<TaggedNode> tagged = new ArrayList<>();
    WayPoints.Cursor cursor = points.cursor();
    elements.forEach(
        element -> {
          if (!isLive(element, "node")) {
            return;
          }
          if (Double.isNaN(element.x + element.y)) {
            throw error(element, "it has no 'lat' and 'lon'. Export the file with them.");
          }
          cursor.offer(element.id, element.x, element.y);
          if (wanted.test(element.tags)) {
            tagged.add(new TaggedNode(element.id, element.x, element.y, element.tags));
          }
        });
    return tagged;
  }

  private Way way(Element element) {
    if (!element.locations.isEmpty() && element.locations.size() != 2 * element.members.size()) {
      throw error(
          element,
          "its points have no node ids, which say where ways meet. In Overpass, end the query with 'out geom;'.");
    }
    return new Way(
        element.id, element.members.toArray(), element.locations.toArray(), element.tags);
  }

  /** A history file lists the versions of an element one after the other. */
  private void requireNoHistory(Element previous, Element element) {
    if (element.id == previous.id
        && element.type.equals(previous.type)
        && !element.version.isEmpty()
        && !previous.version.isEmpty()
        && !element.version.equals(previous.version)) {
      throw error(
          element,
          "it has several versions, so this is a history file. Take one day from it with 'osmium time-filter'.");
    }
  }

  private static boolean isLive(Element element, String type) {
    return element.type.equals(type) && !element.isDeleted;
  }

  private BadInput error(Element element, String cause) {
    return new BadInput("%s, %s %d: %s".formatted(name, element.type, element.id, cause));
  }
}
