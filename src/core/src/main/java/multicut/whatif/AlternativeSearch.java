package multicut.whatif;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.function.Predicate;
import multicut.graph.BitSets;
import multicut.model.ChosenCut;
import multicut.model.Question;
import multicut.resources.Exhausted;
import multicut.resources.Resources;

/**
 * Finds cuts that differ. For each further cut it first asks the objective for a quick one. Failing
 * that it <em>dives</em>: it spares at once as many members as must go, those that look cheapest.
 * If the cut is small or the dive has failed, it also enumerates cuts from the best on, as Lawler
 * (1972) does.
 *
 * <p>Invariant of the enumeration: a cut with no needless member holds no other one whole. So each
 * such cut has been found, or spares all that some waiting branch spares, and is then no better
 * than that branch's parent.
 */
final class AlternativeSearch<T> {
  /**
   * In a cut of so many groups, sparing any one makes a cut that differs. That takes few solves.
   */
  private static final int SMALL = 4;

  /**
   * Here it takes two, which is worth its solves if the caller wants the optimum, or the next-worst
   * failure.
   */
  private static final int SMALL_IF_THOROUGH = 8;

  private static final int MAX_ENUMERATED = 64;

  /**
   * @param spared the restriction under which it is the best cut; absent if it is only a good one
   */
  private record Found<T>(T result, BitSet members, Optional<BitSet> spared, double loss) {}

  private record Branch<T>(Found<T> parent, int[] group, int number) {}

  private final Question question;
  private final Objective<T> objective;
  private final double epsilon;
  private final Resources resources;

  private final List<Found<T>> chosen = new ArrayList<>();
  private final List<Found<T>> pool = new ArrayList<>();
  private final Set<BitSet> enumerated = new HashSet<>();
  private final PriorityQueue<Branch<T>> waiting =
      new PriorityQueue<>(
          Comparator.comparingDouble((Branch<T> branch) -> branch.parent.loss)
              .thenComparingInt(Branch::number));
  private int branches;
  private double shareOfTime;
  private boolean ranOutOfMemory;
  private boolean wasCutShort;

  AlternativeSearch(
      Question question, Objective<T> objective, double epsilon, Resources resources) {
    this.question = question;
    this.objective = objective;
    this.epsilon = epsilon;
    this.resources = resources;
  }

  Alternatives<T> find(int count) {
    shareOfTime = count == 1 ? 1 : 0.5;
    Found<T> first = solve(new BitSet(), Optional.empty());
    chosen.add(first);
    branchOn(first);
    try {
      for (boolean grows = true; grows && chosen.size() < count; ) {
        shareOfTime = 0.5 / (count - chosen.size());
        resources.progress().enter("seeking alternative " + (chosen.size() + 1));
        grows = next().map(chosen::add).isPresent();
      }
    } catch (Exhausted stopped) {
      ranOutOfMemory = !resources.deadline().hasPassed();
      bestThatDiffers().ifPresent(chosen::add);
    }
    List<String> warnings = warnings(first, count);
    List<T> cuts =
        chosen.stream()
            .sorted(Comparator.comparingDouble(Found::loss))
            .map(own -> objective.beside(first.result, own.result, warnings))
            .toList();
    return new Alternatives<>(cuts, objective.isCertified(cuts.get(0)), warnings);
  }

  private Optional<Found<T>> next() {
    if (chosen.get(0).members.isEmpty()) {
      return Optional.empty();
    }
    if (bestThatDiffers().filter(this::isUnbeaten).isEmpty()) {
      List<BitSet> members = chosen.stream().map(Found::members).toList();
      resources
          .part(1, part -> objective.differentFrom(members, chosen.get(0).result, part))
          .map(result -> keep(result, Optional.empty()))
          .filter(found -> tooAlike(found).isEmpty())
          .ifPresentOrElse(found -> {}, this::dive);
    }
    boolean isThorough = epsilon == 0 || objective instanceof Objective.MostSeparated;
    int groups = Members.inGroups(question, chosen.get(0).members).size();
    if (bestThatDiffers().isEmpty() || groups <= (isThorough ? SMALL_IF_THOROUGH : SMALL)) {
      enumerate();
    }
    return bestThatDiffers();
  }

  private void dive() {
    Found<T> last = chosen.get(chosen.size() - 1);
    for (Optional<Found<T>> alike = tooAlike(last); alike.isPresent(); alike = tooAlike(last)) {
      BitSet before = last.spared.orElseGet(BitSet::new);
      BitSet spared = sparingMore(before, last.members, alike.get().members);
      if (spared.equals(before)) {
        return;
      }
      last = solve(spared, Optional.of(last.result));
    }
  }

  /** Adds enough of the members that a cut shares with another, or as many as can be spared. */
  private BitSet sparingMore(BitSet before, BitSet members, BitSet other) {
    List<int[]> shared = Members.inGroups(question, BitSets.common(members, other));
    List<int[]> groups =
        resources.part(
            1,
            part ->
                new SparingCosts(question.sparing(before), members, part).cheapestFirst(shared));
    int excess = Members.excess(members, other);
    BitSet hopeful = sparing(before, groups, excess, any -> true);
    return objective.allowsSparing(hopeful)
        ? hopeful
        : sparing(before, groups, excess, objective::allowsSparing);
  }

  private BitSet sparing(BitSet before, List<int[]> groups, int more, Predicate<BitSet> isAllowed) {
    BitSet spared = before;
    for (int at = 0;
        at < groups.size() && spared.cardinality() < before.cardinality() + more;
        at++) {
      resources.deadline().check();
      BitSet tried = BitSets.union(spared, BitSets.of(groups.get(at)));
      spared = isAllowed.test(tried) ? tried : spared;
    }
    return spared;
  }

  private void enumerate() {
    int end = pool.size() + MAX_ENUMERATED;
    while (!waiting.isEmpty()
        && pool.size() < end
        && bestThatDiffers().filter(this::isUnbeaten).isEmpty()) {
      resources.deadline().check();
      Branch<T> branch = waiting.element();
      BitSet spared = BitSets.union(branch.parent.spared.orElseThrow(), BitSets.of(branch.group));
      Optional<Found<T>> child =
          Optional.of(spared)
              .filter(own -> enumerated.add(own) && objective.allowsSparing(own))
              .map(
                  own -> known(own).orElseGet(() -> solve(own, Optional.of(branch.parent.result))));
      waiting.remove();
      child.ifPresent(this::branchOn);
    }
  }

  /** A cut that is the best under fewer restrictions, and happens to meet these. */
  private Optional<Found<T>> known(BitSet spared) {
    return pool.stream()
        .filter(own -> !own.members.intersects(spared))
        .filter(
            own -> own.spared.filter(fewer -> BitSets.without(fewer, spared).isEmpty()).isPresent())
        .findFirst()
        .map(own -> new Found<>(own.result, own.members, Optional.of(spared), own.loss));
  }

  private void branchOn(Found<T> cut) {
    Members.inGroups(question, cut.members)
        .forEach(group -> waiting.add(new Branch<>(cut, group, branches++)));
  }

  /** Whether no waiting branch can be more than epsilon better. */
  private boolean isUnbeaten(Found<T> cut) {
    Branch<T> next = waiting.peek();
    return next == null
        || cut.loss - next.parent.loss
            <= epsilon * Math.min(Math.abs(cut.loss), Math.abs(next.parent.loss));
  }

  private Found<T> solve(BitSet spared, Optional<T> near) {
    if (near.isPresent()) {
      resources.deadline().check();
    }
    T result = resources.part(shareOfTime, part -> objective.solve(spared, near, part));
    wasCutShort |= near.isPresent() && !objective.isCertified(result);
    return keep(result, Optional.of(spared));
  }

  private Found<T> keep(T result, Optional<BitSet> spared) {
    ChosenCut cut = objective.cutOf(result);
    // A result keeps the part of each vertex, and a few sets of elements.
    resources
        .memory()
        .lease(
            (long) Integer.BYTES * question.network().vertexCount()
                + question.network().edgeCount());
    Found<T> found =
        new Found<>(
            result, question.membersOf(cut.cut(), cut.closed()), spared, objective.loss(result));
    pool.add(found);
    return found;
  }

  private Optional<Found<T>> bestThatDiffers() {
    return pool.stream()
        .filter(own -> !own.members.isEmpty() && tooAlike(own).isEmpty())
        .min(Comparator.comparingDouble(Found::loss));
  }

  private Optional<Found<T>> tooAlike(Found<T> cut) {
    return chosen.stream()
        .filter(other -> Members.excess(cut.members, other.members) > 0)
        .findFirst();
  }

  private List<String> warnings(Found<T> first, int count) {
    List<String> warnings = new ArrayList<>(objective.warningsOf(first.result));
    if (chosen.size() < count) {
      warnings.add(
          "Only %d of %d alternatives: %s.".formatted(chosen.size(), count, whyNoMore(first)));
    }
    if (wasCutShort) {
      warnings.add(
          "A search for an alternative ended before its gap closed, so there may be better ones. Raise the time limit or epsilon.");
    }
    return warnings;
  }

  private String whyNoMore(Found<T> first) {
    if (first.members.isEmpty()) {
      return "the best cut is empty";
    }
    if (waiting.isEmpty()) {
      return "there is no other cut that differs from each of these in a quarter of its members";
    }
    if (ranOutOfMemory || resources.deadline().hasPassed()) {
      return ranOutOfMemory ? "memory ran short" : "the time limit passed";
    }
    return "none of %d other cuts that were tried differs from each of these in a quarter of its members"
        .formatted(pool.size() - chosen.size());
  }
}
