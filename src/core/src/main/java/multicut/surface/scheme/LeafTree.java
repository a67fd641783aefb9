package multicut.surface.scheme;

import java.util.ArrayList;
import java.util.List;
import multicut.surface.Sheets;
import multicut.surface.scheme.Layout.Crossing;

/**
 * A fully cut layout as a binary tree in the cover. Its leaves are the loose ends, and one of them
 * is the root, at the top. A branch is an edge of the tree. Branches are numbered from the bottom
 * up, so the last one ends at the root.
 */
public final class LeafTree {
  /**
   * A loose end of a crossing. It lies on the lift of a skeleton curve, {@code arc}, to a sheet.
   */
  public record Leaf(int crossing, int arc, int sheet) {}

  /**
   * Its lower end is a leaf ({@link Tip}), or the point where two lower branches meet ({@link
   * Fork}).
   */
  sealed interface Branch {}

  record Tip(Leaf leaf) implements Branch {}

  record Fork(int left, int right) implements Branch {}

  private final Layout layout;
  private final Sheets sheets;
  private final Leaf root;
  private final List<Leaf> leaves = new ArrayList<>();
  private final List<Branch> branches = new ArrayList<>();

  public LeafTree(Layout layout, Sheets sheets) {
    this.sheets = sheets;
    this.layout = layout;
    Crossing first = layout.crossings().get(0);
    root = new Leaf(0, first.arc(), first.sheet());
    leaves.add(root);
    growFrom(2 * first.edge(), 0);
    assert leaves.size() == 2 * layout.crossings().size() : "the layout must be one tree";
  }

  Leaf root() {
    return root;
  }

  /** Two for each crossing, the root first. */
  public List<Leaf> leaves() {
    return List.copyOf(leaves);
  }

  List<Branch> branches() {
    return branches;
  }

  /**
   * Builds the subtree at the vertex of the dart by which we arrive, on the sheet {@code shift}.
   * Returns its top branch.
   */
  private int growFrom(int arrival, int shift) {
    Topology topology = layout.shape().topology();
    int below = -1;
    for (int dart = 0; dart < 2 * topology.edgeCount(); dart++) {
      if (dart != arrival && topology.vertexOf(dart) == topology.vertexOf(arrival)) {
        int branch = follow(dart, shift);
        // A circle's only vertex has one way on, and is no fork.
        below = below < 0 ? branch : add(new Fork(below, branch));
      }
    }
    return below;
  }

  /**
   * As {@link #growFrom}, for what lies ahead when we leave by this dart: a leaf, if its edge is
   * cut.
   */
  private int follow(int dart, int shift) {
    int beyond = sheets.compose(shift, layout.shape().across(dart, sheets));
    for (int at = 0; at < layout.crossings().size(); at++) {
      Crossing crossing = layout.crossings().get(at);
      if (crossing.edge() == dart >> 1) {
        int atStart = (dart & 1) == 0 ? shift : beyond;
        Leaf leaf = new Leaf(at, crossing.arc(), sheets.compose(atStart, crossing.sheet()));
        leaves.add(leaf);
        return add(new Tip(leaf));
      }
    }
    return growFrom(dart ^ 1, beyond);
  }

  private int add(Branch branch) {
    branches.add(branch);
    return branches.size() - 1;
  }
}
