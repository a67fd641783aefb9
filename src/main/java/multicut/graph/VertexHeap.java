package multicut.graph;

import java.util.Arrays;

/** A four-ary min-heap for Dijkstra's algorithm. A vertex is pushed again when its key falls. */
public final class VertexHeap {
  private double[] keys = new double[64];
  private int[] vertices = new int[64];
  private int size;

  public int size() {
    return size;
  }

  public void clear() {
    size = 0;
  }

  /** Infinite when the heap is empty. */
  public double minKey() {
    return size == 0 ? Double.POSITIVE_INFINITY : keys[0];
  }

  public void push(int vertex, double key) {
    if (size == keys.length) {
      keys = Arrays.copyOf(keys, 2 * size);
      vertices = Arrays.copyOf(vertices, 2 * size);
    }
    int hole = size++;
    while (hole > 0 && keys[(hole - 1) >> 2] > key) {
      hole = pull((hole - 1) >> 2, hole);
    }
    keys[hole] = key;
    vertices[hole] = vertex;
  }

  public int pop() {
    int top = vertices[0];
    size--;
    int hole = 0;
    for (int first = 1; first < size; first = 4 * hole + 1) {
      int least = first;
      for (int child = first + 1; child < Math.min(first + 4, size); child++) {
        least = keys[child] < keys[least] ? child : least;
      }
      if (keys[least] >= keys[size]) {
        break;
      }
      hole = pull(least, hole);
    }
    pull(size, hole);
    return top;
  }

  /** Moves an entry into the hole, and returns the hole that it leaves. */
  private int pull(int entry, int hole) {
    keys[hole] = keys[entry];
    vertices[hole] = vertices[entry];
    return entry;
  }
}
