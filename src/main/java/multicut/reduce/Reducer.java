package multicut.reduce;

import multicut.graph.Budget;
import multicut.graph.Instance;

/**
 * Applies the rules while they pay. When time or memory is up, it returns what it has reduced so
 * far.
 */
public final class Reducer {
  /** Another round needs the last one to have removed one edge in this many. */
  private static final int WORTHWHILE_SHARE = 16;

  private Reducer() {}

  /** The rules that take linear time. */
  public static Reduction locally(Instance instance, Budget budget) {
    return repeatLocally(instance, LocalReduction.of(instance, budget), budget);
  }

  /** A terminal that is lost becomes a plain vertex, to which the rules now apply. */
  private static Reduction repeatLocally(Instance instance, Reduction first, Budget budget) {
    Reduction reduction = first;
    try {
      for (Instance before = instance; promisesMore(before, reduction.kernel()); ) {
        budget.check();
        before = reduction.kernel();
        reduction = reduction.then(LocalReduction.of(before, budget));
      }
      return reduction;
    } catch (Budget.Exhausted stopped) {
      return reduction;
    }
  }

  private static boolean promisesMore(Instance before, Instance after) {
    int edges = before.graph().edgeCount();
    return !before.demands().isAllPairs()
        && after.terminalCount() < before.terminalCount()
        && edges - after.graph().edgeCount() > edges / WORTHWHILE_SHARE;
  }

  /** All the rules. */
  public static Reduction fully(Instance instance, Budget budget) {
    if (TwoTerminals.suit(instance)) {
      try {
        return TwoTerminals.cut(instance, budget);
      } catch (Budget.Exhausted stopped) {
        return locally(instance, budget);
      }
    }
    return further(locally(instance, budget), budget);
  }

  /** The rules that need flows, after the local ones. */
  public static Reduction further(Reduction local, Budget budget) {
    if (local.kernel().terminalCount() == 0) {
      return local;
    }
    Reduction reduction = local;
    try {
      Instance before;
      do {
        before = reduction.kernel();
        Reduction isolated =
            TwoTerminals.suit(before)
                ? TwoTerminals.cut(before, budget)
                : IsolatingCuts.contract(before, budget);
        reduction = reduction.then(repeatLocally(before, isolated, budget));
        // Contraction changes no isolating cut; losing a terminal can.
      } while (reduction.kernel().terminalCount() < before.terminalCount()
          && (!IsolatingCuts.isExhaustive(before) || TwoTerminals.suit(reduction.kernel())));
      return reduction;
    } catch (Budget.Exhausted stopped) {
      return reduction;
    }
  }
}
