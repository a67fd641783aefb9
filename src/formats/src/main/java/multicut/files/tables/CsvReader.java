package multicut.files.tables;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import multicut.files.Directions;
import multicut.files.FileNetwork;
import multicut.files.FileNetwork.Family;
import multicut.files.Reading;
import multicut.files.Reading.Role;
import multicut.files.Source;
import multicut.files.columns.Attributes;
import multicut.files.columns.Cells;
import multicut.files.tables.TableNetwork.LinkTable;
import multicut.files.tables.TableNetwork.NodeTable;

/** Reads a table of links and, if there is one, a table of nodes. */
public final class CsvReader {
  private CsvReader() {}

  public static FileNetwork read(
      TableFile edges, Optional<Source> nodes, Optional<Source> tripTable, Reading reading)
      throws IOException {
    Heading source = Heading.of(Role.SOURCE, reading);
    Heading target = Heading.of(Role.TARGET, reading);
    Table table = edges.with(source, target);
    Attributes rows = table.rows();
    List<String> ends = List.of(source.in(rows).orElseThrow(), target.in(rows).orElseThrow());
    Attributes links = Totals.dropped(rows, ends, id -> false, reading);
    Optional<NodeTable> listed =
        nodes.isPresent()
            ? Optional.of(
                nodeTable(
                    TableFile.of(nodes.get(), reading, "nodes"),
                    Heading.of(Role.ID, reading),
                    links,
                    ends,
                    reading))
            : Optional.empty();
    TableNetwork network =
        new TableNetwork(
            table.name(),
            listed,
            LinkTable.of(links, ends.get(0), ends.get(1), reading),
            Optional.empty(),
            reading);
    return new FileNetwork(
        Family.TABLES,
        table.format(),
        network.nodes(),
        network.links(Directions.ALL_ONE_WAY),
        tripTable);
  }

  /** The nodes, without any row of totals. {@code ends} are the links' columns that name them. */
  public static NodeTable nodeTable(
      TableFile nodes, Heading heading, Attributes links, List<String> ends, Reading reading)
      throws IOException {
    Attributes rows = nodes.with(heading).rows();
    String id = heading.in(rows).orElseThrow();
    Predicate<String> isAnEnd =
        wanted ->
            ends.stream()
                .map(links::column)
                .anyMatch(
                    end ->
                        IntStream.range(0, links.rowCount())
                            .anyMatch(link -> Cells.id(end.text(link)).equals(wanted)));
    return new NodeTable(Totals.dropped(rows, List.of(id), isAnEnd, reading), id);
  }
}
