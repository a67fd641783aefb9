package multicut.files.tables;

import java.io.IOException;
import java.util.List;
import java.util.function.Predicate;
import multicut.files.Reading;
import multicut.files.Source;
import multicut.files.columns.Attributes.DecimalComma;
import multicut.files.decoding.TextFile;
import multicut.files.tables.Table.Row;

/** One way to see a file as rows of cells: its text under one delimiter, or one of its sheets. */
interface Grid {
  /** A header lies within so many lines. */
  int TOP = 30;

  /** Every way to see the file. */
  static List<Grid> allOf(Source source, Reading reading) throws IOException {
    return source.isWorkbook()
        ? SheetGrid.allOf(source.asWorkbook())
        : CsvGrid.allOf(TextFile.of(source, reading));
  }

  /** The file, with its sheet if it has one. */
  Source source();

  /** Names a line at the start of a message. */
  String place(long line);

  DecimalComma decimalComma();

  /** The cleaned cells of one of the {@link #TOP} lines, counted from 1. */
  List<String> cellsOf(int line);

  /** Reads the rows below a line one at a time, until {@code goesOn} says false. */
  void scanBelow(int line, Predicate<Row> goesOn) throws IOException;

  /** What to do about a row that is wider than its header. */
  String remedyForSurplus();
}
