package multicut.surface;

import java.util.Arrays;
import java.util.stream.IntStream;
import multicut.graph.Graph;
import multicut.graph.Instance;

/**
 * An instance on a surface with a hole at each terminal (the paper's Section 2.2). A curve's length
 * is the weight of the edges that it crosses, so curves are walks in the dual graph.
 *
 * <p>A vertex of the instance may be several vertices of the embedding, as a zone in several pieces
 * is. Each piece then has a hole of its own. A hole is a face, ringed by edges of weight zero that
 * are numbered after the instance's and that only arcs may cross.
 */
public final class CrossMetricSurface {
  /**
   * One hole.
   *
   * @param place its vertex in the instance
   * @param edges the instance's edges that end on it
   */
  public record Boundary(int place, int face, int[] edges) {}

  private final Instance instance;
  private final Embedding opened;
  private final Faces faces;
  private final Boundary[] boundaries;
  private final int eulerGenus;

  /** The embedding's edges must be the instance's, in the same order and direction. */
  public CrossMetricSurface(Instance instance, Embedding embedding) {
    this.instance = instance;
    int[][] rims = rims(instance, embedding);
    opened = open(embedding, rims);
    faces = new Faces(opened);
    eulerGenus = opened.eulerGenus(faces);
    boundaries = new Boundary[rims.length];
    for (int at = 0, ringEdge = embedding.edgeCount();
        at < rims.length;
        ringEdge += rims[at++].length) {
      boundaries[at] =
          new Boundary(
              placeOf(instance.graph(), rims[at][0]),
              faces.ofSide(2 * ringEdge + 1),
              Arrays.stream(rims[at]).map(dart -> dart >> 1).toArray());
    }
  }

  public Instance instance() {
    return instance;
  }

  public int eulerGenus() {
    return eulerGenus;
  }

  /**
   * Whether the surface is one piece. If not, only a zone in several pieces connects the instance.
   */
  public boolean isConnected() {
    int eulerCharacteristic =
        opened.vertexCount() - boundaries.length - opened.edgeCount() + faces.count();
    return eulerCharacteristic == 2 - eulerGenus;
  }

  public Boundary[] boundaries() {
    return boundaries;
  }

  /** The embedding with its holes. The edges of a ring run one after another, in order. */
  public Embedding opened() {
    return opened;
  }

  public Faces faces() {
    return faces;
  }

  /** The dual graph: a vertex for each face, and edge e between its sides 2e and 2e + 1. */
  Graph dual() {
    Graph graph = instance.graph();
    int[] from = new int[opened.edgeCount()];
    int[] to = new int[from.length];
    long[] weight = new long[from.length];
    for (int edge = 0; edge < from.length; edge++) {
      from[edge] = faces.ofSide(2 * edge);
      to[edge] = faces.ofSide(2 * edge + 1);
      weight[edge] = edge < graph.edgeCount() ? graph.weight(edge) : 0;
    }
    return new Graph(faces.count(), from, to, weight);
  }

  /** The instance's vertex at a dart. */
  private static int placeOf(Graph graph, int dart) {
    return (dart & 1) == 0 ? graph.from(dart >> 1) : graph.to(dart >> 1);
  }

  /** For each vertex that needs a hole, its darts in order. */
  private static int[][] rims(Instance instance, Embedding embedding) {
    int[] someDart = new int[embedding.vertexCount()];
    Arrays.fill(someDart, -1);
    int[] pieces = new int[instance.graph().vertexCount()];
    for (int dart = 0; dart < embedding.next().length; dart++) {
      if (someDart[embedding.vertexOfDart()[dart]] < 0) {
        someDart[embedding.vertexOfDart()[dart]] = dart;
        pieces[placeOf(instance.graph(), dart)]++;
      }
    }
    return Arrays.stream(someDart)
        .filter(dart -> dart >= 0)
        .filter(
            dart ->
                instance.isTerminal(placeOf(instance.graph(), dart))
                    || pieces[placeOf(instance.graph(), dart)] > 1)
        .mapToObj(
            first ->
                IntStream.iterate(
                        first,
                        dart -> dart >= 0,
                        dart -> embedding.next()[dart] == first ? -1 : embedding.next()[dart])
                    .toArray())
        .toArray(int[][]::new);
  }

  /** Replaces each vertex that needs a hole by a ring, with one vertex for each of its darts. */
  private static Embedding open(Embedding closed, int[][] rims) {
    int added = Arrays.stream(rims).mapToInt(rim -> rim.length).sum();
    int[] vertexOfDart = Arrays.copyOf(closed.vertexOfDart(), closed.next().length + 2 * added);
    int[] next = Arrays.copyOf(closed.next(), vertexOfDart.length);
    int vertex = closed.vertexCount();
    int ring = closed.next().length;
    for (int[] rim : rims) {
      for (int at = 0; at < rim.length; at++, vertex++) {
        int onward = ring + 2 * at;
        int backward = ring + 2 * ((at + rim.length - 1) % rim.length) + 1;
        vertexOfDart[rim[at]] = vertex;
        vertexOfDart[onward] = vertex;
        vertexOfDart[backward] = vertex;
        next[rim[at]] = onward;
        next[onward] = backward;
        next[backward] = rim[at];
      }
      ring += 2 * rim.length;
    }
    return new Embedding(vertex, vertexOfDart, next, closed.twisted());
  }
}
