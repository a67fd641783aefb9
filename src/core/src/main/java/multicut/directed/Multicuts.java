package multicut.directed;

import java.util.BitSet;
import java.util.function.IntBinaryOperator;
import multicut.graph.BitSets;
import multicut.graph.Cut;
import multicut.graph.Instance;
import multicut.graph.MinimalCut;

/** Multicuts with no needless edge, of an instance that may be directed or not. */
public final class Multicuts {
  private Multicuts() {}

  /** One close to the terminals, in near-linear time. */
  public static Cut first(Instance instance) {
    return instance.isDirected()
        ? DirectedCuts.aroundOrigins(instance)
        : MinimalCut.aroundTerminals(instance);
  }

  /** One near the proposed edges: a subset of them, if they are a multicut. */
  public static Cut near(Instance instance, BitSet proposed) {
    return near(instance, proposed, (unused, alike) -> 0);
  }

  /**
   * The same, where proposed edges are given up in this order, and among equals the heaviest first.
   */
  public static Cut near(Instance instance, BitSet proposed, IntBinaryOperator restoreOrder) {
    return instance.isDirected()
        ? DirectedCuts.near(instance, proposed, restoreOrder)
        : MinimalCut.near(instance, proposed, restoreOrder);
  }

  /**
   * The same with edges that are cut already, which go last, so that no other does work that they
   * would do.
   */
  public static Cut beside(BitSet existing, Instance instance, BitSet proposed) {
    return near(
        instance,
        BitSets.union(proposed, existing),
        (a, b) -> Boolean.compare(existing.get(a), existing.get(b)));
  }
}
