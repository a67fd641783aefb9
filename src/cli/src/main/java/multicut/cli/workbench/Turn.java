package multicut.cli.workbench;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.function.Supplier;
import multicut.cli.output.ProcessHost;
import multicut.render.Json;

/**
 * One question's turn at the solver. It tells the page how the search stands, and ends the search
 * once a later question has taken its place or nobody listens.
 */
final class Turn extends ProcessHost {

  private static final long NANOS_BETWEEN_STATUSES = 150_000_000;

  /**
   * A cut on the way is checked and drawn, which may take at most one part in so many of the time.
   */
  private static final int PARTS_OF_THE_TIME = 10;

  private static final long NANOS_BETWEEN_CUTS = 200_000_000;

  private final long number;
  private final Function<JsonObject, CompletableFuture<Void>> page;

  /**
   * The events go out in order, and the search never waits for them: a frozen window must not hold
   * up the others.
   */
  private CompletableFuture<Void> told = CompletableFuture.completedFuture(null);

  private boolean hasToldACut;
  private volatile boolean isReplaced;
  private volatile boolean isStopped;
  private long nextStatus = System.nanoTime() + NANOS_BETWEEN_STATUSES;
  private long nextCut;

  /** A later question has a greater number. */
  Turn(long number, Function<JsonObject, CompletableFuture<Void>> page) {
    super(status -> {});
    this.number = number;
    this.page = page;
  }

  long number() {
    return number;
  }

  void replace() {
    isReplaced = true;
  }

  void stop() {
    isStopped = true;
  }

  @Override
  public void checkCancelled() {
    if (isReplaced || told.isCompletedExceptionally()) {
      throw new CancellationException(
          "Another window has asked a question, and the workbench answers one at a time.");
    }
  }

  @Override
  public boolean hasSeenEnough() {
    return isStopped;
  }

  @Override
  public void report(String status) {
    if (System.nanoTime() - nextStatus >= 0 && told.isDone()) {
      nextStatus = System.nanoTime() + NANOS_BETWEEN_STATUSES;
      tell("status", Json.of(status));
    }
  }

  /** Tells of a better cut or bound, unless the last was told just now. */
  void improved(Supplier<JsonElement> answer) {
    long start = System.nanoTime();
    if (!hasToldACut || (start - nextCut >= 0 && told.isDone())) {
      hasToldACut = true;
      tell("better", answer.get());
      nextCut =
          start + Math.max(NANOS_BETWEEN_CUTS, PARTS_OF_THE_TIME * (System.nanoTime() - start));
    }
  }

  /** The kinds of event are the members of the type News in asking.js. */
  void tell(String kind, JsonElement content) {
    JsonObject event = new JsonObject();
    event.add(kind, content);
    told = told.thenCompose(any -> page.apply(event));
  }

  /** Returns once the page has all events, or has gone. */
  void finish() {
    told.exceptionally(gone -> null).join();
  }
}
