package multicut.surface.homotopy;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.stream.IntStream;
import multicut.surface.homotopy.BuildOneSkeleton.CycleBones;
import multicut.surface.homotopy.Ranges.Range;
import multicut.surface.scheme.Topology.Cycle;

/**
 * The paper's BuildAllSkeleta (Section 7), for one topology: a skeleton for each choice of one
 * range for each cycle of the exhaustive family. They are built on demand, in rising order of the
 * lower bound that their ranges put on a drawing.
 */
final class BuildAllSkeleta {
  /**
   * The index of a range for each cycle of the family, and a lower bound on a drawing in those
   * ranges.
   */
  private record Choice(List<Integer> ranges, long bound) {}

  private final EligibleTopology topology;
  private final ExhaustiveFamily family;
  private final BuildOneSkeleton builder;
  private final List<List<Range>> rangesOfCycle = new ArrayList<>();

  /** For each of the topology's cycles, the length of its shortest homotopic curve. */
  private final long[] shortest;

  private final PriorityQueue<Choice> choices =
      new PriorityQueue<>(Comparator.comparingLong(Choice::bound));
  private final Set<List<Integer>> seen = new HashSet<>();

  BuildAllSkeleta(EligibleTopology topology, double epsilon, CutSurface surface) {
    this.topology = topology;
    family = ExhaustiveFamily.of(topology);
    builder = new BuildOneSkeleton(topology, family, surface);
    Words words = surface.words();
    List<ClosedCurves> curves =
        topology.cycles().stream()
            .map(
                cycle ->
                    surface.closedCurves(words.conjugate(topology.wordOf(cycle, words)).core()))
            .toList();
    shortest = curves.stream().mapToLong(each -> each.shortest().length()).toArray();
    int genusPlusTerminals = surface.disk().letterCount() / 2 + 1;
    for (Cycle cycle : family.cycles()) {
      ClosedCurves own = curves.get(topology.cycles().indexOf(cycle));
      rangesOfCycle.add(
          own.isOneSided()
              ? List.of(new Range(own.shortest().length(), 0, 0))
              : Ranges.of(own.lengths(), epsilon, genusPlusTerminals));
    }
    enqueue(rangesOfCycle.stream().map(any -> 0).toList());
  }

  /** The next skeleton whose ranges allow a drawing below the cutoff. */
  Optional<List<CycleBones>> next(long cutoff) {
    if (choices.isEmpty() || choices.element().bound >= cutoff) {
      return Optional.empty();
    }
    List<Integer> chosen = choices.remove().ranges;
    for (int cycle = 0; cycle < chosen.size(); cycle++) {
      if (chosen.get(cycle) + 1 < rangesOfCycle.get(cycle).size()) {
        List<Integer> wider = new ArrayList<>(chosen);
        wider.set(cycle, chosen.get(cycle) + 1);
        enqueue(wider);
      }
    }
    return Optional.of(builder.build(rangesOf(chosen)));
  }

  private List<Range> rangesOf(List<Integer> chosen) {
    return IntStream.range(0, chosen.size())
        .mapToObj(at -> rangesOfCycle.get(at).get(chosen.get(at)))
        .toList();
  }

  private void enqueue(List<Integer> chosen) {
    if (seen.add(chosen)) {
      long[] least = shortest.clone();
      List<Range> ranges = rangesOf(chosen);
      for (int at = 0; at < ranges.size(); at++) {
        least[topology.cycles().indexOf(family.cycles().get(at))] = ranges.get(at).least();
      }
      choices.add(new Choice(chosen, topology.shape().topology().leastLength(least)));
    }
  }
}
