package multicut.model;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import multicut.graph.Partition;

/**
 * A checked cut with its proven bound, and how it was found.
 *
 * @param cut edges of the question's network
 * @param crossingPoints where the cordon meets each cut edge, from the edge's start on, as x0, y0,
 *     x1, y1 and so on; empty unless crossings are joined
 * @param eulerGenus of the embedding, if one was used
 */
public record Answer(
    BitSet cut,
    Map<Integer, double[]> crossingPoints,
    Partition parts,
    double cutWeight,
    double lowerBound,
    boolean certified,
    String method,
    OptionalInt eulerGenus,
    Ending ending) {
  /** Why the search ended. */
  public enum Ending {
    FINISHED,
    OUT_OF_TIME,
    OUT_OF_MEMORY
  }

  public double gap() {
    return cutWeight == lowerBound ? 0 : cutWeight / lowerBound - 1;
  }

  public List<String> warnings() {
    if (certified) {
      return List.of();
    }
    String valid = " The cut is valid and the lower bound holds; ";
    return List.of(
        switch (ending) {
          case OUT_OF_TIME ->
              "The time limit passed before the gap closed."
                  + valid
                  + "raise the time limit or epsilon to certify it.";
          case OUT_OF_MEMORY ->
              "Memory ran short before the gap closed."
                  + valid
                  + "raise the memory limit or epsilon to certify it.";
          case FINISHED ->
              "The weights have too many digits to certify this epsilon."
                  + valid
                  + "round the weights or raise epsilon.";
        });
  }
}
