package multicut.checker;

import java.util.stream.IntStream;

/** Disjoint sets of numbers, each known by its least. */
final class Groups {

  private final int[] above;

  Groups(int count) {
    above = IntStream.range(0, count).toArray();
  }

  int least(int member) {
    int at = member;
    for (; above[at] != at; at = above[at]) {
      above[at] = above[above[at]];
    }
    return at;
  }

  void join(int first, int second) {
    int a = least(first);
    int b = least(second);
    above[Math.max(a, b)] = Math.min(a, b);
  }
}
