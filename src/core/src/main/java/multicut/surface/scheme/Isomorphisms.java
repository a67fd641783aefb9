package multicut.surface.scheme;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The ways to map one small multigraph onto another, found by backtracking. */
final class Isomorphisms {
  private final int[][] own;
  private final int[][] theirs;
  private final int[] image;
  private final List<int[]> found = new ArrayList<>();

  private Isomorphisms(int[] vertexOfDart, int[] theirVertexOfDart) {
    own = multiplicities(vertexOfDart);
    theirs = multiplicities(theirVertexOfDart);
    image = new int[own.length];
  }

  /** Each isomorphism, as the image of every vertex. The graphs must have equally many vertices. */
  static List<int[]> between(int[] vertexOfDart, int[] theirVertexOfDart) {
    Isomorphisms search = new Isomorphisms(vertexOfDart, theirVertexOfDart);
    search.extend(0, 0);
    return search.found;
  }

  private void extend(int vertex, int usedImages) {
    if (vertex == image.length) {
      found.add(image.clone());
      return;
    }
    for (int candidate = 0; candidate < image.length; candidate++) {
      image[vertex] = candidate;
      boolean fits = (usedImages >> candidate & 1) == 0;
      for (int earlier = 0; fits && earlier <= vertex; earlier++) {
        fits = own[vertex][earlier] == theirs[candidate][image[earlier]];
      }
      if (fits) {
        extend(vertex + 1, usedImages | 1 << candidate);
      }
    }
  }

  private static int[][] multiplicities(int[] vertexOfDart) {
    int vertices = Arrays.stream(vertexOfDart).max().orElseThrow() + 1;
    int[][] edges = new int[vertices][vertices];
    for (int dart = 0; dart < vertexOfDart.length; dart++) {
      edges[vertexOfDart[dart]][vertexOfDart[dart ^ 1]]++;
    }
    return edges;
  }
}
