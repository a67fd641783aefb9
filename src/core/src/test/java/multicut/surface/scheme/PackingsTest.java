package multicut.surface.scheme;

import static multicut.testing.Seeds.forSeeds;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Each test builds its own packings, since those of {@link Topologies} are built only once. */
class PackingsTest {
  private static final int[] THETA = {0b011, 0b101, 0b110};

  private static long bound(int[] edgesOfCycle, long... leastOfCycle) {
    return new Packings(edgesOfCycle).new Judge().leastLength(leastOfCycle, Long.MAX_VALUE);
  }

  @Test
  void noGraphIsShorterThanTheBoundFromItsCycles() {
    forSeeds(
        200,
        random -> {
          List<Topology> topologies = Topologies.ofRank(1 + random.nextInt(4));
          Topology topology = topologies.get(random.nextInt(topologies.size()));
          int[] cycles = topology.cycles().stream().mapToInt(Topology.Cycle::edges).toArray();
          long[] lengths = random.longs(topology.edgeCount(), 0, 2 + random.nextInt(50)).toArray();
          long[] ofCycle = Arrays.stream(cycles).mapToLong(edges -> sum(lengths, edges)).toArray();
          // Each of these graphs has cycles that hold every edge exactly twice.
          assertThat(bound(cycles, ofCycle)).isEqualTo(Arrays.stream(lengths).sum());
        });
  }

  @Test
  void anEdgeIsHeldAtMostTwice() {
    assertThat(bound(new int[] {0b0011, 0b0101, 0b1001}, 10, 10, 10)).isEqualTo(10);
  }

  @Test
  void aLongCycleIsTakenTwice() {
    assertThat(bound(THETA, 100, 1, 1)).isEqualTo(100);
    assertThat(bound(THETA, 1, 1, 100)).isEqualTo(100);
  }

  @Test
  void halfAnOddSumRoundsUp() {
    assertThat(bound(THETA, 3, 3, 3)).isEqualTo(5);
  }

  @Test
  void aJudgeKeepsEveryPackingWhenItReordersThem() {
    Packings.Judge judge = new Packings(THETA).new Judge();
    for (int cycle : new int[] {2, 1, 0, 2, 0, 1}) {
      long[] least = new long[3];
      least[cycle] = 100;
      assertThat(judge.leastLength(least, 100)).isEqualTo(100);
    }
  }

  private static long sum(long[] lengths, int edges) {
    return IntStream.range(0, lengths.length)
        .mapToLong(at -> (edges >> at & 1) * lengths[at])
        .sum();
  }
}
