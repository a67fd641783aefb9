package multicut;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Starts Java programs on the tests' class path. */
final class Processes {
  static final String JAVA = Path.of(System.getProperty("java.home"), "bin", "java").toString();
  static final String CLASS_PATH = System.getProperty("java.class.path");

  private Processes() {}

  static ProcessBuilder java(String classPath, String... words) {
    List<String> command = new ArrayList<>(List.of(JAVA, "-cp", classPath));
    command.addAll(List.of(words));
    return new ProcessBuilder(command).redirectErrorStream(true);
  }

  /** A port that is free on loopback, as is the one 213 above it. */
  static int freePort() throws IOException {
    for (int attempt = 0; ; attempt++) {
      try (var http = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
          var bolt =
              new ServerSocket(http.getLocalPort() + 213, 1, InetAddress.getLoopbackAddress())) {
        return http.getLocalPort();
      } catch (IOException busy) {
        if (attempt == 20) {
          throw busy;
        }
      }
    }
  }
}
