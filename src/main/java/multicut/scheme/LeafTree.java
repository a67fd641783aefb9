package multicut.scheme;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import multicut.scheme.Layout.Crossing;
import multicut.surface.Sheets;

/**
 * A fully cut layout as a binary tree that hangs from one of its leaves. Branches are numbered from
 * the bottom up, so the last one ends at that leaf.
 */
public final class LeafTree {
  /** A loose end, on its crossing's arc and on a sheet. */
  public record Leaf(int crossing, int arc, int sheet) {}

  /** A path that starts at a leaf, or where two lower branches meet. */
  sealed interface Branch {}

  record Tip(Leaf leaf) implements Branch {}

  record Fork(int left, int right) implements Branch {}

  private final Layout layout;
  private final Sheets sheets;
  private final Leaf root;
  private final List<Branch> branches = new ArrayList<>();

  public LeafTree(Layout layout, Sheets sheets) {
    this.sheets = sheets;
    this.layout = layout;
    Crossing first = layout.crossings().get(0);
    root = new Leaf(0, first.arc(), first.sheet());
    growFrom(2 * first.edge(), 0);
  }

  Leaf root() {
    return root;
  }

  /** Two for each crossing. */
  public List<Leaf> leaves() {
    return concat(List.of(root), orders(branches.size() - 1).get(0));
  }

  List<Branch> branches() {
    return branches;
  }

  /**
   * For each branch, a lower bound on the rest of the tree, given the point where the branch ends:
   * half of a tour from that point through the leaves that are not below it.
   */
  List<IntToLongFunction> remainders(ArcSkeleton skeleton) {
    int top = branches.size() - 1;
    List<Leaf> tour =
        orders(top).stream()
            .map(order -> concat(concat(List.of(root), order), List.of(root)))
            .max(Comparator.comparingLong(order -> length(order, skeleton)))
            .orElseThrow();
    List<IntToLongFunction> remainders = new ArrayList<>();
    for (int branch = 0; branch <= top; branch++) {
      List<Leaf> below = orders(branch).get(0);
      int start = below.stream().mapToInt(tour::indexOf).min().orElseThrow();
      List<Leaf> rest =
          concat(tour.subList(start + below.size(), tour.size() - 1), tour.subList(0, start));
      Leaf a = rest.get(0);
      Leaf b = rest.get(rest.size() - 1);
      long[] fromA = skeleton.distances(a.arc);
      long[] fromB = skeleton.distances(b.arc);
      long inner = length(rest, skeleton);
      remainders.add(point -> (fromA[point ^ a.sheet] + inner + fromB[point ^ b.sheet]) >> 1);
    }
    return remainders;
  }

  /** The orders in which a walk around a branch can meet its leaves. */
  private List<List<Leaf>> orders(int branch) {
    if (!(branches.get(branch) instanceof Fork fork)) {
      return List.of(List.of(((Tip) branches.get(branch)).leaf));
    }
    List<List<Leaf>> orders = new ArrayList<>();
    for (List<Leaf> left : orders(fork.left)) {
      for (List<Leaf> right : orders(fork.right)) {
        orders.add(concat(left, right));
        orders.add(concat(right, left));
      }
    }
    return orders;
  }

  private static long length(List<Leaf> leaves, ArcSkeleton skeleton) {
    long sum = 0;
    for (int at = 1; at < leaves.size(); at++) {
      Leaf a = leaves.get(at - 1);
      Leaf b = leaves.get(at);
      sum += skeleton.between(a.arc, b.arc, a.sheet ^ b.sheet);
    }
    return sum;
  }

  private static List<Leaf> concat(List<Leaf> a, List<Leaf> b) {
    List<Leaf> both = new ArrayList<>(a);
    both.addAll(b);
    return both;
  }

  /** The branch behind a dart, whose vertex is lifted by a shift. */
  private int growFrom(int arrival, int shift) {
    Topology topology = layout.shape().topology();
    int[] below =
        IntStream.range(0, 2 * topology.edgeCount())
            .filter(
                dart -> dart != arrival && topology.vertexOf(dart) == topology.vertexOf(arrival))
            .map(dart -> follow(dart, shift))
            .toArray();
    // A circle's only vertex is no fork.
    return below.length == 1 ? below[0] : add(new Fork(below[0], below[1]));
  }

  private int follow(int dart, int shift) {
    int beyond = sheets.compose(shift, layout.shape().across(dart, sheets));
    for (int at = 0; at < layout.crossings().size(); at++) {
      Crossing crossing = layout.crossings().get(at);
      if (crossing.edge() == dart >> 1) {
        int atStart = (dart & 1) == 0 ? shift : beyond;
        return add(
            new Tip(new Leaf(at, crossing.arc(), sheets.compose(atStart, crossing.sheet()))));
      }
    }
    return growFrom(dart ^ 1, beyond);
  }

  private int add(Branch branch) {
    branches.add(branch);
    return branches.size() - 1;
  }
}
