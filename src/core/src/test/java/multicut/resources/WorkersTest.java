package multicut.resources;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.Set;
import java.util.concurrent.BrokenBarrierException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WorkersTest {
  @Test
  void resultsComeInOrderEvenWhenNested() {
    try (Resources resources = new Resources(Duration.ofDays(1), 3, () -> {})) {
      assertThat(
              resources.workers().map(4, a -> resources.workers().map(3, b -> 10 * a + b).get(2)))
          .containsExactly(2, 12, 22, 32);
    }
  }

  /** The inner tasks meet only if the thread that has run out of outer tasks takes one. */
  @ParameterizedTest
  @ValueSource(ints = {0, 1})
  void anIdleThreadJoinsTheTasksOfATask(int forking) {
    CyclicBarrier both = new CyclicBarrier(2);
    Set<Thread> inner = ConcurrentHashMap.newKeySet();
    try (Resources resources = new Resources(Duration.ofDays(1), 2, Host.NONE)) {
      Workers workers = resources.workers();
      workers.run(
          2,
          outer -> {
            meet(both);
            if (outer == forking) {
              workers.run(
                  2,
                  task -> {
                    inner.add(Thread.currentThread());
                    meet(both);
                  });
            }
          });
    }
    assertThat(inner).hasSize(2).noneMatch(t -> t.isAlive() && !t.equals(Thread.currentThread()));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1})
  void aFaultIsReportedAndNotTheTimeoutThatItCauses(int failing) {
    CyclicBarrier both = new CyclicBarrier(2);
    try (Resources resources = new Resources(Duration.ofDays(1), 2, Host.NONE)) {
      IntConsumer task =
          at -> {
            meet(both);
            if (at == failing) {
              throw new IllegalStateException("fault");
            }
            while (true) {
              resources.deadline().check();
            }
          };
      assertThatThrownBy(() -> resources.workers().run(2, task)).hasMessage("fault");
    }
  }

  @Test
  void everyTaskRunsOnceHoweverTheyNest() {
    for (int threads : new int[] {2, 3, 8}) {
      AtomicIntegerArray runs = new AtomicIntegerArray(27);
      try (Resources resources = new Resources(Duration.ofDays(1), threads, Host.NONE)) {
        Workers workers = resources.workers();
        for (int round = 0; round < 300; round++) {
          workers.run(
              3,
              a ->
                  workers.run(
                      3, b -> workers.run(3, c -> runs.incrementAndGet(9 * a + 3 * b + c))));
        }
      }
      assertThat(IntStream.range(0, 27).map(runs::get)).containsOnly(300);
    }
  }

  private static void meet(CyclicBarrier barrier) {
    try {
      barrier.await(1, TimeUnit.MINUTES);
    } catch (InterruptedException | BrokenBarrierException | TimeoutException alone) {
      throw new AssertionError("No other thread came", alone);
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void cancellationIsCheckedByTheOwnerAloneAndStopsEveryTask(boolean searching) {
    Set<Thread> checkers = ConcurrentHashMap.newKeySet();
    CountDownLatch started = new CountDownLatch(3);
    AtomicInteger ended = new AtomicInteger();
    Host cancelOnceAllRun =
        () -> {
          checkers.add(Thread.currentThread());
          if (started.getCount() == 0) {
            throw new IllegalStateException("cancelled");
          }
        };
    try (Resources resources = new Resources(Duration.ofDays(1), 3, cancelOnceAllRun)) {
      assertThatThrownBy(
              () ->
                  resources
                      .workers()
                      .map(
                          3,
                          task -> {
                            started.countDown();
                            try {
                              while (true) {
                                if (searching) {
                                  resources.deadline().check();
                                } else {
                                  Cancellation.count(1000);
                                }
                              }
                            } finally {
                              ended.incrementAndGet();
                            }
                          }))
          .hasMessage("cancelled");
      assertThat(ended).hasValue(3);
    }
    assertThat(checkers).containsExactly(Thread.currentThread());
  }
}
