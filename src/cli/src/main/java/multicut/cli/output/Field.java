package multicut.cli.output;

import com.google.gson.JsonElement;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import multicut.cli.question.NetworkQuestion;
import multicut.files.columns.Numerals;
import multicut.render.Json;

/** A cell of the outputs, as text for a table and as JSON. An empty text is no value. */
record Field(String name, String text, JsonElement json) {
  static Field ofText(String name, String text) {
    return new Field(name, text, Json.of(text));
  }

  /** The text is a plain number, or empty. JSON lacks infinity, so that is null. */
  static Field ofNumber(String name, String text) {
    return new Field(
        name,
        text,
        Json.of(text.isEmpty() || text.endsWith("Infinity") ? null : new BigDecimal(text)));
  }

  static Field of(String name, double number) {
    return ofNumber(name, Numerals.plain(number));
  }

  static Field of(String name, boolean flag) {
    return new Field(name, String.valueOf(flag), Json.of(flag));
  }

  /** Links and nodes: by their labels in a table, and in JSON by what identifies them. */
  static Field ofElements(String name, NetworkQuestion asked, int[] elements) {
    List<CutItem> items =
        IntStream.of(elements)
            .mapToObj(element -> CutItem.of(asked, element, Remarks.NONE))
            .toList();
    return new Field(
        name,
        items.stream().map(CutItem::label).collect(Collectors.joining("; ")),
        Json.of(items.stream().map(CutItem::identity).toList()));
  }
}
