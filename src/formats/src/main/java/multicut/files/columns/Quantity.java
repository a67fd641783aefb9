package multicut.files.columns;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A column that can be a weight: it has numbers, none is negative, and they are no codes. */
public record Quantity(String name, DoubleSummaryStatistics values, long emptyCount) {

  /** Numbers that are no quantity. */
  private static final Pattern CODE =
      Pattern.compile(
          "(?i)(.*[_:])?(f?id|osmid|key|ref|node|oneway|directed|flag|type|code|station)|multicut(Row|Street)|source|target|from|to|u|v|[xyz](_coord)?|(stop_)?(lon|lng|lat|longitude|latitude)");

  public static List<Quantity> allIn(Attributes table) {
    return table.columns().keySet().stream()
        .filter(name -> !CODE.matcher(name).matches())
        .flatMap(name -> of(name, table).stream())
        .toList();
  }

  private static Optional<Quantity> of(String name, Attributes table) {
    return NumberColumn.ifNumeric(() -> NumberColumn.ofWeights(table, name))
        .map(
            column ->
                IntStream.range(0, table.rowCount())
                    .mapToObj(column::at)
                    .filter(Objects::nonNull)
                    .mapToDouble(Number::doubleValue)
                    .summaryStatistics())
        .filter(values -> values.getCount() > 0 && values.getMin() >= 0)
        .map(values -> new Quantity(name, values, table.rowCount() - values.getCount()));
  }
}
