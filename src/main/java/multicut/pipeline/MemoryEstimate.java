package multicut.pipeline;

import multicut.graph.Footprint;
import multicut.model.Network;

/**
 * The bytes that solving takes, besides the network itself.
 *
 * @param least without it there is no answer
 * @param most a search is stopped rather than given more
 */
public record MemoryEstimate(long least, long most) {
  private static final long BYTES_PER_TERMINAL = 400;
  private static final long BYTES_PER_PAIR = 200;

  /** Search queues, and linear programs on the edges that cities have. */
  private static final long SEARCH_BYTES = 256L << 20;

  private static final long SEARCH_BYTES_PER_EDGE = 2000;
  private static final long PROGRAM_BYTES_PER_EDGE = 50_000;
  private static final long MAX_PROGRAM_BYTES = 1L << 30;

  /** The pairs count only if they are listed. */
  public static MemoryEstimate of(long vertices, long edges, long terminals, long listedPairs) {
    long least =
        Footprint.REDUCTION.of(vertices, edges)
            + BYTES_PER_TERMINAL * terminals
            + BYTES_PER_PAIR * listedPairs;
    long programs = Math.min(MAX_PROGRAM_BYTES, PROGRAM_BYTES_PER_EDGE * edges);
    return new MemoryEstimate(
        least, least + SEARCH_BYTES + SEARCH_BYTES_PER_EDGE * edges + programs);
  }

  static MemoryEstimate of(Network network) {
    var demands = network.terminals().demands();
    return of(
        network.vertexCount(),
        network.edgeCount(),
        demands.terminalCount(),
        demands.isAllPairs() ? 0 : demands.pairCount());
  }
}
