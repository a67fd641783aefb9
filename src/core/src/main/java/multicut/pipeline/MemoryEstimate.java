package multicut.pipeline;

import multicut.graph.Footprint;
import multicut.graph.SplitGraph;
import multicut.model.Network;
import multicut.model.Rules;
import multicut.model.Terminals;

/**
 * The bytes that solving takes, besides the network itself.
 *
 * @param least what a first cut and its check need; with less there is no answer
 * @param most the limit at which a search is stopped
 */
public record MemoryEstimate(long least, long most) {
  private static final long BYTES_PER_TERMINAL = 400;
  private static final long BYTES_PER_PAIR = 200;

  /**
   * For the queues of the searches. The next three cover linear programs, on graphs up to a city's
   * size.
   */
  private static final long SEARCH_BYTES = 256L << 20;

  private static final long SEARCH_BYTES_PER_EDGE = 2000;
  private static final long PROGRAM_BYTES_PER_EDGE = 50_000;
  private static final long MAX_PROGRAM_BYTES = 1L << 30;

  /** The pairs count only if they are listed. */
  public static MemoryEstimate of(
      long vertices, long edges, long terminals, long listedPairs, Rules rules) {
    long least =
        Footprint.REDUCTION.of(vertices, edges)
            + ofTerminals(terminals, listedPairs)
            + (rules.isPlain() ? 0 : directedBytes(vertices, edges, terminals, rules));
    long programs = Math.min(MAX_PROGRAM_BYTES, PROGRAM_BYTES_PER_EDGE * edges);
    return new MemoryEstimate(
        least, least + SEARCH_BYTES + SEARCH_BYTES_PER_EDGE * edges + programs);
  }

  static long ofTerminals(long terminals, long listedPairs) {
    return BYTES_PER_TERMINAL * terminals + BYTES_PER_PAIR * listedPairs;
  }

  /**
   * The split graphs of the instance and of its kernel, what routes reach in one, and the sets of
   * origins.
   */
  private static long directedBytes(long vertices, long edges, long terminals, Rules rules) {
    long closures = rules.closesVertices() ? vertices : 0;
    long origins = Math.min(terminals, DirectedStep.MAX_ORIGINS);
    return Footprint.REDUCTION.of(0, closures)
        + (closures > 0 ? 2 : 1) * SplitGraph.FOOTPRINT.of(vertices, edges + closures)
        + origins * terminals;
  }

  static MemoryEstimate ofCover(Network network, Rules rules) {
    Terminals terminals = network.terminals();
    long pairs = terminals.demands().pairCount();
    return ofCover(network.vertexCount(), network.edgeCount(), terminals.count(), pairs, rules);
  }

  /** With a budget every pair is listed, and has a few routes in each linear program. */
  public static MemoryEstimate ofCover(
      long vertices, long edges, long terminals, long allPairs, Rules rules) {
    long pairs = Math.min(Terminals.MAX_PAIRS, allPairs);
    MemoryEstimate multicut = of(vertices, edges, terminals, 2 * pairs, rules);
    long graphs = 2 * SplitGraph.FOOTPRINT.of(vertices, edges);
    long programs = Math.min(MAX_PROGRAM_BYTES, PROGRAM_BYTES_PER_EDGE * pairs);
    return new MemoryEstimate(multicut.least + graphs, multicut.most + graphs + programs);
  }

  public static MemoryEstimate of(Network network, Rules rules) {
    var demands = network.terminals().demands();
    return of(
        network.vertexCount(),
        network.edgeCount(),
        demands.terminalCount(),
        demands.isAllPairs() ? 0 : demands.pairCount(),
        rules);
  }
}
