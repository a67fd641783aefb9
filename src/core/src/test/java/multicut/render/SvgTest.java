package multicut.render;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import multicut.geometry.DrawnNetwork;
import multicut.geometry.Overlays;
import multicut.graph.Graph;
import multicut.graph.Positions;
import multicut.model.ChosenCut;
import multicut.model.Existing;
import multicut.model.Geography;
import multicut.model.Network;
import multicut.model.Question;
import multicut.model.Terminals;
import multicut.model.Weights;
import multicut.resources.Cancellation;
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
            new ChosenCut(
                cut,
                new BitSet(),
                Existing.none(),
                Map.of(),
                Optional.of(network.partsWithout(cut)),
                0));

    assertThat(Svg.of(map, List.of("legend"), vertex -> Optional.empty()))
        .hasSizeLessThan(1_000_000)
        .contains(PartColours.PALETTE.subList(0, 2))
        .contains(">east<");
  }

  /** Each spoke runs through the points of others, and the hub is an end of them all. */
  @Test
  void aStarIsDrawnInStepsInProportionToItsSize() {
    int spokes = 40_000;
    Positions at =
        new Positions(
            IntStream.rangeClosed(0, spokes).mapToDouble(v -> v % 200).toArray(),
            IntStream.rangeClosed(0, spokes).mapToDouble(v -> v / 200).toArray(),
            false);
    Terminals.Builder terminals = new Terminals.Builder(String::valueOf);
    terminals.add("hub", new int[] {0});
    terminals.add("leaf", new int[] {spokes});
    Network star =
        new Network(
            spokes + 1,
            new int[spokes],
            IntStream.rangeClosed(1, spokes).toArray(),
            Weights.zeros(spokes),
            terminals.build());
    BitSet cut = new BitSet();
    cut.set(spokes - 1);
    CutMap map =
        new CutMap(
            Question.of(star),
            Geography.of(at),
            DrawnNetwork.of(star, Geography.of(at)),
            new ChosenCut(
                cut,
                new BitSet(),
                Existing.none(),
                Map.of(),
                Optional.of(star.partsWithout(cut)),
                0));
    AtomicInteger checks = new AtomicInteger();
    try (Cancellation counting = Cancellation.watch(checks::incrementAndGet)) {
      assertThat(map.regions().polygons()).hasSize(2);
    }

    // A check comes every 65,536 steps.
    assertThat(checks).hasValueBetween(1, 100);
  }

  @Test
  void aNetworkAcrossTheDateLineIsDrawnInOnePiece() {
    Positions at = new Positions(new double[] {179, -179, -177}, new double[3], true);
    Projection drawn = Projection.of(at, Overlays.extentOf(at.unwrapped()), 100);

    assertThat(IntStream.range(0, 3).map(drawn::x)).containsExactly(0, 50, 100);
  }
}
