package multicut.files;

import static java.util.Objects.requireNonNull;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import multicut.files.columns.Numerals;
import multicut.model.BadInput;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.io.function.IOSupplier;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;

/** An Excel workbook in the xlsx format. A formula counts as the value that was saved with it. */
public final class Workbook {
  /**
   * In a number format, what is only shown: quoted text, an escaped sign, a colour or a currency.
   */
  private static final Pattern LITERAL = Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[[^]]*]");

  private static final Pattern DAY_OR_YEAR = Pattern.compile("(?i)[dy]");

  /** Takes a row, and says whether to go on. */
  @FunctionalInterface
  public interface RowVisitor {
    /** The cells that are {@code numbers} have a decimal point, whatever the workbook shows. */
    boolean visit(int row, String[] cells, BitSet numbers);
  }

  private final String name;

  /** It reads from memory, and so needs no closing. */
  private final ReadableWorkbook book;

  private Workbook(String name, byte[] bytes) {
    this.name = name;
    book =
        read(
            () ->
                new ReadableWorkbook(
                    new ByteArrayInputStream(bytes), new ReadingOptions(true, true)));
  }

  /** Unpacks each part once, since the library neither compares checksums nor limits expansion. */
  static Workbook of(Source source) throws IOException {
    byte[] bytes;
    try (InputStream all = source.open()) {
      bytes = all.readAllBytes();
    }
    try (ZipFile zip = ZipFile.builder().setByteArray(bytes).get()) {
      for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
        try (InputStream part =
            Source.zipped(source.name(), entry, bytes.length, () -> zip.getInputStream(entry))
                .open()) {
          part.transferTo(OutputStream.nullOutputStream());
        }
      }
    } catch (IOException damaged) {
      throw damaged(source.name());
    }
    return new Workbook(source.name(), bytes);
  }

  /** The names of the sheets that are not hidden. */
  public List<String> sheets() {
    return read(
        () ->
            book.getSheets()
                .filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE)
                .map(Sheet::getName)
                .toList());
  }

  public void scan(String sheet, RowVisitor visitor) {
    read(
        () -> {
          try (Stream<Row> rows = book.findSheet(sheet).orElseThrow().openStream()) {
            return rows.allMatch(row -> visit(row, visitor));
          }
        });
  }

  private static boolean visit(Row row, RowVisitor visitor) {
    String[] cells = new String[row.getCellCount()];
    BitSet numbers = new BitSet();
    for (int column = 0; column < cells.length; column++) {
      Cell cell = row.getCell(column);
      Object value = cell == null ? null : cell.getValue();
      if (value instanceof BigDecimal number) {
        // Excel turns a typed 2.5 or 1-2 into a date, whose serial number would be a silent fault.
        numbers.set(column, !isDate(requireNonNull(cell)));
        cells[column] =
            numbers.get(column)
                ? Numerals.plain(number.doubleValue())
                : LocalDate.of(1899, 12, 30).plusDays(number.intValue()).toString();
      } else {
        cells[column] = value == null ? "" : value.toString();
      }
    }
    return visitor.visit(row.getRowNum(), cells, numbers);
  }

  private static boolean isDate(Cell cell) {
    String format = cell.getDataFormatString();
    return format != null && DAY_OR_YEAR.matcher(LITERAL.matcher(format).replaceAll("")).find();
  }

  private <T> T read(IOSupplier<T> work) {
    try {
      return work.get();
    } catch (BadInput refused) {
      throw refused;
    } catch (IOException | RuntimeException unreadable) {
      // The library reports a missing or malformed part by any kind of exception.
      throw damaged(name);
    }
  }

  private static BadInput damaged(String name) {
    return new BadInput(name + " is no xlsx workbook, or is damaged or cut short. Save it again.");
  }
}
