package multicut.render;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import multicut.graph.Graph;
import multicut.graph.Positions;
import multicut.testing.Drawings;
import multicut.testing.Drawings.Gluing;
import org.junit.jupiter.api.Test;

class SvgTest {
  @Test
  void aHundredThousandEdgesTakeUnderAMegabyte() {
    int width = 225;
    Graph grid = Drawings.graph(Drawings.grid(width, width, Gluing.PLANE), edge -> 1);
    BitSet cut =
        grid.edgesBetween(
            IntStream.range(0, width * width).map(vertex -> vertex % width / 120).toArray());
    Positions at =
        new Positions(
            IntStream.range(0, width * width).mapToDouble(vertex -> vertex % width).toArray(),
            IntStream.range(0, width * width).mapToDouble(vertex -> vertex / width).toArray(),
            false);
    CutMap map =
        new CutMap(
            grid,
            edge -> 1,
            at,
            cut,
            grid.componentsWithout(cut),
            List.of("west", "east"),
            List.of(new int[] {0}, new int[] {width - 1}));

    assertThat(Svg.of(map, List.of("legend")))
        .hasSizeLessThan(1_000_000)
        .contains(PartColours.PALETTE.subList(0, 2))
        .contains(">east<");
  }

  @Test
  void aNetworkAcrossTheDateLineIsDrawnInOnePiece() {
    Projection drawn =
        Projection.of(new Positions(new double[] {179, -179, -177}, new double[3], true), 100);

    assertThat(drawn.x()).containsExactly(0, 50, 100);
  }
}
