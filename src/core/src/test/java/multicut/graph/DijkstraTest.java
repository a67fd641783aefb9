package multicut.graph;

import static multicut.testing.Seeds.forSeeds;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.junit.jupiter.api.Test;

class DijkstraTest {
  @Test
  void agreesWithBellmanFordOnDirectedArcsOfRealLength() {
    forSeeds(
        300,
        random -> {
          int vertices = 1 + random.nextInt(30);
          int[] tail = random.ints(3L * vertices, 0, vertices).toArray();
          int[] head = random.ints(tail.length, 0, vertices).toArray();
          double[] length = new double[tail.length];
          Arrays.setAll(length, arc -> random.nextInt(4) * Math.pow(10, 3 - random.nextInt(12)));
          double limit = random.nextBoolean() ? Double.POSITIVE_INFINITY : 1;
          double[] expected = new double[vertices];
          Arrays.fill(expected, 1, vertices, limit);
          for (int step = 0; step < vertices * tail.length; step++) {
            int arc = step % tail.length;
            expected[head[arc]] = Math.min(expected[head[arc]], expected[tail[arc]] + length[arc]);
          }

          double[] found = new double[vertices];
          Arrays.fill(found, limit);
          Dijkstra search = new Dijkstra(new long[vertices]);
          search.restartReal(vertices, limit);
          search.reachReal(0, -0.0);
          while (search.settleNext()) {
            assertThat(found[search.vertex()]).as("settled once").isEqualTo(limit);
            found[search.vertex()] = search.realDistance();
            for (int arc = 0; arc < tail.length; arc++) {
              if (tail[arc] == search.vertex()) {
                search.reachReal(head[arc], search.realDistance() + length[arc]);
              }
            }
          }

          assertThat(found).containsExactly(expected);
        });
  }

  @Test
  void aRestartForgetsASearchThatStoppedEarly() {
    long[] distances = {100, 100, 100};
    Dijkstra search = new Dijkstra(distances);
    search.reach(0, 7);
    search.reach(1, 9);
    search.settleNext();

    search.restart();
    search.reach(2, 3);

    assertThat(search.settleNext()).isTrue();
    assertThat(search.vertex()).isEqualTo(2);
    assertThat(search.distance()).isEqualTo(3);
    assertThat(search.settleNext()).isFalse();
  }
}
