package multicut.files.lines;

import com.carrotsearch.hppc.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import multicut.graph.Positions;
import multicut.model.Geography;

/**
 * Lines split into links. A point is a node if a line ends there, or if lines pass it twice in all.
 *
 * @param pointOfNode nodes are in the order in which the lines reach them
 * @param lineOfLink the line that each link is a stretch of
 */
public record Stretches(
    int[] pointOfNode,
    int[] nodeOfPoint,
    Positions positions,
    int[] from,
    int[] to,
    double[][] bends,
    int[] lineOfLink) {
  /**
   * Each run of a line between gaps must have two or more points. The {@code marked} points are
   * nodes too.
   */
  public static Stretches of(Lines all, BitSet marked) {
    List<int[]> lines = all.all();
    Positions points = all.points();
    BitSet isNode = nodesAmong(lines);
    isNode.or(marked);
    int[] nodeOfPoint = new int[points.x().length];
    Arrays.fill(nodeOfPoint, -1);
    IntArrayList pointOfNode = new IntArrayList();
    IntArrayList from = new IntArrayList();
    IntArrayList to = new IntArrayList();
    IntArrayList lineOfLink = new IntArrayList();
    List<double[]> bends = new ArrayList<>();
    for (int index = 0; index < lines.size(); index++) {
      int[] line = lines.get(index);
      for (int start = 0, at = 0; at < line.length; at++) {
        if (line[at] == Lines.GAP || !isNode.get(line[at])) {
          continue;
        }
        if (nodeOfPoint[line[at]] < 0) {
          nodeOfPoint[line[at]] = pointOfNode.size();
          pointOfNode.add(line[at]);
        }
        // A point that is repeated at once makes no link.
        if (at > 0 && Lines.isSegment(line[at - 1], line[at])) {
          from.add(nodeOfPoint[line[start]]);
          to.add(nodeOfPoint[line[at]]);
          bends.add(between(line, start, at, points));
          lineOfLink.add(index);
        }
        start = at;
      }
    }
    int[] nodes = pointOfNode.toArray();
    return new Stretches(
        nodes,
        nodeOfPoint,
        chosen(points, nodes),
        from.toArray(),
        to.toArray(),
        bends.toArray(double[][]::new),
        lineOfLink.toArray());
  }

  /** Negative for a point that is no node. */
  public int nodeAt(int point) {
    return nodeOfPoint[point];
  }

  private static BitSet nodesAmong(List<int[]> lines) {
    BitSet seen = new BitSet();
    BitSet nodes = new BitSet();
    for (int[] line : lines) {
      for (int at = 0; at < line.length; at++) {
        if (line[at] != Lines.GAP) {
          boolean isEnd =
              at == 0
                  || at == line.length - 1
                  || line[at - 1] == Lines.GAP
                  || line[at + 1] == Lines.GAP;
          (isEnd || seen.get(line[at]) ? nodes : seen).set(line[at]);
        }
      }
    }
    return nodes;
  }

  private static double[] between(int[] line, int start, int end, Positions points) {
    double[] bends = end == start + 1 ? Geography.STRAIGHT : new double[2 * (end - start - 1)];
    for (int at = 0; at < bends.length; at += 2) {
      int point = line[start + 1 + at / 2];
      bends[at] = points.x()[point];
      bends[at + 1] = points.y()[point];
    }
    return bends;
  }

  /** The positions of some points, in their order. */
  public static Positions chosen(Positions all, int[] points) {
    return new Positions(chosen(all.x(), points), chosen(all.y(), points), all.geographic());
  }

  private static double[] chosen(double[] values, int[] indexes) {
    return Arrays.stream(indexes).mapToDouble(index -> values[index]).toArray();
  }
}
