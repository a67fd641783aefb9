package multicut.cli.question;

import static multicut.model.BadInput.quote;

import java.util.BitSet;
import java.util.Optional;
import java.util.function.Consumer;
import multicut.files.columns.Attributes;
import multicut.files.columns.Cells;
import multicut.files.columns.NumberColumn;
import multicut.model.BadInput;
import multicut.model.Weights;

/**
 * Where the weights of the links, or of the nodes, come from.
 *
 * @param name absent if each weighs 1
 * @param fallback the weight of an empty cell
 */
public record WeightColumn(Optional<String> name, Optional<Double> fallback) {
  public static final WeightColumn NONE = new WeightColumn(Optional.empty(), Optional.empty());

  /** The value of a flag that gives everything the weight 1. */
  static final String UNWEIGHTED = "none";

  /**
   * The column under the table's own spelling. Refuses one that the table lacks.
   *
   * @param flag such as "--weight"
   */
  static WeightColumn choose(
      Attributes table, Optional<String> given, Optional<Double> fallback, String flag) {
    Optional<String> name =
        given
            .filter(own -> !own.equalsIgnoreCase(UNWEIGHTED))
            .map(
                own ->
                    table
                        .find(Cells.clean(own))
                        .orElseThrow(
                            () ->
                                new BadInput(
                                    "%s: there is no column %s. %s"
                                        .formatted(
                                            flag,
                                            quote(own),
                                            BadInput.nearest(own, table.columns().keySet())))));
    if (fallback.isPresent()) {
      Weights.require(fallback.get(), () -> fallbackFlag(flag));
      if (name.isEmpty()) {
        throw new BadInput(
            fallbackFlag(flag) + " fills the empty cells of a column. Name it with " + flag + ".");
      }
    }
    return new WeightColumn(name, fallback);
  }

  /** The rows that are {@code neverCut} need no weight. */
  Weights read(Attributes table, BitSet neverCut, String flag, Consumer<String> notes) {
    Optional<NumberColumn> numbers = name.map(own -> NumberColumn.ofWeights(table, own));
    name.flatMap(own -> table.column(own).caveat()).ifPresent(notes);
    Weights.Builder weights = new Weights.Builder();
    for (int row = 0; row < table.rowCount(); row++) {
      int own = row;
      Number weight = numbers.isPresent() ? numbers.get().at(row) : Long.valueOf(1);
      if (neverCut.get(row)) {
        weight = Double.POSITIVE_INFINITY;
      } else if (weight == null) {
        weight =
            fallback.orElseThrow(
                () ->
                    table.error(
                        own,
                        "the column %s is empty. Fill it in, or give %s."
                            .formatted(quote(name.orElseThrow()), fallbackFlag(flag))));
      }
      weights.add(weight, () -> table.place().apply(own) + ": the weight");
    }
    return weights.build();
  }

  private static String fallbackFlag(String flag) {
    return "--default-" + flag.substring("--".length());
  }
}
