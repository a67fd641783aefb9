package multicut.graph;

import static multicut.testing.Seeds.forSeeds;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class UnionFindTest {
  @Test
  void agreesWithRelabellingByTheLeastElement() {
    forSeeds(
        500,
        random -> {
          int size = 1 + random.nextInt(40);
          UnionFind sets = new UnionFind(size);
          int[] least = IntStream.range(0, size).toArray();
          for (int step = 0; step < size; step++) {
            int a = random.nextInt(size);
            int b = random.nextInt(size);
            int low = Math.min(least[a], least[b]);
            int high = Math.max(least[a], least[b]);
            Arrays.setAll(least, at -> least[at] == high ? low : least[at]);

            assertThat(sets.union(a, b)).isEqualTo(low != high);
          }
          int[] roots = Arrays.stream(least).distinct().toArray();
          assertThat(sets.partition().parts())
              .isEqualTo(
                  Arrays.stream(least).map(root -> Arrays.binarySearch(roots, root)).toArray());
          assertThat(IntStream.range(0, size).map(sets::find).toArray()).isEqualTo(least);
        });
  }
}
