package multicut.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static multicut.testing.Samples.links;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import multicut.testing.Cli;
import multicut.testing.Samples;
import multicut.testing.WithSamples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CsvReaderTest extends WithSamples {
  private static final String PLAIN = "source,target,weight\nKöln,Bonn,1200\nBonn,007,2.5\n";
  private static final List<String> LINKS = List.of("Köln>Bonn 1200", "Bonn>007 2.5");

  private FileNetwork read(byte[] edges) throws IOException {
    Files.write(folder.resolve("edges.csv"), edges);
    return read(folder);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "x-UTF-16LE-BOM", "windows-1252"})
  void readsEveryUsualEncoding(String charset) throws IOException {
    assertThat(links(read(PLAIN.getBytes(charset)), "weight")).isEqualTo(LINKS);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "\uFEFF" + PLAIN,
        "```csv\n" + PLAIN + "```\n",
        "source;target;weight\r\nKöln;Bonn;1.200\r\nBonn;007;2,5",
        "sep=;\nWeight;TARGET;Source;\n1 200;Bonn;Köln;\n;;;\n\n2,5;007;Bonn;\n",
        "Links, as of May\n\nfrom\tto\tweight\rKöln\tBonn\t1200\rBonn\t007\t2.5\r",
        "\"source\", \"target\", \"weight\"\n Ko\u0308ln ,Bonn\u00a0,\"1,200\"\nBonn,\"007\",2.5\n"
      })
  void readsFilesAsPeopleSaveThem(String text) throws IOException {
    assertThat(links(read(text.getBytes(UTF_8)), "weight")).isEqualTo(LINKS);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          source;target;weight/a;b;1/a;c;1.200 | line 3 & '1.200' may mean 1.2 or 1200
          source,target,weight/a,b,"1,200"     | line 2 & may mean
          source;target;weight/a;b;1,5/a;c;2.5 | line 3 & decimal mark than & line 2
          title/source,target,weight//a,b,2,5  | line 4 & 4 cells
          source,target,weight/a,b,high        | line 2 & 'high' is no number
          source,target,weight/a,b,-1          | line 2 & is -1
          source,target,weight/a,b             | line 2 & 'weight' is missing
          source,target,weight/,b,1            | line 2 & 'source' is empty
          source,target,weight/a,"b,1          | line 2 & quote
          source,target/1.23457E+11,b          | line 2 & rounded by a spreadsheet
          source,target,weight,weight/a,b,1,2  | two columns
          source,target,weight                 | no rows
          a,b,1                                | no header & --column source=NAME
          """)
  void namesTheLineAndTheCause(String lines, String words) {
    samples.write("edges.csv", lines.replace('/', '\n'));

    Cli.run("solve", folder, "a", "b").assertRefused(words.split(" & "));
  }

  @Test
  void bytesThatAreNotInTheNamedEncodingAreRefused() throws IOException {
    Path edges = samples.write("edges.csv", PLAIN.getBytes("windows-1252"));

    Cli.run("info", edges, "--encoding", "UTF-8")
        .assertRefused("edges.csv", "as UTF-8 text", "--encoding");
  }

  @Test
  void readsZippedNodesWithNamesAndPositions() throws IOException {
    Files.write(
        folder.resolve("nodes.csv.gz"),
        Samples.gzip("id,lat,lon,name\n007,50.7,-7.1,Bond\n".getBytes(UTF_8)));
    FileNetwork network = read(PLAIN.getBytes(UTF_8));

    assertThat(Samples.nodes(network)).containsExactly("007 Bond (-7.1, 50.7)", "Köln", "Bonn");
    assertThat(notes)
        .anyMatch(note -> note.contains("2 ends of links are not among the listed nodes"));
  }

  @Test
  void wholeNumbersFromADataFrameAreOneId() {
    samples.write("nodes.csv", "id,name\n1,a\n2.0,b\n1.10,c\n1.1,d\n");
    samples.write("edges.csv", "source,target\n1.0,2\n1.10,1.1\n");

    assertThat(links(read(folder))).containsExactly("1>2", "1.10>1.1");
    assertThat(read(folder).nodes().count()).isEqualTo(4);
  }

  @ParameterizedTest
  @CsvSource({"windows-1251,Москва,Тверь", "Shift_JIS,東京,シナガワ", "EUC-KR,서울,부산", "GBK,北京,上海"})
  void anyEncodingCanBeNamed(String charset, String a, String b) throws IOException {
    Files.write(
        folder.resolve("edges.csv"), ("source,target\n" + a + "," + b + "\n").getBytes(charset));

    assertThat(Cli.run("solve", folder, a, b, "--encoding", charset).out())
        .contains(a + " -- " + b);
  }

  @Test
  void aCodePageIsFoundFarDownAFile() throws IOException {
    String text = "source,target\n" + "a,b\n".repeat(40_000) + "Größe,São João\n";

    assertThat(links(read(text.getBytes("windows-1252")))).endsWith("Größe>São João");
    assertThat(notes).anyMatch(note -> note.matches("(?i)Assumed: .* is read as windows-1252.*"));
  }

  @Test
  void rowsOfTotalsAreLeftOutButAPlaceOfThatNameStays() {
    samples.write("nodes.csv", "id,x,y\n1,500,600\n2,700,800\nTotal,1200,1400\n");
    samples.write("edges.csv", "source,target,weight\n1,2,5\nGrand Total,,5\n");

    assertThat(Samples.nodes(read(folder))).containsExactly("1 (500, 600)", "2 (700, 800)");
    assertThat(notes)
        .anyMatch(note -> note.endsWith("edges.csv, line 3 is a total, and is left out."));

    samples.write("edges.csv", "source,target,weight\n1,2,5\n2,Total,5\n");
    assertThat(Samples.nodes(read(folder))).contains("Total (1200, 1400)");
  }

  @ParameterizedTest
  @CsvSource({"BONN, true", "bonn, true", "Bonn., true", "Ｂｏｎｎ, true", "Bonn, false", "Bon, false"})
  void aPlaceThatIsTypedInTwoWaysGetsAWarning(String typed, boolean warns) {
    samples.write("edges.csv", "source,target\nKöln,Bonn\n" + typed + ",Mainz\n");
    read(folder);

    assertThat(notes)
        .filteredOn(note -> note.contains("'Bonn'") && note.contains("'" + typed + "'"))
        .hasSize(warns ? 1 : 0);
  }

  @Test
  void onlyAnUnlistedSpellingGetsThatWarning() {
    samples.write("edges.csv", "source,target\nBonn,BONN\nBonn,Mainz\n");
    samples.write("nodes.csv", "id\nBonn\n");
    assertThat(Cli.run("info", folder).err()).contains("'Bonn' and 'BONN'");

    samples.write("nodes.csv", "id\nBonn\nBONN\n");
    assertThat(Cli.run("info", folder).err()).doesNotContain("'BONN'");
  }

  @Test
  void columnsCanBeNamedAndCoordinatesProjected() {
    Path edges = samples.write("strassen.csv", "von;nach;spuren\nA;B;3\n");
    Path nodes =
        samples.write("knoten.csv", "nr;ort;ost;nord\nA;Alt;500000;0\nB;Neu;500000;110530\n");
    String[] flags =
        "--column source=von --column target=nach --column id=nr --column name=ort --column x=ost --column y=nord --crs EPSG:32632"
            .split(" ");

    assertThat(Cli.run("info", edges, "--nodes", nodes, flags).out())
        .contains("(9, 0) to (9, 0.99999", "Alt, Neu", "spuren: 3 to 3");
    Cli.run("info", edges, "--nodes", nodes, flags, "--column", "x=east")
        .assertRefused("Unknown column 'east'", "'ost'");
  }

  @Test
  void linesGiveCoursesAndMissingPositions() {
    samples.write("edges.csv", "u,v,geometry\n1,2,\"LINESTRING (7 50, 7.5 50.5, 8 50)\"\n");
    FileNetwork network = read(folder);

    assertThat(Samples.nodes(network)).containsExactly("1 (7, 50)", "2 (8, 50)");
    assertThat(network.links().bendsOf(0)).containsExactly(7.5, 50.5);
  }

  @Test
  void anIdOnTwoDifferentRowsIsRefused() {
    samples.write("edges.csv", "u,v\n1,2\n");
    samples.write("nodes.csv", "id,name\n1,a\n1,a\n2,b\n2,c\n");

    Cli.run("info", folder).assertRefused("nodes.csv, line 5", "'2' came before");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Straße,Weg", "Müller’s,5 €", "Forlì,Cantù"})
  void whatExcelSavesOnWindowsOpens(String names) throws IOException {
    byte[] saved = ("source,target,weight\r\n" + names + ",5\r\n").getBytes("windows-1252");

    assertThat(links(read(saved))).containsExactly(names.replace(',', '>'));
  }

  @ParameterizedTest
  @ValueSource(strings = {"3;2", "['3', '2']", "[3, nan, 2]", "[\"\"2\"\",\"\"3\"\"]"})
  void aListInACellWeighsItsLeastAndMatchesAnyMember(String list) {
    samples.write("edges.csv", "u,v,lanes\na,b,\"" + list + "\"\na,b,7\na,b,3\n");

    assertThat(Cli.weight(folder, "a", "b", "--weight", "lanes")).isEqualTo(12);
    assertThat(Cli.weight(folder, "a", "b", "--weight", "lanes", "--where", "lanes=3"))
        .isEqualTo(5);
  }

  @Test
  void everyValueOfAConditionMustMatch() {
    samples.write("edges.csv", "u,v,class,toll\na,b,primary,no\na,b,secondary;tertiary,yes\n");

    Cli.run("info", folder, "--where", "class=primary,secondry")
        .assertRefused("'secondry'", "Nearest known: 'secondary'");
    Cli.run("info", folder, "--where", "class=primary", "--where", "toll=yes")
        .assertRefused("no link meets all");
    assertThat(Cli.run("info", folder, "--where", "toll=no").out())
        .contains("Left out     1 links that fail --where.");
  }
}
