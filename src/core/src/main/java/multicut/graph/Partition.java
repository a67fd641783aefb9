package multicut.graph;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.IntIntHashMap;

/**
 * The numbers from 0, split into parts.
 *
 * @param parts the part of each element, below {@code count}; negative for an element in no part
 */
public record Partition(int[] parts, int count) {
  /** Elements of equal value share a part. Appends each part's value to the list. */
  public static Partition byValue(int[] values, IntArrayList valueOfPart) {
    IntIntHashMap partOfValue = new IntIntHashMap(values.length);
    int[] parts = new int[values.length];
    for (int element = 0; element < values.length; element++) {
      if (partOfValue.putIfAbsent(values[element], partOfValue.size())) {
        valueOfPart.add(values[element]);
      }
      parts[element] = partOfValue.get(values[element]);
    }
    return new Partition(parts, partOfValue.size());
  }

  public int of(int element) {
    return parts[element];
  }

  public int[] ofEach(int[] elements) {
    int[] found = new int[elements.length];
    for (int at = 0; at < found.length; at++) {
      found[at] = parts[elements[at]];
    }
    return found;
  }

  /** The elements of each part, in ascending order. */
  public int[][] members() {
    int[] size = new int[count];
    for (int part : parts) {
      if (part >= 0) {
        size[part]++;
      }
    }
    int[][] members = new int[count][];
    for (int part = 0; part < count; part++) {
      members[part] = new int[size[part]];
    }
    for (int element = parts.length - 1; element >= 0; element--) {
      int part = parts[element];
      if (part >= 0) {
        members[part][--size[part]] = element;
      }
    }
    return members;
  }
}
