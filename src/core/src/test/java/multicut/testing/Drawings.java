package multicut.testing;

import com.carrotsearch.hppc.DoubleArrayList;
import com.carrotsearch.hppc.IntArrayList;
import java.util.BitSet;
import java.util.Random;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import multicut.graph.Graph;
import multicut.graph.Instance;
import multicut.surface.Embedding;

/** Embedded graphs for tests. */
public final class Drawings {
  /** How the sides of a grid are glued. */
  public enum Gluing {
    PLANE(0),
    TUBE(0),
    PROJECTIVE(1),
    TORUS(2),
    KLEIN(2);

    public final int eulerGenus;

    Gluing(int eulerGenus) {
      this.eulerGenus = eulerGenus;
    }
  }

  private final IntArrayList darts = new IntArrayList();
  private final DoubleArrayList keys = new DoubleArrayList();
  private final BitSet twisted = new BitSet();

  public Drawings edge(int from, int to, double atFrom, double atTo, boolean isTwisted) {
    twisted.set(darts.size() / 2, isTwisted);
    darts.add(from, to);
    keys.add(atFrom, atTo);
    return this;
  }

  public Embedding embedding(int vertexCount) {
    return Embedding.byKeys(vertexCount, darts.toArray(), keys.toArray(), (BitSet) twisted.clone());
  }

  /** Vertex y × width + x. A tube wraps in x. */
  public static Embedding grid(int width, int height, Gluing gluing) {
    Drawings grid = new Drawings();
    for (int y = 0; y < height; y++) {
      for (int x = 0; x < width; x++) {
        int vertex = y * width + x;
        if (x + 1 < width) {
          grid.edge(vertex, vertex + 1, 90, 270, false);
        } else if (gluing != Gluing.PLANE) {
          boolean flips = gluing == Gluing.PROJECTIVE || gluing == Gluing.KLEIN;
          grid.edge(vertex, (flips ? height - 1 - y : y) * width, 90, 270, flips);
        }
        if (y + 1 < height) {
          grid.edge(vertex, vertex + width, 180, 0, false);
        } else if (gluing.eulerGenus == 2) {
          grid.edge(vertex, x, 180, 0, false);
        }
      }
    }
    return grid.embedding(width * height);
  }

  /** A random tree, then random edges with random rotations and twists while the genus allows. */
  public static Embedding random(Random random, int vertices, int maxGenus, int attempts) {
    Drawings drawing = new Drawings();
    for (int vertex = 1; vertex < vertices; vertex++) {
      drawing.edge(
          vertex,
          random.nextInt(vertex),
          random.nextDouble(),
          random.nextDouble(),
          random.nextInt(4) == 0);
    }
    for (int attempt = 0; attempt < attempts; attempt++) {
      drawing.edge(
          random.nextInt(vertices),
          random.nextInt(vertices),
          random.nextDouble(),
          random.nextDouble(),
          random.nextBoolean());
      if (drawing.embedding(vertices).eulerGenus() > maxGenus * (attempt + attempts / 2) / attempts
          || drawing.embedding(vertices).eulerGenus() > maxGenus
          || drawing.darts.size() > 8 * vertices) {
        drawing.darts.elementsCount -= 2;
        drawing.keys.elementsCount -= 2;
      }
    }
    drawing.twisted.clear(drawing.darts.size() / 2);
    return drawing.embedding(vertices);
  }

  /** Heavy edges at the terminals keep the cut away from them, where it has to branch. */
  public static Instance withHeavyTerminals(Random random, Embedding embedding, int terminals) {
    Instance plain = RandomInstances.withTerminals(random, graph(embedding, edge -> 1), terminals);
    Graph graph = plain.graph();
    return new Instance(
        graph(
            embedding,
            edge ->
                5
                    + random.nextInt(
                        plain.isTerminal(graph.from(edge)) || plain.isTerminal(graph.to(edge))
                            ? 40
                            : 10)),
        IntStream.range(0, terminals).map(plain::vertexOf).toArray(),
        plain.demands());
  }

  public static Graph graph(Embedding embedding, IntToLongFunction weight) {
    int[] darts = embedding.vertexOfDart();
    return new Graph(
        embedding.vertexCount(),
        IntStream.range(0, embedding.edgeCount()).map(edge -> darts[2 * edge]).toArray(),
        IntStream.range(0, embedding.edgeCount()).map(edge -> darts[2 * edge + 1]).toArray(),
        IntStream.range(0, embedding.edgeCount()).mapToLong(weight).toArray());
  }
}
