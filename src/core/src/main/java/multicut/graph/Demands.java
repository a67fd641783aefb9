package multicut.graph;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.IntIntHashMap;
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
 *
 * <p>Pairs may be ordered. No route may then lead from a pair's first terminal, its
 * <em>origin</em>, to its second, and a terminal's partners are only those that it must not reach.
 */
public final class Demands {
  /** Two terminals. */
  public record Pair(int first, int second) {}

  private final int terminalCount;
  private final boolean ordered;
  private final long pairCount;

  /**
   * For each terminal, its partners in ascending order: the terminals that it is paired with. Null
   * for all pairs.
   */
  private final int @Nullable [][] partners;

  private Demands(int terminalCount, boolean ordered, long pairCount, int @Nullable [][] partners) {
    this.terminalCount = terminalCount;
    this.ordered = ordered;
    this.pairCount = pairCount;
    this.partners = partners;
  }

  public static Demands allPairs(int terminalCount) {
    return allPairs(terminalCount, false);
  }

  public static Demands allPairs(int terminalCount, boolean ordered) {
    long count = (long) terminalCount * (terminalCount - 1);
    return new Demands(terminalCount, ordered, ordered ? count : count / 2, null);
  }

  /** The unordered pairs (ends[0], ends[1]), (ends[2], ends[3]) and so on. Repeats count once. */
  public static Demands of(int terminalCount, int... ends) {
    return of(terminalCount, false, ends);
  }

  public static Demands of(int terminalCount, boolean ordered, int... ends) {
    int[] size = new int[terminalCount];
    int stride = ordered ? 2 : 1;
    for (int at = 0; at < ends.length; at += stride) {
      if (ends[at] == ends[at ^ 1]) {
        throw new IllegalStateException("Terminal " + ends[at] + " is paired with itself");
      }
      size[ends[at]]++;
    }
    int[][] partners = new int[terminalCount][];
    Arrays.setAll(partners, terminal -> new int[size[terminal]]);
    for (int at = 0; at < ends.length; at += stride) {
      int[] own = partners[ends[at]];
      own[own.length - size[ends[at]]--] = ends[at ^ 1];
    }
    long arcCount = 0;
    int[] listedBy = new int[terminalCount];
    for (int terminal = 0; terminal < terminalCount; terminal++) {
      int distinct = 0;
      for (int partner : partners[terminal]) {
        partners[terminal][distinct] = partner;
        distinct += listedBy[partner] == terminal + 1 ? 0 : 1;
        listedBy[partner] = terminal + 1;
      }
      partners[terminal] = Arrays.copyOf(partners[terminal], distinct);
      Arrays.sort(partners[terminal]);
      arcCount += distinct;
    }
    Demands all = allPairs(terminalCount, ordered);
    long pairCount = ordered ? arcCount : arcCount / 2;
    return pairCount == all.pairCount
        ? all
        : new Demands(terminalCount, ordered, pairCount, partners);
  }

  public boolean isOrdered() {
    return ordered;
  }

  /** The same pairs without their order. */
  public Demands unordered() {
    return partners == null ? allPairs(terminalCount) : of(terminalCount, listEnds().toArray());
  }

  /**
   * Ordered pairs that ask the same as these where every route can be reversed. A listed pair keeps
   * one of its two directions, chosen so that there are few origins.
   */
  public Demands oriented() {
    if (ordered || partners == null) {
      return ordered ? this : allPairs(terminalCount, true);
    }
    IntArrayList ends = new IntArrayList();
    BitSet done = new BitSet();
    for (int origin : cover()) {
      done.set(origin);
      Arrays.stream(partners[origin])
          .filter(partner -> !done.get(partner))
          .forEach(partner -> ends.add(origin, partner));
    }
    return of(terminalCount, true, ends.toArray());
  }

  /** Every pair once, as {@link #of} takes them. */
  public IntArrayList listEnds() {
    IntArrayList ends = new IntArrayList();
    for (int terminal = 0; terminal < terminalCount; terminal++) {
      for (int partner : partners(terminal)) {
        if (ordered || terminal < partner) {
          ends.add(terminal, partner);
        }
      }
    }
    return ends;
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

  /**
   * Terminals from which every pair can be searched. Of ordered pairs these are the origins.
   * Otherwise they are chosen greedily: of a pair with no end in the set yet, the terminal with
   * more partners.
   */
  public int[] cover() {
    if (ordered) {
      return IntStream.range(0, terminalCount)
          .filter(t -> partners == null || partners[t].length > 0)
          .toArray();
    }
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
    return Arrays.stream(partnersInPart(partOfTerminal)).asLongStream().sum() / (ordered ? 1 : 2);
  }

  /** The first pair whose terminals share a part. */
  public Optional<Pair> joinedPair(int[] partOfTerminal) {
    return joinedPairs(partOfTerminal, 1).stream().findFirst();
  }

  /** The first pairs whose terminals share a part, up to a limit. */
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
    // With all pairs, it is enough to look at the first terminal: if any pair is apart, one of its
    // own is.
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

  /**
   * The demands between groups of terminals, each group as one terminal. Pairs inside a group are
   * dropped.
   */
  public Demands between(Partition groups) {
    return merge(groups, true);
  }

  /** As {@link #between}, where no group may hold a pair. */
  public Demands merge(Partition merged) {
    return merge(merged, false);
  }

  private Demands merge(Partition merged, boolean dropsMergedPairs) {
    if (partners == null) {
      return allPairs(merged.count(), ordered);
    }
    int[] listed = merged.ofEach(listEnds().toArray());
    IntArrayList ends = new IntArrayList();
    for (int at = 0; at < listed.length; at += 2) {
      if (!dropsMergedPairs || listed[at] != listed[at + 1]) {
        ends.add(listed[at], listed[at + 1]);
      }
    }
    return of(merged.count(), ordered, ends.toArray());
  }

  /** The demands among some terminals, given in ascending order and renumbered by it. */
  public Demands among(int[] terminals) {
    if (partners == null) {
      return allPairs(terminals.length, ordered);
    }
    if (terminals.length == terminalCount) {
      return this;
    }
    IntArrayList ends = new IntArrayList();
    for (int at = 0; at < terminals.length; at++) {
      // Walk the shorter list: a hub may be in many small subsets.
      int[] own = partners[terminals[at]];
      for (int candidate : own.length < terminals.length ? own : terminals) {
        int other = Arrays.binarySearch(terminals, candidate);
        if (other > (ordered ? -1 : at) && separates(terminals[at], candidate)) {
          ends.add(at, other);
        }
      }
    }
    return of(terminals.length, ordered, ends.toArray());
  }

  /** These demands and one more pair, which may name the next unused terminal. */
  public Demands with(int a, int b) {
    IntArrayList ends = listEnds();
    ends.add(a, b);
    return of(Math.max(terminalCount, Math.max(a, b) + 1), ordered, ends.toArray());
  }
}
