package multicut.checker;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CheckerTest {
  private static final Draft LINE =
      Draft.of("0-1:0.5 1-2:1 2-3:5")
          .with("unit", 0.5)
          .claims(0.5, Draft.routes("[1,[0,3],[0,1,2,3]]"));

  @TempDir Path folder;

  private record Run(int code, String out, String err) {}

  private static Run run(String... words) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int code =
        Checker.run(new PrintStream(out, true, UTF_8), new PrintStream(err, true, UTF_8), words);
    return new Run(code, out.toString(UTF_8), err.toString(UTF_8));
  }

  private Run check(byte[] content) throws IOException {
    return run(Files.write(folder.resolve("proof.json"), content).toString());
  }

  private void assertRefused(String text, String fault) throws IOException {
    Run run = check(text.getBytes(UTF_8));
    assertThat(run.err).startsWith("Refused: ").contains(fault).hasLineCount(1);
    assertThat(run.out).isEmpty();
    assertThat(run.code).isOne();
  }

  @Test
  void printsWhatItFoundAndWhatItTookAsGiven() throws IOException {
    String text = LINE.with("given", "['Crossings were joined.']").text();

    Run run = check(text.getBytes(UTF_8));

    assertThat(run.out)
        .startsWith("{\"cutWeight\":0.5,\"provenBound\":0.5,\"given\":[")
        .contains("4 nodes, 2 terminals and 3 links", "Crossings were joined.");
    assertThat(run.code).isZero();
    assertThat(check(("\uFEFF" + text).getBytes(UTF_16LE))).isEqualTo(run);
  }

  @Test
  void countsThePairsThatItLeavesOut() throws IOException {
    Draft tied = Draft.of("0-1:5 1-2:1 2-3:null").terminals(0, 2, 3);

    assertThat(tied.with("skipsInseparable", true).check().given())
        .contains("Pairs that no cut can separate are left out: 1.");
    assertRefused(tied.text(), "cut: it leaves pairs joined: 1");
  }

  @Test
  void refusesEveryTruncation() throws IOException {
    for (int length = 0; length < LINE.text().length(); length++) {
      assertRefused(LINE.text().substring(0, length), "the file");
    }
  }

  @Test
  void namesTheStepThatFails() throws IOException {
    assertRefused(
        LINE.claims(1, Draft.routes("[1,[0,3],[0,1,2,3]],[1,[0,3],[0,1]]")).text(),
        "proof.packing.trees[1]: it misses a place");
    assertRefused(
        LINE.claims(1, Draft.routes("[1e30,[0,3],[0,1,2,3]]")).text(),
        "proof.packing: a number is too large");
    assertRefused(LINE.with("unit", 0).text(), "a unit is 0");
  }

  @Test
  void refusesWhatTwoReadersCouldReadDifferently() throws IOException {
    assertRefused(LINE.text() + LINE.text(), "more follows");
    assertRefused(LINE.text().replace("\"bound\":", "\"bound\":9,\"bound\":"), "Duplicate");
  }

  @Test
  void refusesAFileThatIsTooLargeOrTooDeepOrTakesTooLong() throws IOException {
    try (RandomAccessFile file = new RandomAccessFile(folder.resolve("large").toFile(), "rw")) {
      file.setLength(Checker.MOST_BYTES + 1);
    }

    assertThat(run(folder.resolve("large").toString()).err).contains("more than 500 MB");
    assertRefused("[".repeat(100_000), "nesting");
    assertThatThrownBy(
            () ->
                Checker.check(new ByteArrayInputStream(LINE.text().getBytes(UTF_8)), new Effort(3)))
        .hasMessageContaining("more steps than the limit");
  }

  @Test
  void aMissingFileIsNoVerdict() {
    assertThat(run(folder.resolve("absent").toString()).code).isEqualTo(2);
    assertThat(run("--help").err).contains("java -jar multicut-check.jar FILE");
  }

  /** These files must never change. Between them they have every kind of step. */
  @ParameterizedTest
  @CsvSource({
    "1/parts, 2",
    "1/origins, 9",
    "1/groups, 15",
    "1/route, 10",
    "1/budget, 15",
    "1/streets, 1",
    "2/tied, 79",
    "2/route, 39",
    "2/cycle, 41",
    "2/priced, 18"
  })
  void readsEachVersion(String name, String bound) throws IOException {
    assertThat(
            Checker.check(CheckerTest.class.getResourceAsStream("/version-" + name + ".json"))
                .provenBound())
        .isEqualByComparingTo(bound);
  }
}
