package multicut.surface.scheme;

import static multicut.testing.RandomInstances.unlimited;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import multicut.graph.Graph;
import multicut.graph.Instance;
import multicut.surface.Cover;
import multicut.surface.CoverSearch;
import multicut.surface.CrossMetricSurface;
import multicut.surface.Embedding;
import multicut.surface.HomologyCover;
import multicut.surface.SystemOfArcs;
import multicut.surface.scheme.LeafTree.Fork;
import multicut.surface.scheme.LeafTree.Leaf;
import multicut.surface.scheme.LeafTree.Tip;
import multicut.testing.Drawings;

/**
 * A random surface with three arcs, and the true lengths of drawings on it. They come from a table
 * of all distances in the cover, with no pruning.
 */
final class SmallCover {
  /** Longer than any drawing. */
  static final long LONG = 1 << 20;

  final Graph graph;
  final HomologyCover cover;
  final CoverSearch search;
  final ArcSkeleton skeleton;
  final Separation separation;
  private final long[][] distance;

  SmallCover(Random random) {
    Embedding embedding = Drawings.random(random, 6, random.nextInt(3), 80);
    Instance instance = Drawings.withHeavyTerminals(random, embedding, 4 - embedding.eulerGenus());
    graph = instance.graph();
    cover =
        new HomologyCover(
            new SystemOfArcs(new CrossMetricSurface(instance, embedding), unlimited().deadline()));
    search = new CoverSearch(cover, unlimited());
    skeleton = new ArcSkeleton(cover, search, LONG);
    separation = new Separation(cover);
    distance = allDistances(cover);
  }

  /** The masks of the spans whose ranks are in this range. */
  int[] spans(int leastRank, int mostRank) {
    Spans spans = new Spans(cover.dimension(), separation::isSufficient);
    return IntStream.range(0, spans.count())
        .map(spans::mask)
        .filter(mask -> Spans.rank(mask) >= leastRank && Spans.rank(mask) <= mostRank)
        .toArray();
  }

  /** The shortest drawing of a circle or a theta. */
  long shortest(Shape shape) {
    long least = LONG;
    for (int first = 0; first < distance.length; first++) {
      for (int second = 0; second < distance.length; second++) {
        int[] pointOfVertex = {first, second};
        long length = 0;
        for (int edge = 0; edge < shape.topology().edgeCount(); edge++) {
          int start = pointOfVertex[shape.topology().vertexOf(2 * edge)];
          int end = pointOfVertex[shape.topology().vertexOf(2 * edge + 1)];
          length += distance[start][end ^ shape.classOfEdge()[edge]];
        }
        least = Math.min(least, length);
      }
    }
    return least;
  }

  /** The shortest drawing in which each loose end lies anywhere on its arc. */
  long shortestOpen(LeafTree tree) {
    return shortest(tree, this::wholeArc);
  }

  /** The shortest drawing in which the two loose ends of each crossing meet. */
  long shortestClosed(LeafTree tree) {
    return shortestClosed(tree, new int[0]);
  }

  private long shortestClosed(LeafTree tree, int[] indexOnArc) {
    int crossing = indexOnArc.length;
    Leaf next =
        tree.leaves().stream().filter(leaf -> leaf.crossing() == crossing).findAny().orElse(null);
    if (next == null) {
      return shortest(tree, leaf -> new int[] {wholeArc(leaf)[indexOnArc[leaf.crossing()]]});
    }
    long least = LONG;
    int[] longer = Arrays.copyOf(indexOnArc, crossing + 1);
    for (; longer[crossing] < wholeArc(next).length; longer[crossing]++) {
      least = Math.min(least, shortestClosed(tree, longer));
    }
    return least;
  }

  /** For each branch and point: the least length of the rest of the open tree, if it ends there. */
  long[][] remainders(LeafTree tree) {
    long[][] below = below(tree, this::wholeArc);
    long[][] above = new long[below.length][];
    above[above.length - 1] = from(wholeArc(tree.root()));
    for (int branch = above.length - 1; branch >= 0; branch--) {
      if (tree.branches().get(branch) instanceof Fork fork) {
        above[fork.left()] = onwardFromSum(above[branch], below[fork.right()]);
        above[fork.right()] = onwardFromSum(above[branch], below[fork.left()]);
      }
    }
    return above;
  }

  private long shortest(LeafTree tree, Function<Leaf, int[]> places) {
    long[] top = below(tree, places)[tree.branches().size() - 1];
    return Arrays.stream(places.apply(tree.root())).mapToLong(at -> top[at]).min().orElseThrow();
  }

  private long[][] below(LeafTree tree, Function<Leaf, int[]> places) {
    List<LeafTree.Branch> branches = tree.branches();
    long[][] below = new long[branches.size()][];
    for (int branch = 0; branch < below.length; branch++) {
      below[branch] =
          branches.get(branch) instanceof Fork fork
              ? onwardFromSum(below[fork.left()], below[fork.right()])
              : from(places.apply(((Tip) branches.get(branch)).leaf()));
    }
    return below;
  }

  private int[] wholeArc(Leaf leaf) {
    return Arrays.stream(cover.arcs().get(leaf.arc()).points())
        .map(point -> point ^ leaf.sheet())
        .toArray();
  }

  private long[] from(int[] sources) {
    long[] lengths = unreached(distance.length);
    for (int source : sources) {
      shorten(lengths, 0, distance[source]);
    }
    return lengths;
  }

  private long[] onwardFromSum(long[] a, long[] b) {
    long[] lengths = unreached(distance.length);
    for (int via = 0; via < lengths.length; via++) {
      shorten(lengths, a[via] + b[via], distance[via]);
    }
    return lengths;
  }

  /** By the method of Floyd and Warshall. */
  private static long[][] allDistances(Cover cover) {
    Cover.Steps steps = cover.steps();
    long[][] distance = new long[cover.pointCount()][];
    for (int point = 0; point < distance.length; point++) {
      distance[point] = unreached(distance.length);
      distance[point][point] = 0;
      int face = point >> cover.sheetBits();
      for (int step = steps.first()[face]; step < steps.first()[face + 1]; step++) {
        int next = cover.follow(point, steps.target()[step]);
        distance[point][next] = Math.min(distance[point][next], steps.length()[step]);
      }
    }
    for (int via = 0; via < distance.length; via++) {
      for (long[] row : distance) {
        shorten(row, row[via], distance[via]);
      }
    }
    return distance;
  }

  private static void shorten(long[] lengths, long start, long[] onward) {
    for (int point = 0; point < lengths.length; point++) {
      lengths[point] = Math.min(lengths[point], start + onward[point]);
    }
  }

  private static long[] unreached(int points) {
    long[] lengths = new long[points];
    Arrays.fill(lengths, LONG);
    return lengths;
  }
}
