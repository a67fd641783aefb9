package multicut.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Function;
import multicut.resources.Exhausted;
import multicut.resources.Host;

/** Lends up to a limit, throws at one check, and insists on the calling thread. */
final class StrictHost implements Host {
  private final Thread caller = Thread.currentThread();
  long limit = Long.MAX_VALUE;
  long failingCheck = -1;
  long checks;
  long charged;
  long peak;

  /** Cancels the run at ever later checks. It must end at that very check. */
  static void assertEndsWhenCancelled(int checksAbove, Consumer<StrictHost> run) {
    StrictHost whole = new StrictHost();
    run.accept(whole);
    assertThat(whole.checks).isGreaterThan(checksAbove);
    for (long check = 0; check < whole.checks; check += 1 + check / 2) {
      StrictHost host = new StrictHost();
      host.failingCheck = check;

      assertThatThrownBy(() -> run.accept(host)).isInstanceOf(CancellationException.class);
      assertThat(host.checks).isEqualTo(check + 1);
    }
  }

  /**
   * Repeats this host's run with ever less memory. It may fail only near the least estimate, and
   * must be cut short at least once. The run checks its own answer, and returns the warnings.
   */
  void assertCopesWithLessMemory(MemoryEstimate estimate, Function<StrictHost, List<String>> run) {
    assertThat(peak).isBetween(estimate.least(), estimate.most());
    int cutShort = 0;
    for (long less = peak; less > 0; less = less * 9 / 10) {
      StrictHost host = new StrictHost();
      host.limit = less;
      try {
        cutShort += run.apply(host).toString().contains("Memory ran short") ? 1 : 0;
      } catch (Exhausted tooLittle) {
        assertThat(less).isLessThan(4 * estimate.least());
      }
    }
    assertThat(cutShort).isPositive();
  }

  @Override
  public void checkCancelled() {
    assertThat(Thread.currentThread()).isSameAs(caller);
    if (checks++ == failingCheck) {
      throw new CancellationException();
    }
  }

  @Override
  public boolean charge(long bytes) {
    assertThat(Thread.currentThread()).isSameAs(caller);
    boolean fits = charged + bytes <= limit;
    charged += fits ? bytes : 0;
    peak = Math.max(peak, charged);
    return fits;
  }

  @Override
  public void refund(long bytes) {
    charged -= bytes;
  }
}
