package multicut.demo;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import multicut.demo.CsvNetwork.Link;
import multicut.demo.CsvNetwork.Position;
import multicut.model.BadInput;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CsvNetworkTest {
  private static final String PLAIN = "source,target,weight\nKöln,Bonn,1200\nBonn,007,2.5\n";
  private static final List<Link> LINKS =
      List.of(new Link("Köln", "Bonn", 1200L), new Link("Bonn", "007", 2.5));

  @TempDir Path folder;

  private CsvNetwork read(byte[] edges) throws IOException {
    Files.write(folder.resolve("edges.csv"), edges);
    return CsvNetwork.read(folder, "weight", note -> {});
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"UTF-8", "UTF-16", "UTF-16LE", "UTF-16BE", "x-UTF-16LE-BOM", "windows-1252"})
  void readsEveryUsualEncoding(String charset) throws IOException {
    assertThat(read(PLAIN.getBytes(charset)).links()).isEqualTo(LINKS);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "\uFEFF" + PLAIN,
        "source;target;weight\r\nKöln;Bonn;1.200\r\nBonn;007;2,5",
        "sep=;\nWeight;TARGET;Source;\n1 200;Bonn;Köln;\n;;;\n\n2,5;007;Bonn;\n",
        "Links, as of May\n\nfrom\tto\tweight\rKöln\tBonn\t1200\rBonn\t007\t2.5\r",
        "\"source\", \"target\", \"weight\"\n Ko\u0308ln ,Bonn\u00a0,\"1,200\"\nBonn,\"007\",2.5\n"
      })
  void readsFilesAsPeopleSaveThem(String text) throws IOException {
    assertThat(read(text.getBytes(UTF_8)).links()).isEqualTo(LINKS);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          source;target;weight/a;b;1/a;c;1.200 | line 3 & '1.200' may mean 1.2 or 1200
          source,target,weight/a,b,"1,200"     | line 2 & may mean
          source;target;weight/a;b;1,5/a;c;2.5 | line 3 & decimal mark than line 2
          title/source,target,weight//a,b,2,5  | line 4 & 4 cells
          source,target,weight/a,b,high        | line 2 & 'high' is no number
          source,target,weight/a,b,-1          | line 2 & is -1
          source,target,weight/a,b             | line 2 & 'weight' is empty
          source,target,weight/,b,1            | line 2 & 'source' is empty
          source,target,weight/a,"b,1          | line 2 & quote
          source,target,cost/a,b,1             | --weight & cost
          source,target,weight,weight/a,b,1,2  | two columns
          source,target,weight                 | no rows
          a,b,1                                | no header
          """)
  void namesTheLineAndTheCause(String lines, String words) {
    assertThatThrownBy(() -> read(lines.replace('/', '\n').getBytes(UTF_8)))
        .isInstanceOf(BadInput.class)
        .hasMessageContainingAll(words.split(" & "));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 0xe9})
  void aStrayByteInUtf8IsNamedByItsLine(int stray) {
    byte[] bytes = PLAIN.getBytes(UTF_8);
    bytes[bytes.length - 6] = (byte) stray;

    assertThatThrownBy(() -> read(bytes)).hasMessageContaining("line 3: a byte is no UTF-8 text");
  }

  @Test
  void readsZippedNodesWithNamesAndPositions() throws IOException {
    try (var out = new GZIPOutputStream(Files.newOutputStream(folder.resolve("nodes.csv.gz")))) {
      out.write("id,lat,lon,name\n007,50.7,-7.1,Bond\n".getBytes(UTF_8));
    }
    CsvNetwork network = read(PLAIN.getBytes(UTF_8));

    assertThat(network.places()).containsOnlyKeys("007", "Köln", "Bonn");
    assertThat(network.places().get("007").name()).isEqualTo("Bond");
    assertThat(network.places().get("007").position()).contains(new Position(-7.1, 50.7));
  }
}
