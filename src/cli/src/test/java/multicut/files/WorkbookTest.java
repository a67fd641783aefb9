package multicut.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import multicut.files.Reading.Mode;
import multicut.files.decoding.Folder;
import multicut.files.gmns.GmnsReader;
import multicut.testing.Cli;
import multicut.testing.Samples;
import multicut.testing.WithSamples;
import org.junit.jupiter.api.Test;

class WorkbookTest extends WithSamples {
  private Path workbook(String... sheets) throws IOException {
    return samples.write("model.xlsx", Workbooks.of(sheets));
  }

  @Test
  void theLinksAreOnWhicheverSheetHasTheirHeader() throws IOException {
    Path file =
        workbook(
            "About",
            "Made in May",
            "hidden",
            "from,to/old,draft",
            "Straßen",
            "Links//,From,To,Weight/,1,b,1.234//,b,'007,'2~5/,Total,,3.734");

    assertThat(Samples.links(read(file), "weight")).containsExactly("1>b 1.234", "b>007 2.5");
    assertThat(Cli.run("info", file).out()).contains("Excel workbook, sheet 'Straßen'");
  }

  @Test
  void sheetsOfNodesAndTripsComeWithTheLinks() throws IOException {
    Path file =
        workbook(
            "Trips",
            "from,to,trips/a,c,4",
            "Edges",
            "from,to,weight/a,b,2.2000000000000002/b,c,3",
            "Nodes",
            "id,name/a,Alt/b/c");

    assertThat(Cli.solve(file).at("/cut/0").toString())
        .contains("\"sourceName\":\"Alt\"", "\"weight\":2.2,");
  }

  @Test
  void aWorkbookServesForAnyTable() throws IOException {
    samples.write(
        "gmns/link.xlsx", Workbooks.of("Sheet1", "from_node_id,to_node_id,weight/1,2,5/2,3,2"));
    samples.write("gmns/node.csv", "node_id\n1\n2\n3\n");
    Path matrix = workbook("AM peak", ",1,2,3/1,,7/2/3");

    assertThat(Cli.weight(folder.resolve("gmns"), "--pairs", matrix)).isEqualTo(5);
    assertThat(
            read(workbook("link", "from_node_id,to_node_id/1,2", "node", "node_id/1/2")).format())
        .isEqualTo("GMNS");
  }

  @Test
  void whatIsAmbiguousIsNamed() throws IOException {
    Path two = workbook("2025", "u,v/a,b", "2030", "u,v/a,c");
    Cli.run("info", two).assertRefused("sheet '2025'", "sheet '2030'", "'edges'");
    assertThat(Samples.links(read(two, "--layer", "2030"))).containsExactly("a>c");
    Cli.run("info", two, "--layer", "2031").assertRefused("no sheet '2031'", "'2030'");

    Cli.run("solve", workbook("edges", "u,v,weight/a,b,#46144"), "a", "b")
        .assertRefused("sheet 'edges', row 2", "'2026-05-02' is no number");
    Cli.run("solve", workbook("edges", "u,v,weight/a,b,'1.200"), "a", "b")
        .assertRefused("may mean");
  }

  @Test
  void aWorkbooksChecksumsAreCompared() throws IOException {
    byte[] bytes = Workbooks.of("edges", "u,v/a,b");
    // In the list of files, the checksum lies 30 bytes before the name.
    bytes[new String(bytes, StandardCharsets.ISO_8859_1).lastIndexOf("xl/worksheets/1.xml") - 30]++;

    Cli.run("info", samples.write("a.xlsx", bytes)).assertRefused("a.xlsx is damaged");
  }

  @Test
  void aWorkbookIsOpenedOnceForAllItsSheets() throws IOException {
    Path file = workbook("link", "from_node_id,to_node_id/1,2", "node", "node_id/1/2");
    Folder sheets = Folder.ofWorkbook(file, Source.of(file).asWorkbook());
    Files.delete(file);

    Reading plain =
        new Reading(
            Optional.empty(),
            Mode.DRIVE,
            List.of(),
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            true,
            Map.of(),
            Optional.empty(),
            notes::add,
            finding -> {});
    assertThat(Samples.links(GmnsReader.read(sheets, plain))).containsExactly("1>2");
  }

  @Test
  void onlyAWorkbookAmongTablesHasSheetsToChoose() throws IOException {
    samples.write("book/edges.xlsx", Workbooks.of("2025", "u,v/a,b", "2030", "u,v/a,c"));
    assertThat(Samples.links(read(folder.resolve("book"), "--layer", "2030")))
        .containsExactly("a>c");

    Cli.run("info", samples.write("edges.csv", "u,v\na,b\n"), "--layer", "2030")
        .assertRefused("--layer is only for", "is CSV");
  }
}
