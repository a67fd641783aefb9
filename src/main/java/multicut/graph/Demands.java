package multicut.graph;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.IntIntHashMap;
import com.carrotsearch.hppc.LongArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Which pairs of terminals must be separated. Terminals are numbered from 0. "All pairs" is never
 * listed, so that it costs nothing for any number of terminals.
 */
public final class Demands {
  /** Two terminals. */
  public record Pair(int first, int second) {}

  private final int terminalCount;
  private final long pairCount;

  /** The sorted partners of each terminal; null for all pairs. */
  private final int @Nullable [][] partners;

  private Demands(int terminalCount, long pairCount, int @Nullable [][] partners) {
    this.terminalCount = terminalCount;
    this.pairCount = pairCount;
    this.partners = partners;
  }

  public static Demands allPairs(int terminalCount) {
    return new Demands(terminalCount, (long) terminalCount * (terminalCount - 1) / 2, null);
  }

  /** The pairs (ends[0], ends[1]), (ends[2], ends[3]) and so on. Repeats count once. */
  public static Demands of(int terminalCount, int... ends) {
    LongArrayList arcs = new LongArrayList(ends.length);
    for (int at = 0; at < ends.length; at++) {
      if (ends[at] == ends[at ^ 1]) {
        throw new IllegalStateException("Terminal " + ends[at] + " is paired with itself");
      }
      arcs.add((long) ends[at] << 32 | ends[at ^ 1]);
    }
    long[] sorted = arcs.toArray();
    Arrays.sort(sorted);
    int[][] partners = new int[terminalCount][];
    IntArrayList found = new IntArrayList();
    long arcCount = 0;
    for (int terminal = 0, at = 0; terminal < terminalCount; terminal++) {
      found.clear();
      for (; at < sorted.length && sorted[at] >> 32 == terminal; at++) {
        if (at == 0 || sorted[at] != sorted[at - 1]) {
          found.add((int) sorted[at]);
        }
      }
      partners[terminal] = found.toArray();
      arcCount += found.size();
    }
    Demands all = allPairs(terminalCount);
    return arcCount / 2 == all.pairCount ? all : new Demands(terminalCount, arcCount / 2, partners);
  }

  public int terminalCount() {
    return terminalCount;
  }

  public long pairCount() {
    return pairCount;
  }

  public boolean isAllPairs() {
    return partners == null;
  }

  public boolean separates(int a, int b) {
    return partners == null ? a != b : Arrays.binarySearch(partners[a], b) >= 0;
  }

  /** In ascending order. The caller must not change the array. */
  public int[] partners(int terminal) {
    return partners == null
        ? IntStream.range(0, terminalCount).filter(other -> other != terminal).toArray()
        : partners[terminal];
  }

  /** Terminals that meet every pair: of each pair not yet met, the one with more partners. */
  public int[] cover() {
    BitSet cover = new BitSet();
    for (int terminal = 0; terminal < terminalCount; terminal++) {
      int[] own = partners(terminal);
      for (int partner : own) {
        if (!cover.get(terminal) && !cover.get(partner)) {
          cover.set(partners(partner).length > own.length ? partner : terminal);
        }
      }
    }
    return cover.stream().toArray();
  }

  /** For each terminal, how many of its partners share its part. */
  public int[] partnersInPart(int[] partOfTerminal) {
    int[] count = new int[terminalCount];
    IntIntHashMap partSize = new IntIntHashMap();
    for (int terminal = 0; terminal < terminalCount; terminal++) {
      partSize.addTo(partOfTerminal[terminal], 1);
    }
    for (int terminal = 0; terminal < terminalCount; terminal++) {
      if (partners == null) {
        count[terminal] = partSize.get(partOfTerminal[terminal]) - 1;
        continue;
      }
      for (int partner : partners[terminal]) {
        count[terminal] += partOfTerminal[partner] == partOfTerminal[terminal] ? 1 : 0;
      }
    }
    return count;
  }

  public long joinedPairCount(int[] partOfTerminal) {
    return Arrays.stream(partnersInPart(partOfTerminal)).asLongStream().sum() / 2;
  }

  /** The first pair whose terminals share a part. */
  public Optional<Pair> joinedPair(int[] partOfTerminal) {
    return joinedPairs(partOfTerminal, 1).stream().findFirst();
  }

  /** The first so many such pairs. */
  public List<Pair> joinedPairs(int[] partOfTerminal, int most) {
    int[] joined = partnersInPart(partOfTerminal);
    List<Pair> pairs = new ArrayList<>();
    for (int terminal = 0; terminal < terminalCount && pairs.size() < most; terminal++) {
      if (joined[terminal] > 0) {
        for (int partner : partners(terminal)) {
          if (partner > terminal
              && partOfTerminal[partner] == partOfTerminal[terminal]
              && pairs.size() < most) {
            pairs.add(new Pair(terminal, partner));
          }
        }
      }
    }
    return pairs;
  }

  /** The first pair whose terminals lie in different parts. */
  public Optional<Pair> apartPair(int[] partOfTerminal) {
    // Among all pairs, the first terminal has such a partner if any has.
    for (int terminal = 0;
        terminal < (isAllPairs() ? Math.min(1, terminalCount) : terminalCount);
        terminal++) {
      for (int partner : partners(terminal)) {
        if (partOfTerminal[partner] != partOfTerminal[terminal]) {
          return Optional.of(new Pair(terminal, partner));
        }
      }
    }
    return Optional.empty();
  }

  /** The demands without the pairs inside a group, once each group is one terminal. */
  public Demands between(Partition groups) {
    return merge(groups, true);
  }

  /** The demands after terminals are merged. No pair may be merged. */
  public Demands merge(Partition merged) {
    return merge(merged, false);
  }

  private Demands merge(Partition merged, boolean dropsMergedPairs) {
    if (partners == null) {
      return allPairs(merged.count());
    }
    IntArrayList ends = new IntArrayList();
    for (int terminal = 0; terminal < terminalCount; terminal++) {
      for (int partner : partners[terminal]) {
        if (terminal < partner
            && !(dropsMergedPairs && merged.of(terminal) == merged.of(partner))) {
          ends.add(merged.of(terminal), merged.of(partner));
        }
      }
    }
    return of(merged.count(), ends.toArray());
  }

  /** The demands among some terminals, given in ascending order and renumbered by it. */
  public Demands among(int[] terminals) {
    if (partners == null) {
      return allPairs(terminals.length);
    }
    IntArrayList ends = new IntArrayList();
    for (int at = 0; at < terminals.length; at++) {
      // Walk the shorter list: a hub may be in many small subsets.
      int[] own = partners[terminals[at]];
      for (int candidate : own.length < terminals.length ? own : terminals) {
        int other = Arrays.binarySearch(terminals, candidate);
        if (other > at && separates(terminals[at], candidate)) {
          ends.add(at, other);
        }
      }
    }
    return of(terminals.length, ends.toArray());
  }

  /** These demands and one more pair, which may name the next unused terminal. */
  public Demands with(int a, int b) {
    IntArrayList ends = IntArrayList.from(a, b);
    for (int terminal = 0; terminal < terminalCount; terminal++) {
      for (int partner : partners(terminal)) {
        if (terminal < partner) {
          ends.add(terminal, partner);
        }
      }
    }
    return of(Math.max(terminalCount, Math.max(a, b) + 1), ends.toArray());
  }
}
