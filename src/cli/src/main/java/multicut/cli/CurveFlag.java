package multicut.cli;

import multicut.model.Budget;
import multicut.question.Configuration;
import multicut.question.Keys;
import picocli.CommandLine.Option;

/** The flag that asks for the best cut for every budget. */
final class CurveFlag {
  @Option(
      names = "--curve",
      description = "Give the best cut for each budget up to --budget, or until all is separated.")
  boolean isSet;

  /** A curve with no budget runs until all is separated. */
  Configuration addTo(Configuration keys) {
    return isSet && !keys.has(Keys.BUDGET)
        ? keys.with(Keys.BUDGET, Budget.UNLIMITED.amount())
        : keys;
  }
}
