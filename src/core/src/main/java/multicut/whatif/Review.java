package multicut.whatif;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import multicut.directed.Multicuts;
import multicut.graph.BitSets;
import multicut.graph.Demands;
import multicut.model.Answer;
import multicut.model.Network;
import multicut.model.Question;
import multicut.model.Terminals;
import multicut.model.WeightedPairs;
import multicut.model.Weights;
import multicut.pipeline.CoverPipeline;
import multicut.pipeline.Crossings;
import multicut.pipeline.Drawing.Hints;
import multicut.pipeline.Formulated;
import multicut.pipeline.Marking;
import multicut.pipeline.MemoryEstimate;
import multicut.pipeline.Pipeline;
import multicut.pipeline.Settings;
import multicut.pipeline.check.Tally;
import multicut.resources.Resources;

/**
 * What is missing from a cut that someone has given, and what is too much.
 *
 * @param completion the cheapest additions that close every leak, as the answer to the question in
 *     which the given cut exists. Absent if nothing leaks, and under a budget
 * @param leaks by addition, a route that passes it and no other member
 * @param needless members that can all go at once. With the additions, the rest still separates as
 *     much
 */
public record Review(
    Marking given,
    Optional<Answer> completion,
    Map<Integer, Leak> leaks,
    BitSet needless,
    List<String> warnings) {
  /** The rest of the time is for the routes. */
  private static final double COMPLETION_SHARE = 0.8;

  /** A route between two terminals, in the question's edges. */
  public record Leak(String source, String target, int[] edges) {}

  /** What the review says of an element. */
  public enum Status {
    NEEDED,
    NEEDLESS,
    EXISTING,
    MISSING;

    public String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** A budget leaves pairs joined on purpose, so under one nothing is added. */
  public static Review of(
      Marking given, boolean hasBudget, Hints hints, Settings settings, Resources resources) {
    Question question = given.question();
    BitSet members = question.membersOf(given.cut(), given.closed());
    if (question.people().isPresent()) {
      resources.memory().lease(MemoryEstimate.of(question.network(), question.rules()).least());
      BitSet needed =
          CoverPipeline.needed(question.keeping(members).with(question.existing()), members);
      return new Review(
          given, Optional.empty(), Map.of(), BitSets.without(members, needed), List.of());
    }
    // A leak that cannot be closed must not hide those that can.
    Question kept = question.keeping(members).skippingInseparable(true);
    if (hasBudget || given.isSeparating()) {
      Question separated = hasBudget ? withSeparatedPairs(kept) : kept;
      return new Review(
          given, Optional.empty(), Map.of(), needless(given, separated, resources), List.of());
    }
    Answer completion =
        resources.part(
            COMPLETION_SHARE,
            part ->
                new Pipeline(kept, hints, settings, part, (any, memory) -> given.crossings())
                    .solve()
                    .answer());
    resources.progress().enter("following the leaks");
    BitSet additions = kept.membersOf(completion.cut(), completion.closed());
    Marking whole =
        Marking.of(
            kept, given.crossings(), completion.cut(), completion.closed(), resources.memory());
    List<String> names = whole.separable().question().network().terminals().names();
    Map<Integer, Leak> leaks = new TreeMap<>();
    whole
        .routesStoppedBy(additions, resources.deadline())
        .forEach(
            (addition, leak) ->
                leaks.put(
                    addition,
                    new Leak(names.get(leak.source()), names.get(leak.target()), leak.edges())));
    List<String> warnings = new ArrayList<>(completion.warnings());
    if (leaks.size() < additions.cardinality()) {
      warnings.add(
          "%d of %d additions come with a route.".formatted(leaks.size(), additions.cardinality()));
    }
    return new Review(
        given,
        Optional.of(completion),
        leaks,
        needless(given, kept.keeping(additions), resources),
        warnings);
  }

  /** The elements that the completion adds. */
  public BitSet additions() {
    Question question = given.question();
    return completion
        .map(
            answer ->
                BitSets.without(
                    question.elementsOf(answer.cut(), answer.closed()),
                    question.elementsOf(given.cut(), given.closed())))
        .orElseGet(BitSet::new);
  }

  /** For each element of the given cut, and then for each addition. */
  public Map<Integer, Status> statuses() {
    Question question = given.question();
    Map<Integer, Status> all = new LinkedHashMap<>();
    question.elementsOf(given.cut(), given.closed()).stream()
        .forEach(
            element ->
                all.put(
                    element,
                    question.exists(element)
                        ? Status.EXISTING
                        : needless.get(element) ? Status.NEEDLESS : Status.NEEDED));
    additions().stream().forEach(element -> all.put(element, Status.MISSING));
    return all;
  }

  /** The question with just the pairs that are separated by what exists in it. */
  private static Question withSeparatedPairs(Question question) {
    Network network = question.network();
    Terminals all = network.terminals();
    Tally tally = Tally.of(question, question.existing().cut(), question.existing().closed());
    WeightedPairs pairs = all.weightedPairs();
    int[] ends =
        tally.separated().stream()
            .flatMap(pair -> IntStream.of(pairs.first(pair), pairs.second(pair)))
            .toArray();
    return question.on(
        network.withTerminals(
            new Terminals(
                all.names(),
                all.zones(),
                Demands.of(all.count(), question.rules().followsArrows(), ends))));
  }

  /**
   * Gives up the members one by one, the heaviest first. What exists in {@code whole} separates all
   * its pairs.
   */
  private static BitSet needless(Marking given, Question whole, Resources resources) {
    Question question = given.question();
    BitSet members = question.membersOf(given.cut(), given.closed());
    Crossings crossings =
        whole.joinedOn().isPresent() ? given.crossings() : new Crossings.Ignored(whole.network());
    return resources.part(
        1,
        part -> {
          part.memory().lease(MemoryEstimate.of(crossings.pieces(), whole.rules()).least());
          Formulated formulated = Formulated.forAnyCut(whole, crossings, part.memory());
          Weights weights = question.weightOfElements();
          Comparator<Integer> order =
              Comparator.comparing((Integer element) -> !members.get(element))
                  .thenComparing((a, b) -> weights.compare(b, a))
                  .thenComparing(Comparator.naturalOrder());
          BitSet needed =
              Multicuts.near(
                      formulated.instance(),
                      formulated.existing(),
                      (a, b) -> order.compare(formulated.elementOf(a), formulated.elementOf(b)))
                  .edges();
          return BitSets.without(members, BitSets.of(needed.stream().map(formulated::elementOf)));
        });
  }
}
