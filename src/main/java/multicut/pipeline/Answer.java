package multicut.pipeline;

import java.util.BitSet;
import java.util.List;
import multicut.graph.Partition;

/** A cut that has been checked against the network, and what is proven of it. */
public record Answer(
    BitSet cut,
    Partition parts,
    double cutWeight,
    double lowerBound,
    boolean certified,
    String method,
    List<String> warnings) {

  public double gap() {
    return cutWeight == lowerBound ? 0 : cutWeight / lowerBound - 1;
  }
}
