package multicut.files.tables;

import static multicut.model.BadInput.quote;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import multicut.files.Source;
import multicut.files.Workbook;
import multicut.files.columns.Attributes.DecimalComma;
import multicut.files.columns.Cells;
import multicut.files.tables.Table.Row;
import multicut.model.BadInput;

/** A sheet of a workbook. */
record SheetGrid(Source source, Workbook workbook, Map<Integer, List<String>> top) implements Grid {

  /** The sheet that the source means, or else all of them. */
  static List<Grid> allOf(Source source) {
    Workbook workbook = source.workbook().orElseThrow();
    List<String> sheets = workbook.sheets();
    List<Grid> grids = new ArrayList<>();
    for (String sheet : sheets) {
      if (source.sheet().map(sheet::equalsIgnoreCase).orElse(true)) {
        Map<Integer, List<String>> top = new HashMap<>();
        workbook.scan(
            sheet,
            (row, cells, numbers) -> {
              top.put(row, Stream.of(cells).map(Cells::clean).toList());
              return row < TOP;
            });
        grids.add(new SheetGrid(source.atSheet(sheet), workbook, top));
      }
    }
    if (grids.isEmpty()) {
      throw new BadInput(
          "%s has no sheet %s. %s"
              .formatted(
                  source.name(),
                  quote(source.sheet().orElse("")),
                  BadInput.nearest(source.sheet().orElse(""), sheets)));
    }
    return grids;
  }

  @Override
  public String place(long line) {
    return source.place() + ", row " + line;
  }

  /** A cell of text may hold a number in any notation. */
  @Override
  public DecimalComma decimalComma() {
    return DecimalComma.POSSIBLE;
  }

  @Override
  public List<String> cellsOf(int line) {
    return top.getOrDefault(line, List.of());
  }

  @Override
  public void scanBelow(int line, Predicate<Row> goesOn) {
    workbook.scan(
        source.sheet().orElseThrow(),
        (row, cells, numbers) -> row <= line || goesOn.test(new Row(row, cells, numbers)));
  }

  @Override
  public String remedyForSurplus() {
    return "Give the column a name, or empty it.";
  }
}
