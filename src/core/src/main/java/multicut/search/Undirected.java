package multicut.search;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import multicut.bound.packing.RowFinder;
import multicut.bound.packing.UndirectedRows;
import multicut.flow.Flow;
import multicut.flow.TerminalFlows;
import multicut.graph.Cut;
import multicut.graph.Demands;
import multicut.graph.Footprint;
import multicut.graph.Instance;
import multicut.graph.MinimalCut;
import multicut.presolve.Contraction;
import multicut.presolve.Reducer;
import multicut.presolve.Reduction;
import multicut.resources.Resources;

/** The operations for instances in which routes go both ways and only edges are cut. */
enum Undirected implements ProblemKind {
  KIND,

  /** For the search inside a {@link Recombination}, which is coarse and must not start another. */
  WITHOUT_RECOMBINATION;

  /**
   * A flow takes time linear in the graph, so with all pairs more terminals than this share flows.
   */
  private static final int MAX_LEAKS = 16;

  /** With fewer partners for each terminal, the sets with no pair are too many to search. */
  private static final int MIN_PARTNERS = 4;

  /** The most terminals × edges, since a round of prices takes a flow for each terminal. */
  private static final long MAX_PRICED_SIZE = 10_000_000;

  /** In {@link PrimalDual}: three points, scratch arrays, and a warm start. */
  private static final Footprint PER_LABEL = new Footprint(32, 44);

  @Override
  public Reduction cutting(Instance instance, BitSet edges) {
    return Contraction.cutting(instance, edges);
  }

  @Override
  public Optional<Reduction> keeping(Instance instance, int edge) {
    return Optional.of(
        Branching.together(instance, instance.graph().from(edge), instance.graph().to(edge)));
  }

  @Override
  public List<Reduction> branches(Instance instance, double[] lengths) {
    return Branching.onPair(instance, DoubtfulDistance.in(instance, lengths), lengths);
  }

  @Override
  public Reduction reduce(Instance instance, Resources resources) {
    return Reducer.fully(instance, resources);
  }

  @Override
  public Cut firstCut(Instance instance) {
    return MinimalCut.aroundTerminals(instance);
  }

  @Override
  public Cut near(Instance instance, BitSet proposed, IntBinaryOperator restoreOrder) {
    return MinimalCut.near(instance, proposed, restoreOrder);
  }

  @Override
  public Cut shiftAlong(Instance instance, Cut start, double[] lengths, Resources resources) {
    return this == KIND ? CoarseExpansion.improve(instance, start, lengths, resources) : start;
  }

  @Override
  public void improve(
      Instance instance,
      Cut start,
      Expansion.Reach reach,
      Resources resources,
      Consumer<Cut> report) {
    Expansion.improve(instance, start, reach, resources, report);
  }

  @Override
  public void recombine(
      Instance instance,
      double[] lengths,
      Cut best,
      long round,
      Resources resources,
      Consumer<Cut> report) {
    if (this == KIND) {
      Recombination.run(instance, lengths, best, round, resources, report);
    }
  }

  @Override
  public List<Leak> leaks(Instance instance, BitSet cut, Resources resources) {
    int[] part = instance.atTerminals(instance.graph().componentsWithout(cut).parts());
    Demands demands = instance.demands();
    int[] joined = demands.partnersInPart(part);
    int[][] sources =
        demands.isAllPairs()
            ? sharingFlows(part, joined)
            : Arrays.stream(demands.cover())
                .filter(terminal -> joined[terminal] > 0)
                .mapToObj(terminal -> new int[] {terminal})
                .toArray(int[][]::new);
    return resources.mapLeasing(
        sources.length,
        Footprint.FLOW.of(instance.graph()),
        at -> {
          BitSet parts = new BitSet();
          Arrays.stream(sources[at]).forEach(source -> parts.set(part[source]));
          int[] sinks =
              Arrays.stream(demands.partners(sources[at][0]))
                  .filter(
                      other ->
                          parts.get(part[other])
                              && IntStream.of(sources[at]).noneMatch(source -> source == other))
                  .toArray();
          Flow flow =
              TerminalFlows.between(instance, sources[at], sinks, cut, resources.deadline());
          return new Leak(flow.value(), flow.support(), flow.cut());
        });
  }

  /**
   * Deals the joined terminals out to a few flows, part after part. So a part's terminals are never
   * all sources of one flow, and something gets through in each.
   */
  private static int[][] sharingFlows(int[] part, int[] joined) {
    int[] order =
        IntStream.range(0, part.length)
            .filter(terminal -> joined[terminal] > 0)
            .boxed()
            .sorted(Comparator.comparingInt(terminal -> part[terminal]))
            .mapToInt(Integer::intValue)
            .toArray();
    int[][] sources = new int[Math.min(MAX_LEAKS, order.length)][];
    Arrays.setAll(
        sources,
        flow ->
            IntStream.iterate(flow, at -> at < order.length, at -> at + MAX_LEAKS)
                .map(at -> order[at])
                .toArray());
    return sources;
  }

  @Override
  public Optional<Labelling> labelling(Instance instance, int maxLabels) {
    return Labels.of(instance, maxLabels)
        .map(
            labels ->
                new Labelling(labels.count(), () -> new LabellingRelaxation(instance, labels)));
  }

  @Override
  public boolean sharesLabels(Instance instance, int labels) {
    return instance.demands().isAllPairs() && instance.terminalCount() > labels;
  }

  @Override
  public Footprint labelFootprint() {
    return PER_LABEL;
  }

  @Override
  public boolean suitsParts(Instance instance) {
    return this == KIND
        && (long) instance.terminalCount() * instance.graph().edgeCount() <= MAX_PRICED_SIZE
        && 2 * instance.demands().pairCount() >= (long) MIN_PARTNERS * instance.terminalCount();
  }

  @Override
  public RowFinder rows(Instance instance, long seed) {
    return new UndirectedRows(instance, seed);
  }
}
