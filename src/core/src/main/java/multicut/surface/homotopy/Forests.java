package multicut.surface.homotopy;

import com.carrotsearch.hppc.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import multicut.graph.UnionFind;
import multicut.surface.Embedding;
import multicut.surface.scheme.Shape;
import multicut.surface.scheme.Topology;

/**
 * Turns a partition of the {@link Rim}'s points into topologies. It puts a cubic tree on each block
 * in every way, and glues the rim back together, which joins the trees into a graph.
 *
 * <p>An edge of a tree is a link between two ports. The ports are numbered: first the rim's points,
 * then three for each vertex, in order around it.
 */
final class Forests {
  /**
   * A binary tree: its links as consecutive pairs of ports, and the port at its top, which is not
   * linked yet.
   */
  private record Subtree(int[] links, int port) {}

  private final Rim rim;
  private final CutSurface surface;
  private final List<List<int[]>> treesOfBlock = new ArrayList<>();
  private int vertexCount;

  Forests(Rim rim, int[][] blocks, CutSurface surface) {
    this.rim = rim;
    this.surface = surface;
    for (int[] block : blocks) {
      treesOfBlock.add(
          subtrees(block, 1, block.length, vertexCount).stream()
              .map(tree -> concat(tree.links, new int[] {tree.port, block[0]}))
              .toList());
      vertexCount += block.length - 2;
    }
  }

  /** The graph for each choice of trees, if it is connected. */
  List<EligibleTopology> topologies() {
    List<EligibleTopology> connected = new ArrayList<>();
    int[] choice = new int[treesOfBlock.size()];
    int[] limits = treesOfBlock.stream().mapToInt(List::size).toArray();
    do {
      int[] linked = new int[portOf(vertexCount)];
      for (int block = 0; block < choice.length; block++) {
        int[] links = treesOfBlock.get(block).get(choice[block]);
        IntStream.range(0, links.length).forEach(at -> linked[links[at]] = links[at ^ 1]);
      }
      if (isConnected(linked)) {
        connected.add(vertexCount == 0 ? circle(linked) : cubic(linked));
      }
    } while (Odometer.advance(choice, limits));
    return connected;
  }

  /**
   * All binary trees on the points from {@code first} to before {@code last}, with vertices
   * numbered from {@code vertex}.
   */
  private List<Subtree> subtrees(int[] block, int first, int last, int vertex) {
    if (last - first == 1) {
      return List.of(new Subtree(new int[0], block[first]));
    }
    List<Subtree> trees = new ArrayList<>();
    for (int middle = first + 1; middle < last; middle++) {
      for (Subtree left : subtrees(block, first, middle, vertex + 1)) {
        for (Subtree right : subtrees(block, middle, last, vertex + middle - first)) {
          int[] own = {portOf(vertex) + 1, left.port, portOf(vertex) + 2, right.port};
          trees.add(new Subtree(concat(own, concat(left.links, right.links)), portOf(vertex)));
        }
      }
    }
    return trees;
  }

  private boolean isConnected(int[] linked) {
    UnionFind pieces = new UnionFind(linked.length);
    for (int port = 0; port < linked.length; port++) {
      pieces.union(port, linked[port]);
      pieces.union(port, port < rim.pointCount() ? rim.twin(port) : portOf(vertexAt(port)));
    }
    return pieces.partition().count() == 1;
  }

  private EligibleTopology circle(int[] linked) {
    IntArrayList letters = new IntArrayList();
    int point = 0;
    do {
      letters.add(rim.letter(point));
      point = linked[rim.twin(point)];
    } while (point != 0);
    return assemble(new int[] {0, 0}, new double[] {0, 1}, List.of(letters.toArray()));
  }

  private EligibleTopology cubic(int[] linked) {
    IntArrayList ports = new IntArrayList();
    List<int[]> lettersOfEdge = new ArrayList<>();
    for (int start = portOf(0); start < linked.length; start++) {
      IntArrayList letters = new IntArrayList();
      int end = linked[start];
      for (; end < rim.pointCount(); end = linked[rim.twin(end)]) {
        letters.add(rim.letter(end));
      }
      if (start < end) {
        ports.add(start, end);
        lettersOfEdge.add(letters.toArray());
      }
    }
    return assemble(
        ports.stream().map(this::vertexAt).toArray(),
        ports.stream().asDoubleStream().toArray(),
        lettersOfEdge);
  }

  private EligibleTopology assemble(int[] vertexOfDart, double[] order, List<int[]> lettersOfEdge) {
    BitSet twisted = new BitSet();
    for (int edge = 0; edge < lettersOfEdge.size(); edge++) {
      twisted.set(edge, surface.disk().polygon().isOneSided(lettersOfEdge.get(edge)));
    }
    return new EligibleTopology(
        new Shape(
            new Topology(vertexOfDart),
            lettersOfEdge.stream().mapToInt(surface.words()::of).toArray()),
        Embedding.byKeys(Math.max(1, vertexCount), vertexOfDart, order, twisted));
  }

  private int portOf(int vertex) {
    return rim.pointCount() + 3 * vertex;
  }

  private int vertexAt(int port) {
    return (port - rim.pointCount()) / 3;
  }

  private static int[] concat(int[] a, int[] b) {
    return IntStream.concat(Arrays.stream(a), Arrays.stream(b)).toArray();
  }
}
