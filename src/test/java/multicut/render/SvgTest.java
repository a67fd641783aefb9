package multicut.render;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import multicut.geometry.DrawnNetwork;
import multicut.geometry.Overlays;
import multicut.graph.Graph;
import multicut.graph.Positions;
import multicut.model.Geography;
import multicut.model.Network;
import multicut.model.Question;
import multicut.model.Terminals;
import multicut.model.Weights;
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
    Terminals.Builder terminals = new Terminals.Builder(String::valueOf);
    terminals.add("west", new int[] {0});
    terminals.add("east", new int[] {width - 1});
    int edges = grid.edgeCount();
    Network network =
        new Network(
            width * width,
            IntStream.range(0, edges).map(grid::from).toArray(),
            IntStream.range(0, edges).map(grid::to).toArray(),
            Weights.zeros(edges),
            terminals.build());
    Geography geography = Geography.of(at);
    CutMap map =
        new CutMap(
            Question.of(network),
            geography,
            DrawnNetwork.of(network, geography),
            cut,
            network.partsWithout(cut));

    assertThat(Svg.of(map, List.of("legend")))
        .hasSizeLessThan(1_000_000)
        .contains(PartColours.PALETTE.subList(0, 2))
        .contains(">east<");
  }

  @Test
  void aNetworkAcrossTheDateLineIsDrawnInOnePiece() {
    Positions at = new Positions(new double[] {179, -179, -177}, new double[3], true);
    Projection drawn = Projection.of(at, Overlays.extentOf(at.unwrapped()), 100);

    assertThat(IntStream.range(0, 3).map(drawn::x)).containsExactly(0, 50, 100);
  }
}
