package multicut.bench;

import java.time.Duration;
import multicut.graph.Budget;
import multicut.graph.Host;
import multicut.model.Answer;
import multicut.model.Network;
import multicut.model.Question;
import multicut.pipeline.Drawing.Hints;
import multicut.pipeline.Method;
import multicut.pipeline.Pipeline;
import multicut.pipeline.Settings;

/** A network in memory. Timings cover the whole pipeline, from here to the checked answer. */
record Case(String name, Question question, Hints hints) {
  static final double EPSILON = 0.01;

  Case(String name, Network network, Hints hints) {
    this(name, Question.of(network), hints);
  }

  Network network() {
    return question.network();
  }

  Answer solve(Method method, int threads, Duration limit) {
    return solve(method, threads, limit, Host.NONE);
  }

  Answer solve(Method method, int threads, Duration limit, Host host) {
    try (Budget budget = new Budget(limit, threads, host)) {
      return Pipeline.solve(question, hints, new Settings(EPSILON, method, limit, threads), budget);
    }
  }

  /** A run to a certified answer, with the default threads. */
  Runnable certifying(Method method) {
    return certifying(method, Settings.DEFAULT.concurrency());
  }

  Runnable certifying(Method method, int threads) {
    return () -> {
      if (!solve(method, threads, Duration.ofMinutes(5)).certified()) {
        throw new IllegalStateException(name + " was not certified by " + method.label());
      }
    };
  }
}
