package multicut.scheme;

import java.util.ArrayList;
import java.util.List;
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
    List<Leaf> leaves = new ArrayList<>(List.of(root));
    for (Branch branch : branches) {
      if (branch instanceof Tip tip) {
        leaves.add(tip.leaf);
      }
    }
    return leaves;
  }

  List<Branch> branches() {
    return branches;
  }

  /** The branch behind a dart, whose vertex is lifted by a shift. */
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
