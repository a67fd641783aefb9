package multicut.bound.packing;

import static multicut.testing.Seeds.forSeeds;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;

class BucketQueueTest {
  private static final int RANGE = 1 << 18;
  private static final int BUCKET_WIDTH = 32;

  @Test
  void everyEntryComesBackOnceAndNearlyInOrder() {
    BucketQueue queue = new BucketQueue(RANGE);
    forSeeds(
        20,
        random -> {
          queue.clear();
          Map<Integer, Integer> waiting = new HashMap<>();
          for (int item = 0; item < 500; item++) {
            if (random.nextInt(5) < 3) {
              waiting.put(item, random.nextInt(RANGE >> random.nextInt(12)));
              queue.push(item, waiting.get(item));
            } else if (queue.pop()) {
              assertThat(waiting.remove(queue.item())).isEqualTo(queue.key());
              assertThat(waiting.values()).allMatch(key -> key > queue.key() - BUCKET_WIDTH);
            } else {
              assertThat(waiting).isEmpty();
            }
          }
        });
  }
}
