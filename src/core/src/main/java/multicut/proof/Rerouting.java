package multicut.proof;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.LongArrayList;
import com.carrotsearch.hppc.LongHashSet;
import java.util.BitSet;
import multicut.graph.Graph;
import multicut.resources.Cancellation;

/**
 * The reductions of one problem, as the checker's shortcuts and moves. A large network has a
 * million of them, of which a proof needs only those that made the edges that it reads.
 */
final class Rerouting {

  /** Each shortcut's amount, and the end of its walk among the entries. */
  private final LongArrayList amounts = new LongArrayList();

  private final IntArrayList ends = new IntArrayList();
  private final IntArrayList entries = new IntArrayList();
  private final IntArrayList moves = new IntArrayList();

  /** The walk is in the certificate's vertices, as for {@link Step#key}. */
  void shortcut(long amount, int... walk) {
    amounts.add(amount);
    entries.add(walk);
    ends.add(entries.size());
  }

  /** A negative entry moves a terminal off its source and the sink after it. */
  void move(int from, int to) {
    moves.add(from, to);
  }

  /** A shortcut that is left out only leaves more weight on its walk. */
  Step before(Step rest) {
    LongHashSet needs = rest.needs();
    for (int at = 0; at < moves.size(); at += 2) {
      needs.add(Step.key(moves.get(at), moves.get(at + 1)));
      if (moves.get(at + 1) < 0) {
        needs.add(Step.key(moves.get(at + 1), ~(moves.get(at) + 1)));
      }
    }
    BitSet kept = new BitSet();
    for (int at = amounts.size() - 1; at >= 0; at--) {
      Cancellation.atStep(at);
      kept.set(at, needs.contains(targetOf(at)));
      for (int entry = startOf(at) + 1; kept.get(at) && entry < ends.get(at); entry++) {
        needs.add(Step.key(entries.get(entry - 1), entries.get(entry)));
      }
    }
    StringBuilder json = new StringBuilder();
    for (int at : kept.stream().toArray()) {
      json.append(json.isEmpty() ? "\"shortcuts\":[[" : ",[")
          .append(amounts.get(at) == Graph.UNCUTTABLE ? -1 : amounts.get(at));
      for (int entry = startOf(at); entry < ends.get(at); entry++) {
        json.append(',').append(entries.get(entry));
      }
      json.append(']');
    }
    json.append(kept.isEmpty() ? "" : "],\n")
        .append(moves.isEmpty() ? "" : "\"moves\":" + Text.list(moves.stream()) + ",\n");
    return new Step(rest.bound(), rest.members().after(json), needs);
  }

  private int startOf(int shortcut) {
    return shortcut == 0 ? 0 : ends.get(shortcut - 1);
  }

  private long targetOf(int shortcut) {
    boolean isOneWay = false;
    for (int entry = startOf(shortcut) + 1; entry < ends.get(shortcut); entry++) {
      isOneWay |= entries.get(entry) < 0;
    }
    int last = entries.get(ends.get(shortcut) - 1);
    if (last == ~entries.get(startOf(shortcut))) {
      return Step.key(~last, ~entries.get(startOf(shortcut) + 1));
    }
    return Step.key(entries.get(startOf(shortcut)), isOneWay && last >= 0 ? ~last : last);
  }
}
