package multicut.files.gtfs;

import static multicut.model.BadInput.quote;

import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import multicut.files.Reading;
import multicut.files.Source;
import multicut.files.columns.Attributes;
import multicut.files.columns.Cells;
import multicut.files.decoding.Folder;
import multicut.files.decoding.TextFile;
import multicut.files.tables.Heading;
import multicut.files.tables.Table;

/** A feed's tables, of which most are optional. */
record GtfsFeed(Folder folder, Reading reading) {

  /**
   * The table with these columns, each named as "a" or as "a or b". It has no rows if the feed
   * lacks it, or has it as an empty file.
   */
  Attributes optional(String name, String... required) throws IOException {
    Optional<Source> source = folder.find(name);
    if (source.isEmpty() || TextFile.head(source.get()).isBlank()) {
      return new Attributes(0, Map.of(), row -> name);
    }
    return Table.open(
            source.get(),
            reading,
            Stream.of(required)
                .map(names -> Heading.fixed(names.split(" or ")))
                .toArray(Heading[]::new))
        .rows();
  }

  /** A cell that must hold a whole number of 0 or more. */
  static int whole(Attributes table, int row, String name) {
    String text = Cells.id(table.column(name).text(row));
    if (!text.matches("\\d{1,9}")) {
      throw table.error(row, "the " + name + " " + quote(text) + " is no whole number.");
    }
    return Integer.parseInt(text);
  }
}
