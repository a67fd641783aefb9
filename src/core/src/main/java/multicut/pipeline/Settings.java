package multicut.pipeline;

import java.time.Duration;
import multicut.model.Method;
import multicut.question.Configuration;
import multicut.question.Keys;
import multicut.resources.Host;
import multicut.resources.Resources;

/** How to solve. */
public record Settings(double epsilon, Method method, Duration timeLimit, int concurrency) {
  public static final Settings DEFAULT = of(Configuration.DEFAULT);

  public static Settings of(Configuration keys) {
    return new Settings(
        keys.get(Keys.EPSILON).doubleValue(),
        keys.get(Keys.METHOD),
        Duration.ofNanos((long) Math.ceil(keys.get(Keys.TIME_LIMIT).doubleValue() * 1e9)),
        keys.get(Keys.CONCURRENCY).intValue());
  }

  /** Starts the clock of a run. */
  public Resources start(Host host) {
    return new Resources(timeLimit, concurrency, host);
  }
}
