package multicut.directed;

import com.carrotsearch.hppc.IntArrayList;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import multicut.graph.Demands;

/**
 * An instance's origins, the terminals that have a partner, numbered from 0. A set of origins may
 * label a terminal if it holds the terminal itself, where that is an origin, and none of the
 * terminal's foes.
 *
 * @param terminals the terminal of each origin
 * @param own for each terminal, the set of just itself; empty if it is no origin
 * @param foes for each terminal, the origins that must not reach it
 */
public record Origins(
    int[] terminals, OriginSet none, OriginSet all, OriginSet[] own, OriginSet[] foes) {
  public static Origins of(Demands demands) {
    int[] terminals = demands.cover();
    int count = terminals.length;
    OriginSet none = OriginSet.of(count, IntStream.empty());
    OriginSet all = OriginSet.of(count, IntStream.range(0, count));
    OriginSet[] own = new OriginSet[demands.terminalCount()];
    OriginSet[] foes = new OriginSet[own.length];
    Arrays.fill(own, none);
    IntArrayList[] listed =
        Stream.generate(IntArrayList::new).limit(own.length).toArray(IntArrayList[]::new);
    for (int origin = 0; origin < count; origin++) {
      own[terminals[origin]] = OriginSet.of(count, IntStream.of(origin));
      for (int partner : demands.isAllPairs() ? new int[0] : demands.partners(terminals[origin])) {
        listed[partner].add(origin);
      }
    }
    Arrays.setAll(
        foes,
        terminal ->
            demands.isAllPairs()
                ? all.without(own[terminal])
                : OriginSet.of(count, listed[terminal].stream()));
    return new Origins(terminals, none, all, own, foes);
  }

  public boolean allows(OriginSet label, int terminal) {
    return label.containsAll(own[terminal]) && !label.meets(foes[terminal]);
  }
}
