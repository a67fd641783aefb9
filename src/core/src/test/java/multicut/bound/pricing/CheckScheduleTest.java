package multicut.bound.pricing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CheckScheduleTest {
  private static final long TARGET = 1000;

  private final CheckSchedule schedule = new CheckSchedule();

  /**
   * The rounds with a check, if no check loses anything. A harvest that passes the target ends all.
   */
  private int[] checkedRounds(IntToDoubleFunction estimate) {
    IntStream.Builder checked = IntStream.builder();
    for (int round = 1; round <= 70; round++) {
      double value = estimate.applyAsDouble(round);
      if (schedule.isDue(value, TARGET)) {
        checked.add(round);
        if (!schedule.isSizing() && !schedule.endsHarvest(value, value, TARGET)) {
          break;
        }
      }
    }
    return checked.build().toArray();
  }

  @Test
  void farFromTheTargetHarvestsGrowRarerAndGetMoreWork() {
    long firstWork = schedule.work();

    assertThat(checkedRounds(round -> 900)).containsExactly(2, 4, 7, 15, 23, 36, 57);
    assertThat(schedule.work()).isGreaterThan(4 * firstWork);
  }

  @Test
  void aHarvestStartsOnceATrustedEstimatePassesTheTarget() {
    assertThat(checkedRounds(round -> 1010)).containsExactly(2, 4, 7, 11);
  }

  @Test
  void aHarvestWaitsForAnEstimateThatIsAboutToPassTheTarget() {
    assertThat(checkedRounds(round -> 983.5 + round)).containsExactly(2, 4, 7, 18);
  }

  @Test
  void pricesSlowDownUntilACheckLosesLittle() {
    IntStream.range(0, 14).forEach(round -> schedule.isDue(990, TARGET));
    IntStream.range(0, 20).forEach(step -> schedule.nextPace());

    assertThat(schedule.nextPace()).isLessThan(0.3);
    assertThat(schedule.endsHarvest(990, 985, TARGET)).isFalse();
    assertThat(schedule.endsHarvest(990, 988, TARGET)).isTrue();
    IntStream.range(0, 20).forEach(step -> schedule.nextPace());
    assertThat(schedule.nextPace()).isEqualTo(1);
  }
}
