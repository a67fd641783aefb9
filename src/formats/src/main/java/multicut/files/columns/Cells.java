package multicut.files.columns;

import java.text.Normalizer;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.ObjectUtils;

/** One spelling for what people and programs write in several ways. */
public final class Cells {
  private static final Pattern PADDING =
      Pattern.compile(
          "^[\\h\\v\\x1A\\u200B\\uFEFF]++|(?<![\\h\\v\\x1A\\u200B\\uFEFF])[\\h\\v\\x1A\\u200B\\uFEFF]++$");

  /** Three zeros could be a thousand. */
  private static final Pattern WHOLE_AS_DECIMAL = Pattern.compile("(-?\\d+)[.,]00?");

  /** In a list as Python or JSON writes it: text in either kind of quotes, or a bare value. */
  private static final Pattern MEMBER = Pattern.compile("'([^']*+)'|\"([^\"]*+)\"|([^,\\s][^,]*+)");

  private Cells() {}

  /** No padding, and accents composed. */
  public static String clean(String cell) {
    for (int at = 0; at < cell.length(); at++) {
      char symbol = cell.charAt(at);
      if (symbol > '~' || (symbol <= ' ' && (at == 0 || at == cell.length() - 1))) {
        return Normalizer.normalize(PADDING.matcher(cell).replaceAll(""), Normalizer.Form.NFC);
      }
    }
    return cell;
  }

  /** An id without the ".0" that a data frame adds to whole numbers. */
  public static String id(String cell) {
    if (!cell.endsWith("0") || (cell.indexOf('.') < 0 && cell.indexOf(',') < 0)) {
      return cell;
    }
    Matcher whole = WHOLE_AS_DECIMAL.matcher(cell);
    return whole.matches() ? whole.group(1) : cell;
  }

  /** The members of {@code auto;bike}, {@code ['2', '3']} or a JSON array; else the cell itself. */
  public static List<String> members(String cell) {
    if (cell.startsWith("[") && cell.endsWith("]")) {
      return MEMBER
          .matcher(cell.substring(1, cell.length() - 1))
          .results()
          .map(
              member ->
                  clean(
                      ObjectUtils.firstNonNull(member.group(1), member.group(2), member.group(3))))
          .toList();
    }
    return cell.indexOf(';') < 0
        ? List.of(cell)
        : Stream.of(cell.split(";", -1))
            .map(Cells::clean)
            .filter(member -> !member.isEmpty())
            .toList();
  }

  /** A day written as 20260331 or 2026-03-31. */
  public static Optional<LocalDate> date(String cell) {
    try {
      return Optional.of(
          LocalDate.parse(id(cell).replace("-", ""), DateTimeFormatter.BASIC_ISO_DATE));
    } catch (DateTimeParseException other) {
      return Optional.empty();
    }
  }
}
