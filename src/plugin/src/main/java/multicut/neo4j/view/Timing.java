package multicut.neo4j.view;

import java.time.Duration;

/** The time from the start of a call to the end of its reading, its solving and its writing. */
public record Timing(Duration read, Duration solved, Duration written) {
  long readingMillis() {
    return read.toMillis();
  }

  long solvingMillis() {
    return solved.minus(read).toMillis();
  }

  long writingMillis() {
    return written.minus(solved).toMillis();
  }
}
