package multicut.graph;

import java.util.BitSet;
import multicut.resources.Cancellation;

/**
 * Disjoint sets of the numbers from 0, by Rem's algorithm with splicing: O(log n) amortised, and on
 * graphs faster than union by size.
 *
 * <p>Invariant: no element's parent is larger than itself, so a set's root is its least element.
 */
public final class UnionFind {
  private final int[] parent;

  public UnionFind(int size) {
    Cancellation.count(size);
    parent = new int[size];
    for (int element = 0; element < size; element++) {
      parent[element] = element;
    }
  }

  public int find(int element) {
    int at = element;
    while (parent[at] != at) {
      parent[at] = parent[parent[at]];
      at = parent[at];
    }
    return at;
  }

  /** Joins two sets, and returns false if they were one already. */
  public boolean union(int a, int b) {
    int left = a;
    int right = b;
    int aboveLeft = parent[left];
    int aboveRight = parent[right];
    while (aboveLeft != aboveRight) {
      if (aboveLeft > aboveRight) {
        parent[left] = aboveRight;
        if (aboveLeft == left) {
          return true;
        }
        left = aboveLeft;
        aboveLeft = parent[left];
      } else {
        parent[right] = aboveLeft;
        if (aboveRight == right) {
          return true;
        }
        right = aboveRight;
        aboveRight = parent[right];
      }
    }
    return false;
  }

  /** Joins the ends of each edge that is not skipped. */
  public void unionExcept(int[] from, int[] to, BitSet skipped) {
    for (int edge = skipped.nextClearBit(0);
        edge < from.length;
        edge = skipped.nextClearBit(edge)) {
      int next = skipped.nextSetBit(edge);
      for (int end = next < 0 ? from.length : next; edge < end; edge++) {
        union(from[edge], to[edge]);
      }
    }
  }

  /** The sets, numbered in the order of their least elements. */
  public Partition partition() {
    Cancellation.count(parent.length);
    int[] part = new int[parent.length];
    int count = 0;
    for (int element = 0; element < part.length; element++) {
      part[element] = parent[element] == element ? count++ : part[parent[element]];
    }
    return new Partition(part, count);
  }
}
