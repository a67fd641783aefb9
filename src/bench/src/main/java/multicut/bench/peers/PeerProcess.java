package multicut.bench.peers;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.ObjectOutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.neo4j.io.fs.FileUtils;

/**
 * One MIP solver in a process of its own. Solvers overrun their time limits in presolve, and abort
 * when memory runs out, so the limits are kept from outside.
 */
final class PeerProcess implements AutoCloseable {
  /** Two solvers and the benchmark fit a machine of 24 GiB. */
  private static final long MEMORY_KIB = 9L << 20;

  /** Starting a JVM, unpacking the solvers and reading the model. */
  private static final double START_SECONDS = 5;

  /** A solver's time to close the gap, and the weight of its cut. */
  record Result(String solver, double seconds, double weight) {}

  private final String solver;
  private final double limit;
  private final Path scratch;
  private final Process process;
  private final CompletableFuture<Optional<Result>> result = new CompletableFuture<>();
  private volatile long deadline;
  private volatile String ending = "out of time while loading";

  /** Building the model and solving it each get the limit, in seconds. */
  PeerProcess(String solver, MipModel model, int runs, double limit) {
    this.solver = solver;
    this.limit = limit;
    try {
      scratch = Files.createTempDirectory("multicut-peer");
      process =
          new ProcessBuilder(
                  "sh",
                  "-c",
                  "ulimit -c 0 && ulimit -d " + MEMORY_KIB + " && exec \"$@\"",
                  "sh",
                  Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                  "-Xmx2g",
                  "-XX:+UseSerialGC",
                  "-Djava.io.tmpdir=" + scratch,
                  "-cp",
                  System.getProperty("java.class.path"),
                  MipSolver.class.getName(),
                  solver,
                  Integer.toString(runs))
              .directory(scratch.toFile())
              .redirectErrorStream(true)
              .start();
      try (ObjectOutputStream input = new ObjectOutputStream(process.getOutputStream())) {
        input.writeObject(model);
      }
    } catch (IOException failed) {
      throw new UncheckedIOException(failed);
    }
    allow(START_SECONDS + limit);
    new Thread(this::listen).start();
  }

  /** Whether it has ended, or is past its limit. */
  boolean isOver() {
    return result.isDone() || System.nanoTime() - deadline > 0;
  }

  /** The median run, once all have closed the gap. */
  Optional<Result> result() {
    return result.getNow(Optional.empty());
  }

  /** Why there is no result. */
  String failure() {
    return solver + " " + ending;
  }

  private void allow(double seconds) {
    deadline = System.nanoTime() + (long) (seconds * TimeUnit.SECONDS.toNanos(1));
  }

  private void listen() {
    List<Result> runs = new ArrayList<>();
    try (var output = process.inputReader(UTF_8)) {
      for (String line = output.readLine(); line != null; line = output.readLine()) {
        if (line.equals(MipSolver.SOLVING)) {
          allow(limit);
          ending = "out of time";
        } else if (line.startsWith(MipSolver.SOLVED)) {
          allow(START_SECONDS + limit);
          String[] words = line.split(" ", -1);
          runs.add(new Result(solver, Double.parseDouble(words[2]), Double.parseDouble(words[3])));
        } else if (line.contains("bad_alloc") || line.contains("emory")) {
          ending = "out of memory";
        } else if (line.startsWith("Exception")) {
          ending = line;
        }
      }
      if (runs.isEmpty() && !isOver() && ending.startsWith("out of time")) {
        ending = "crashed";
      }
    } catch (IOException killed) {
      runs.clear();
    } finally {
      runs.sort(Comparator.comparingDouble(Result::seconds));
      result.complete(runs.stream().skip(runs.size() / 2).findFirst());
    }
  }

  @Override
  public void close() {
    process.destroyForcibly().onExit().join();
    try {
      FileUtils.deleteDirectory(scratch);
    } catch (IOException undeletable) {
      throw new UncheckedIOException(undeletable);
    }
  }
}
