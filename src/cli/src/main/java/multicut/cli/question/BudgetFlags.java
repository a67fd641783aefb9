package multicut.cli.question;

import java.math.BigDecimal;
import java.util.Optional;
import multicut.model.BadInput;
import multicut.model.Budget;
import multicut.pipeline.CoverPipeline;
import multicut.pipeline.Settings;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** The flags that ask for the most that a budget can separate, in place of all. */
public final class BudgetFlags {
  @Option(
      names = "--budget",
      paramLabel = "N",
      converter = BudgetConverter.class,
      description = "Spend at most this on the cut that separates the most trips.")
  Optional<Budget> budget = Optional.empty();

  @Option(
      names = "--curve",
      description = "Give the best cut for each budget up to --budget, or until all is separated.")
  boolean curve;

  static final class BudgetConverter implements CommandLine.ITypeConverter<Budget> {
    @Override
    public Budget convert(String text) {
      try {
        // A whole number stays exact: as a double it could be rounded up.
        return Budget.of(
            text.matches("\\d{1,18}") ? (Number) Long.valueOf(text) : new BigDecimal(text));
      } catch (NumberFormatException | BadInput unfit) {
        throw new CommandLine.TypeConversionException(
            BadInput.quote(text) + " is not a number of 0 or more, such as 20 or 2.5");
      }
    }
  }

  /** Absent if every pair is to be separated. */
  public Optional<Budget> budget() {
    return budget.or(() -> Optional.of(Budget.UNLIMITED).filter(any -> curve));
  }

  public boolean curve() {
    return curve;
  }

  /** Refuses what a budget cannot do. */
  public void requireAble(FileQuestion asked, Settings settings) {
    if (budget().isPresent()) {
      CoverPipeline.requireAble(settings, asked.question().joinedOn().isPresent());
    }
  }
}
