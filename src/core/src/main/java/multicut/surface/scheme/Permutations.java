package multicut.surface.scheme;

import java.util.ArrayList;
import java.util.List;

/** All orders of a few numbers. */
final class Permutations {
  private Permutations() {}

  static List<int[]> of(int size) {
    List<int[]> orders = List.of(new int[size]);
    for (int added = 1; added < size; added++) {
      List<int[]> longer = new ArrayList<>();
      for (int[] order : orders) {
        for (int at = added; at >= 0; at--) {
          int[] copy = order.clone();
          copy[added] = copy[at];
          copy[at] = added;
          longer.add(copy);
        }
      }
      orders = longer;
    }
    return orders;
  }
}
