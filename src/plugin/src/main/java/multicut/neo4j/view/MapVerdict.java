package multicut.neo4j.view;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleSupplier;
import multicut.model.BadInput;
import multicut.model.Budget;
import multicut.model.Separation;
import multicut.neo4j.config.Call;
import multicut.neo4j.read.MarkedNetwork;
import multicut.pipeline.Marking;
import multicut.question.Keys;
import multicut.render.CutMap;
import multicut.render.Verdict;

/** Judges the markers against a bound, for the legend of {@code multicut.svg}. */
final class MapVerdict {
  private MapVerdict() {}

  /** A bound that the caller gives is refused if the markers disprove it. */
  static List<String> lines(
      Call call, MarkedNetwork marked, CutMap map, DoubleSupplier proveBound) {
    Optional<Double> upperBound = call.keys().find(Keys.UPPER_BOUND).map(Number::doubleValue);
    Optional<Budget> budget = call.keys().budget();
    if (budget.isPresent()) {
      return ofCover(marked, map, budget.get(), upperBound, proveBound);
    }
    if (upperBound.isPresent()) {
      throw new BadInput("upperBound is set without budget. Give the budget that it holds for.");
    }
    Marking marking = marked.marking();
    OptionalDouble cordon =
        marking.isSeparating()
            ? OptionalDouble.of(marking.cordonWeight(call.memory()))
            : OptionalDouble.empty();
    Optional<Double> given = call.keys().find(Keys.LOWER_BOUND).map(Number::doubleValue);
    if (given.isPresent()
        && cordon.isPresent()
        && given.get() > cordon.getAsDouble() * (1 + Verdict.ROUNDING)) {
      throw disproved("lowerBound", given.get(), "weighs only " + cordon.getAsDouble());
    }
    return Verdict.lines(map, marking.weight(), cordon, given.orElseGet(proveBound::getAsDouble));
  }

  private static List<String> ofCover(
      MarkedNetwork marked,
      CutMap map,
      Budget budget,
      Optional<Double> given,
      DoubleSupplier proveBound) {
    Separation separated = marked.marking().separation();
    String cut = Verdict.onCut(map, marked.marking().weight());
    if (marked.marking().exceeds(budget)) {
      return List.of(
          cut, Verdict.onSeparation(map.question(), separated), "It is over the budget.");
    }
    if (given.isPresent() && separated.weight() > given.get() * (1 + Verdict.ROUNDING)) {
      throw disproved("upperBound", given.get(), "separates " + separated.weight());
    }
    return List.of(
        cut,
        Verdict.onSeparation(map.question(), separated),
        Verdict.onUpperBound(separated.weight(), given.orElseGet(proveBound::getAsDouble)));
  }

  private static BadInput disproved(String key, double bound, String fact) {
    return new BadInput(
        "%s is %s, but the marked cut %s. Give the bound and the keys of the call that set the markers, or leave %s out."
            .formatted(key, bound, fact, key));
  }
}
