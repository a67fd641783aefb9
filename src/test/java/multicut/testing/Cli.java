package multicut.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import multicut.cli.Main;
import multicut.cli.Shell;

/** One run of the command line, in this JVM. */
public record Cli(int code, String out, String err) {
  /** An array or a list stands for its items. */
  public static Cli run(Object... words) {
    return with(Map.of(), Optional.empty(), false, words);
  }

  public static Cli with(
      Map<String, String> environment,
      Optional<String> typedSecret,
      boolean onTerminal,
      Object... words) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    Shell shell =
        new Shell(
            new PrintWriter(out),
            new PrintWriter(err),
            onTerminal,
            environment,
            prompt -> typedSecret);
    int code = Main.run(shell, flat(words).toArray(String[]::new));
    return new Cli(code, out.toString(), err.toString());
  }

  public static Stream<String> flat(Object word) {
    return word instanceof Object[] several
        ? Stream.of(several).flatMap(Cli::flat)
        : Stream.of(word.toString());
  }

  /** The result of {@code solve --json}, which must be certified. */
  public static JsonNode solve(Object... words) {
    Cli run = run("solve", words, "--json");
    assertThat(run.code).as(run.err).isZero();
    return json(run.out);
  }

  /** The weight of the certified cut. */
  public static double weight(Object... words) {
    return solve(words).get("cutWeight").asDouble();
  }

  /** The warnings of a certified run, as one text. */
  public static String warnings(Object... words) {
    return solve(words).get("warnings").toString();
  }

  public static JsonNode json(String text) {
    try {
      return new ObjectMapper().readTree(text);
    } catch (IOException malformed) {
      throw new AssertionError(text, malformed);
    }
  }

  /** Bad input gets its exit code and one line, and nothing else. */
  public void assertRefused(String... words) {
    assertThat(err)
        .startsWith("Error: ")
        .contains(words)
        .hasLineCount(1)
        .doesNotContain("Exception");
    assertThat(out).isEmpty();
    assertThat(code).isEqualTo(2);
  }
}
