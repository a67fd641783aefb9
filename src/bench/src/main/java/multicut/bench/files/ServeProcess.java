package multicut.bench.files;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import multicut.bench.Programs;

/** The command {@code serve}, from the jar and in a new JVM, as a user has it. */
record ServeProcess(Process process, String address) implements AutoCloseable {

  static ServeProcess start(List<String> words) throws IOException {
    List<String> command =
        Programs.commandLine(List.of(), Stream.concat(Stream.of("serve"), words.stream()).toList());
    Process process =
        new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.DISCARD).start();
    return new ServeProcess(
        process,
        Optional.ofNullable(process.inputReader().readLine())
            .orElseThrow(() -> new IOException("This failed: " + command)));
  }

  /** In MB, after a collection. */
  double liveHeap() throws IOException {
    String jcmd = Path.of(System.getProperty("java.home"), "bin", "jcmd").toString();
    String classes =
        Programs.output(List.of(jcmd, String.valueOf(process.pid()), "GC.class_histogram")).strip();
    return Long.parseLong(classes.substring(classes.lastIndexOf(' ') + 1)) / 1e6;
  }

  @Override
  public void close() {
    process.destroy();
    process.onExit().join();
  }
}
