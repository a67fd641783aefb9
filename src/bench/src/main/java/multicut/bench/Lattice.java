package multicut.bench;

import com.carrotsearch.hppc.DoubleArrayList;
import com.carrotsearch.hppc.IntArrayList;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import multicut.model.Network;
import multicut.model.Terminals;
import multicut.model.Weights;
import multicut.pipeline.Drawing.Hints;
import multicut.surface.Embedding;

/** Grids and tubes, with weights from a fixed pseudo-random sequence and bearings as rotations. */
public final class Lattice {
  private static final double ZONE_RADIUS = 0.08;
  private static final double[][][] CENTRES = {
    {{0.39, 0.43}, {0.61, 0.43}},
    {{0.39, 0.43}, {0.61, 0.43}, {0.5, 0.62}},
    {{0.39, 0.39}, {0.61, 0.39}, {0.39, 0.61}, {0.61, 0.61}}
  };

  /** From 1 to 100; all 1; or 1 with over a third of the edges missing. */
  public enum Weighting {
    VARIED,
    UNIT,
    SPARSE
  }

  private final IntArrayList from = new IntArrayList();
  private final IntArrayList to = new IntArrayList();
  private final DoubleArrayList bearings = new DoubleArrayList();
  private final Weights.Builder weights = new Weights.Builder();
  private final Terminals.Builder terminals = new Terminals.Builder(String::valueOf);
  private final int vertexCount;
  private final Weighting weighting;
  private long state = 1;
  private int zones;

  private Lattice(int width, int height, boolean wraps, Weighting weighting) {
    this.weighting = weighting;
    vertexCount = width * height;
    for (int vertex = 0; vertex < vertexCount; vertex++) {
      boolean atRim = vertex % width == width - 1;
      if (!atRim || wraps) {
        add(vertex, atRim ? vertex + 1 - width : vertex + 1, 90);
      }
      if (vertex + width < vertexCount) {
        add(vertex, vertex + width, 180);
      }
    }
  }

  /** Two to four discs near the middle. */
  public static Case square(int width, int zones, Weighting weighting) {
    Lattice grid = new Lattice(width, width, false, weighting);
    for (double[] centre : CENTRES[zones - 2]) {
      grid.addZone(
          vertex -> {
            int row = vertex / width;
            return Math.hypot(vertex % width - centre[0] * width, row - centre[1] * width)
                < ZONE_RADIUS * width;
          });
    }
    return grid.toCase("%d×%d, %d zones, %s".formatted(width, width, zones, weighting));
  }

  /** A block in the middle of each square of a chessboard with this side. */
  public static Case blocks(int width, int side) {
    Lattice grid = new Lattice(width, width, false, Weighting.VARIED);
    int pitch = width / side;
    for (int zone = 0; zone < side * side; zone++) {
      int row = zone / side * pitch + pitch / 2;
      int column = zone % side * pitch + pitch / 2;
      grid.addZone(
          vertex ->
              Math.max(Math.abs(vertex / width - row), Math.abs(vertex % width - column))
                  < pitch / 4);
    }
    return grid.toCase("%d×%d, %d zones".formatted(width, width, side * side));
  }

  /** The two rims, and a disc half way along. */
  public static Case tube(int girth, int length) {
    Lattice tube = new Lattice(girth, length, true, Weighting.VARIED);
    tube.addZone(vertex -> vertex < girth);
    tube.addZone(vertex -> vertex >= girth * (length - 1));
    tube.addZone(
        vertex -> {
          int row = vertex / girth;
          return Math.hypot(vertex % girth - girth / 2.0, row - length / 2.0) < girth / 4.0;
        });
    return tube.toCase("tube %d×%d, 3 zones".formatted(girth, length));
  }

  private void add(int a, int b, double bearing) {
    // Knuth's 64-bit linear congruential generator.
    state = state * 6364136223846793005L + 1442695040888963407L;
    long draw = (state >>> 33) % 100;
    long weight =
        switch (weighting) {
          case VARIED -> 1 + draw;
          case UNIT -> 1;
          case SPARSE -> draw < 35 ? 0 : 1;
        };
    weights.add(weight, () -> "A grid weight");
    from.add(a);
    to.add(b);
    bearings.add(bearing, (bearing + 180) % 360);
  }

  private void addZone(IntPredicate inside) {
    terminals.add("t" + zones++, IntStream.range(0, vertexCount).filter(inside).toArray());
  }

  private Case toCase(String name) {
    Network network =
        new Network(vertexCount, from.toArray(), to.toArray(), weights.build(), terminals.build());
    Embedding embedding =
        Embedding.byKeys(
            vertexCount,
            Embedding.darts(network.from(), network.to()),
            bearings.toArray(),
            new BitSet());
    return new Case(name, network, new Hints(Optional.of(embedding), Optional::empty));
  }
}
