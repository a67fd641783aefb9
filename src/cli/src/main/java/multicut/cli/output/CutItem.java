package multicut.cli.output;

import com.google.gson.JsonElement;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import multicut.cli.question.NetworkQuestion;
import multicut.files.FileNetwork;
import multicut.files.Links;
import multicut.files.columns.Attributes;
import multicut.render.Json;

/**
 * A link or a node under the file's own ids and names, as every output shows it.
 *
 * @param index its number among its kind
 */
record CutItem(String kind, int index, String label, List<Field> fields) {
  /** The fields that come first, in this order. A node has no ends. */
  static final List<String> OWN =
      List.of("id", "name", "source", "sourceName", "target", "targetName", "weight");

  /** The names that outputs use besides. */
  private static final Set<String> TAKEN =
      Set.of(
          "kind",
          "geometry",
          "part",
          "sourcepart",
          "targetpart",
          "oneway",
          "crossingpoints",
          "alreadycut",
          "forbidden");

  static CutItem of(NetworkQuestion asked, int element, Remarks remarks) {
    Links links = asked.file().links();
    FileNetwork.Nodes nodes = asked.file().nodes();
    int node = element - links.count();
    List<String> texts =
        node >= 0
            ? List.of(nodes.ids().text(node), nodes.names().text(node), "", "", "", "")
            : List.of(
                links.ids().text(element), links.names().text(element),
                nodes.ids().text(links.from()[element]), nodes.names().text(links.from()[element]),
                nodes.ids().text(links.to()[element]), nodes.names().text(links.to()[element]));
    List<Field> fields = new ArrayList<>();
    IntStream.range(0, texts.size())
        .forEach(at -> fields.add(Field.ofText(OWN.get(at), texts.get(at))));
    fields.add(Field.ofNumber("weight", asked.weightOf(element)));
    if (asked.question().exists(element)) {
      fields.add(Field.of("alreadyCut", true));
    }
    fields.addAll(remarks.on(element).fields());
    fields.addAll(
        node >= 0 ? columns(nodes.table(), node, fields) : columns(links.table(), element, fields));
    return new CutItem(
        node >= 0 ? "node" : "link", node >= 0 ? node : element, asked.labelOf(element), fields);
  }

  /** The fields that are not empty. */
  Map<String, JsonElement> json() {
    Map<String, JsonElement> json = new LinkedHashMap<>();
    fields.stream()
        .filter(field -> !field.text().isEmpty())
        .forEach(field -> json.put(field.name(), field.json()));
    return json;
  }

  /** For a feature, which adds the weight itself. */
  Map<String, JsonElement> jsonWithoutWeight() {
    Map<String, JsonElement> json = json();
    json.remove("weight");
    return json;
  }

  /**
   * Enough to find it: a link goes by its ends too, since the stretches of one OpenStreetMap way
   * share an id.
   */
  Map<String, JsonElement> identity() {
    Map<String, JsonElement> json = new LinkedHashMap<>(Map.of("kind", Json.of(kind)));
    json.putAll(json());
    json.keySet().retainAll(Set.of("kind", "id", "name", "source", "target"));
    return json;
  }

  boolean isLink() {
    return kind.equals("link");
  }

  String text(String name) {
    return fields.stream()
        .filter(field -> field.name().equals(name))
        .map(Field::text)
        .findFirst()
        .orElse("");
  }

  /** The file's columns. One whose name is taken gets a prefix, unless it says the same. */
  private static List<Field> columns(Attributes table, int row, List<Field> before) {
    List<Field> fields = new ArrayList<>();
    table
        .columns()
        .forEach(
            (name, column) -> {
              String text = column.text(row);
              Optional<Field> same =
                  before.stream().filter(own -> own.name().equalsIgnoreCase(name)).findFirst();
              boolean repeats =
                  same.filter(own -> OWN.contains(own.name()) && own.text().equals(text))
                          .isPresent()
                      || name.matches("(?i)geometry|wkt");
              if (!text.isEmpty() && !repeats) {
                String free =
                    same.isPresent() || TAKEN.contains(name.toLowerCase(Locale.ROOT))
                        ? "file_" + name
                        : name;
                fields.add(
                    column.number(row) != null
                        ? Field.ofNumber(free, text)
                        : Field.ofText(free, text));
              }
            });
    return fields;
  }
}
