package multicut.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.Socket;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import multicut.testing.Served;
import multicut.testing.WithSamples;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Who may talk to the workbench, and what a request can make it do. */
class ServeGuardsTest extends WithSamples {

  private Served served;
  private String host;
  private String token;

  @BeforeEach
  void start() {
    served = Served.of(samples.star(), "x", "y");
    host = served.address().getAuthority();
    token = served.address().getQuery();
  }

  @AfterEach
  void stop() {
    served.close();
  }

  /** Java's client would not send these headers. Returns the whole reply. */
  private String send(String request, String... headers) throws IOException {
    try (Socket socket = new Socket("127.0.0.1", served.address().getPort())) {
      socket
          .getOutputStream()
          .write(
              (request + "\r\n" + String.join("\r\n", headers) + "\r\nConnection: close\r\n\r\n")
                  .getBytes(UTF_8));
      return new String(socket.getInputStream().readAllBytes(), UTF_8);
    }
  }

  private static void assertForbidden(String reply) {
    assertThat(reply)
        .startsWith("HTTP/1.1 403")
        .contains("the whole address")
        .doesNotContain("to x");
  }

  @ParameterizedTest
  @CsvSource({
    "GET,/",
    "GET,/search",
    "GET,/near",
    "GET,/tagged",
    "GET,/texts",
    "GET,/export",
    "POST,/ask",
    "POST,/read",
    "POST,/streets",
    "POST,/stop",
    "POST,/write",
    "GET,/none"
  })
  void everyRequestNeedsTheTokenTheHostAndTheOrigin(String method, String path) throws IOException {
    String line = method + " " + path + "?%s HTTP/1.1";

    assertThat(send(line.formatted(token), "Host: " + host, "Origin: http://" + host))
        .doesNotStartWith("HTTP/1.1 403");
    for (String wrong :
        List.of("", "token=", token + "0", token.substring(0, token.length() - 1))) {
      assertForbidden(send(line.formatted(wrong), "Host: " + host));
    }
    for (String other :
        List.of("example.org:" + served.address().getPort(), "127.0.0.1", "127.0.0.1:1")) {
      assertForbidden(send(line.formatted(token), "Host: " + other));
    }
    for (String other :
        List.of("http://example.org", "null", "http://127.0.0.1:1", "https://" + host)) {
      assertForbidden(send(line.formatted(token), "Host: " + host, "Origin: " + other));
    }
  }

  @Test
  void aRequestWithNoHostIsRefused() throws IOException {
    assertForbidden(send("GET /?" + token + " HTTP/1.0", "Accept: */*"));
  }

  @Test
  void eachStartHasALongTokenOfItsOwn() {
    try (Served other = Served.of(samples.star())) {
      assertThat(other.address().toString())
          .matches("http://127\\.0\\.0\\.1:\\d+/\\?token=[0-9a-f]{48}")
          .doesNotContain(token);
    }
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void itListensOnLoopbackAlone() throws IOException {
    // The kernel's table has each socket's address in hexadecimal, and 0A for one that listens.
    String port = ":%04X".formatted(served.address().getPort());

    assertThat(
            Files.readAllLines(Path.of("/proc/net/tcp")).stream()
                .map(line -> line.strip().split(" +"))
                .filter(row -> row[1].endsWith(port) && row[3].equals("0A"))
                .map(row -> row[1]))
        .containsExactly("0100007F" + port);
  }

  @Test
  void aBodyPastTheLimitIsRefusedWhetherOrNotItStatesItsLength() throws IOException {
    int limit = 32 << 20;
    IntFunction<HttpResponse<Stream<String>>> streamed =
        size ->
            served.post(
                "read",
                HttpRequest.BodyPublishers.ofInputStream(
                    () -> new ByteArrayInputStream(("{}" + " ".repeat(size - 2)).getBytes(UTF_8))));

    // No byte of it is sent, so the refusal does not wait for one.
    assertThat(
            send(
                "POST /ask?" + token + " HTTP/1.1",
                "Host: " + host,
                "Content-Length: " + (limit + 1)))
        .startsWith("HTTP/1.1 413")
        .contains("more than 32 MB");
    assertThat(streamed.apply(limit + 1).statusCode()).isEqualTo(413);
    assertThat(streamed.apply(limit).body()).containsExactly("{}");
  }

  @Test
  void noRequestNamesAFile() {
    Path secret = samples.write("secret.csv", "id\nto x\n");
    served.ask(1, "cut", "{'terminals': ['x', 'y']}");

    assertThat(served.get("export?turn=1&name=" + secret).statusCode()).isEqualTo(400);
    assertThat(served.get("/multicut/cli/output/map.js").statusCode()).isEqualTo(404);
    assertThat(served.text("tagged?tag=" + secret)).contains("Only an extract");
    assertThat(served.ask(2, "cut", secret.toString()).path("refusal").asText())
        .contains("The question");
    assertThat(
            served
                .ask(3, "cut", "{'terminals': ['x', 'y'], 'never': '" + secret + "'}")
                .path("refusal")
                .asText())
        .contains("Unknown name");
    assertThat(
            served
                .ask(
                    4,
                    "cut",
                    "{'terminals': ['x', 'y'], 'fileFlags': '--population " + secret + "'}")
                .path("refusal")
                .asText())
        .contains("Give just those flags");
  }

  @Test
  void thePageCannotBeFramedOrCachedAndCallsOnlyItsServer() {
    HttpResponse<byte[]> page = served.get("/");

    assertThat(page.headers().firstValue("X-Frame-Options")).contains("DENY");
    assertThat(page.headers().firstValue("Cache-Control")).contains("no-store");
    assertThat(page.headers().firstValue("Referrer-Policy")).contains("strict-origin");
    assertThat(new String(page.body(), UTF_8))
        .contains("default-src 'none'", "connect-src 'self'\"")
        .doesNotContain(token);
  }
}
