package multicut.files.tntp;

import static multicut.model.BadInput.quote;

import java.io.BufferedReader;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import multicut.files.Reading;
import multicut.files.Source;
import multicut.files.columns.Attributes;
import multicut.files.columns.Cells;
import multicut.files.columns.Rows;
import multicut.files.decoding.TextFile;
import multicut.model.BadInput;

/**
 * A file of Transportation Networks for Research: metadata such as {@code <NUMBER OF ZONES> 38},
 * comments after {@code ~}, and lines of data.
 *
 * @param header the words of the last comment above the data
 */
public record TntpFile(
    String name, Map<String, Line> metadata, List<String> header, List<Line> lines) {
  private static final Pattern METADATA = Pattern.compile("<([^>]*)>(.*)");
  private static final Pattern SEPARATOR = Pattern.compile("[\\s\\h;]+");

  public record Line(int number, String text) {
    List<String> cells() {
      return SEPARATOR.splitAsStream(text).filter(cell -> !cell.isEmpty()).toList();
    }

    /** Only between two tabs can a cell be empty. */
    List<String> cellsBetweenTabs() {
      return Stream.of(text.replaceFirst("\\t? *;.*", "").split("\t", -1))
          .map(Cells::clean)
          .toList();
    }
  }

  public static TntpFile read(Source source, Reading reading) throws IOException {
    Map<String, Line> metadata = new HashMap<>();
    List<String> header = List.of();
    List<Line> lines = new ArrayList<>();
    try (BufferedReader file = TextFile.of(source, reading).open()) {
      String raw;
      for (int number = 1; (raw = file.readLine()) != null; number++) {
        String text = Cells.clean(raw);
        Matcher entry = METADATA.matcher(text);
        if (entry.matches()) {
          metadata.put(
              entry.group(1).strip().toUpperCase(Locale.ROOT), new Line(number, entry.group(2)));
          // What stands above the metadata is a title.
          lines.clear();
        } else if (text.startsWith("~")) {
          header = lines.isEmpty() ? new Line(number, text.substring(1)).cells() : header;
        } else if (!text.isEmpty() && !text.equals(";")) {
          int comment = text.indexOf('~');
          lines.add(new Line(number, comment < 0 ? text : text.substring(0, comment)));
        }
      }
    }
    return new TntpFile(source.name(), metadata, header, lines);
  }

  /** A number in the metadata. */
  public OptionalDouble stated(String key) {
    Line entry = metadata.get(key);
    return entry == null
        ? OptionalDouble.empty()
        : OptionalDouble.of(number(entry, Cells.clean(entry.text)));
  }

  public double number(Line line, String text) {
    try {
      return new BigDecimal(text).doubleValue();
    } catch (NumberFormatException other) {
      throw error(line, quote(text) + " is no number.");
    }
  }

  /**
   * Lines of data as rows, which must all have as many cells as most do, and at least {@code
   * least}.
   */
  Attributes table(List<Line> data, List<String> columns, int least) {
    Rows rows = new Rows();
    int width =
        data.stream()
            .collect(Collectors.groupingBy(line -> line.cells().size(), Collectors.counting()))
            .entrySet()
            .stream()
            .max(
                Map.Entry.<Integer, Long>comparingByValue()
                    .thenComparing(Map.Entry.comparingByKey()))
            .map(usual -> Math.max(least, usual.getKey()))
            .orElse(least);
    for (Line line : data) {
      List<String> words = line.cells();
      List<String> cells =
          words.size() < width && line.cellsBetweenTabs().size() == width
              ? line.cellsBetweenTabs()
              : words;
      if (cells.size() != width) {
        throw error(
            line,
            "%d cells, where %d are expected. Is the file cut short?"
                .formatted(cells.size(), width));
      }
      rows.add(line.number);
      for (int at = 0; at < width; at++) {
        rows.set(at < columns.size() ? columns.get(at) : "column_" + (at + 1), cells.get(at));
      }
    }
    return rows.table(name);
  }

  public BadInput error(Line line, String cause) {
    return new BadInput(name + ", line " + line.number + ": " + cause);
  }
}
