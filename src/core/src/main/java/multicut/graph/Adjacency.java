package multicut.graph;

import java.util.Arrays;
import multicut.resources.Cancellation;

/**
 * A graph's arcs, for loops that want the arrays themselves. Nobody may change them.
 *
 * @param firstArc where each vertex's arcs begin, and one more entry for the end
 * @param twin the arc of the same edge in the other direction
 */
public record Adjacency(int[] firstArc, int[] head, int[] edge, int[] twin) {
  static Adjacency of(int vertexCount, int[] from, int[] to) {
    Cancellation.count(from.length);
    int[] firstArc = new int[vertexCount + 1];
    for (int edge = 0; edge < from.length; edge++) {
      firstArc[from[edge] + 1]++;
      firstArc[to[edge] + 1]++;
    }
    for (int vertex = 0; vertex < vertexCount; vertex++) {
      firstArc[vertex + 1] += firstArc[vertex];
    }
    int[] head = new int[2 * from.length];
    int[] edgeOfArc = new int[head.length];
    int[] twin = new int[head.length];
    Cancellation.count(from.length);
    int[] nextArc = Arrays.copyOf(firstArc, vertexCount);
    for (int edge = 0; edge < from.length; edge++) {
      int forward = nextArc[from[edge]]++;
      int backward = nextArc[to[edge]]++;
      head[forward] = to[edge];
      head[backward] = from[edge];
      edgeOfArc[forward] = edge;
      edgeOfArc[backward] = edge;
      twin[forward] = backward;
      twin[backward] = forward;
    }
    return new Adjacency(firstArc, head, edgeOfArc, twin);
  }
}
