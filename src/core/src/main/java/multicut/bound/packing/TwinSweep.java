package multicut.bound.packing;

import java.util.List;
import multicut.resources.Workers;

/**
 * Balances each inequality once, on two lanes. Each lane has its own tensions, and takes a batch of
 * inequalities in a turn. It learns what the other has sent at the start of the next turn, so no
 * timing changes the result. Two inequalities of one turn may both make up for the same edge, but
 * that is rare in a large pool, and the next sweep mends it.
 */
final class TwinSweep {
  /** With fewer turns the lanes disagree for longer, and with more they wait for each other. */
  private static final int TURNS = 32;

  private static final int LANES = 2;

  private final List<Packing.Carried> inequalities;
  private final double[] changes;

  private TwinSweep(List<Packing.Carried> inequalities) {
    this.inequalities = inequalities;
    changes = new double[inequalities.size()];
  }

  /** Returns the change of each inequality's flow. The balancer has then been sent all of them. */
  static double[] run(List<Packing.Carried> inequalities, Balancer balancer, Workers workers) {
    TwinSweep sweep = new TwinSweep(inequalities);
    List<Balancer> lanes = List.of(balancer, balancer.copy());
    for (int turn = 0; turn < TURNS; turn++) {
      int firstBatch = LANES * turn;
      // If time could end between two turns, flows and tensions would disagree.
      workers.runToEnd(
          LANES,
          lane -> {
            if (firstBatch > 0) {
              sweep.learn(lanes.get(lane), firstBatch - 1 - lane);
            }
            sweep.balance(lanes.get(lane), firstBatch + lane);
          });
    }
    sweep.learn(balancer, LANES * TURNS - 1);
    return sweep.changes;
  }

  private void balance(Balancer lane, int batch) {
    for (int at = start(batch), end = start(batch + 1); at < end; at++) {
      changes[at] = lane.balance(inequalities.get(at).inequality(), inequalities.get(at).flow());
    }
  }

  private void learn(Balancer lane, int batch) {
    for (int at = start(batch), end = start(batch + 1); at < end; at++) {
      lane.send(inequalities.get(at).inequality(), changes[at]);
    }
  }

  private int start(int batch) {
    return (int) ((long) inequalities.size() * batch / (LANES * TURNS));
  }
}
