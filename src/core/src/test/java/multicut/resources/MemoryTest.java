package multicut.resources;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;

class MemoryTest {
  @Test
  void aParallelTaskLearnsWhetherThereIsRoomWithoutAskingTheHost() {
    List<Long> charges = new CopyOnWriteArrayList<>();
    Host host =
        new Host() {
          @Override
          public void checkCancelled() {}

          @Override
          public boolean charge(long bytes) {
            return charges.add(bytes);
          }
        };
    try (Resources resources = new Resources(Duration.ofDays(1), 2, host)) {
      Memory memory = resources.memory();
      memory.limitFurtherTo(2000);

      assertThat(resources.workers().map(2, at -> memory.hasRoomFor(1000 * (at + 1L))))
          .containsExactly(true, false);
      assertThat(charges).isEmpty();
      assertThat(memory.hasRoomFor(1000)).isTrue();
      assertThat(charges).hasSize(1);
    }
  }
}
